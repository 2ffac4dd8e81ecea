import { existsSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { foldersIn, storeFolder } from '../../../station/issued/paths.ts';
import { keyOf } from '../cache/outputs.ts';
import { listFiles } from '../../../base/disk/tree.ts';
import type { Shared } from '../shared.ts';
import type { DossierTask } from './record.ts';

/** Some file systems keep times to two seconds, so a file this new could be saved again and keep its times. */
const TOO_NEW_MS = 2500;

/**
 * Gives a digest of the sizes and times of a dossier's files and fixed documents. As in git's index, files whose stamp
 * has not changed need not be read. It is null when they must be read in any case.
 */
export function dossierStamp(
  { commonKey, dataDir }: Pick<Shared, 'commonKey' | 'dataDir'>,
  { folder, name, provenance }: DossierTask,
  nowMs = Date.now(),
): string | null {
  if (folder.linked) return null;
  const store = storeFolder(dataDir, folder.id);
  try {
    const stored = existsSync(store) ? foldersIn(store) : [];
    const stamps: unknown[] = [stored];
    for (const dir of stored.length > 0 ? [folder.dir, store] : [folder.dir]) {
      for (const path of listFiles(dir)) {
        const { ino, size, mtimeMs, ctimeMs } = statSync(dir + sep + path);
        if (ctimeMs > nowMs - TOO_NEW_MS) return null;
        stamps.push(path, ino, size, mtimeMs, ctimeMs);
      }
    }
    return keyOf(commonKey, name, provenance, stamps);
  } catch {
    return null;
  }
}
