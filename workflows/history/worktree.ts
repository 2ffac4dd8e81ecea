import { posix } from 'node:path';
import { ancestry } from '../register/ancestry.ts';
import { isTableFile } from '../tables/schema.ts';
import { fields, git } from './git.ts';
import type { Repository } from './repository.ts';

/** A spreadsheet's lock file or a `Thumbs.db` is no edit, and must not make one machine's site differ from another's. */
function mayBeEvidence(path: string): boolean {
  return isTableFile(posix.basename(path)) || /\.(jpe?g|png)$/i.test(path);
}

/** Tells whether a folder's files differ from the last commit. Neither the index nor the work tree is written. */
export async function readEdits({ root, data }: Repository): Promise<(folder: string) => boolean> {
  const status = ['status', '--porcelain=v1', '-z', '--no-renames', '--untracked-files=all', '--ignored=matching'];
  const edited = new Set<string>();
  for (const line of fields(await git(root, [...status, '--', data]))) {
    const path = line.slice(3);
    const untracked = /^[?!]/.test(line);
    if (untracked && !path.endsWith('/') && !mayBeEvidence(path)) continue;
    for (const folder of ancestry(path.replace(/\/$/, ''))) edited.add(folder);
  }
  return (folder) => edited.has(folder);
}
