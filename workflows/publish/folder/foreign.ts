import { lstatSync, mkdirSync, readlinkSync, renameSync, type Stats, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from '../files.ts';
import { linkOrCopy } from './draft.ts';
import type { TreeEntry } from './tree.ts';

function find(file: string): Stats | undefined {
  return lstatSync(file, { throwIfNoEntry: false });
}

function isLinked(one: Stats, other: Stats | undefined): boolean {
  return one.isFile() && one.nlink > 1 && one.ino === other?.ino && one.mtimeMs === other.mtimeMs;
}

function place({ kind }: TreeEntry, from: string, to: string): void {
  mkdirSync(kind === 'folder' ? to : dirname(to), { recursive: true });
  if (kind === 'link') symlinkSync(readlinkSync(from), to);
  else if (kind === 'file') linkOrCopy(from, to);
}

/** Gives the site `to` the user's entries in the site `from`. Returns the paths of those whose place another file has. */
export function carryForeign(foreign: readonly TreeEntry[], from: string, to: string): string[] {
  const blocked: string[] = [];
  for (const entry of foreign) {
    const [source, target] = [join(from, entry.path), join(to, entry.path)];
    try {
      const found = find(source);
      // It may have been removed since it was listed, or linked before the swap.
      if (found && !isLinked(found, find(target))) place(entry, source, target);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST' && errorCode(error) !== 'ENOTDIR') throw error;
      blocked.push(entry.path);
    }
  }
  return blocked;
}

/** A copy may have been given its original's time of writing. */
function savedAt({ mtimeMs, birthtimeMs }: Stats): number {
  return Math.max(mtimeMs, birthtimeMs);
}

/** The user may have saved a file again between its carrying and the swap, or since the swap. The later one counts. */
export function keepLater(source: string, target: string): void {
  const [old, carried] = [find(source), find(target)];
  if (old && carried && !old.isDirectory() && !carried.isDirectory() && savedAt(old) > savedAt(carried)) {
    renameSync(source, target);
  }
}
