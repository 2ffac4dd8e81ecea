import { join, relative } from 'node:path';
import { Refusal, say } from '../../base/messages/index.ts';
import type { Provenance } from '../../judge/results/index.ts';
import { extract, recordsAt } from './extract.ts';
import { readProvenance } from './log.ts';
import { requireCommit, requireRepository } from './repository.ts';

export interface Snapshot {
  /** The data folder as committed, with the station's outlines beside it. */
  dataDir: string;
  /** The full hash. */
  commit: string;
  /** Takes a dossier's folder under this snapshot's `dataDir`. */
  provenance(dossierDir: string): Provenance;
  /** Removes the temporary folder. */
  dispose(): void;
}

/** The records at a revision, in a temporary folder. The work tree and the index are left alone. */
export async function snapshot(dataDir: string, revision: string, cacheFile?: string): Promise<Snapshot> {
  const repository = await requireRepository(dataDir);
  const commit = await requireCommit(repository, revision);
  const files = await recordsAt(repository, commit);
  if (!files.some(({ path }) => repository.data === '.' || path.startsWith(`${repository.data}/`))) {
    throw new Refusal(say('history.no-data-at', { dir: dataDir, revision }));
  }
  const provenance = await readProvenance(dataDir, commit, cacheFile);
  const copy = await extract(repository, files);
  return {
    dataDir: copy.dataDir,
    commit,
    provenance: (dossierDir) => provenance(join(dataDir, relative(copy.dataDir, dossierDir))),
    dispose: copy.dispose,
  };
}
