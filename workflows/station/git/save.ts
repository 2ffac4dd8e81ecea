import { existsSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { say } from '../../base/messages/message.ts';
import { Refusal } from '../../base/messages/problem.ts';
import { oneLine } from '../../base/text/one-line.ts';
import { embedded } from './embedded/open.ts';
import { findRoot, needsGit } from './embedded/root.ts';
import { git, hasGit } from './git.ts';
import type { Repository } from './repository.ts';
import { listEdits } from './worktree.ts';

/** Locks, leftovers and keys are never records, whatever the repository ignores. */
const NOT_RECORDS = /(^|\/)(\.(?!git(attributes|ignore|keep)$)|~\$|thumbs\.db$|desktop\.ini$)|\.(tmp|bak|p12|pfx)$/i;

/** Git asks for an address, and `.invalid` is reserved for those that lead nowhere. */
const NO_ADDRESS = 'desk@nongjian.invalid';

/** Makes `dir` a repository on the branch `main`, whatever branch the user's git starts with. */
export async function createRepository(dir: string): Promise<void> {
  if (!hasGit()) {
    // A repository that only git can read must not get a second one inside it.
    const enclosing = findRoot(dir);
    if (enclosing && needsGit(enclosing)) throw new Refusal(say('history.no-git'));
    return (await import('./embedded/commit.ts')).startRepository(dir);
  }
  await git(dir, ['init', '--quiet']);
  await git(dir, ['symbolic-ref', 'HEAD', 'refs/heads/main']);
}

/** Tells every git that opens the repository to leave the line ends of the records alone. */
export function keepBytes(dataDir: string): void {
  const file = join(dataDir, '.gitattributes');
  if (!existsSync(file)) writeFileSync(file, '* -text\n', { flag: 'wx' });
}

/** The records at or under `paths` that differ from the last commit. Paths start at the repository's root. */
export async function unsavedFiles(repository: Repository, paths: readonly string[]): Promise<string[]> {
  return (await listEdits(repository, paths))
    .filter(
      ({ state, path }) =>
        state !== 'ignored' && !NOT_RECORDS.test(posix.relative(repository.data, path).replace(/^(\.\.\/)+/, '')),
    )
    .map(({ path }) => path)
    .sort();
}

/** Commits what has changed at or under `paths` in a person's name. False when nothing has. */
export async function commitPaths(
  repository: Repository,
  paths: readonly string[],
  { by, message }: { by: string; message: string },
): Promise<boolean> {
  const files = await unsavedFiles(repository, paths);
  if (files.length === 0) return false;
  const { root } = repository;
  // Angle brackets would end the name in a commit's header.
  const author = { name: oneLine(by).replace(/[<>]/g, ''), email: NO_ADDRESS };
  if (!hasGit()) {
    await (await import('./embedded/commit.ts')).commitFiles(await embedded(root), files, author, oneLine(message));
    return true;
  }
  const listed = ['--pathspec-from-file=-', '--pathspec-file-nul'];
  const identity = ['-c', `user.name=${author.name}`, '-c', `user.email=${author.email}`];
  const commit = ['commit', '--quiet', '--only', `--author=${author.name} <${author.email}>`];
  const present = files.filter((file) => existsSync(join(root, file)));
  if (present.length > 0) await git(root, ['add', ...listed], present.join('\0'));
  await git(root, [...identity, ...commit, `--message=${oneLine(message)}`, ...listed], files.join('\0'));
  return true;
}
