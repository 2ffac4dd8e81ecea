import { mkdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import { errorCode } from '../files.ts';
import { linkOrCopy } from './draft.ts';
import type { Tree } from './tree.ts';

function foldersOf(paths: Iterable<string>): Set<string> {
  const folders = new Set(['.']);
  for (const path of paths) {
    for (let folder = posix.dirname(path); !folders.has(folder); folder = posix.dirname(folder)) folders.add(folder);
  }
  return folders;
}

/** Gives the next site whatever the user added to the last one, such as CNAME or .git. `own` is the rest. */
export function carryForeignFiles(out: string, tree: Tree, own: ReadonlySet<string>, draft: string): void {
  const ownFolders = foldersOf(own);

  function carry(path: string, place: (from: string, to: string) => unknown): void {
    try {
      mkdirSync(dirname(join(draft, path)), { recursive: true });
      place(join(out, path), join(draft, path));
    } catch (error) {
      if (errorCode(error) !== 'EEXIST' && errorCode(error) !== 'ENOTDIR') throw error;
      throw new Refusal(say('publish.in-the-way', { file: join(out, path) }), 1);
    }
  }

  for (const { path, entry } of tree.flat()) {
    if (entry.isDirectory()) {
      if (!ownFolders.has(path)) carry(path, (_, to) => mkdirSync(to, { recursive: true }));
    } else if (!own.has(path)) {
      carry(path, entry.isSymbolicLink() ? (from, to) => symlinkSync(readlinkSync(from), to) : linkOrCopy);
    }
  }
}
