import { mkdirSync, renameSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { storeFolder } from '../../workflows/station/issued/paths.ts';
import { dossierStamp } from '../../workflows/station/cache/stamp.ts';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { scratchFolders } from '../publish/support.ts';

const scratch = scratchFolders();

function dossier() {
  const dataDir = scratch();
  const [dir, store] = [join(dataDir, 'A-1'), storeFolder(dataDir, 'A-1')];
  for (const path of ['log.csv', 'photos/front.jpg']) writeInto(dir, path, 'first');
  writeInto(store, 'report-1/report-1.pdf', 'first');
  const stamp = (afterMs = 60_000) => dossierStamp(dataDir, { id: 'A-1', dir }, Date.now() + afterMs);
  return { dir, store, stamp };
}

function forge(file: string) {
  const { atimeMs, mtimeMs } = statSync(file);
  writeFileSync(file, 'other');
  utimesSync(file, atimeMs / 1000, mtimeMs / 1000);
}

test('untouched files keep their stamp', () => {
  const { stamp } = dossier();
  expect(stamp()).toMatch(/^[\da-f]{32}$/);
  expect(stamp(120_000)).toBe(stamp());
});

test('a file that has just been saved gives no stamp', () => {
  expect(dossier().stamp(0)).toBeNull();
});

test.each<[string, (made: ReturnType<typeof dossier>) => unknown]>([
  ['a table is changed with its size and time kept', ({ dir }) => forge(join(dir, 'log.csv'))],
  ['so is a photograph in a folder below', ({ dir }) => forge(join(dir, 'photos', 'front.jpg'))],
  ['so is an issued PDF', ({ store }) => forge(join(store, 'report-1', 'report-1.pdf'))],
  ['a table is added', ({ dir }) => writeInto(dir, 'faults.csv', '')],
  ['a table is removed', ({ dir }) => rmSync(join(dir, 'log.csv'))],
  ['a folder is renamed', ({ dir }) => renameSync(join(dir, 'photos'), join(dir, 'pictures'))],
  ['an empty folder appears among the issued documents', ({ store }) => mkdirSync(join(store, 'report-2'))],
])('the stamp changes when %s', async (_, edit) => {
  const made = dossier();
  const before = made.stamp();
  // A file system's clock moves in steps.
  await setTimeout(30);
  edit(made);
  expect(made.stamp()).toMatch(/^[\da-f]{32}$/);
  expect(made.stamp()).not.toBe(before);
});
