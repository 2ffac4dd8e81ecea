import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Refusal, say } from '../../../base/messages/index.ts';
import { gitFolders } from '../folders.ts';
import { readHead } from '../head.ts';
import { mayGitBeRunning } from './running-git.ts';

const LOOK_MS = 100;
/** An editor's built-in git, or the git of another computer, is done with a lock within this many looks. */
const LOOKS_UNTIL_STALE = 20;
const MOST_LOOKS = 60;

function stampOf(file: string): string | undefined {
  const found = statSync(file, { throwIfNoEntry: false });
  return found && `${file} ${found.ino} ${found.size} ${found.mtimeMs}`;
}

/**
 * Waits for git's own locks to go, and removes those that a killed program left. They do not name their holder, so
 * one counts as left when it has stood unchanged for two seconds, and no git is running.
 */
export async function clearGitLocks(root: string): Promise<void> {
  const folders = gitFolders(root);
  const guarded = [join(folders.own, 'index'), join(folders.own, 'HEAD'), readHead(folders).file];
  let [last, unchanged] = ['', 0];
  for (let looks = 0; ; looks++) {
    const locks = guarded.map((file) => `${file}.lock`).filter(stampOf);
    const [file] = locks;
    if (!file) return;
    const stamps = (): string => locks.map(stampOf).join();
    [last, unchanged] = [stamps(), stamps() === last ? unchanged + 1 : 0];
    const isDue = unchanged > 0 && unchanged % LOOKS_UNTIL_STALE === 0;
    if (isDue && !mayGitBeRunning(root) && stamps() === last) for (const lock of locks) rmSync(lock, { force: true });
    else if (looks >= MOST_LOOKS) throw new Refusal(say('history.git-busy', { file }), 1);
    else await setTimeout(LOOK_MS);
  }
}
