import { posix } from 'node:path';
import type { Provenance } from '../../judge/results/index.ts';
import { readLog } from './commits.ts';
import { gitPath } from './git.ts';
import { lineage } from './lineage.ts';
import { keepingRepository, requireCommit, requireRepository } from './repository.ts';
import { readEdits } from './worktree.ts';

type ProvenanceOf = (dossierDir: string) => Provenance;

/**
 * The provenance of every dossier under `dataDir`, from one pass over the log: of the work tree, or as it was at the
 * revision `at`. With `cacheFile`, a later call reads only the commits that are new.
 */
export async function readProvenance(dataDir: string, at?: string, cacheFile?: string): Promise<ProvenanceOf> {
  const workTree = at === undefined;
  const repository = workTree ? await keepingRepository(dataDir) : await requireRepository(dataDir);
  if (!repository) return () => ({ repository: 'none', uncommitted: false, commits: [] });
  const head = workTree ? await repository.git.findCommit('HEAD') : await requireCommit(repository, at);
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
