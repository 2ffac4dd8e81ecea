import { lstatSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { MARKER } from './marker.ts';
import { removeEntries, selectEntries, type Tree } from './tree.ts';

// Linking and unlinking every file, and making and removing every folder, would be a third of a rebuild. So a large site
// that has been replaced keeps its links to the files that are still published, and the next draft starts from it.

/** From this many files, a site is worth a spare and another thread. */
export const MANY_FILES = 4000;

export interface Spare {
  dir: string;
  /** The paths of the files that the next site has from the last. */
  kept: ReadonlySet<string>;
}

/** Makes the replaced `site` the spare. False when it is still to be removed, whole or in part. */
export async function leaveSpare(site: string, tree: Tree, { dir, kept }: Spare): Promise<boolean> {
  const unwanted = selectEntries(tree, ({ path, kind }) => kind !== 'folder' && !kept.has(path));
  try {
    await removeEntries(site, unwanted);
    renameSync(site, dir);
    return true;
  } catch {
    // The cache may be on another drive.
    return false;
  }
}

/** Moves the spare to `draft`, if there is one to be had. Nothing in it is trusted until `inherit` has seen it. */
export function takeSpare(dir: string, draft: string): boolean {
  try {
    if (!lstatSync(dir).isDirectory()) return false;
    rmSync(join(dir, MARKER), { recursive: true, force: true });
    renameSync(dir, draft);
    return true;
  } catch {
    return false;
  }
}
