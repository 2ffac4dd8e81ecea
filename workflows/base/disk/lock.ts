// A lock is a folder, since making one is atomic on every file system and network share. Inside it the holder has a
// folder of its own, with a counter that it renews. No time of day is ever compared, so clocks need not agree.
import { lstatSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { makeParent } from './files.ts';
import { COUNTER, hasDied, keepRenewing, newHolderName } from './lock-holder.ts';
import { errorCode } from './tree.ts';

const STALE_MS = 15_000;
const RETRY_MS = 40;
/** One pause of the waiter counts for no more than this. The whole computer may have slept, and the holder with it. */
const LONGEST_STEP_MS = 1000;
/** Windows refuses for a moment to make or list a folder that is being removed. */
const PASSING = process.platform === 'win32' ? ['ENOENT', 'EPERM', 'EBUSY'] : ['ENOENT'];
const MOST_FAILURES = 100;

export interface LockOptions {
  /** It is called once, if another holder has to be waited for. */
  onWait?: () => void;
  /** The lock is taken over once this waiter has watched its counter stand still for so long. */
  staleMs?: number;
}

export interface Lock {
  /**
   * A folder that exists only while the lock is held. A holder that was paused may have lost the lock without knowing.
   * If it gives this as `scratch` to `replaceFile`, its late write fails, and cannot undo the next holder's.
   */
  scratch: string;
  release(): Promise<void>;
}

/** Removes these holders, and then the lock if it is empty. A newer holder has another name, so it is never harmed. */
function remove(path: string, holders: readonly string[]): void {
  try {
    for (const holder of holders) rmSync(join(path, holder), { recursive: true, force: true, maxRetries: 3 });
    rmdirSync(path);
  } catch (error) {
    if (!['ENOENT', 'ENOTEMPTY', 'EEXIST'].includes(errorCode(error) ?? '')) throw error;
  }
}

function tryToTake(path: string, name: string): boolean {
  makeParent(path);
  try {
    mkdirSync(path);
  } catch (error) {
    if (errorCode(error) === 'EEXIST' && lstatSync(path).isDirectory()) return false;
    throw error;
  }
  mkdirSync(join(path, name));
  // A second waiter that was taking over may have removed the empty folder, and a third may have made it again.
  if (readdirSync(path).length === 1) return true;
  remove(path, [name]);
  return false;
}

/** Gives a text that changes while a holder is at work. Version 0.4.0 renews the time of an empty folder instead. */
function signOfLife(path: string, holders: readonly string[]): string {
  const counters = holders.map((holder) => {
    try {
      return `${holder} ${readFileSync(join(path, holder, COUNTER), 'utf8')}`;
    } catch {
      return holder;
    }
  });
  return counters.join() || String(lstatSync(path).mtimeMs);
}

async function waitToTake(path: string, name: string, { onWait, staleMs = STALE_MS }: LockOptions): Promise<void> {
  let [lastSign, stillMs, failures, hasWaited] = ['', 0, 0, false];
  for (;;) {
    try {
      if (tryToTake(path, name)) return;
      const holders = readdirSync(path);
      const sign = signOfLife(path, holders);
      if (sign !== lastSign) [lastSign, stillMs] = [sign, 0];
      failures = 0;
      if (stillMs >= staleMs || (holders.length > 0 && holders.every(hasDied))) {
        remove(path, holders);
        stillMs = 0;
        continue;
      }
      if (!hasWaited) onWait?.();
      hasWaited = true;
    } catch (error) {
      if (!PASSING.includes(errorCode(error) ?? '') || ++failures > MOST_FAILURES) throw error;
    }
    const start = performance.now();
    await setTimeout(RETRY_MS * (0.5 + Math.random()));
    stillMs += Math.min(performance.now() - start, LONGEST_STEP_MS);
  }
}

/** Waits for the lock at `path`, whose parent is made if need be. A holder that asks again waits for itself. */
export async function takeLock(path: string, options: LockOptions = {}): Promise<Lock> {
  const [folder, name] = [resolve(path), newHolderName()];
  await waitToTake(folder, name, options);
  const scratch = join(folder, name);
  const stopRenewing = keepRenewing(scratch);
  return {
    scratch,
    async release() {
      stopRenewing();
      try {
        remove(folder, [name]);
      } catch {
        // The work is done. The counter now stands still, so the next waiter takes the lock over.
      }
    },
  };
}

/** Does what `takeLock` does, and returns only the way to release the lock. */
export async function holdLock(path: string, options: LockOptions = {}): Promise<() => Promise<void>> {
  return (await takeLock(path, options)).release;
}
