// isomorphic-git writes its files in place and takes none of git's locks. These functions make up for both.
import fs from 'node:fs';
import type { PromiseFsClient } from 'isomorphic-git';
import { errorCode, makeParent, replaceFile, replaceFileAsync } from '../../../base/disk/index.ts';
import { Refusal, say } from '../../../base/messages/index.ts';
import { gitFolders } from '../folders.ts';
import type { Author } from '../git.ts';
import { readHead } from '../head.ts';
import { isDamagedObject } from '../loose.ts';

const NO_COMMIT = '0'.repeat(40);

/** A file system that replaces each file whole. It hides a damaged object, so that the library writes it again. */
export function safeFileSystem(scratch: string): PromiseFsClient {
  return {
    promises: {
      ...fs.promises,
      writeFile: (file: string, content: Uint8Array | string) => replaceFileAsync(file, content, { scratch }),
      async stat(file: string) {
        if (isDamagedObject(file)) throw Object.assign(new Error(file), { code: 'ENOENT' });
        return fs.promises.stat(file);
      },
    },
  };
}

/** Holds the lock that git itself takes on one of its files, so that a user's git keeps away from it. */
export async function withGitLock(guarded: string, scratch: string, work: () => Promise<void> | void): Promise<void> {
  const file = `${guarded}.lock`;
  makeParent(file);
  try {
    fs.writeFileSync(file, '', { flag: 'wx' });
  } catch (error) {
    throw errorCode(error) === 'EEXIST' ? new Refusal(say('history.git-busy', { file }), 1) : error;
  }
  try {
    await work();
  } finally {
    // A writer that has taken over from this one has cleared the lock, and the one there now may be its own.
    if (fs.existsSync(scratch)) fs.rmSync(file, { force: true });
  }
}

/** Moves the branch, unless it has left `from` meanwhile. The move is logged as git logs it, so it can be found again. */
export function moveBranch(
  root: string,
  { from, to, author }: { from: string | null; to: string; author: Author },
  scratch: string,
): Promise<void> {
  const folders = gitFolders(root);
  const { file, log } = readHead(folders);
  return withGitLock(file, scratch, () => {
    const now = readHead(folders);
    if (now.file !== file || now.id !== from) throw new Refusal(say('history.branch-moved'), 1);
    replaceFile(file, `${to}\n`, { scratch });
    const who = `${author.name} <${author.email}> ${Math.floor(Date.now() / 1000)} +0000`;
    makeParent(log);
    fs.appendFileSync(log, `${from ?? NO_COMMIT} ${to} ${who}\tcommit\n`, { flush: true });
  });
}
