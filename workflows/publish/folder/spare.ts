import { readdirSync, renameSync, rmSync, unlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MARKER, markerText, readMarker } from './marker.ts';
import { foldersOf, type Tree } from './tree.ts';

// Making and removing tens of thousands of folders would be a third of a rebuild. So a large site that has been replaced
// is only emptied, and the next draft is made in its folders.

export const MANY_FOLDERS = 2000;

export function isLarge(tree: Tree): boolean {
  return tree.flat().filter(({ kind }) => kind === 'folder').length >= MANY_FOLDERS;
}

/**
 * Moves `site` to `spare` without its files, and with a marker that lists its folders. False when it is still to
 * be removed, whole or in part.
 */
export function spareFolders({ site, tree, spare }: { site: string; tree: Tree; spare: string }): boolean {
  const entries = tree.flat();
  const folders = entries.filter(({ kind }) => kind === 'folder').map(({ path }) => path);
  if (folders.some((path) => /[\r\n]|\s$/.test(path))) return false;
  try {
    for (const { path, kind } of entries) if (kind !== 'folder') unlinkSync(join(site, path));
    writeFileSync(join(site, MARKER), markerText(folders));
    renameSync(site, spare);
    return true;
  } catch {
    // The cache may be on another drive.
    return false;
  }
}

/** Moves `spare` to `draft` and lists its folders, each before its parent. Null when there is none to be had. */
export function takeSpare(spare: string, draft: string): string[] | null {
  try {
    const folders = readMarker(spare);
    if (folders?.delete(MARKER)) {
      renameSync(spare, draft);
      return [...folders].reverse();
    }
    rmSync(spare, { recursive: true, force: true });
  } catch {
    // The draft starts from nothing.
  }
  return null;
}

/** Leaves the draft with just the folders that `paths` need, as if it had begun empty. */
export function dropUnused(draft: string, taken: readonly string[], paths: readonly string[]): void {
  if (taken.length === 0) return;
  const needed = foldersOf(paths);
  const loosely = (path: string): string => path.normalize().toLowerCase();
  const spellings = new Map([...needed].map((folder) => [loosely(folder), folder]));
  for (const folder of taken.filter((each) => !needed.has(each))) {
    const [old, meant] = [join(draft, folder), spellings.get(loosely(folder))];
    // Where case is ignored, a dossier renamed from `zx1` to `ZX1` has been written into its old folder.
    if (meant !== undefined && readdirSync(old).length > 0) renameSync(old, join(draft, meant));
    else rmSync(old, { recursive: true, force: true });
  }
}
