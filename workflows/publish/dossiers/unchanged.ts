import { lstatSync } from 'node:fs';
import { sep } from 'node:path';
import type { DossierSource } from '../../dossier/dossier.ts';
import { sourceOf } from '../../register/dossier.ts';
import { readAttachment, type DossierFolder } from '../../register/folder.ts';
import { sha256 } from '../files.ts';
import type { Contents } from './record.ts';

/** FAT keeps times to two seconds, so a file this young could change again and keep its times. */
const SETTLED_MS = 3000;

function tablesDigest({ id, files, problems }: DossierSource): string {
  const heading = JSON.stringify([id, files.map(({ name, bytes }) => [name, bytes.length]), problems]);
  return sha256(Buffer.concat([Buffer.from(heading), ...files.map(({ bytes }) => bytes)]));
}

/**
 * Changes whenever a table does, and is null where it might not. As in git, a table is read only when its stamp casts
 * doubt.
 */
function stampOf({ dir, tableFiles }: DossierFolder): string | null {
  if (!tableFiles) return null;
  const settled = Date.now() - SETTLED_MS;
  try {
    const numbers: number[] = [];
    for (const name of tableFiles) {
      const file = lstatSync(dir + sep + name);
      if (!file.isFile() || Math.max(file.mtimeMs, file.ctimeMs) > settled) return null;
      numbers.push(file.ino, file.size, file.mtimeMs, file.ctimeMs);
    }
    // As bytes, for a large register has too many times to write out as decimals.
    return sha256([...tableFiles, Buffer.from(Float64Array.from(numbers).buffer).toString('base64')].join('/'));
  } catch {
    return null;
  }
}

/** A dossier's tables, and what a later build will know them by. */
export function readStamped(folder: DossierFolder): Pick<Contents, 'tables' | 'stamp'> & { source: DossierSource } {
  // First, so that an edit between the two leaves a stamp that never matches again.
  const stamp = stampOf(folder);
  const source = sourceOf(folder);
  const asFound = source.files.map(({ name }) => name).join('/') === folder.tableFiles?.join('/');
  return { source, tables: tablesDigest(source), stamp: asFound ? stamp : null };
}

function hasDigest(dir: string, [path, digest]: Contents['attachments'][number]): boolean {
  const read = readAttachment(dir, path);
  return !('key' in read) && sha256(read) === digest;
}

/** The pool's job: a folder's stamp of today if it holds what it held, and otherwise false. */
export function prepare(): (task: { folder: DossierFolder; last: Contents }) => Contents['stamp'] | false {
  return ({ folder, last }) => {
    const { tables, stamp } = last.stamp !== null && last.stamp === stampOf(folder) ? last : readStamped(folder);
    return tables === last.tables && last.attachments.every((attachment) => hasDigest(folder.dir, attachment)) && stamp;
  };
}
