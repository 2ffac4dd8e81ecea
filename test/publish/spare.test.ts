import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { beforeEach, expect, test } from 'vitest';
import { listFiles, writeInto } from '../../workflows/publish/files.ts';
import { Draft } from '../../workflows/publish/folder/draft.ts';
import { FirstSpare } from '../../workflows/publish/folder/first-spare.ts';
import type { Handover } from '../../workflows/publish/folder/handover.ts';
import { inherit } from '../../workflows/publish/folder/inherit.ts';
import { listingOf, type WrittenFile } from '../../workflows/publish/folder/listing.ts';
import { beside } from '../../workflows/publish/folder/lock.ts';
import { MARKER } from '../../workflows/publish/folder/marker.ts';
import { replaceSite, startDraft } from '../../workflows/publish/folder/replace.ts';
import { refusalOf, scratchFolders } from './support.ts';

const scratch = scratchFolders();
let [out, spare, finishedAt] = ['', '', 0];
let files: WrittenFile[] = [];
let handover: Handover | undefined;
/** Past a tick of the file system's clock. */
const tick = () => setTimeout(30);

const everything = (dir: string) =>
  readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
const read = (path: string) => readFileSync(join(out, path), 'utf8');

/** Keeps the last site's files at `kept`, and adds `written`. Returns those that could not be kept. */
async function publish(kept: string[], written: Record<string, string> = {}) {
  const draft = await startDraft(out, spare);
  const lost = await inherit({ out, draft, files: listingOf(files), finishedAt, vouched: handover?.leftSpare });
  const dropped = files.map(({ path }) => path).filter((path) => !kept.includes(path) || lost.includes(path));
  new Draft(draft).remove(dropped);
  files = files.filter(({ path }) => !dropped.includes(path));
  for (const [path, content] of Object.entries(written)) files.push(new Draft(draft).write({ path, content }));
  await tick();
  const paths = files.map(({ path }) => path);
  handover = await replaceSite(out, draft, paths, { handover, spare: { dir: spare, dropped } });
  await tick();
  finishedAt = Date.now();
  await tick();
  return lost;
}

beforeEach(async () => {
  [out, spare, files, handover] = [join(scratch(), 'public'), join(scratch(), 'spare'), [], undefined];
  await publish([], { 'a/kept.html': 'kept', 'b/changed.html': 'old', 'c/withdrawn.html': 'secret' });
  writeInto(out, 'CNAME', 'mine');
  await publish(['a/kept.html'], { 'b/changed.html': 'new' });
});

const BOTH = ['a/kept.html', 'b/changed.html'];
const SITE = [MARKER, 'CNAME', 'a', 'a/kept.html', 'b', 'b/changed.html'];

test('the spare holds only links to what is still published', () => {
  expect([readdirSync(dirname(out)), listFiles(spare)]).toEqual([['public'], ['a/kept.html']]);
  expect(statSync(join(spare, 'a/kept.html')).ino).toBe(statSync(join(out, 'a/kept.html')).ino);
});

test('a site that starts from it has the newer files too, and none of its old folders', async () => {
  expect(await publish(BOTH)).toEqual([]);
  expect([everything(out), BOTH.map(read)]).toEqual([SITE, ['kept', 'new']]);
});

test('nothing that was put into it is published or followed', async () => {
  const elsewhere = scratch();
  writeInto(elsewhere, 'changed.html', 'new');
  for (const path of ['stray.html', 'a/stray.html', 'd/e/stray.html', MARKER]) writeInto(spare, path, 'stray');
  rmSync(join(spare, 'a/kept.html'));
  writeInto(spare, 'a/kept.html', 'KEPT');
  symlinkSync(elsewhere, join(spare, 'b'), 'junction');
  expect(await publish(BOTH)).toEqual([]);
  expect([everything(out), BOTH.map(read), listFiles(elsewhere)]).toEqual([SITE, ['kept', 'new'], ['changed.html']]);
});

