import { type Dirent, readdirSync } from 'node:fs';
import { rm, rmdir, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';

export interface TreeEntry {
  /** From the tree's root, with `/`. */
  path: string;
  entry: Dirent;
}

/** All that is under a folder, one array for each depth. Links are not followed. */
export type Tree = TreeEntry[][];

/** Enough calls under way to keep Node's file threads busy. */
const AT_ONCE = 256;

async function forEach<T>(items: readonly T[], act: (item: T) => Promise<unknown>): Promise<void> {
  const queue = items.values();
  const work = async (): Promise<void> => {
    for (const item of queue) await act(item);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}

export async function readTree(root: string): Promise<Tree> {
  const tree: Tree = [];
  for (let prefixes = ['']; prefixes.length > 0;) {
    const level: TreeEntry[] = [];
    for (const [index, prefix] of prefixes.entries()) {
      for (const entry of readdirSync(join(root, prefix), { withFileTypes: true })) {
        level.push({ path: prefix + entry.name, entry });
      }
      // The lock is renewed by a timer.
      if (index % AT_ONCE === 0) await setImmediate();
    }
    tree.push(level);
    prefixes = level.flatMap(({ path, entry }) => (entry.isDirectory() ? `${path}/` : []));
  }
  return tree;
}

/** What `known` lists is removed without being looked up again, which is much of the time that `rm` takes. */
export async function removeTree(root: string, known: Tree): Promise<void> {
  for (const level of known.toReversed()) {
    // Whatever fails here is left for `rm`, which retries.
    await forEach(level, ({ path, entry }) => (entry.isDirectory() ? rmdir : unlink)(join(root, path)).catch(() => {}));
  }
  await rm(root, { recursive: true, force: true, maxRetries: 3 });
}
