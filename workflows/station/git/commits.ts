import { readFileSync } from 'node:fs';
import { replaceFile } from '../../base/disk/index.ts';
import type { Commit } from '../../judge/results/index.ts';
import type { Repository } from './git.ts';
import { type Touch, touchOf } from './touches.ts';

export interface LoggedCommit {
  commit: Omit<Commit, 'folder'>;
  merge: boolean;
  touch: Touch;
}

/** Raise it when `Touch` changes its shape or meaning. */
const CACHE_FORMAT = 1;

function readCache(file: string): Map<string, Touch> {
  try {
    const cache = JSON.parse(readFileSync(file, 'utf8')) as { format: number; touches: [string, Touch][] };
    return new Map(cache.format === CACHE_FORMAT ? cache.touches : []);
  } catch {
    return new Map();
  }
}

/**
 * Every commit up to `head`, children before parents. Comparing trees is the slow part, and is done only for commits
 * that `cacheFile` lacks.
 */
export async function readLog({ git }: Repository, head: string, cacheFile?: string): Promise<LoggedCommit[]> {
  const commits = await git.listCommits(head);
  const touches = cacheFile ? readCache(cacheFile) : new Map<string, Touch>();
  const unknown = commits.filter(({ key }) => !touches.has(key));
  if (unknown.length > 0) {
    const found = await git.changesIn(unknown);
    for (const { key, hash } of unknown) touches.set(key, touchOf(found.get(hash) ?? []));
    if (cacheFile)
      replaceFile(cacheFile, JSON.stringify({ format: CACHE_FORMAT, touches: [...touches] }), { flush: false });
  }
  return commits.map(({ key, ...commit }) => ({
    commit,
    merge: key.split(' ').length > 2,
    touch: touches.get(key) ?? touchOf([]),
  }));
}
