import {
  closeSync,
  constants,
  copyFileSync,
  fstatSync,
  linkSync,
  mkdirSync,
  openSync,
  rmdirSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { foldersOf } from '../../register/ancestry.ts';
import { errorCode, sha256 } from '../files.ts';
import type { FileOutput } from '../output.ts';
import type { WrittenFile } from './listing.ts';

const FOLDERS_REMEMBERED = 1000;

/** A hard link where the file system has them, else a copy. It never replaces `to`. */
export function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw error;
    copyFileSync(from, to, constants.COPYFILE_EXCL);
  }
}

function removeFile(file: string): void {
  try {
    unlinkSync(file);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds something, or has gone.
  }
}

/** Puts files into the next site. Each thread has its own. */
export class Draft {
  /** Paths that were asked for twice. Two dossiers with one number cause it, and the register's rules say that better. */
  readonly clashes: string[] = [];
  readonly #dir: string;
  /** The folders of the dossiers under way. */
  readonly #made = new Set<string>();

  constructor(dir: string) {
    this.#dir = dir;
  }

  write({ path, content }: FileOutput): WrittenFile {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const written = { path, sha256: sha256(bytes), size: bytes.length, modified: 0 };
    this.create(path, (file) => {
      // Never an existing file: it may be a link to one of the last site's.
      const descriptor = openSync(file, 'wx');
      try {
        writeFileSync(descriptor, bytes);
        written.modified = fstatSync(descriptor).mtimeMs;
      } finally {
        closeSync(descriptor);
      }
    });
    return written;
  }

  /** With the folders that this leaves empty. No other thread may be writing in them meanwhile. */
  remove(paths: readonly string[]): void {
    this.#made.clear();
    for (const path of paths) removeFile(join(this.#dir, path));
    const deepestFirst = [...foldersOf(paths)].filter((folder) => folder !== '.').sort((a, b) => b.length - a.length);
    for (const folder of deepestFirst) removeIfEmpty(join(this.#dir, folder));
  }

  /** `make` is given the file's place, in a folder that exists, and must not replace a file. */
  create(path: string, make: (file: string) => void): void {
    if (/(^|\/)\.{0,2}(\/|$)|[\\:\n]/.test(path)) throw new Error(`An output may not have the path "${path}"`);
    const file = join(this.#dir, path);
    try {
      const folder = dirname(file);
      if (this.#made.size > FOLDERS_REMEMBERED) this.#made.clear();
      if (!this.#made.has(folder)) mkdirSync(folder, { recursive: true });
      this.#made.add(folder);
      make(file);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
      this.clashes.push(path);
    }
  }
}
