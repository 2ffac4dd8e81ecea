import { posix } from 'node:path';
import { gitPath } from './git.ts';
import { isIgnored } from './log.ts';
import { findCommit, findRepository } from './repository.ts';
import { readEdits } from './worktree.ts';

/** Finds the commit that holds a dossier's folder as it is now. There is none outside git or after an edit. */
export async function readSourceCommits(dataDir: string): Promise<(dossierDir: string) => string | null> {
  const repository = await findRepository(dataDir);
  const head = repository && (await findCommit(repository, 'HEAD'));
  if (!repository || !head || (await isIgnored(repository))) return () => null;
  const isEdited = await readEdits(repository);
  return (dossierDir) => (isEdited(posix.join(repository.data, gitPath(dataDir, dossierDir))) ? null : head);
}
