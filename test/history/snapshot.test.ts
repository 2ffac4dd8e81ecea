import { randomBytes } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { snapshot } from '../../workflows/station/git/snapshot.ts';
import { scratch, sketch, TestRepository } from './repository.ts';

async function taken(dataDir: string, revision: string) {
  const copy = await snapshot(dataDir, revision);
  onTestFinished(copy.dispose);
  return copy;
}

test("a snapshot has the commit's bytes and outlines, whatever the settings, and leaves the work tree alone", async () => {
  const repository = new TestRepository();
  const photograph = randomBytes(300_000);
  const first = repository.commit('first', {
    ...sketch('站/data/甲 1'),
    '站/data/甲 1/log.csv': 'a\nb\n',
    '站/data/甲 1/faults.csv': '',
    '站/data/甲 1/照片.jpg': photograph,
    '站/outlines/own.md': 'then',
    '站/notes.txt': 'not a record',
    '.gitattributes': '*.csv export-ignore\n',
  });
  repository.git('tag', '--annotate', '--message=tag', '年报');
  repository.commit('second', { '站/outlines/own.md': 'now', '站/data/甲 1/log.csv': 'c\n' });
  repository.git('config', 'core.autocrlf', 'true');
  repository.write({ '站/data/甲 1/log.csv': 'unsaved' });
  const index = readFileSync(repository.path('.git/index'));

  const copy = await taken(repository.path('站/data'), '年报');
  expect(copy.commit).toBe(first);
  expect(readFileSync(join(copy.dataDir, '甲 1/log.csv'), 'utf8')).toBe('a\nb\n');
  expect(readFileSync(join(copy.dataDir, '甲 1/faults.csv'), 'utf8')).toBe('');
  expect(readFileSync(join(copy.dataDir, '甲 1/照片.jpg')).equals(photograph)).toBe(true);
  expect(readFileSync(join(copy.dataDir, '../outlines/own.md'), 'utf8')).toBe('then');
  expect(readdirSync(join(copy.dataDir, '..')).sort()).toEqual(['data', 'outlines']);
  expect(copy.provenance(join(copy.dataDir, '甲 1'))).toMatchObject({ uncommitted: false, commits: [{ hash: first }] });
  expect(readFileSync(repository.path('站/data/甲 1/log.csv'), 'utf8')).toBe('unsaved');
  expect(readFileSync(repository.path('.git/index'))).toEqual(index);
  copy.dispose();
  expect(existsSync(copy.dataDir)).toBe(false);
});

test("the data may be the repository's root, or gone from the work tree", async () => {
  const repository = new TestRepository();
  repository.commit('first', sketch('old/a'));
  repository.commit('removed', { old: null, 'station.csv': '' });
  expect(readdirSync((await taken(repository.root, 'HEAD')).dataDir)).toEqual(['station.csv']);
  expect(readdirSync((await taken(repository.path('old'), ':/first')).dataDir)).toEqual(['a']);
  await expect(snapshot(repository.path('old'), 'HEAD')).rejects.toThrow('history.no-data-at');
  await expect(snapshot(scratch(), 'HEAD')).rejects.toThrow('history.no-repository');
});

test('only a commit is a revision, and never an option', async () => {
  const repository = new TestRepository();
  repository.commit('first', sketch('data/a'));
  repository.commit('second');
  for (const revision of ['--all', '--output=x', '-h', '', 'nowhere', 'HEAD:data', 'HEAD~1..HEAD', '^HEAD', 'a\0b']) {
    await expect(snapshot(repository.path('data'), revision), revision).rejects.toThrow('history.no-commit');
  }
});

test.skipIf(process.platform === 'win32')('a link is kept only when it stays inside the commit', async () => {
  const repository = new TestRepository();
  const outside = join(scratch(), 'outside.csv');
  writeFileSync(outside, 'not in the commit');
  repository.write(sketch('data/a'));
  const links = { 'inside.csv': 'log.csv', 'absolute.csv': outside, up: '../../..', 'through.csv': 'up/..' };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, repository.path(`data/a/${name}`));
  repository.commit('links');
  const dossier = join((await taken(repository.path('data'), 'HEAD')).dataDir, 'a');
  expect(Object.keys(links).filter((name) => lstatSync(join(dossier, name)).isSymbolicLink())).toEqual(['inside.csv']);
  expect(readFileSync(join(dossier, 'absolute.csv'), 'utf8')).toBe(outside);
});

test('a submodule among the data is refused, since its dossiers would silently be missing', async () => {
  const repository = new TestRepository();
  const first = repository.commit('first', sketch('data/a'));
  repository.git('update-index', '--add', '--cacheinfo', `160000,${first},data/2024`);
  repository.git('commit', '--quiet', '--message=submodule');
  await expect(snapshot(repository.path('data'), 'HEAD')).rejects.toThrow('history.submodule');
});
