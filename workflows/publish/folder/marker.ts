import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../files.ts';

/** Marks a folder as a build's, and lists the files that the build put there. Any other file in it is the user's. */
export const MARKER = '.nongjian-site';

export function markerText(paths: Iterable<string>): string {
  const list = [...paths].sort().join('\n');
  return `${sha256(list)}\n${list}\n`;
}

/** The paths, one a line. Null when there is none, or when it is damaged: a shortened list would pass old pages off as the user's files. */
export function readMarker(dir: string): string | null {
  try {
    const text = readFileSync(join(dir, MARKER), 'utf8').replaceAll('\r\n', '\n').trimEnd();
    const [seal = ''] = text.split('\n', 1);
    const list = text.slice(seal.length + 1);
    return seal === sha256(list) ? list : null;
  } catch {
    return null;
  }
}
