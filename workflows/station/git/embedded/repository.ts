import fs from 'node:fs';
import git, { type TreeEntry } from 'isomorphic-git';
import { type CommittedFile, damagedObject, gitFailure, type GitObject } from '../git.ts';

function isMissing(error: unknown): boolean {
  return error instanceof git.Errors.NotFoundError || error instanceof git.Errors.AmbiguousError;
}

/** The library has no one error for a damaged object, so all but a failure of the disk is taken for damage. */
function failureOf(error: unknown, name: string): Error {
  return error instanceof Error && 'syscall' in error ? gitFailure(error.message) : damagedObject(name);
}

/** Null for what does not exist. Any other failure must not pass for an empty history. */
async function orNull<T>(name: string, reading: Promise<T>): Promise<T | null> {
  try {
    return await reading;
  } catch (error) {
    if (isMissing(error)) return null;
    throw failureOf(error, name);
  }
}

/** Reads a repository through isomorphic-git, on a computer that has no git. */
export class EmbeddedRepository {
  /** What every call of the library takes. */
  readonly at: { fs: typeof fs; dir: string; cache: object };
  readonly #trees = new Map<string, Promise<TreeEntry[]>>();

  constructor(root: string) {
    this.at = { fs, dir: root, cache: {} };
  }

  /** Takes a branch, tag or hash, perhaps followed by `~2` or `^`. It gives null when that names no commit. */
  async findCommit(revision: string): Promise<string | null> {
    const [, name = '', steps = ''] = /^([^~^:\s]+)((?:[~^]\d*)*)$/.exec(revision) ?? [];
    if (!name || name.includes('..')) return null;
    let oid = await orNull(name, git.resolveRef({ ...this.at, ref: name }));
    if (!oid && /^[0-9a-f]{4,}$/.test(name)) oid = await orNull(name, git.expandOid({ ...this.at, oid: name }));
    let found = oid ? await this.readCommit(oid) : null;
    for (const [, sign, digits] of steps.matchAll(/([~^])(\d*)/g)) {
      const count = Number(digits || 1);
      for (let step = 0; found && step < (sign === '~' ? count : Math.min(count, 1)); step++) {
        const parent = found.commit.parent[sign === '~' ? 0 : count - 1];
        found = parent ? await this.readCommit(parent) : null;
      }
    }
    return found?.oid ?? null;
  }

  readCommit(oid: string): Promise<Awaited<ReturnType<typeof git.readCommit>> | null> {
    return orNull(oid, git.readCommit({ ...this.at, oid }));
  }

  /** The entries of a tree, or of a commit's root. */
  tree(oid: string): Promise<TreeEntry[]> {
    const known =
      this.#trees.get(oid) ??
      git.readTree({ ...this.at, oid }).then(
        ({ tree }) => tree,
        (error: unknown) => Promise.reject(failureOf(error, oid)),
      );
    this.#trees.set(oid, known);
    return known;
  }

  async #entry(commit: string, path: string): Promise<Pick<TreeEntry, 'mode' | 'oid' | 'type'> | undefined> {
    const root = (await this.readCommit(commit))?.commit.tree;
    let entry: Pick<TreeEntry, 'mode' | 'oid' | 'type'> | undefined = root
      ? { mode: '040000', oid: root, type: 'tree' }
      : undefined;
    for (const name of path.split('/').filter((part) => part && part !== '.')) {
      entry = entry?.type === 'tree' ? (await this.tree(entry.oid)).find((each) => each.path === name) : undefined;
    }
    return entry;
  }

  /** An object by its id, or by `commit:path`. */
  async read(name: string): Promise<GitObject | null> {
    const colon = name.indexOf(':');
    const oid = colon < 0 ? name : (await this.#entry(name.slice(0, colon), name.slice(colon + 1)))?.oid;
    const found = oid ? await orNull(oid, git.readObject({ ...this.at, oid, format: 'content' })) : null;
    return found && { id: found.oid, type: found.type, bytes: Buffer.from(found.object as Uint8Array) };
  }

  /** The files of a commit at or under `paths`. */
  async committedFiles(commit: string, paths: readonly string[]): Promise<CommittedFile[]> {
    const files = new Map<string, CommittedFile>();
    const add = async ({ mode, oid, type }: Pick<TreeEntry, 'mode' | 'oid' | 'type'>, path: string): Promise<void> => {
      if (type !== 'tree') return void files.set(path, { mode, id: oid, path });
      for (const entry of await this.tree(oid)) await add(entry, path === '.' ? entry.path : `${path}/${entry.path}`);
    };
    for (const path of paths) {
      const entry = await this.#entry(commit, path);
      if (entry) await add(entry, path);
    }
    return [...files.values()];
  }
}
