import { lstatSync } from 'node:fs';
import { sep } from 'node:path';
import type { DossierSource } from '../../dossier/dossier.ts';
import { sourceOf } from '../../register/dossier.ts';
import { entriesOf } from '../../register/files.ts';
import { readAttachment, type DossierFolder } from '../../register/folder.ts';
import { isTableFile } from '../../tables/schema.ts';
import { sha256 } from '../files.ts';
import type { Contents } from './record.ts';

/** FAT keeps times to two seconds, so a file this young could change again and keep its times. */
const SETTLED_MS = 3000;

export function tablesDigest({ id, files, problems }: DossierSource): string {
  return sha256(JSON.stringify([id, files.map(({ name, bytes }) => [name, sha256(bytes)]), problems]));
}

/**
 * Changes whenever a table does, and is null where it might not. As in git, a table is read only when its stamp casts
 * doubt. It must be taken before the tables are read.
 */
export function stampOf({ dir, linked }: DossierFolder): string | null {
  if (linked) return null;
  const settled = Date.now() - SETTLED_MS;
  try {
    let stamp = '';
    for (const { name } of entriesOf(dir).filter(({ name }) => isTableFile(name))) {
      const file = lstatSync(dir + sep + name);
      if (!file.isFile() || Math.max(file.mtimeMs, file.ctimeMs) > settled) return null;
      stamp += `${name}/${file.ino}/${file.size}/${file.mtimeMs}/${file.ctimeMs}/`;
    }
    return sha256(stamp);
  } catch {
    return null;
  }
}

function hasDigest(dir: string, [path, digest]: Contents['attachments'][number]): boolean {
  const read = readAttachment(dir, path);
  return !('key' in read) && sha256(read) === digest;
}

/** The pool's job: a folder's stamp of today if it holds what it held, and otherwise false. */
export function prepare(): (task: { folder: DossierFolder; last: Contents }) => Contents['stamp'] | false {
  return ({ folder, last }) => {
    const stamp = stampOf(folder);
    const sameTables = (stamp !== null && stamp === last.stamp) || tablesDigest(sourceOf(folder)) === last.tables;
    return sameTables && last.attachments.every((attachment) => hasDigest(folder.dir, attachment)) && stamp;
  };
}