test('a file altered through its link, with its size and time kept, is lost', async () => {
  const { atimeMs, mtimeMs } = statSync(join(out, 'a/kept.html'));
  finishedAt -= 1000;
  writeInto(out, 'a/kept.html', 'KEPT');
  utimesSync(join(out, 'a/kept.html'), atimeMs / 1000, mtimeMs / 1000);
  expect(await publish(BOTH)).toEqual(['a/kept.html']);
  expect(existsSync(join(out, 'a'))).toBe(false);
});

test('a link in its place is not taken', async () => {
  const elsewhere = scratch();
  mkdirSync(join(elsewhere, 'mine'));
  rmSync(spare, { recursive: true });
  symlinkSync(elsewhere, spare, 'junction');
  await publish(BOTH);
  expect([everything(out), readdirSync(elsewhere)]).toEqual([SITE, ['mine']]);
});

test('nor does a first spare fill such a link, or empty it', async () => {
  const [elsewhere, link] = [scratch(), join(scratch(), 'spare')];
  writeInto(elsewhere, 'mine.txt', 'mine');
  symlinkSync(elsewhere, link, 'junction');
  const first = new FirstSpare(link, out, listingOf(files));
  await first.remove();
  expect([await first.isWhole, listFiles(elsewhere)]).toEqual([false, ['mine.txt']]);
});

test('a site that cannot be moved there is removed at once', async () => {
  spare = join(scratch(), 'missing', 'spare');
  await publish(BOTH);
  expect([readdirSync(dirname(out)), everything(out)]).toEqual([['public'], SITE]);
});

test('a file put deep into it is not published, though its root looks the same', async () => {
  writeInto(spare, 'a/stray.html', 'stray');
  await publish(BOTH);
  expect(everything(out)).toEqual(SITE);
});

test('a user’s file deep in the site is carried over in every later build, and never waits in the spare', async () => {
  writeInto(out, 'a/批注.txt', 'mine');
  for (const round of [1, 2, 3]) {
    await publish(BOTH);
    expect([round, read('a/批注.txt'), listFiles(spare), handover?.shared]).toEqual([round, 'mine', BOTH, ['.', 'a']]);
  }
});

test('so is one in an old folder that was moved into the site', async () => {
  const backup = join(scratch(), 'd');
  writeInto(backup, 'e/批注.txt', 'mine');
  await publish(BOTH, { 'd/e/index.html': '1' });
  rmSync(join(out, 'd'), { recursive: true });
  renameSync(backup, join(out, 'd'));
  await publish(BOTH);
  expect(read('d/e/批注.txt')).toBe('mine');
});

test('and one in an older site that was put back whole', async () => {
  const older = join(scratch(), 'older');
  writeInto(out, 'a/批注.txt', 'mine');
  renameSync(out, older);
  await publish(BOTH);
  rmSync(out, { recursive: true });
  renameSync(older, out);
  await publish(BOTH);
  expect(read('a/批注.txt')).toBe('mine');
});

test('one that is found after the swap, in the way of a new file, stops every build until it is moved', async () => {
  writeInto(out, 'a/new.html', 'mine');
  expect(await refusalOf(() => publish(BOTH, { 'a/new.html': 'new' }))).toBe('publish.came-late');
  expect(await refusalOf(() => startDraft(out))).toBe('publish.came-late');
  const waiting = join(beside(out, 'previous'), 'a/new.html');
  expect([read('a/new.html'), readFileSync(waiting, 'utf8')]).toEqual(['new', 'mine']);
  rmSync(waiting);
  expect(await refusalOf(() => startDraft(out))).toBe('not refused');
});

test('a link in the place of one of the site’s folders is carried, and what it leads to is left alone', async () => {
  const elsewhere = scratch();
  writeInto(elsewhere, 'changed.html', 'mine');
  rmSync(join(out, 'b'), { recursive: true });
  symlinkSync(elsewhere, join(out, 'b'), 'junction');
  await publish(['a/kept.html']);
  expect([read('b/changed.html'), listFiles(elsewhere)]).toEqual(['mine', ['changed.html']]);
});
