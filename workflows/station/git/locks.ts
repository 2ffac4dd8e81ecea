// Whoever needs more than one lock takes them in this order, so that two never wait for each other: the issued
// documents, the records, the history.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Lock, type LockOptions, takeLock } from '../../base/disk/lock.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { gitFolders } from './folders.ts';

/** True for the name of a lock, a cache, or a file or folder that this program is still writing. */
export function isWorkInProgress(name: string): boolean {
  return /^\.(lock$|issuing-|nongjian($|-)|.*\.nongjian-)/.test(name);
}

/** It is held from looking at a record until its change is committed. A station's `.gitignore` covers the name. */
export function recordsLock(dataDir: string): string {
  return join(dataDir, '.records.nongjian-lock');
}

/** It is held while a repository is mended or committed to. Several data folders may share one repository. */
export function historyLock(root: string): string {
  return join(gitFolders(root).common, 'nongjian-lock');
}

/** Runs `work` under a lock, and gives it the folder through which it should replace files. */
export async function underLock<Result>(
  path: string,
  work: (scratch: Lock['scratch']) => Promise<Result>,
  options?: LockOptions,
): Promise<Result> {
  const { scratch, release } = await takeLock(path, options);
  try {
    return await work(scratch);
  } catch (error) {
    throw existsSync(scratch) ? error : new Refusal(say('history.lock-lost'), 1);
  } finally {
    await release();
  }
}
