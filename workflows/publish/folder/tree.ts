import { readdirSync } from 'node:fs';
import { rm, rmdir, unlink } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { setImmediate } from 'node:timers/promises';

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
  // After a failure nothing may still be at work.
  for (const ended of await Promise.allSettled(Array.from({ length: AT_ONCE }, work)))
    if (ended.status === 'rejected') throw ended.reason;
}

/** The folders that hold these files, with `.` for the root. */
export function foldersOf(paths: Iterable<string>): Set<string> {
  const folders = new Set(['.']);
  for (const path of paths) {
    for (let folder = posix.dirname(path); !folders.has(folder); folder = posix.dirname(folder)) folders.add(folder);
  }
  return folders;
}

export async function readTree(root: string): Promise<Tree> {
  const tree: Tree = [];
  for (let prefixes = ['']; prefixes.length > 0;) {
    const level: TreeEntry[] = [];
    for (const [index, prefix] of prefixes.entries()) {
      for (const entry of readdirSync(join(root, prefix), { withFileTypes: true })) {
        const kind = entry.isDirectory() ? 'folder' : entry.isSymbolicLink() ? 'link' : 'file';
        level.push({ path: prefix + entry.name, kind });
      }
      // The lock is renewed by a timer.
      if (index % AT_ONCE === 0) await setImmediate();
    }
    tree.push(level);
    prefixes = level.flatMap(({ path, kind }) => (kind === 'folder' ? `${path}/` : []));
  }
  return tree;
}

export function selectEntries(tree: Tree, isChosen: (entry: TreeEntry) => boolean): Tree {
  return tree.map((level) => level.filter(isChosen));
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

/** What `known` lists is removed without being looked up again, which is much of the time that `rm` takes. */
export async function removeTree(root: string, known: Tree): Promise<void> {
  await removeEntries(root, known).catch(() => {});
  await rm(root, THOROUGHLY);
}
