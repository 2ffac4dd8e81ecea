import { posix } from 'node:path';
import type { Message } from '../../base/messages/index.ts';
import { ancestry } from '../../base/text/paths.ts';
import { isTableFile } from '../../records/tables/index.ts';
import { gitPath, type Repository } from './git.ts';
import { lastCommit } from './head.ts';
import { keepingRepository } from './repository.ts';
import { orWithoutHistory } from './unreadable.ts';

/** A spreadsheet's lock file or a `Thumbs.db` is no edit, and must not make one machine's site differ from another's. */
function mayBeEvidence(path: string): boolean {
  return isTableFile(posix.basename(path)) || /\.(jpe?g|png|webp|hei[cf])$/i.test(path);
}

/** Tells whether a folder's files differ from the last commit. */
export async function readEdits(repository: Repository): Promise<(folder: string) => boolean> {
  const edited = new Set<string>();
  for (const { path, state } of await repository.git.uncommittedFiles([repository.data])) {
    if (state !== 'changed' && !path.endsWith('/') && !mayBeEvidence(path)) continue;
    for (const folder of ancestry(path.replace(/\/$/, ''))) edited.add(folder);
  }
  return (folder) => edited.has(folder);
}

type CommitOf = (dossierDir: string) => string | null;

async function sourceCommits(dataDir: string): Promise<CommitOf> {
  const repository = await keepingRepository(dataDir);
  const head = repository && (await lastCommit(repository));
  if (!repository || !head) return () => null;
  const isEdited = await readEdits(repository);
  return (dossierDir) => (isEdited(posix.join(repository.data, gitPath(dataDir, dossierDir))) ? null : head);
}

/**
 * Finds the commit that holds a dossier's folder as it is now. There is none outside git, after an edit, or when the
 * repository is damaged. The damage is added to `notices`.
 */
export function readSourceCommits(dataDir: string, notices: Message[]): Promise<CommitOf> {
  return orWithoutHistory(sourceCommits(dataDir), () => null, notices);
}
