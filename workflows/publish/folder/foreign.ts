import { mkdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import { errorCode } from '../files.ts';
import { linkOrCopy } from './draft.ts';
import { foldersOf, type Tree } from './tree.ts';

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

  for (const { path, kind } of tree.flat()) {
    if (kind === 'folder') {
      if (!ownFolders.has(path)) carry(path, (_, to) => mkdirSync(to, { recursive: true }));
    } else if (!own.has(path)) {
      carry(path, kind === 'link' ? (from, to) => symlinkSync(readlinkSync(from), to) : linkOrCopy);
    }
  }
}
