import { readdirSync } from 'node:fs';
import { rm, rmdir, unlink } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { foldersOf } from '../../register/ancestry.ts';
import { allEnded } from '../../workers/ended.ts';

export interface TreeEntry {
  /** From the tree's root, with `/`. */
  path: string;
  kind: 'folder' | 'link' | 'file';
}

/** All that is under a folder, one array for each depth. Links are not followed. */
export type Tree = TreeEntry[][];

/** Enough calls under way to keep Node's file threads busy. */
const AT_ONCE = 256;
const THOROUGHLY = { recursive: true, force: true, maxRetries: 3 };

async function forEach<T>(items: readonly T[], act: (item: T) => Promise<unknown>): Promise<void> {
  const queue = items.values();
  const work = async (): Promise<void> => {
    for (const item of queue) await act(item);
  };
  await allEnded(Array.from({ length: AT_ONCE }, work));
}

/** Some files and their folders. */
export class Layout {
  readonly files: ReadonlySet<string>;
  readonly folders: ReadonlySet<string>;

  constructor(files: ReadonlySet<string>) {
    this.files = files;
    this.folders = foldersOf(files);
  }

  strangersIn(tree: Tree): Tree {
    return tree.map((level) =>
      level.filter(({ path, kind }) => !(kind === 'folder' ? this.folders : this.files).has(path)),
    );
  }
}

function list(root: string, folder: string): TreeEntry[] {
  const prefix = folder === '.' ? '' : `${folder}/`;
  return readdirSync(root + sep + folder, { withFileTypes: true }).map((entry) => ({
    path: prefix + entry.name,
    kind: entry.isDirectory() ? 'folder' : entry.isSymbolicLink() ? 'link' : 'file',
  }));
}

/** Without the entries of any folder that `isPassed`. */
export async function readTree(root: string, isPassed?: (folder: string) => boolean): Promise<Tree> {
  const tree: Tree = [];
  for (let folders = ['.']; folders.length > 0;) {
    const level: TreeEntry[] = [];
    for (const [index, folder] of folders.entries()) {
      if (!isPassed?.(folder)) for (const entry of list(root, folder)) level.push(entry);
      // The lock is renewed by a timer.
      if (index % AT_ONCE === 0) await setImmediate();
    }
    tree.push(level);
    folders = level.filter(({ kind }) => kind === 'folder').map(({ path }) => path);
  }
  return tree;
}

/** Deepest first. An entry that has gone already is no fault. */
export async function removeEntries(root: string, entries: Tree): Promise<void> {
  for (const level of entries.toReversed()) {
    await forEach(level, ({ path, kind }) =>
      // `rm` retries, and copes with what has changed, but takes much longer.
      (kind === 'folder' ? rmdir : unlink)(join(root, path)).catch(() => rm(join(root, path), THOROUGHLY)),
    );
  }
}

/** Listing it first takes much less time than `rm` alone does. */
export async function removeTree(root: string): Promise<void> {
  await readTree(root)
    .then((tree) => removeEntries(root, tree))
    .catch(() => {});
  await rm(root, THOROUGHLY);
}
