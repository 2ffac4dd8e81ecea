import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathSegment } from '../../judge/results/index.ts';

// The store lies outside the dossiers, so that removing or renaming a dossier cannot take its documents with it.

function documentsFolder(dataDir: string): string {
  return join(dataDir, 'issued', 'documents');
}

/** The folder of a dossier's issued documents. It does not exist until the first of them is issued. */
export function storeFolder(dataDir: string, id: string): string {
  return join(documentsFolder(dataDir), pathSegment(id.normalize('NFC')));
}

/** The text of an outline under which some report was issued. */
export function keptOutlineFile(dataDir: string, digest: string): string {
  return join(dataDir, 'issued', 'outlines', `${digest}.md`);
}

/** The folders in `dir`, without the hidden ones in which documents are still being written. */
export function foldersIn(dir: string): string[] {
  try {
    return readdirSync(dir, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
      .map(({ name }) => name)
      .sort();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw error;
  }
}

/** Undoes `pathSegment`. */
export function idOf(folderName: string): string {
  return folderName.replace(/(?:~[0-9a-f]{2})+/g, (bytes) => Buffer.from(bytes.replaceAll('~', ''), 'hex').toString());
}

/** Lists the ids that have issued documents. */
export function idsInStore(dataDir: string): string[] {
  return foldersIn(documentsFolder(dataDir)).map(idOf);
}
