import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { DossierSource } from '../../../records/dossier/dossier.ts';
import { foldersIn, keptOutlineFile, storeFolder } from '../../../station/issued/paths.ts';
import { readAttachment } from '../../../station/files/folder.ts';
import { keyOf } from '../cache/outputs.ts';
import { listFiles, sha256 } from '../../../base/disk/tree.ts';
import type { Shared } from '../shared.ts';
import type { DossierRecord, DossierTask } from './record.ts';

/** A file that cannot be read is an error when the dossier is made, and until then only another input. */
function digestOfFile(file: string): string {
  try {
    return sha256(readFileSync(file));
  } catch {
    return 'unreadable';
  }
}

function storedFiles(store: string): string[] {
  return existsSync(store) ? listFiles(store) : [];
}

const isPdf = (path: string): boolean => path.endsWith('.pdf');

/** The key covers a dossier's tables, its commits, the records of its fixed documents, and all that dossiers share. */
export function dossierKey({ commonKey, dataDir }: Shared, task: DossierTask, source: DossierSource): string {
  const store = storeFolder(dataDir, task.folder.id);
  const tables = source.files.map(({ name, bytes }) => [name, sha256(bytes)]);
  const records = storedFiles(store).map((path) => [path, isPdf(path) || digestOfFile(join(store, path))]);
  return keyOf(commonKey, task.name, source.id, tables, source.problems, foldersIn(store), records, task.provenance);
}

/** Checks the files that the key leaves out, whose digests are known only once the dossier has been judged. */
export function hasSameFiles({ dataDir }: Shared, { folder }: DossierTask, record: DossierRecord): boolean {
  const store = storeFolder(dataDir, folder.id);
  const isAsFixed = (path: string): boolean => record.fixedPdfs.includes(digestOfFile(join(store, path)));
  const isAttached = ([path, digest]: DossierRecord['attachments'][number]): boolean => {
    const bytes = readAttachment(folder.dir, path);
    return !('key' in bytes) && sha256(bytes) === digest;
  };
  return record.attachments.every(isAttached) && storedFiles(store).filter(isPdf).every(isAsFixed);
}

/** The outlines that are kept with fixed reports are shared by many dossiers, so they belong in the common key. */
export function keptOutlineDigests(dataDir: string): string[] {
  const folder = dirname(keptOutlineFile(dataDir, ''));
  return storedFiles(folder).map((path) => `${path} ${digestOfFile(join(folder, path))}`);
}
