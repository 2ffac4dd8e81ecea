// What HEAD and its branch say, read from their files. Both gits would take a lost branch for one with no commit yet.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isFile, isFolder, listFiles } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { type GitFolders, gitFolders, readText } from './folders.ts';
import { damagedObject, type Repository } from './git.ts';
import { looseCommits, objectFiles } from './loose.ts';

const ID = /^([\da-f]{40}|[\da-f]{64})\s*$/;
const BRANCH = /^ref: *(refs\/(?!.*\.\.)[^\s\0\\]+)\s*$/;

export interface Head {
  /** The ref that a commit moves, such as `refs/heads/main`. It is `HEAD` itself when no branch is checked out. */
  ref: string;
  file: string;
  /** The file in which git logs each move of the ref. */
  log: string;
  /** The commit that the files name. */
  id: string | null;
  /** The branch has had commits, and its file no longer says which is the last. */
  isLost: boolean;
}

export function packedRefs(common: string): Map<string, string> {
  const lines = (readText(join(common, 'packed-refs')) ?? '').matchAll(/^([\da-f]{40,}) (\S+)/gm);
  return new Map(Array.from(lines, ([, id = '', ref = '']) => [ref, id]));
}

export function hasOtherBranches(common: string, ref: string): boolean {
  const loose = listFiles(join(common, 'refs')).map((path) => `refs/${path}`);
  return [...loose, ...packedRefs(common).keys()].some(
    (other) => other !== ref && !other.startsWith('refs/tags/') && !other.endsWith('.lock'),
  );
}

export function hasPacks(common: string): boolean {
  return objectFiles(common).some((path) => path.endsWith('.pack'));
}

/** Refuses a `.git` that holds a history, or points to one, but that git would not recognise. */
export function refuseUnrecognisable(root: string): void {
  const { own, common } = gitFolders(root);
  const head = readText(join(own, 'HEAD')) ?? '';
  const missing = [own, join(common, 'objects'), join(common, 'refs')].find((folder) => !isFolder(folder));
  if (!missing && (ID.test(head) || BRANCH.test(head))) return;
  const hasRefs = isFolder(join(common, 'refs')) && hasOtherBranches(common, '');
  if (!isFile(join(root, '.git')) && !hasRefs && objectFiles(common).length === 0) return;
  throw new Refusal(
    missing
      ? say('history.lost-folder', { folder: missing })
      : say('history.damaged-head', { file: join(own, 'HEAD') }),
    1,
  );
}

export function readHead({ own, common }: GitFolders): Head {
  const ref = BRANCH.exec(readText(join(own, 'HEAD')) ?? '')?.[1] ?? 'HEAD';
  const folder = ref === 'HEAD' ? own : common;
  const place = { ref, file: join(folder, ref), log: join(folder, 'logs', ref) };
  const text = readText(place.file);
  // Only git itself can follow a branch that is kept in a table, or that stands for another.
  if (existsSync(join(common, 'reftable')) || BRANCH.test(text ?? '')) return { ...place, id: null, isLost: false };
  const id = text === null ? packedRefs(common).get(ref) : ID.exec(text)?.[1];
  if (id && /[^0]/.test(id)) return { ...place, id, isLost: false };
  const hadCommits = (): boolean =>
    Boolean(readText(place.log)) ||
    (!hasOtherBranches(common, ref) && (hasPacks(common) || looseCommits(common).size > 0));
  return { ...place, id: null, isLost: text !== null || hadCommits() };
}

/** Gives the last commit, or null when there has never been one. It refuses when that cannot be read. */
export async function lastCommit({ git, root }: Repository): Promise<string | null> {
  const { file, id, isLost } = readHead(gitFolders(root));
  if (isLost) throw new Refusal(say('history.lost-branch', { file }), 1);
  const commit = await git.findCommit('HEAD');
  if (id && !commit) throw damagedObject(id);
  return commit;
}
