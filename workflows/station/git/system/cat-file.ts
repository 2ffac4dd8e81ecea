import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { gitFailure, type GitObject } from '../git.ts';
import { startGit } from './run.ts';

interface Request {
  resolve(object: GitObject | null): void;
  reject(error: Error): void;
}

/** A repository's objects through one long-lived git process, which keeps no program alive while it is idle. */
export class CatFile {
  readonly #git: ChildProcessWithoutNullStreams;
  readonly #waiting: Request[] = [];
  #chunks: Buffer[] = [];
  #received = 0;
  #needed = 0;
  #failure: Error | null = null;

  constructor(dir: string) {
    let stderr = '';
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
