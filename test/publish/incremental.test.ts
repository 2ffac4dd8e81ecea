import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import type { BuildOptions } from '../../workflows/publish/build.ts';
import { cacheEntry } from '../../workflows/publish/cache.ts';
import { writeInto } from '../../workflows/publish/files.ts';
import { PACKAGE_ROOT } from '../../workflows/register/package.ts';
import { orchard, subsoiler } from '../support/dossiers.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { TEST_CACHE } from '../support/site.ts';
import { buildArguments, built, contents, refusalOf, retestPair, runNode, scratchFolders } from './support.ts';

// This small site is treated as a large one: it gets a spare, and other threads fill its draft and write its index.
const large = vi.hoisted(() => ({ MANY_FILES: 1, LARGE_INDEX_BYTES: 1 }));
vi.mock('../../workflows/publish/large.ts', () => large);

const scratch = scratchFolders();
const home = scratch();
const [data, out] = [join(home, 'data'), join(home, 'public')];
const ownOutline = join(home, 'outlines', 'own.md');
const { first, retest } = retestPair();
const plough = subsoiler().set('materials', '正后方照片', { 文件: 'rear.png' });
const local = orchard({ seed: 2 });
const builtIn = local.get('application', '大纲');
local.set('application', '大纲', 'own');

function photograph(colour: string) {
  const canvas = createCanvas(40, 30);
  Object.assign(canvas.getContext('2d'), { fillStyle: colour }).fillRect(0, 0, 40, 30);
  writeFileSync(join(writeDossier(data, plough), 'rear.png'), canvas.toBuffer('image/png'));
}

function writeOutline(edit = (text: string) => text) {
  const text = readFileSync(join(PACKAGE_ROOT, 'outlines', `${builtIn}.md`), 'utf8');
  writeFileSync(ownOutline, edit(text.replace(/^id: .*$/m, 'id: own').replace(/^number: .*\n/m, '')));
}

let options: Partial<BuildOptions> = {};

/** Builds again into the same folder, and from nothing into another. Returns what changed since the last build. */
async function rebuild() {
  const before = contents(out);
  const result = await built(data, out, { ...options, workers: undefined });
  const cold = join(scratch(), 'public');
  expect((await built(data, cold, options)).reused).toBe(0);
  const after = contents(out);
  expect(after).toEqual(contents(cold));
  const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  return { reused: result.reused, changed };
}

beforeAll(async () => {
  writeStation(data, 'all');
  mkdirSync(join(home, 'outlines'));
  writeOutline();
  for (const records of [first, local]) writeDossier(data, records);
  photograph('green');
  await built(data, out);
});

test('a cold build leaves a spare with its dossiers’ files, and one that fails at the last leaves none', async () => {
  const fresh = join(scratch(), 'public');
  const spare = cacheEntry(TEST_CACHE, 'spare', fresh);
  await built(data, fresh);
  const report = `appraisals/${plough.id}/report.pdf`;
  expect(statSync(join(spare, report)).ino).toBe(statSync(join(fresh, report)).ino);
  expect(contents(fresh)).toMatchObject(contents(spare));

  const elsewhere = join(scratch(), 'data');
  cpSync(data, elsewhere, { recursive: true });
  writeDossier(elsewhere, retest);
  writeInto(fresh, `appraisals/${retest.id}`, 'mine');
  cpSync(join(home, 'outlines'), join(elsewhere, 'outlines'), { recursive: true });
  const last = contents(fresh);
  rmSync(cacheEntry(TEST_CACHE, 'site', fresh));
  expect(await refusalOf(() => built(elsewhere, fresh))).toBe('publish.in-the-way');
  expect([existsSync(spare), contents(fresh)]).toEqual([false, last]);
});

