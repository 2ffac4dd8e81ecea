import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  renameSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { listFiles, writeInto } from '../../workflows/base/disk/tree.ts';
import { carryForeign } from '../../workflows/publish/build/folder/foreign.ts';
import { refuseOverlap } from '../../workflows/publish/build/folder/guard.ts';
import { beside } from '../../workflows/publish/build/folder/lock.ts';
import { MARKER } from '../../workflows/publish/build/folder/marker.ts';
import { removeFolder } from '../../workflows/publish/build/folder/remove.ts';
import { removePreviousSite, replaceSite, startNextSite } from '../../workflows/publish/build/folder/replace.ts';
import { contents, refusalOf, runNode, scratchFolders } from './support.ts';

const scratch = scratchFolders();
const newOut = () => join(scratch(), 'public');
const read = (out: string, path: string) => readFileSync(join(out, path), 'utf8');
const linksWork = process.platform !== 'win32';

async function draftOf(out: string, files: Record<string, string>) {
  const draft = await startNextSite(out);
  for (const [path, content] of Object.entries(files)) draft.write({ path, content });
  return draft;
}

async function publish(out: string, files: Record<string, string>) {
  await replaceSite(out, await draftOf(out, files));
}

describe('the output folder', () => {
  test('may be new or empty, and loses the pages that the next site lacks', async () => {
    for (const out of [newOut(), scratch()]) {
      await publish(out, { 'index.html': '1', 'old/index.html': '1' });
      await publish(out, { 'index.html': '2' });
      expect(readdirSync(out).sort()).toEqual([MARKER, 'index.html']);
      expect(read(out, 'index.html')).toBe('2');
    }
  });

  test('hands only the last site’s emptied folders to the trash, or removes them if that cannot take them', async () => {
    const [out, trash] = [newOut(), join(scratch(), 'trash')];
    await publish(out, { 'a/b/index.html': '1' });
    for (const path of ['c/index.html', 'd/index.html']) {
      await replaceSite(out, await draftOf(out, { [path]: '2' }), trash);
      expect([readdirSync(dirname(out)), listFiles(out)]).toEqual([['public'], [MARKER, path]]);
      expect([readdirSync(trash).sort(), listFiles(trash)]).toEqual([[MARKER, 'a'], [MARKER]]);
    }
    await removeFolder(trash);
    expect(existsSync(trash)).toBe(false);
  });

  test('is left alone when it holds anything and no build made it', async () => {
    const out = newOut();
    writeInto(out, 'index.html', 'mine');
    expect(await refusalOf(() => publish(out, { 'index.html': 'new' }))).toBe('publish.not-ours');
    expect(await refusalOf(() => publish(join(out, 'index.html'), {}))).toBe('publish.out-is-file');
    expect([readdirSync(dirname(out)), listFiles(out), read(out, 'index.html')]).toEqual([
      ['public'],
      ['index.html'],
      'mine',
    ]);
  });

  test('is left alone when someone fills it during the build', async () => {
    const out = newOut();
    const draft = await draftOf(out, { 'index.html': 'new' });
    writeInto(out, 'notes.txt', 'mine');
    expect(await refusalOf(() => replaceSite(out, draft))).toBe('publish.not-ours');
  });

  test('keeps the files and folders that a user added', async () => {
    const out = newOut();
    await publish(out, { 'index.html': '1', 'old/index.html': '1' });
    const mine = ['.git/HEAD', 'CNAME', 'old/批注.txt'];
    for (const path of mine) writeInto(out, path, path);
    mkdirSync(join(out, '.git', 'refs'));
    if (linksWork) symlinkSync('../elsewhere', join(out, 'link'));
    await publish(out, { 'index.html': '2' });
    expect(mine.map((path) => read(out, path))).toEqual(mine);
    expect([existsSync(join(out, '.git', 'refs')), existsSync(join(out, 'old', 'index.html'))]).toEqual([true, false]);
    if (linksWork) expect(readlinkSync(join(out, 'link'))).toBe('../elsewhere');
  });

  test('keeps one that is added during the build', async () => {
    const out = newOut();
    await publish(out, { 'index.html': '1' });
    const draft = await draftOf(out, { 'index.html': '2' });
    writeInto(out, 'CNAME', 'mine');
    await replaceSite(out, draft);
    expect([read(out, 'CNAME'), read(out, 'index.html')]).toEqual(['mine', '2']);
  });

  test.each([
    ['saved', 'before'],
    ['saved', 'after'],
    ['restored', 'before'],
    ['restored', 'after'],
  ])('keeps the later text of one that is %s just %s the swap', async (how, when) => {
    const [out, next] = [newOut(), newOut()];
    for (const site of [out, next]) await publish(site, { 'index.html': '1' });
    writeInto(out, 'CNAME', 'older');
    carryForeign(['CNAME'], out, next);
    // Past a tick of the file system's clock. Editors save by a rename, which leaves the other link as it was.
    await setTimeout(30);
    const saved = when === 'before' ? out : next;
    writeInto(saved, 'CNAME~', 'newer');
    if (how === 'restored') utimesSync(join(saved, 'CNAME~'), 1e9, 1e9);
    renameSync(join(saved, 'CNAME~'), join(saved, 'CNAME'));
    renameSync(out, beside(out, 'previous'));
    renameSync(next, out);
    await removePreviousSite(out);
    expect([read(out, 'CNAME'), readdirSync(dirname(out))]).toEqual(['newer', ['public']]);
  });

  test.each(['robots.txt', 'robots.txt/inside'])('does not give up a user’s %s to a new file', async (path) => {
    const out = newOut();
    await publish(out, { 'index.html': '1' });
    writeInto(out, path, 'mine');
    const before = contents(out);
    expect(await refusalOf(() => publish(out, { 'index.html': '2', 'robots.txt': '2' }))).toBe('publish.in-the-way');
    expect(contents(out)).toEqual(before);
  });

  test('is refused when its list of files has lost a line, but not for Windows line ends', async () => {
    const out = newOut();
    await publish(out, { 'index.html': '1', 'secret.html': '1' });
    const marker = read(out, MARKER);
    writeFileSync(join(out, MARKER), marker.replace('secret.html\n', ''));
    expect(await refusalOf(() => publish(out, { 'index.html': '2' }))).toBe('publish.marker-damaged');
    writeFileSync(join(out, MARKER), marker.replaceAll('\n', '\r\n'));
    await publish(out, { 'index.html': '2' });
    expect(listFiles(out)).toEqual([MARKER, 'index.html']);
  });

  test('may not be, hold or lie in an input, by any name, nor hold the working folder', async () => {
    const home = scratch();
    const data = join(home, 'data');
    mkdirSync(data);
    const verdict = (out: string, input = data) => refusalOf(() => refuseOverlap(out, [input]));
    for (const out of [data, home, join(data, 'public'), join(data, '..public')]) {
      expect(await verdict(out)).toBe('publish.overlap');
    }
    symlinkSync(data, join(home, 'alias'), 'junction');
    expect(await verdict(join(data, 'public'), join(home, 'alias'))).toBe('publish.overlap');
    expect(await verdict(join(home, 'data-site'))).toBe('not refused');
    expect(await verdict(process.cwd())).toBe('publish.working-folder');
  });
});

