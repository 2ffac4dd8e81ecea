import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { listFiles, writeInto } from '../../workflows/publish/files.ts';
import { Draft, type WrittenFile } from '../../workflows/publish/folder/draft.ts';
import { inherit } from '../../workflows/publish/folder/inherit.ts';
import { MARKER } from '../../workflows/publish/folder/marker.ts';
import { replaceSite, startDraft } from '../../workflows/publish/folder/replace.ts';
import { scratchFolders } from './support.ts';

const scratch = scratchFolders();
let [out, spare, finishedAt] = ['', '', 0];
let files: WrittenFile[] = [];

const everything = (dir: string) =>
  readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .sort();
const read = (path: string) => readFileSync(join(out, path), 'utf8');

/** Keeps the last site's files at `kept`, and adds `written`. Returns those that could not be kept. */
async function publish(kept: string[], written: Record<string, string> = {}) {
  const draft = await startDraft(out, spare);
  files = files.filter(({ path }) => kept.includes(path));
  const lost = await inherit({ out, draft, files, finishedAt });
  files = files.filter(({ path }) => !lost.includes(path));
  for (const [path, content] of Object.entries(written)) files.push(new Draft(draft).write({ path, content }));
  await replaceSite(
    out,
    draft,
    files.map(({ path }) => path),
    { spare: { dir: spare, kept: new Set(kept) } },
  );
  finishedAt = Date.now();
  return lost;
}

beforeEach(async () => {
  [out, spare, files] = [join(scratch(), 'public'), join(scratch(), 'spare'), []];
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
  rmSync(join(spare, 'b'), { recursive: true });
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

test('a site that cannot be moved there is removed at once', async () => {
  spare = join(scratch(), 'missing', 'spare');
  await publish(BOTH);
  expect([readdirSync(dirname(out)), everything(out)]).toEqual([['public'], SITE]);
});
