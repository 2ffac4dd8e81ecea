import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isFolder, listFiles, readInside, sha256 } from '../../base/disk/index.ts';
import type { Outline } from '../../records/outline/index.ts';
import { Library } from '../../records/outline/library.ts';
import { loadOutline } from '../../records/outline/load.ts';
import { LIMITS } from '../../records/tables/index.ts';
import { keptOutlineFile } from './paths.ts';

/** A thread parses each text once. A digest names one text, whichever register it came from. */
const parsed = new Map<string, Outline>();

/** Null when the file is missing, or no longer holds the text that it is named after. */
export function readKeptOutline(dataDir: string, digest: string): Outline | null {
  const file = keptOutlineFile(dataDir, digest);
  try {
    const text = readFileSync(file, 'utf8');
    const known = parsed.get(digest);
    const outline = known?.source === text ? known : loadOutline(text, file).outline;
    if (outline?.info.digest !== digest) return null;
    parsed.set(digest, outline);
    return outline;
  } catch {
    return null;
  }
}

/** Gives today's outlines, with an earlier text in the place of the one that has its id. */
export function withOutline(library: Library, earlier: Outline): Library {
  return new Library(
    [...library.outlines.filter(({ info }) => info.id !== earlier.info.id), earlier],
    library.calendar,
  );
}

/** The kept outlines are shared by many dossiers, so a cache takes them for a part of the station. */
export function keptOutlineDigests(dataDir: string): string[] {
  const folder = dirname(keptOutlineFile(dataDir, ''));
  return (isFolder(folder) ? listFiles(folder) : []).map((name) => {
    const bytes = readInside(folder, name, LIMITS.fileBytes);
    return `${name} ${'key' in bytes ? bytes.key : sha256(bytes)}`;
  });
}
