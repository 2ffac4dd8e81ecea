import {
  closeSync,
  constants,
  copyFileSync,
  fstatSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode, sha256 } from '../files.ts';
import type { FileOutput } from '../output.ts';

export interface WrittenFile {
  path: string;
  sha256: string;
  size: number;
  modified: number;
}

export interface Folders {
  /** The last site. */
  out: string;
  /** When its build ended, in milliseconds. */
  finishedAt: number;
  /** The next site. */
  draft: string;
}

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

/** Puts files into the next site. Each thread has its own. */
export class Draft {
  /** Paths that were asked for twice. Two dossiers with one number cause it, and the register's rules say that better. */
  readonly clashes: string[] = [];
  readonly #folders: Folders;
  /** The folders of the dossiers under way. */
  readonly #made = new Set<string>();

  constructor(folders: Folders) {
    this.#folders = folders;
  }

  write({ path, content }: FileOutput): WrittenFile {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const written = { path, sha256: sha256(bytes), size: bytes.length, modified: 0 };
    this.#create(path, (file) => {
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

  /** Takes these files over from the last site: all of them, or none if one is no longer as it was written. */
  keep(files: readonly WrittenFile[]): boolean {
    if (!files.every((file) => this.#isIntact(file))) return false;
    for (const { path } of files) this.#create(path, (file) => linkOrCopy(join(this.#folders.out, path), file));
    return true;
  }

  remove(files: readonly WrittenFile[]): void {
    for (const { path } of files) unlinkSync(join(this.#folders.draft, path));
  }

  /** As in git, a file is read only when its times cast doubt. No program can set `ctime` back. */
  #isIntact(expected: WrittenFile): boolean {
    const file = join(this.#folders.out, expected.path);
    try {
      const { size, mtimeMs, ctimeMs } = statSync(file);
      if (size !== expected.size) return false;
      if (mtimeMs === expected.modified && ctimeMs <= this.#folders.finishedAt) return true;
      return sha256(readFileSync(file)) === expected.sha256;
    } catch {
      return false;
    }
  }

  #create(path: string, make: (file: string) => void): void {
    if (/(^|\/)\.{0,2}(\/|$)|[\\:\n]/.test(path)) throw new Error(`An output may not have the path "${path}"`);
    const file = join(this.#folders.draft, path);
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
