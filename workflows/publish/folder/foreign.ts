import { existsSync, mkdirSync, readdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import { errorCode } from '../files.ts';
import { linkOrCopy } from './draft.ts';

function foldersOf(paths: Iterable<string>): Set<string> {
  const folders = new Set(['.']);
  for (const path of paths) {
    for (let folder = posix.dirname(path); !folders.has(folder); folder = posix.dirname(folder)) folders.add(folder);
  }
  return folders;
}

/** Gives the next site whatever the user added to the last one, such as CNAME or .git. `own` is the rest. */
export function carryForeignFiles(out: string, own: ReadonlySet<string>, draft: string): void {
  if (!existsSync(out)) return;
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

  function visit(prefix: string): void {
    for (const entry of readdirSync(join(out, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (entry.isDirectory()) {
        if (!ownFolders.has(path)) carry(path, (_, to) => mkdirSync(to, { recursive: true }));
        visit(`${path}/`);
      } else if (!own.has(path)) {
        carry(path, entry.isSymbolicLink() ? (from, to) => symlinkSync(readlinkSync(from), to) : linkOrCopy);
      }
    }
  }
  visit('');
}
