import { lstatSync, mkdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join, sep } from 'node:path';
import { MARKER } from './marker.ts';

/** What a build knew of its site when it put it in place, which spares the next build from listing every folder. */
export interface Handover {
  /** Of the site's marker. They tell this site from any other, and give the time on the file system's own clock. */
  ino: number;
  mtimeMs: number;
  /** A folder's times change with its entries. On FAT they do not. */
  timed: boolean;
  /** The folders that held something of the user's. */
  shared: string[];
  /** The spare is this build's, and so holds only files of this site. */
  leftSpare: boolean;
}

function keepsFolderTimes(dir: string): boolean {
  const probe = join(dir, `${MARKER}-probe`);
  try {
    mkdirSync(probe);
    utimesSync(probe, 1e9, 1e9);
    const before = statSync(probe).mtimeMs;
    mkdirSync(join(probe, 'entry'));
    return statSync(probe).mtimeMs !== before;
  } catch {
    return false;
  } finally {
    rmSync(probe, { recursive: true, force: true });
  }
}

/** For a finished draft. */
export function startHandover(draft: string): Handover {
  const { ino, mtimeMs } = statSync(join(draft, MARKER));
  return { ino, mtimeMs, timed: keepsFolderTimes(draft), shared: [], leftSpare: false };
}

export function isOf(site: string, { ino, mtimeMs }: Handover): boolean {
  const marker = statSync(join(site, MARKER), { throwIfNoEntry: false });
  return marker?.ino === ino && marker.mtimeMs === mtimeMs;
}

/** Whether each of these folders is missing, or has had the same entries from before `time`. */
export function areUntouched(root: string, folders: Iterable<string>, time: number): boolean {
  try {
    for (const folder of folders) {
      const found = lstatSync(root + sep + folder, { throwIfNoEntry: false });
      if (found && (!found.isDirectory() || Math.max(found.mtimeMs, found.ctimeMs) >= time)) return false;
    }
    return true;
  } catch {
    return false;
  }
}
