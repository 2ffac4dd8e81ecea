import { lstatSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Draft } from './draft.ts';
import { MARKER } from './marker.ts';
import { removeEntries, type Tree } from './tree.ts';

// Linking and unlinking every file, and making and removing every folder, would be a third of a rebuild. So a large site
// that has been replaced keeps its links to the files that are still published, and the next draft starts from it.

export interface Spare {
  dir: string;
  /** The paths of the last site's files that the next one does not have from it. */
  dropped: readonly string[];
}

/** Makes the replaced `site`, less what is `foreign`, the spare. False when it is still to be removed, whole or in part. */
export async function leaveSpare(site: string, foreign: Tree, { dir, dropped }: Spare): Promise<boolean> {
  try {
    // First, for one of them may be a link in the place of a folder.
    await removeEntries(site, foreign);
    new Draft(site).remove([MARKER, ...dropped]);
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
