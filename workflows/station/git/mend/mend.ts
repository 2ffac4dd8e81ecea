import type { Repository } from '../git.ts';
import { lastCommit } from '../head.ts';
import { mendBranch } from './branch.ts';
import { clearGitLocks } from './stale-locks.ts';

/**
 * Rebuilds what a kill or a power cut has damaged, refuses what cannot be rebuilt, and gives the last commit. The caller
 * holds the history's lock.
 */
export async function mendRepository(repository: Repository, scratch: string): Promise<string | null> {
  await clearGitLocks(repository.root);
  await mendBranch(repository, scratch);
  const head = await lastCommit(repository);
  await repository.git.mendIndex(head, scratch);
  return head;
}
