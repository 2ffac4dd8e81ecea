import { existsSync, renameSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Tree } from './tree.ts';

// Removing a folder waits for the disk, and a large site has tens of thousands. So they are emptied at once, and the
// next build removes them while it has other work to do.

export const MANY_FOLDERS = 2000;

/** Moves a large `site` to `bin` without its files. False when it is still to be removed, whole or in part. */
export function binFolders(site: string, tree: Tree, bin: string): boolean {
  const entries = tree.flat();
  const files = entries.filter(({ entry }) => !entry.isDirectory());
  if (entries.length - files.length < MANY_FOLDERS) return false;
  try {
    for (const { path } of files) unlinkSync(join(site, path));
    renameSync(site, bin);
    return true;
  } catch {
    // The bin may be on another drive.
    return false;
  }
}

const REMOVE = `process.getBuiltinModule('node:fs').rmSync(process.getBuiltinModule('node:worker_threads').workerData, { recursive: true, force: true })`;

/** In a thread of its own. It never fails: what is left harms nothing, and the next build tries again. */
export async function emptyBin(bin: string): Promise<void> {
  if (!existsSync(bin)) return;
  await new Promise((resolve) =>
    new Worker(REMOVE, { eval: true, workerData: bin }).on('error', resolve).on('exit', resolve),
  );
}
