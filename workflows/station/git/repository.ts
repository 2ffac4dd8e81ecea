import { dirname, posix, resolve } from 'node:path';
import { isFolder } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { findRoot } from './folders.ts';
import { gitPath, type Repository } from './git.ts';
import { lastCommit, refuseUnrecognisable } from './head.ts';
import { openGit } from './open.ts';

/** Gives null outside a repository, and refuses one that is too damaged to be recognised. */
export async function findRepository(dataDir: string): Promise<Repository | null> {
  // The data folder may exist only in an earlier commit.
  let existing = resolve(dataDir);
  while (!isFolder(existing) && dirname(existing) !== existing) {
    existing = dirname(existing);
  }
  const root = findRoot(existing);
  if (root) refuseUnrecognisable(root);
  const found = await (await openGit(existing)).locate();
  return (
    found && { ...found, git: await openGit(found.root), data: posix.join(found.data, gitPath(existing, dataDir), '.') }
  );
}

export async function requireRepository(dataDir: string): Promise<Repository> {
  const found = await findRepository(dataDir);
  if (!found) throw new Refusal(say('history.no-repository', { dir: dataDir }));
  return found;
}

export async function requireCommit(repository: Repository, revision: string): Promise<string> {
  // A damaged branch must not be reported as a revision that was mistyped.
  await lastCommit(repository);
  const commit = await repository.git.findCommit(revision);
  if (commit) return commit;
  throw new Refusal(say(repository.shallow ? 'history.no-commit-shallow' : 'history.no-commit', { revision }));
}

/** Finds the repository that keeps the data. One that ignores the data folder keeps nothing of it. */
export async function keepingRepository(dataDir: string): Promise<Repository | null> {
  const repository = await findRepository(dataDir);
  return repository && !(await repository.git.isIgnored(repository.data)) ? repository : null;
}
