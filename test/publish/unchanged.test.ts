import { renameSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import { prepare, readStamped } from '../../workflows/publish/dossiers/unchanged.ts';
import { findDossiers } from '../../workflows/register/folder.ts';
import { scratchFolders } from './support.ts';

const scratch = scratchFolders();
const found = (dir) => findDossiers(dir)[0] ?? { id: '', dir };
const compare = ({ dir, last }) => prepare()({ folder: found(dir), last });
const stampOf = (dir) => readStamped(found(dir)).stamp;
const TEXT = '项目,读数\n深度,25\n';
afterEach(() => void vi.useRealTimers());

/** A dossier as a build recorded it, `age` milliseconds after its table was written. */
async function recorded(age: number) {
  const dir = scratch();
  const table = join(dir, 'measurements.csv');
  writeFileSync(table, TEXT);
  utimesSync(table, 1000, 1000);
  // Past a tick of the file system's clock.
  await setTimeout(30);
  vi.useFakeTimers({ toFake: ['Date'], now: statSync(table).ctimeMs + age });
  return { dir, table, last: { ...readStamped(found(dir)), attachments: [] } };
}

test('a table that has settled is known by its stamp, and a fresh one only by its content', async () => {
  const settled = await recorded(60_000);
  expect(compare({ ...settled, last: { ...settled.last, tables: 'not read' } })).toMatch(/^[\da-f]{64}$/);
  const fresh = await recorded(1000);
  expect([compare(fresh), compare({ ...fresh, last: { ...fresh.last, tables: 'other' } })]).toEqual([null, false]);
});

test.each<[string, (table: string) => void]>([
  [
    'edited with its size and time kept',
    (table) => {
      writeFileSync(table, TEXT.replace('25', '15'));
      utimesSync(table, 1000, 1000);
    },
  ],
  ['removed', (table) => rmSync(table)],
  ['renamed', (table) => renameSync(table, table.replace('measurements', 'safety'))],
  ['joined by another', (table) => writeFileSync(table.replace('measurements', 'log'), '')],
])('a settled table is seen to be %s', async (_, change) => {
  const dossier = await recorded(60_000);
  change(dossier.table);
  expect(compare(dossier)).toBe(false);
});

test('a table written again with the same content stands, under a new stamp', async () => {
  const dossier = await recorded(60_000);
  writeFileSync(dossier.table, TEXT);
  expect(compare(dossier)).toBe(stampOf(dossier.dir));
  expect(stampOf(dossier.dir)).not.toBe(dossier.last.stamp);
});

test('a dossier that gains a table between being found and being read has no stamp', async () => {
  const { dir } = await recorded(60_000);
  const folder = found(dir);
  writeFileSync(join(dir, 'log.csv'), '');
  expect(readStamped(folder).stamp).toBeNull();
});

test.skipIf(process.platform === 'win32')('a table behind a link has no stamp', async () => {
  const { dir, table } = await recorded(60_000);
  renameSync(table, join(dir, 'kept'));
  symlinkSync('kept', table);
  expect(stampOf(dir)).toBeNull();
});