describe('a draft', () => {
  test('refuses a path that is asked for twice, or that leads outside', async () => {
    const draft = await draftOf(newOut(), { 'a.html': 'first' });
    expect(await refusalOf(() => draft.write({ path: 'a.html', content: 'second' }))).toBe('publish.clash');
    expect(read(draft.dir, 'a.html')).toBe('first');
    for (const path of ['../a', 'a/../../b', '/a', 'a\\b', 'C:a']) {
      expect(() => draft.write({ path, content: '' })).toThrow('may not have the path');
    }
  });

  test('whose build lost its lock and then wrote on is never published', async () => {
    const out = newOut();
    const stalled = await draftOf(out, { 'index.html': 'stalled' });
    await publish(out, { 'index.html': 'whole' });
    stalled.write({ path: 'a/index.html', content: 'stalled' });
    expect(await refusalOf(() => replaceSite(out, stalled))).toBe('publish.overtaken');
    expect(read(out, 'index.html')).toBe('whole');
  });

  test.each([
    [1, 'old'],
    [2, 'old'],
    [3, 'new'],
  ])('killed at rename %i leaves the whole %s site once the next build starts', async (rename, expected) => {
    const out = newOut();
    await publish(out, { 'index.html': 'old', 'a/index.html': 'old' });
    writeInto(out, 'CNAME', 'mine');
    const { status } = await runNode([join(import.meta.dirname, 'fixtures', 'replace.ts'), out, 'new', `${rename}`]);
    expect(status).not.toBe(0);
    // As if it had come just before the swap.
    if (rename > 1) writeInto(beside(out, 'previous'), 'a/late.txt', 'mine');
    const draft = await startNextSite(out);
    expect(['index.html', 'a/index.html', 'CNAME'].map((path) => read(out, path))).toEqual([
      expected,
      expected,
      'mine',
    ]);
    if (rename > 1) expect(read(out, 'a/late.txt')).toBe('mine');
    expect(readdirSync(dirname(out)).map((name) => join(dirname(out), name))).toEqual([draft.dir, out]);
  });
});
