import { existsSync, readdirSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { keyOf, sha256, TOO_NEW_MS } from '../../base/disk/index.ts';
import type { Message } from '../../base/messages/index.ts';
import type { DossierSource } from '../../records/dossier/dossier.ts';
import type { DossierFolder } from '../files/folder.ts';
import { ledgerFactsOf } from '../issued/ledger/file.ts';
import { storeFolder } from '../issued/paths.ts';
import type { IssuedStore } from '../issued/store.ts';

/**
 * Gives a digest of the sizes and times of a dossier's files and issued documents. As in git's index, files whose stamp
 * has not changed need not be read. It is null when they must be read in any case.
 */
export function dossierStamp(dataDir: string, folder: DossierFolder, nowMs = Date.now()): string | null {
  if (folder.linked) return null;
  const stamps: (string | number)[] = [];
  const isSettled = (dir: string): boolean =>
    readdirSync(dir, { withFileTypes: true }).every((entry) => {
      const path = dir + sep + entry.name;
      stamps.push(entry.name);
      if (entry.isDirectory()) return isSettled(path) && stamps.push('/');
      const { ino, size, mtimeMs, ctimeMs } = statSync(path);
      stamps.push(ino, size, mtimeMs, ctimeMs);
      return Math.max(mtimeMs, ctimeMs) <= nowMs - TOO_NEW_MS;
    });
  try {
    const store = storeFolder(dataDir, folder.id);
    return isSettled(folder.dir) && (!existsSync(store) || isSettled(store))
      ? keyOf(stamps, ledgerFactsOf(dataDir, folder.id))
      : null;
  } catch {
    return null;
  }
}

/** Gives a digest of the content of a dossier's tables, photographs and issued documents. */
export function dossierDigest(
  { id, files, problems }: DossierSource,
  photographs: readonly (Uint8Array | Message)[],
  store: IssuedStore | null,
): string {
  const pictures = photographs.map((bytes) => ('key' in bytes ? bytes : sha256(bytes)));
  return keyOf(
    id,
    files.map(({ name, bytes }) => [name, sha256(bytes)]),
    problems,
    pictures,
    store?.digest(),
  );
}
