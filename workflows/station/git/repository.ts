import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, posix, resolve, sep } from 'node:path';
import { say } from '../../base/messages/message.ts';
import { Refusal } from '../../base/messages/problem.ts';
import { isFolder, pathFrom } from '../../base/disk/read.ts';
import { embedded } from './embedded/open.ts';
import { findRoot, needsGit } from './embedded/root.ts';
import { gitFailure, hasGit, tryGit } from './git.ts';

export interface Repository {
  root: string;
  /** The data folder from the root, with `/`; `.` when it is the root. */
  data: string;
  shallow: boolean;
}

/** The path of `dir` from `from`, as git writes paths. */
export function gitPath(from: string, dir: string): string {
  return pathFrom(from, dir).replaceAll(sep, '/') || '.';
}

function locateWithoutGit(existing: string, dataDir: string): Repository | null {
  const root = findRoot(existing);
  if (!root || needsGit(root)) return null;
  const data = posix.join(gitPath(root, realpathSync.native(existing)), gitPath(existing, dataDir), '.');
  return { root, data, shallow: existsSync(join(root, '.git', 'shallow')) };
}

/** Gives null outside a repository. */
export async function findRepository(dataDir: string): Promise<Repository | null> {
  // The data folder may exist only in an earlier commit.
  let existing = resolve(dataDir);
  while (!isFolder(existing) && dirname(existing) !== existing) {
    existing = dirname(existing);
  }
  if (!hasGit()) return locateWithoutGit(existing, dataDir);
  const query = ['rev-parse', '--is-shallow-repository', '--show-toplevel', '--show-prefix'];
  const { status, stdout, stderr } = await tryGit(existing, query);
  if (/not a git repository|must be run in a work tree/.test(stderr)) return null;
  // Any other failure, such as a repository of another owner, must not be published as "not under version control".
  if (status !== 0) throw gitFailure(stderr);
  const [shallow, root = '', prefix = ''] = stdout.split('\n');
  return {
    root: resolve(root),
    data: posix.join(prefix, gitPath(existing, dataDir), '.'),
    shallow: shallow === 'true',
  };
}

export async function requireRepository(dataDir: string): Promise<Repository> {
  const found = await findRepository(dataDir);
  if (!found) throw new Refusal(say('history.no-repository', { dir: dataDir }));
  return found;
}

/** The full hash of the commit that a branch, tag or expression names, or null. */
export async function findCommit({ root }: Repository, revision: string): Promise<string | null> {
  if (revision.includes('\0') || revision.startsWith('-')) return null;
  if (!hasGit()) return (await embedded(root)).findCommit(revision);
  const parse = async (name: string): Promise<string | null> => {
    const { status, stdout } = await tryGit(root, ['rev-parse', '--verify', '--quiet', name]);
    return status === 0 && /^[0-9a-f]+\n$/.test(stdout) ? stdout.trim() : null;
  };
  // In two steps, because a suffix would become part of a search such as `:/message`.
  const object = await parse(revision);
  return object && parse(`${object}^{commit}`);
}

export async function requireCommit(repository: Repository, revision: string): Promise<string> {
  const commit = await findCommit(repository, revision);
  if (commit) return commit;
  throw new Refusal(say(repository.shallow ? 'history.no-commit-shallow' : 'history.no-commit', { revision }));
}
