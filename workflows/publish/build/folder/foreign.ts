import { lstatSync, mkdirSync, readdirSync, readlinkSync, type Stats, symlinkSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { errorCode, renameBlocking } from '../../../base/disk/index.ts';
import { foldersOf } from '../../../base/text/paths.ts';
import { MARKER } from './marker.ts';
import { linkOrCopy } from './next-site.ts';

function find(file: string): Stats | undefined {
  return lstatSync(file, { throwIfNoEntry: false });
}

/** Lists the files, links and folders in a site that no build made, such as CNAME. A folder comes before its contents. */
export function findForeign(site: string, built: readonly string[]): string[] {
  const [files, folders] = [new Set([MARKER, ...built]), foldersOf(built)];
  const foreign: string[] = [];
  function search(prefix: string): void {
    for (const entry of readdirSync(site + sep + prefix, { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (!(entry.isDirectory() ? folders : files).has(path)) foreign.push(path);
      if (entry.isDirectory()) search(`${path}/`);
    }
  }
  search('');
  return foreign;
}

function carry(source: string, target: string): void {
  const found = find(source);
  // It may have been removed since it was listed.
  if (!found) return;
  mkdirSync(found.isDirectory() ? target : dirname(target), { recursive: true });
  if (found.isSymbolicLink()) symlinkSync(readlinkSync(source), target);
  else if (found.isFile()) linkOrCopy(source, target);
}

/** Gives the site `to` these paths of the site `from`. Returns those whose place is taken. */
export function carryForeign(paths: readonly string[], from: string, to: string): string[] {
  return paths.filter((path) => {
    try {
      carry(join(from, path), join(to, path));
      return false;
    } catch (error) {
      if (errorCode(error) === 'EEXIST' || errorCode(error) === 'ENOTDIR') return true;
      throw error;
    }
  });
}

/** A file that was restored from a copy may have been given its original's time of writing. */
function savedAt({ mtimeMs, birthtimeMs }: Stats): number {
  return Math.max(mtimeMs, birthtimeMs);
}

/** The user may have saved a file again, in either site, since it was carried over. The later one counts. */
export function keepLater(source: string, target: string): void {
  const [old, carried] = [find(source), find(target)];
  if (old && carried && !old.isDirectory() && !carried.isDirectory() && savedAt(old) > savedAt(carried)) {
    renameBlocking(source, target);
  }
}
