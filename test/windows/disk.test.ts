import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { isNewEnough } from '../../workflows/apps/cli/node-version.ts';
import { makeParent } from '../../workflows/base/disk/files.ts';
import { rename, renameBlocking } from '../../workflows/base/disk/rename.ts';
import { saveTables } from '../../workflows/entry/forms/save.ts';
import { snapshot } from '../../workflows/station/git/snapshot.ts';
import { scratch, TestRepository } from '../history/repository.ts';
import { refusalOf } from '../publish/support.ts';

// The file system answers here as it does on Windows.
const disk = vi.hoisted(() => ({ held: '', scans: 0, ignoresCase: false }));
vi.mock(import('node:fs'), async (original) => {
  const fs = await original();
  const fail = (code: string) => {
    throw Object.assign(new Error(code), { code });
  };
  return {
    ...fs,
    mkdirSync: (dir, options) => (dir === '/' ? fail('EPERM') : fs.mkdirSync(dir, options)),
    openSync: (file, flags) => (file === disk.held && flags !== 'r' ? fail('EBUSY') : fs.openSync(file, flags)),
    renameSync: (from, to) => (to === disk.held || disk.scans-- > 0 ? fail('EPERM') : fs.renameSync(from, to)),
    writeFileSync: (file, bytes, options) =>
      fs.writeFileSync(disk.ignoresCase ? file.replace(/[^/]*$/, (name) => name.toLowerCase()) : file, bytes, options),
  };
});
beforeEach(() => void Object.assign(disk, { held: '', scans: 0, ignoresCase: false }));

test.each([rename, renameBlocking])('a rename waits for a virus scanner: %o', async (move) => {
  const dir = scratch();
  writeFileSync(join(dir, 'a'), '');
  disk.scans = 2;
  await move(join(dir, 'a'), join(dir, 'b'));
  expect(readdirSync(dir)).toEqual(['b']);
});

test('a file at the root of a drive needs no folder made', () => {
  expect(() => makeParent('/site.zip')).not.toThrow();
});

test('one table that is open in a spreadsheet keeps every table as it was', async () => {
  const dir = scratch();
  const tables = (text: string) => ['log.csv', 'samples.csv'].map((name) => ({ name, bytes: Buffer.from(text) }));
  saveTables(dir, tables('old'), false);
  disk.held = join(dir, 'samples.csv');
  expect(await refusalOf(() => saveTables(dir, tables('new'), true))).toBe('forms.heldOpen');
  expect(readFileSync(join(dir, 'log.csv'), 'utf8')).toBe('old');
});

test('of two committed files that differ only in case, one does not silently replace the other', async () => {
  const repository = new TestRepository();
  repository.commit('两张表', { 'data/A/log.csv': 'one', 'data/A/Log.csv': 'another' });
  disk.ignoresCase = true;
  expect(await refusalOf(() => snapshot(repository.path('data'), 'HEAD'))).toBe('history.unfit-name');
});

test.each([
  ['24.9.0', 'win32', false],
  ['24.13.0', 'win32', false],
  ['24.13.1', 'win32', true],
  ['24.21.0', 'win32', true],
  ['24.0.0', 'linux', true],
  ['22.22.2', 'linux', false],
])('whether Node %s on %s is new enough', (version, platform, expected) => {
  expect(isNewEnough(version, platform)).toBe(expected);
});
