import { posix } from 'node:path';
import { isFolder } from '../../base/disk/index.ts';
import { type Message, Refusal, say } from '../../base/messages/index.ts';
import type { Provenance } from '../../judge/results/index.ts';
import { readLog } from './commits.ts';
import { findRoot } from './folders.ts';
import { gitPath } from './git.ts';
import { lastCommit } from './head.ts';
import { lineage } from './lineage.ts';
import { hasGit } from './open.ts';
import { findRepository, keepingRepository, requireCommit, requireRepository } from './repository.ts';
import { orWithoutHistory, UNREADABLE } from './unreadable.ts';
import { readEdits } from './worktree.ts';

type ProvenanceOf = (dossierDir: string) => Provenance;

/**
 * The provenance of every dossier under `dataDir`, from one pass over the log: of the work tree, or as it was at the
 * revision `at`. With `cacheFile`, a later call reads only the commits that are new.
 */
export async function readProvenance(dataDir: string, at?: string, cacheFile?: string): Promise<ProvenanceOf> {
  const workTree = at === undefined;
  const repository = workTree ? await keepingRepository(dataDir) : await requireRepository(dataDir);
  if (!repository) {
    // The built-in git finds no repository where there is one that only an installed git can read.
    if (!hasGit() && isFolder(dataDir) && findRoot(dataDir) && !(await findRepository(dataDir)))
      throw new Refusal(say('history.no-git'));
    return () => ({ repository: 'none', uncommitted: false, commits: [] });
  }
  const head = workTree ? await lastCommit(repository) : await requireCommit(repository, at);
  const [log, isEdited] = await Promise.all([
    head ? readLog(repository, head, cacheFile) : [],
    workTree ? readEdits(repository) : () => false,
  ]);
  const commitsOf = lineage(log);
  return (dossierDir) => {
    const folder = posix.join(repository.data, gitPath(dataDir, dossierDir));
    const commits = commitsOf(folder);
    return {
      repository: repository.shallow ? 'shallow' : 'full',
      uncommitted: commits.length === 0 || isEdited(folder),
      commits,
    };
  };
}

/** The provenance of the work tree, which no damage to the repository stops. The damage is added to `notices`. */
export function readWorkTreeProvenance(dataDir: string, notices: Message[], cacheFile?: string): Promise<ProvenanceOf> {
  return orWithoutHistory(readProvenance(dataDir, undefined, cacheFile), () => UNREADABLE, notices);
}
