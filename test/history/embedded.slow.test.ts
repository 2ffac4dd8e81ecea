import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLog } from '../../workflows/station/git/commits.ts';
import { readProvenance } from '../../workflows/station/git/log.ts';
import { openGit } from '../../workflows/station/git/open.ts';
import { findRepository, requireRepository } from '../../workflows/station/git/repository.ts';
import { commitPaths, unsavedFiles } from '../../workflows/station/git/save.ts';
import { snapshot } from '../../workflows/station/git/snapshot.ts';
import { scratch, sketch, TestRepository, withoutGit } from './repository.ts';

/** A packed history with a branch, a merge, a tag and a move, and edits on top of it. */
function busyRepository() {
  const repository = new TestRepository();
  repository.commit('建档\n第二行\n\n正文', { '.gitignore': '*.bak\n', ...sketch('data/a'), ...sketch('data/档案 b') });
  repository.git('tag', '-a', 'v1', '-m', 'first');
  repository.git('checkout', '--quiet', '-b', 'side');
  repository.commit('side', { 'data/a/safety.csv': 'side' });
  repository.git('checkout', '--quiet', 'main');
  repository.commit('move', { 'data/档案 b': null, ...sketch('data/2025/档案 b', 'data/档案 b') });
  repository.git('merge', '--quiet', '--no-commit', 'side');
  repository.commit('merge', sketch('data/c'));
  repository.git('gc', '--quiet');
  repository.write({
    'data/a/safety.csv': 'SIDE',
    'data/c/log.csv': null,
    'data/c/old.bak': '',
    'data/c/~$x.xlsx': '',
  });
  return repository;
}

test('with no git installed, a repository reads as it does with git', async () => {
  const path = busyRepository().path('data');
  const read = async () => {
    const repository = await requireRepository(path);
    const head = (await repository.git.findCommit('HEAD'))!;
    const revisions = ['v1', 'side', 'HEAD~2', 'HEAD^2', 'main^^', head.slice(0, 8), 'HEAD~9', 'nothing'];
    const provenance = await readProvenance(path);
    const old = await snapshot(path, 'side');
    const content = readFileSync(`${old.dataDir}/a/safety.csv`, 'utf8');
    old.dispose();
    return {
      repository: { ...repository, git: null },
      content,
      commits: await Promise.all(revisions.map((revision) => repository.git.findCommit(revision))),
      log: await readLog(repository, head),
      files: await repository.git.committedFiles(head, ['data', 'outlines']),
      provenance: ['a', '2025/档案 b', 'c'].map((folder) => provenance(`${path}/${folder}`)),
      unsaved: await unsavedFiles(repository, ['data']),
    };
  };
  const expected = await read();
  expect(expected.unsaved).toEqual(['data/a/safety.csv', 'data/c/log.csv']);
  expect(await withoutGit(read)).toEqual(expected);
});

test.each([true, false])(
  'a save commits its own files alone, and git finds the rest as it was (git: %s)',
  async (installed) => {
    const repository = busyRepository();
    repository.write({
      'notes.txt': 'staged',
      'data/新/photos/a.jpg': 'x',
      'data/2025': null,
      'data/新/key.p12': 'key',
    });
    repository.git('add', 'notes.txt');
    const save = async () =>
      commitPaths(await requireRepository(repository.path('data')), ['data/a', 'data/新', 'data/2025'], {
        by: '钱试验',
        message: '保存',
      });
    const run = () => (installed ? save() : withoutGit(save));
    expect([await run(), await run()]).toEqual([true, false]);

    repository.git('fsck', '--strict');
    expect(repository.git('log', '-1', '--format=%an %s')).toBe('钱试验 保存');
    expect(repository.git('-c', 'core.quotePath=false', 'status', '--porcelain').split('\n')).toEqual([
      'D data/c/log.csv',
      'A  notes.txt',
      '?? data/c/~$x.xlsx',
      '?? data/新/key.p12',
    ]);
  },
);

test('a linked work tree is not mistaken for an empty repository, and gets no second one', async () => {
  const repository = busyRepository();
  const linked = `${scratch()}/linked`;
  repository.git('worktree', 'add', '--quiet', linked, 'side');
  expect(await withoutGit(() => findRepository(`${linked}/data`))).toBe(null);
  await expect(withoutGit(async () => (await openGit(`${linked}/data`)).create())).rejects.toThrow('history.no-git');
});
