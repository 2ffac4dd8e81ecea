import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { join, resolve } from 'node:path';
import { lfsObjectOf } from '../register/lfs.ts';
import { git, gitFailure, startGit, tryGit } from './git.ts';

interface GitObject {
  id: string;
  type: string;
  bytes: Buffer;
}

interface Request {
  resolve(object: GitObject | null): void;
  reject(error: Error): void;
}

/** Git LFS keeps its objects in `lfs.storage`, which is relative to the folder that all work trees share. */
async function findLfsFolder(dir: string): Promise<string> {
  const common = (await git(dir, ['rev-parse', '--git-common-dir'])).trim();
  const storage = (await tryGit(dir, ['config', '--path', 'lfs.storage'])).stdout.trim();
  return resolve(dir, common, storage || 'lfs', 'objects');
}

/** A repository's objects through one long-lived git process, which keeps no program alive while it is idle. */
export class ObjectStore {
  readonly #dir: string;
  #lfsFolder: Promise<string> | undefined;
  readonly #git: ChildProcessWithoutNullStreams;
  readonly #waiting: Request[] = [];
  #chunks: Buffer[] = [];
  #received = 0;
  #needed = 0;
  #failure: Error | null = null;

  constructor(dir: string) {
    let stderr = '';
    this.#dir = dir;
    this.#git = startGit(dir, ['cat-file', '--batch']);
    this.#git.stdout.on('data', (chunk: Buffer) => this.#receive(chunk));
    this.#git.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
    this.#git.on('error', (error) => this.#fail(error));
    this.#git.on('close', () => this.#fail(gitFailure(stderr)));
    this.#hold(false);
  }

  /** Null when there is no such object. */
  read(name: string): Promise<GitObject | null> {
    if (this.#failure) return Promise.reject(this.#failure);
    if (name.includes('\n')) return Promise.resolve(null);
    return new Promise((resolve, reject) => {
      if (this.#waiting.push({ resolve, reject }) === 1) this.#hold(true);
      this.#git.stdin.write(`${name}\n`);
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
    this.#git.stdin.end();
  }

  #hold(busy: boolean): void {
    const { stdin, stdout, stderr } = this.#git;
    for (const handle of [this.#git, ...([stdin, stdout, stderr] as Socket[])]) handle[busy ? 'ref' : 'unref']();
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    for (const request of this.#waiting.splice(0)) request.reject(this.#failure);
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#received += chunk.length;
    if (this.#received < this.#needed) return;
    let rest = Buffer.concat(this.#chunks);
    this.#needed = 0;
    for (let end = rest.indexOf('\n'); end >= 0; end = rest.indexOf('\n')) {
      const [, id, type, size] = /^([0-9a-f]+) (\w+) (\d+)$/.exec(rest.toString('utf8', 0, end)) ?? [];
      const length = size ? end + Number(size) + 2 : end + 1;
      if (rest.length < length) {
        this.#needed = length;
        break;
      }
      this.#waiting.shift()?.resolve(id && type ? { id, type, bytes: rest.subarray(end + 1, length - 1) } : null);
      rest = rest.subarray(length);
    }
    this.#chunks = [rest];
    this.#received = rest.length;
    if (this.#waiting.length === 0) this.#hold(false);
  }
}
