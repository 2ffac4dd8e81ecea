import { randomUUID } from 'node:crypto';
import { renameSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { errorCode } from '../files.ts';
import { beside } from './lock.ts';
import { removeTree } from './tree.ts';

const RENAME_TRIES = 8;

/** On Windows a virus scanner or the indexer holds a new file open for a moment, and its folder cannot be renamed. */
export async function rename(from: string, to: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (attempt === RENAME_TRIES || !['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
      await setTimeout(10 * 2 ** attempt);
    }
  }
}

/** What is left harms nothing, and the next build tries again. */
export async function removeScrap(scrap: string): Promise<void> {
  await removeTree(scrap).catch(() => {});
}

/** So that a folder is whole or gone under the name that others know it by. Returns its new name, if it could be moved. */
export function moveToScrap(out: string, folder: string): Promise<string | null> {
  const scrap = beside(out, `scrap-${randomUUID()}`);
  return rename(folder, scrap).then(
    () => scrap,
    () => null,
  );
}

export async function discard(out: string, folder: string): Promise<void> {
  const scrap = await moveToScrap(out, folder);
  if (scrap) await removeScrap(scrap);
}
