import { posix } from 'node:path';
import { ancestry } from '../../base/text/paths.ts';
import { isTableFile } from '../../records/tables/schema.ts';
import { embedded } from './embedded/open.ts';
import { fields, git, hasGit, type UncommittedFile } from './git.ts';
import type { Repository } from './repository.ts';

/** A spreadsheet's lock file or a `Thumbs.db` is no edit, and must not make one machine's site differ from another's. */
function mayBeEvidence(path: string): boolean {
  return isTableFile(posix.basename(path)) || /\.(jpe?g|png|webp|hei[cf])$/i.test(path);
}

/** The files at or under `paths` that differ from the last commit. Neither the index nor the work tree is written. */
export async function listEdits({ root }: Repository, paths: readonly string[]): Promise<UncommittedFile[]> {
  if (!hasGit()) return (await import('./embedded/worktree.ts')).listEdits(await embedded(root), paths);
  const status = ['status', '--porcelain=v1', '-z', '--no-renames', '--untracked-files=all', '--ignored=matching'];
  return fields(await git(root, [...status, '--', ...paths])).map((line) => ({
    path: line.slice(3),
    state: line.startsWith('?') ? 'untracked' : line.startsWith('!') ? 'ignored' : 'changed',
  }));
}

/** Tells whether a folder's files differ from the last commit. */
export async function readEdits(repository: Repository): Promise<(folder: string) => boolean> {
  const edited = new Set<string>();
  for (const { path, state } of await listEdits(repository, [repository.data])) {
    if (state !== 'changed' && !path.endsWith('/') && !mayBeEvidence(path)) continue;
    for (const folder of ancestry(path.replace(/\/$/, ''))) edited.add(folder);
  }
  return (folder) => edited.has(folder);
}
