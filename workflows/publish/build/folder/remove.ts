import { rm, rmdir, unlink } from 'node:fs/promises';
import { sep } from 'node:path';
import { foldersOf } from '../../../base/text/paths.ts';
import { readMarker } from './marker.ts';

/** This many calls keep Node's file threads busy. */
const AT_ONCE = 64;

async function tryEach(paths: readonly string[], remove: (path: string) => Promise<void>): Promise<void> {
  const queue = paths.values();
  const work = async (): Promise<void> => {
    for (const path of queue) await remove(path).catch(() => {});
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}

/** Removes these files of a site. Its folders, and anything else in it, stay. */
export async function removeFiles(site: string, paths: readonly string[]): Promise<void> {
  await tryEach(paths, (path) => unlink(site + sep + path));
}

/** Whatever cannot be removed harms nothing, and the next build tries again. */
export async function removeFolder(folder: string): Promise<void> {
  // A site's marker names its folders, which spares listing each of them.
  const folders = [...foldersOf(readMarker(folder) ?? [])].filter((path) => path !== '.');
  const byDepth = Map.groupBy(folders, (path) => path.split('/').length);
  for (let depth = byDepth.size; depth > 0; depth -= 1) {
    await tryEach(byDepth.get(depth) ?? [], (path) => rmdir(folder + sep + path));
  }
  await rm(folder, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
}