describe('with nothing changed in the data, the site stays the same', () => {
  let expected: Record<string, string>;
  const report = join(out, 'appraisals', plough.id, 'report.pdf');
  beforeAll(() => void (expected = contents(out)));

  async function reusedOnRebuild() {
    const { reused } = await built(data, out);
    expect(contents(out)).toEqual(expected);
    return reused;
  }

  test('and no dossier is judged again', async () => {
    expect(await reusedOnRebuild()).toBe(3);
    expect(existsSync(cacheEntry(TEST_CACHE, 'spare', out))).toBe(true);
  });

  test('also as the small site that it is', async () => {
    Object.assign(large, { MANY_FILES: Infinity, LARGE_INDEX_BYTES: Infinity });
    onTestFinished(() => void Object.assign(large, { MANY_FILES: 1, LARGE_INDEX_BYTES: 1 }));
    expect(await reusedOnRebuild()).toBe(3);
    expect(existsSync(cacheEntry(TEST_CACHE, 'spare', out))).toBe(false);
    rmSync(report);
    expect(await reusedOnRebuild()).toBe(2);
  });

  test('after a file was altered with its size and time kept, and others were cut short or deleted', async () => {
    await built(data, out);
    const { atimeMs, mtimeMs } = statSync(report);
    const bytes = readFileSync(report);
    writeFileSync(report, bytes.with(500, bytes[500]! ^ 1));
    utimesSync(report, atimeMs / 1000, mtimeMs / 1000);
    writeFileSync(join(out, 'index.html'), '');
    rmSync(join(out, 'appraisals', first.id), { recursive: true });
    // The spare still has the deleted files.
    expect(await reusedOnRebuild()).toBe(2);
    rmSync(cacheEntry(TEST_CACHE, 'spare', out), { recursive: true });
    rmSync(join(out, 'appraisals', first.id), { recursive: true });
    expect(await reusedOnRebuild()).toBe(2);
  });

  test('however soon after a build such a change is made', async () => {
    for (let round = 0; round < 5; round++) {
      const { atimeMs, mtimeMs } = statSync(report);
      const bytes = readFileSync(report);
      expect(await built(data, out)).toMatchObject({ reused: 3 });
      writeFileSync(report, bytes.with(500, bytes[500]! ^ 1));
      utimesSync(report, atimeMs / 1000, mtimeMs / 1000);
      expect(await reusedOnRebuild()).toBe(2);
    }
  });

  test('after the site was restored from a copy, which is recognised by its content', async () => {
    const copy = join(scratch(), 'copy');
    cpSync(out, copy, { recursive: true });
    rmSync(out, { recursive: true });
    cpSync(copy, out, { recursive: true });
    expect(await reusedOnRebuild()).toBe(3);
  });

  test('after one word of the cache was damaged', async () => {
    const file = cacheEntry(TEST_CACHE, 'site', out);
    const bytes = readFileSync(file);
    bytes.write('X', bytes.indexOf(plough.get('application', '产品型号')));
    writeFileSync(file, bytes);
    expect(await reusedOnRebuild()).toBe(0);
  });

  test('with three workers, in another time zone and locale', async () => {
    const elsewhere = join(scratch(), '站 点');
    const env = { TZ: 'Pacific/Kiritimati', LANG: 'tr_TR.UTF-8', LC_ALL: 'tr_TR.UTF-8' };
    const { status, stderr } = await runNode([...buildArguments(data, elsewhere), '--workers', '3'], env);
    expect([status, stderr]).toEqual([0, expect.stringContaining('3/3')]);
    expect(contents(elsewhere)).toEqual(expected);
  });
});

describe('an incremental build equals a cold one', () => {
  test('after a new re-test, which also changes the first dossier’s page', async () => {
    writeDossier(data, retest);
    const { reused, changed } = await rebuild();
    expect(reused).toBe(2);
    expect(changed).toContain(`appraisals/${first.id}/index.html`);
  });

  test('after a reading and a photograph change', async () => {
    writeDossier(data, local.readings('风速', 0.7));
    photograph('red');
    const { reused, changed } = await rebuild();
    expect(reused).toBe(2);
    expect(changed.filter((path) => path.endsWith('report.pdf')).sort()).toEqual(
      [plough, local].map(({ id }) => `appraisals/${id}/report.pdf`),
    );
  });

  test('in a new process, which takes the outlines’ trees and the bold font from the record', async () => {
    writeDossier(data, local.readings('风速', 0.8));
    const { status, stdout } = await runNode(buildArguments(data, out));
    expect([status, stdout]).toEqual([0, expect.stringContaining('Unchanged: 3.')]);
    expect(await rebuild()).toEqual({ reused: 4, changed: [] });
  });

  test('after a certified producer’s name changes, in an index that was begun without it', async () => {
    writeDossier(data, local.set('application', '生产者', '示例改名农业机械有限公司'));
    expect((await rebuild()).changed).toContain('search/index.json');
  });

  test('after the record lost its last changes, and the data went back to what it describes', async () => {
    const file = cacheEntry(TEST_CACHE, 'site', out);
    const [earlier, site] = [readFileSync(file), contents(out)];
    const passing = writeDossier(data, orchard({ seed: 3 }));
    photograph('blue');
    // Twice, so that the spare has the newer files too.
    for (const reused of [3, 5]) expect((await built(data, out)).reused).toBe(reused);
    writeFileSync(file, earlier);
    rmSync(passing, { recursive: true });
    photograph('red');
    expect((await built(data, out)).reused).toBe(3);
    expect(contents(out)).toEqual(site);
  });

  test('after an outline edit', async () => {
    appendFileSync(ownOutline, '\n本站补充说明。\n');
    expect((await rebuild()).changed).toContain('outlines/own/index.html');
  });

  test('after a new --as-of, on which the 专项 certificates have expired', async () => {
    options = { asOf: '2029-01-01' };
    expect((await rebuild()).changed).toContain('register.json');
  });

  test('after a change of 公开范围', async () => {
    writeStation(data, 'certified');
    await rebuild();
    expect(Object.keys(contents(out)).filter((path) => path.includes(first.id))).toEqual([]);
  });

  test('after a dossier is removed', async () => {
    rmSync(writeDossier(data, local), { recursive: true });
    const { reused, changed } = await rebuild();
    expect(reused).toBe(3);
    expect(changed).toContain(`appraisals/${local.id}/index.html`);
  });
});
