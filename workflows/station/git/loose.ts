// A loose object is one compressed file under `objects/`, named by the digest of its content.
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { constants, inflateSync } from 'node:zlib';
import { isFile, isFolder, listFiles, readUpTo } from '../../base/disk/index.ts';

/** A commit names its parents well within this many bytes of its start. */
const START_BYTES = 4096;

export function looseFile(common: string, id: string): string {
  return join(common, 'objects', id.slice(0, 2), id.slice(2));
}

/** The id of the loose object that a path names, if it names one. */
export function looseId(path: string): string | undefined {
  return /(?:^|[\\/])objects[\\/]([\da-f]{2})[\\/]([\da-f]{38}|[\da-f]{62})$/.exec(path)?.slice(1).join('');
}

/** True for a loose object's file that is there, but does not hold what its name says. */
export function isDamagedObject(file: string): boolean {
  const id = looseId(file);
  if (!id || !isFile(file)) return false;
  const packed = readFileSync(file);
  try {
    return hash(id.length === 40 ? 'sha1' : 'sha256', inflateSync(packed)) !== id;
  } catch {
    return true;
  }
}

/** The files under `objects/`, as paths from the repository's own folder. */
export function objectFiles(common: string): string[] {
  const objects = join(common, 'objects');
  return isFolder(objects) ? listFiles(objects).map((path) => `objects/${path}`) : [];
}

function startOf(file: string): string {
  const packed = readUpTo(file, START_BYTES);
  try {
    return inflateSync(packed, { finishFlush: constants.Z_SYNC_FLUSH }).toString('latin1');
  } catch {
    return '';
  }
}

/** Gives the parents of every loose commit, by its id. */
export function looseCommits(common: string): Map<string, string[]> {
  const commits = new Map<string, string[]>();
  for (const path of objectFiles(common)) {
    const id = looseId(path);
    const header = id && /^commit \d+\0tree \w+\n((?:parent \w+\n)*)/.exec(startOf(join(common, path)));
    if (header) commits.set(id, header[1]?.match(/[\da-f]{40,}/g) ?? []);
  }
  return commits;
}
