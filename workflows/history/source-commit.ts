import { posix } from 'node:path';
import { isIgnored } from './log.ts';
import { findCommit, findRepository, gitPath } from './repository.ts';
import { readEdits } from './worktree.ts';

/** For a dossier's folder, gives the commit that holds it as it is now. Null outside git and after an edit. */
export async function readSourceCommits(dataDir: string): Promise<(dossierDir: string) => string | null> {
  const repository = await findRepository(dataDir);
  const head = repository && (await findCommit(repository, 'HEAD'));
  if (!repository || !head || (await isIgnored(repository))) return () => null;
  const isEdited = await readEdits(repository);
  return (dossierDir) => (isEdited(posix.join(repository.data, gitPath(dataDir, dossierDir))) ? null : head);
}
