import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { moveBranch } from '../../workflows/station/git/embedded/safe-writes.ts';
import { requireRepository } from '../../workflows/station/git/repository.ts';
import { commitPaths } from '../../workflows/station/git/save.ts';
import { BOTH_GITS, scratch, sketch, TestRepository } from './repository.ts';

const BRANCH = '.git/refs/heads/main';
const objectPath = (id: string) => `.git/objects/${id.slice(0, 2)}/${id.slice(2)}`;

function twoCommits() {
  const repository = new TestRepository();
  repository.commit('first', { ...sketch('data/a'), ...sketch('data/a 乙'), 'notes.txt': 'x' });
  repository.commit('second', { 'data/a/safety.csv': 'old' });
  repository.write({ 'data/a/safety.csv': 'new' });
  return repository;
}

/** Git's objects are read-only, so a file is removed before it is written. */
function cut(repository: TestRepository, path: string, keep: number) {
  const bytes = readFileSync(repository.path(path)).subarray(0, keep);
  repository.write({ [path]: null });
  repository.write({ [path]: bytes });
}

describe.each(BOTH_GITS)('a save $name', ({ using }) => {
  const save = (repository: TestRepository) =>
    using(async () =>
      commitPaths(await requireRepository(repository.path('data')), ['data'], { by: '钱', message: 'saved' }),
    );

  async function expectMended(repository: TestRepository, subjects = 'saved\nsecond\nfirst') {
    expect(await save(repository)).toBe(true);
    repository.git('fsck', '--strict');
    expect([repository.git('log', '--format=%s'), repository.git('status', '--porcelain')]).toEqual([subjects, '']);
    expect(repository.git('show', 'HEAD:data/a/safety.csv')).toBe('new');
  }

  test.each<[string, (repository: TestRepository) => unknown]>([
    ['an empty index', (each) => cut(each, '.git/index', 0)],
    ['an index that is cut short', (each) => cut(each, '.git/index', 150)],
    ['a missing index', (each) => each.write({ '.git/index': null })],
    [
      'locks that a kill left',
      (each) => each.write({ '.git/index.lock': '', '.git/HEAD.lock': '', [`${BRANCH}.lock`]: '' }),
    ],
    ['an empty branch file', (each) => cut(each, BRANCH, 0)],
    ['a branch file of zeros', (each) => each.write({ [BRANCH]: new Uint8Array(41) })],
    ['a missing branch file', (each) => each.write({ [BRANCH]: null })],
    ['an empty branch file with no log', (each) => each.write({ [BRANCH]: '', '.git/logs': null })],
    ['a missing branch file with no log', (each) => each.write({ [BRANCH]: null, '.git/logs': null })],
    [
      'an empty branch file whose log lacks the last commit',
      (each) =>
        each.write({
          [BRANCH]: '',
          '.git/logs/refs/heads/main': readFileSync(each.path('.git/logs/refs/heads/main'), 'utf8').replace(/\n.*/, ''),
        }),
    ],
  ])('mends %s', async (_, damage) => {
    const repository = twoCommits();
    damage(repository);
    await expectMended(repository);
  });

  test.each([0, 12])('writes a file’s and its folders’ objects again, when they were cut to %i bytes', async (keep) => {
    const repository = twoCommits();
    repository.git('add', '--all');
    const tree = repository.git('write-tree');
    const ids = ['', 'data', 'data/a', 'data/a/safety.csv'].map((path) =>
      repository.git('rev-parse', `${tree}:${path}`),
    );
    repository.git('reset', '--quiet');
    for (const id of ids) cut(repository, objectPath(id), keep);
    await expectMended(repository);
  });

  test('does not bring back a commit that the user took back', async () => {
    const repository = twoCommits();
    repository.git('reset', '--quiet', 'HEAD~1');
    cut(repository, BRANCH, 0);
    await expectMended(repository, 'saved\nfirst');
  });

  test.each<[string, string, (repository: TestRepository) => unknown]>([
    [
      'an empty branch file when two commits may be the last',
      'history.uncertain-branch',
      (each) => {
        each.git('commit', '--quiet', '--amend', '--message', 'rival');
        each.write({ [BRANCH]: '', '.git/logs': null });
      },
    ],
    ['an empty HEAD', 'history.damaged-head', (each) => cut(each, '.git/HEAD', 0)],
    ['a repository without its refs', 'history.lost-folder', (each) => each.write({ '.git/refs': null })],
    [
      'an empty last commit',
      'history.damaged-object',
      (each) => cut(each, objectPath(each.git('rev-parse', 'HEAD')), 0),
    ],
    [
      'a missing last commit',
      'history.damaged-object',
      (each) => each.write({ [objectPath(each.git('rev-parse', 'HEAD'))]: null }),
    ],
    [
      'a damaged folder',
      'history.damaged-object',
      (each) => cut(each, objectPath(each.git('rev-parse', 'HEAD:data')), 12),
    ],
  ])('refuses %s, and starts no new history', async (_, key, damage) => {
    const repository = twoCommits();
    damage(repository);
    const branch = () => existsSync(repository.path(BRANCH)) && readFileSync(repository.path(BRANCH), 'utf8');
    const before = branch();
    await expect(save(repository)).rejects.toThrow(key);
    expect(branch()).toBe(before);
  });
});

test('the lock of a git that is still running is left alone', async () => {
  const repository = twoCommits();
  // This git holds the index's lock while it waits for its input.
  const running = spawn('git', ['update-index', '--stdin'], { cwd: repository.root });
  onTestFinished(() => void running.kill());
  await expect.poll(() => existsSync(repository.path('.git/index.lock')), { timeout: 60_000 }).toBe(true);
  const saving = commitPaths(await requireRepository(repository.root), ['data'], { by: '钱', message: 'saved' });
  await expect(saving).rejects.toThrow('history.git-busy');
  expect(existsSync(repository.path('.git/index.lock'))).toBe(true);
  running.stdin.end();
  expect(await once(running, 'close')).toEqual([0, null]);
});

test('the built-in git moves no branch that has moved meanwhile, nor any once its lock is lost', async () => {
  const repository = twoCommits();
  const [last = '', first = ''] = repository.git('rev-list', 'HEAD').split('\n');
  const [author, held] = [{ name: '钱', email: 'a@b.invalid' }, scratch()];
  await expect(moveBranch(repository.root, { from: first, to: first, author }, held)).rejects.toThrow(
    'history.branch-moved',
  );
  rmSync(held, { recursive: true });
  await expect(moveBranch(repository.root, { from: last, to: first, author }, held)).rejects.toThrow('ENOENT');
  expect(repository.git('rev-parse', 'HEAD')).toBe(last);
});
