import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { beforeAll, expect, test, vi } from 'vitest';
import { orchard, peanut, rice } from '../support/dossiers.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { buildArguments, built, contents, refusalOf, runNode, scratchFolders, tryBuild } from './support.ts';

const disk = vi.hoisted(() => ({ writesLeft: Infinity, hasLinks: true }));
vi.mock(import('node:fs'), async (original) => {
  const fs = await original();
  const writeFileSync: typeof fs.writeFileSync = (file, content, options) => {
    if (disk.writesLeft-- > 0) return fs.writeFileSync(file, content, options);
    fs.writeFileSync(file, '', options);
    throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
  };
  const linkSync: typeof fs.linkSync = (from, to) => {
    if (disk.hasLinks) return fs.linkSync(from, to);
    throw Object.assign(new Error('EXDEV: cross-device link not permitted, link'), { code: 'EXDEV' });
  };
  return { ...fs, writeFileSync, linkSync };
});

const scratch = scratchFolders();
const home = scratch();
const out = join(home, 'public');
const [data, nextData] = [join(scratch(), 'data'), join(scratch(), 'data')];
let [lastSite, nextSite]: Record<string, string>[] = [];

beforeAll(async () => {
  for (const folder of [data, nextData]) {
    writeStation(folder);
    writeDossier(folder, orchard());
  }
  writeDossier(nextData, rice());
  await built(nextData, out);
  nextSite = contents(out);
  await built(data, out);
  lastSite = contents(out);
});

async function expectRecovery() {
  expect(contents(out)).toEqual(lastSite);
  await built(nextData, out);
  expect(contents(out)).toEqual(nextSite);
  expect(readdirSync(home)).toEqual(['public']);
  await built(data, out);
}

test('errors of every kind are listed in one run, with status 1, and the last site stays', async () => {
  const broken = join(scratch(), 'data');
  writeStation(broken);
  writeFileSync(join(broken, 'station.csv'), '项目,内容\n机构名称,示例站\n公开范围,大概全部\n');
  const outlines = scratch();
  writeFileSync(join(outlines, 'bad.md'), '# 没有前言\n');
  writeDossier(broken, rice({ id: 'TYPO' }).set('measurements', '纵向盘间距', '3O2'));
  writeDossier(broken, orchard({ id: 'ONE' }));
  writeDossier(broken, orchard({ id: 'SAME-NUMBER' }));
  writeDossier(broken, peanut({ id: 'NO-GLYPH', producer: '示例\u{10348}农机有限公司' }));

  const { status, stdout, stderr } = await runNode([...buildArguments(broken, out), '--outlines', outlines]);
  expect([status, stdout]).toEqual([1, '']);
  for (const place of [
    /station\.csv:3/,
    /bad\.md:1/,
    /TYPO.measurements\.csv:\d/,
    /SAME-NUMBER.log\.csv:\d/,
    /NO-GLYPH/,
  ]) {
    expect(stderr).toMatch(place);
  }
  expect(contents(out)).toEqual(lastSite);
  expect(readdirSync(home)).toEqual(['public']);
});

test('a full disk, early or late, leaves the last site and no draft, and the next build recovers', async () => {
  for (const writes of [0, 2, 7]) {
    disk.writesLeft = writes;
    const refusal = await refusalOf(() => tryBuild(nextData, out)).finally(() => (disk.writesLeft = Infinity));
    expect([refusal, readdirSync(home)]).toEqual(['publish.disk-full', ['public']]);
  }
  await expectRecovery();
});

test('where hard links fail, the files are copied', async () => {
  const links = () => statSync(join(out, 'index.html')).nlink;
  expect(links()).toBe(2);
  disk.hasLinks = false;
  await built(data, out).finally(() => (disk.hasLinks = true));
  expect([links(), contents(out)]).toEqual([1, lastSite]);
});

test('a build killed while it writes leaves the last site, and the next recovers', async () => {
  const child = spawn(process.execPath, buildArguments(nextData, out), { stdio: 'ignore' });
  const isWriting = () =>
    readdirSync(home).some((name) => /-draft-/.test(name) && readdirSync(join(home, name)).length > 1);
  while (child.exitCode === null && !isWriting()) await setTimeout(2);
  expect(child.kill('SIGKILL')).toBe(true);
  await once(child, 'exit');
  await expectRecovery();
});

test('of two builds at once, the second waits, and its site is the one that stands', async () => {
  const steps: string[] = [];
  let second: Promise<unknown> | undefined;
  await built(nextData, out, {
    onProgress: () => void (second ??= built(data, out, { onProgress: ({ key }) => steps.push(key) })),
  });
  expect(contents(out)).toEqual(nextSite);
  await second;
  expect(steps[0]).toBe('publish.step-wait');
  expect(contents(out)).toEqual(lastSite);
  expect(readdirSync(home)).toEqual(['public']);
});

test('a wrong call is refused before anything is touched', async () => {
  expect(await refusalOf(() => tryBuild(data, join(data, 'public')))).toBe('publish.overlap');
  expect(await refusalOf(() => tryBuild(data, out, { cache: join(out, 'cache') }))).toBe('publish.overlap');
  expect(await refusalOf(() => tryBuild(join(home, 'none'), out))).toBe('publish.no-data');
  expect(contents(out)).toEqual(lastSite);
});
