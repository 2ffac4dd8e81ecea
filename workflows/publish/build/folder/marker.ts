import { join } from 'node:path';
import { readChecked, withChecksum } from '../../../base/disk/index.ts';

/** Marks a folder as a build's, and lists the files that the build put there. Any other file in it is the user's. */
export const MARKER = '.nongjian-site';

export function markerText(paths: Iterable<string>): string {
  return withChecksum([...paths].sort().join('\n'));
}

/** It is null for a damaged marker too, since a shortened list would pass old pages off as the user's files. */
export function readMarker(dir: string): string[] | null {
  return readChecked(join(dir, MARKER))?.split('\n').filter(Boolean) ?? null;
}
