import { dirname, posix, resolve, sep } from 'node:path';
import { say } from '../messages/message.ts';
import { Refusal } from '../messages/problem.ts';
import { isFolder, pathFrom } from '../register/files.ts';
import { gitFailure, tryGit } from './git.ts';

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

async function locate(dataDir: string): Promise<Repository | 'no-git' | 'no-repository'> {
  // The data folder may exist only in an earlier commit.
  let existing = resolve(dataDir);
  while (!isFolder(existing) && dirname(existing) !== existing) {
    existing = dirname(existing);
  }
  const query = ['rev-parse', '--is-shallow-repository', '--show-toplevel', '--show-prefix'];
  const { status, stdout, stderr } = await tryGit(existing, query);
  if (status === null) return 'no-git';
  if (/not a git repository|must be run in a work tree/.test(stderr)) return 'no-repository';
  // Any other failure, such as a repository of another owner, must not be published as "not under version control".
  if (status !== 0) throw gitFailure(stderr);
  const [shallow, root = '', prefix = ''] = stdout.split('\n');
  return {
    root: resolve(root),
    data: posix.join(prefix, gitPath(existing, dataDir), '.'),
    shallow: shallow === 'true',
  };
}

/** Null outside a repository, and when git is not installed. */
export async function findRepository(dataDir: string): Promise<Repository | null> {
  const found = await locate(dataDir);
  return typeof found === 'string' ? null : found;
}

export async function requireRepository(dataDir: string): Promise<Repository> {
  const found = await locate(dataDir);
  if (found === 'no-git') throw new Refusal(say('history.no-git'));
  if (found === 'no-repository') throw new Refusal(say('history.no-repository', { dir: dataDir }));
  return found;
}

/** The full hash of the commit that a branch, tag or expression names, or null. */
export async function findCommit({ root }: Repository, revision: string): Promise<string | null> {
  if (revision.includes('\0') || revision.startsWith('-')) return null;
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
