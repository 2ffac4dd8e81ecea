import { lstatSync, mkdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from '../files.ts';
import { linkOrCopy } from './draft.ts';
import type { TreeEntry } from './tree.ts';

function place({ kind }: TreeEntry, from: string, to: string): void {
  mkdirSync(kind === 'folder' ? to : dirname(to), { recursive: true });
  if (kind === 'link') symlinkSync(readlinkSync(from), to);
  else if (kind === 'file') linkOrCopy(from, to);
}

/** Gives the site `to` the user's entries in the site `from`. Returns the paths of those whose place is taken. */
export function carryForeign(foreign: readonly TreeEntry[], from: string, to: string): string[] {
  const blocked: string[] = [];
  for (const entry of foreign) {
    try {
      // It may have been removed since it was listed.
      if (lstatSync(join(from, entry.path), { throwIfNoEntry: false })) {
        place(entry, join(from, entry.path), join(to, entry.path));
      }
    } catch (error) {
      if (errorCode(error) !== 'EEXIST' && errorCode(error) !== 'ENOTDIR') throw error;
      blocked.push(entry.path);
    }
  }
  return blocked;
}
