import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { renameBlocking } from '../../base/disk/rename.ts';
import { embedded } from './embedded/open.ts';
import { git, hasGit } from './git.ts';
import type { Commit } from '../../judge/results/provenance.ts';
import { parseTouches, touchOf, type ListedCommit, type Touch } from './touches.ts';

export interface LoggedCommit {
  commit: Omit<Commit, 'folder'>;
  merge: boolean;
  touch: Touch;
}

/** Raise it when `Touch` changes its shape or meaning. */
const CACHE_FORMAT = 1;
const UNTOUCHED: Touch = { folders: [], opened: [] };

function readCache(file: string): Map<string, Touch> {
  try {
    const cache = JSON.parse(readFileSync(file, 'utf8')) as { format: number; touches: [string, Touch][] };
    return new Map(cache.format === CACHE_FORMAT ? cache.touches : []);
  } catch {
    return new Map();
  }
}

function writeCache(file: string, touches: [string, Touch][]): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.new`, JSON.stringify({ format: CACHE_FORMAT, touches }));
  renameBlocking(`${file}.new`, file);
}

/** How a log is read: the commits, children before parents, and what some of them touched, by their hashes. */
interface LogReader {
  list(head: string): Promise<ListedCommit[]>;
  touches(commits: readonly ListedCommit[]): Promise<Map<string, Touch>>;
}

/** These two commands are plumbing, so no setting of the user's changes their output. */
function gitReader(root: string): LogReader {
  return {
    async list(head) {
      const format = '--format=%H %P%x00%aI%x00%an%x00%s';
      const listing = await git(root, ['rev-list', '--date-order', '--encoding=UTF-8', format, head, '--']);
      return listing
        .split('\n')
        .filter((line) => line.includes('\0'))
        .map((line) => {
          const [key = '', date = '', author = '', subject = ''] = line.split('\0');
          // Versions of git differ on how they write UTC.
          return { key, hash: key.slice(0, key.indexOf(' ')), date: date.replace(/Z$/, '+00:00'), author, subject };
        });
    },
    async touches(commits) {
      const compare = ['diff-tree', '--stdin', '--root', '-r', '-c', '--raw', '--no-renames', '--no-abbrev', '-z'];
      return parseTouches(await git(root, compare, commits.map(({ hash }) => `${hash}\n`).join('')));
    },
  };
}

async function embeddedReader(root: string): Promise<LogReader> {
  const [repository, { changesOf, listCommits }] = [await embedded(root), await import('./embedded/log.ts')];
  return {
    list: (head) => listCommits(repository, head),
    async touches(commits) {
      const touches = new Map<string, Touch>();
      for (const commit of commits) touches.set(commit.hash, touchOf(await changesOf(repository, commit)));
      return touches;
    },
  };
}

/**
 * Every commit up to `head`, children before parents. Comparing trees is the slow part, and is done only for commits
 * that `cacheFile` lacks.
 */
export async function readLog(root: string, head: string, cacheFile?: string): Promise<LoggedCommit[]> {
  const reader = hasGit() ? gitReader(root) : await embeddedReader(root);
  const commits = await reader.list(head);
  const touches = cacheFile ? readCache(cacheFile) : new Map<string, Touch>();
  const unknown = commits.filter(({ key }) => !touches.has(key));
  if (unknown.length > 0) {
    const found = await reader.touches(unknown);
    for (const { key, hash } of unknown) touches.set(key, found.get(hash) ?? UNTOUCHED);
    if (cacheFile) writeCache(cacheFile, [...touches]);
  }
  return commits.map(({ key, ...commit }) => ({
    commit,
    merge: key.split(' ').length > 2,
    touch: touches.get(key) ?? UNTOUCHED,
  }));
}
