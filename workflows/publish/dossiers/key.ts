import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { DossierSource } from '../../dossier/dossier.ts';
import { keptOutlineFile, storeFolder } from '../../issued/paths.ts';
import { readAttachment } from '../../register/folder.ts';
import { keyOf } from '../cache/entries.ts';
import { listFiles, sha256 } from '../files.ts';
import type { Shared } from '../shared.ts';
import type { DossierRecord, DossierTask } from './record.ts';

export interface DossierKey {
  key: string;
  /** Checks what the key cannot cover, because it is known only once the dossier has been judged. */
  stillHolds(record: DossierRecord): boolean;
}

/** A file that cannot be read is an error when the dossier is made, and until then only another input. */
function digestOfFile(file: string): string {
  try {
    return sha256(readFileSync(file));
  } catch {
    return 'unreadable';
  }
}

/** The key covers a dossier's tables, its commits, the records of its fixed documents, and all that dossiers share. */
export function dossierKey(
  { commonKey, dataDir, site, cache }: Shared,
  task: DossierTask,
  source: DossierSource,
): DossierKey {
  const store = storeFolder(dataDir, task.folder.id);
  const stored = existsSync(store) ? listFiles(store) : [];
  const isPdf = (path: string): boolean => path.endsWith('.pdf');
  const tables = source.files.map(({ name, bytes }) => [name, sha256(bytes)]);
  const records = stored.map((path) => [path, isPdf(path) || digestOfFile(join(store, path))]);

  /** Reading every fixed PDF each day would take too long, so only one that was touched is compared with its record. */
  function isAsFixed(path: string, digests: readonly string[]): boolean {
    const touchedMs = statSync(join(store, path), { throwIfNoEntry: false })?.ctimeMs ?? Infinity;
    return touchedMs < cache.lastBuildMs || digests.includes(digestOfFile(join(store, path)));
  }

  function isAttached([path, digest]: DossierRecord['attachments'][number]): boolean {
    const bytes = readAttachment(task.folder.dir, path);
    return !('key' in bytes) && sha256(bytes) === digest;
  }

  return {
    key: keyOf(commonKey, task.name, source.id, tables, source.problems, records, task.provenance),
    stillHolds: ({ span, links, attachments, fixedPdfs }) =>
      span.from <= site.asOf &&
      (span.until === null || site.asOf < span.until) &&
      isDeepStrictEqual(task.links ?? links, links) &&
      attachments.every(isAttached) &&
      stored.filter(isPdf).every((path) => isAsFixed(path, fixedPdfs)),
  };
}

/** The outlines that are kept with fixed reports are shared by many dossiers, so they belong in the common key. */
export function keptOutlineDigests(dataDir: string): string[] {
  const folder = dirname(keptOutlineFile(dataDir, ''));
  return existsSync(folder) ? listFiles(folder).map((path) => `${path} ${digestOfFile(join(folder, path))}`) : [];
}
