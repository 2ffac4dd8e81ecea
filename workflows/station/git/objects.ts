import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { lfsObjectOf } from '../files/lfs.ts';
import { CatFile } from './cat-file.ts';
import { embedded } from './embedded/open.ts';
import { findRoot } from './embedded/root.ts';
import { git, hasGit, tryGit, type GitObject } from './git.ts';

/** Git LFS keeps its objects in `lfs.storage`, which is relative to the folder that all work trees share. */
async function findLfsFolder(dir: string): Promise<string> {
  if (!hasGit()) return join(findRoot(dir) ?? dir, '.git', 'lfs', 'objects');
  const common = (await git(dir, ['rev-parse', '--git-common-dir'])).trim();
  const storage = (await tryGit(dir, ['config', '--path', 'lfs.storage'])).stdout.trim();
  return resolve(dir, common, storage || 'lfs', 'objects');
}

function embeddedSource(dir: string): Pick<CatFile, 'read' | 'close'> {
  const repository = embedded(dir);
  return { read: async (name) => (await repository).read(name), close: () => undefined };
}

/** A repository's objects. `dir` is any folder of the repository. */
export class ObjectStore {
  readonly #dir: string;
  readonly #source: Pick<CatFile, 'read' | 'close'>;
  #lfsFolder: Promise<string> | undefined;

  constructor(dir: string) {
    this.#dir = dir;
    this.#source = hasGit() ? new CatFile(dir) : embeddedSource(dir);
  }

  /** Null when there is no such object. */
  read(name: string): Promise<GitObject | null> {
    return this.#source.read(name);
  }

  /**
   * A file's content, from Git LFS if that is where it is kept. Nothing is downloaded. When the LFS object is missing or
   * damaged the pointer is returned, as in a checkout, and whatever needs the file then names the object.
   */
  async content(id: string): Promise<Buffer | null> {
    const bytes = (await this.read(id))?.bytes ?? null;
    const object = bytes && lfsObjectOf(bytes);
    if (!object) return bytes;
    const folder = await (this.#lfsFolder ??= findLfsFolder(this.#dir));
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
    this.#source.close();
  }
}
