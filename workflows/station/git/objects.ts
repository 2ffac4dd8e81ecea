import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { lfsObjectOf } from '../files/lfs.ts';
import type { Git, GitObject, ObjectReader } from './git.ts';
import { openGit } from './open.ts';

/** A repository's objects. `dir` is any folder of the repository. */
export class ObjectStore {
  /** Git stops at a damaged object, and the store then answers nothing more. */
  hasFailed = false;
  readonly #git: Promise<Git>;
  readonly #reader: Promise<ObjectReader>;
  #lfsFolder: Promise<string> | undefined;

  constructor(dir: string) {
    this.#git = openGit(dir);
    this.#reader = this.#git.then((git) => git.openObjects());
  }

  /** Null when there is no such object. */
  async read(name: string): Promise<GitObject | null> {
    return (await this.#reader).read(name).catch((error: unknown) => {
      this.hasFailed = true;
      throw error;
    });
  }

  /**
   * A file's content, from Git LFS if that is where it is kept. Nothing is downloaded. When the LFS object is missing or
   * damaged the pointer is returned, as in a checkout, and whatever needs the file then names the object.
   */
  async content(id: string): Promise<Buffer | null> {
    const bytes = (await this.read(id))?.bytes ?? null;
    const object = bytes && lfsObjectOf(bytes);
    if (!object) return bytes;
    const folder = await (this.#lfsFolder ??= this.#git.then((git) => git.lfsFolder()));
    const kept = await readFile(join(folder, object.slice(0, 2), object.slice(2, 4), object)).catch(() => null);
    return kept && hash('sha256', kept) === object ? kept : bytes;
  }

  at(commit: string, path: string): Promise<GitObject | null> {
    return this.read(`${commit}:${path === '.' ? '' : path}`);
  }

  /** The ordinary files directly in a commit's folder. A tree is a run of `mode name\0`, each with an id in binary. */
  async filesAt(commit: string, folder: string): Promise<{ name: string; id: string }[]> {
    const tree = await this.at(commit, folder);
    if (tree?.type !== 'tree') return [];
    const { bytes } = tree;
    const files = [];
    for (let start = 0; start < bytes.length;) {
      const end = bytes.indexOf(0, start);
      const next = end + 1 + tree.id.length / 2;
      const name = /^100\d+ (.*)/s.exec(bytes.toString('utf8', start, end))?.[1];
      if (name) files.push({ name, id: bytes.toString('hex', end + 1, next) });
      start = next;
    }
    return files;
  }

  close(): void {
    void this.#reader.then((reader) => reader.close());
  }
}
