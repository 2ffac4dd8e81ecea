import { basename, dirname, join } from 'node:path';
import { holdLock } from '../../../base/disk/lock.ts';

/** A working folder of the build. It stands beside `out`, because a rename cannot cross file systems. */
export function beside(out: string, purpose: string): string {
  return join(dirname(out), `.${basename(out)}.nongjian-${purpose}`);
}

/**
 * Waits until no other build writes to `out`, and returns the way to let the next one in. Whoever takes the lock over
 * from a paused build also removes that build's next site, and `replaceSite` then refuses.
 */
export function lockFolder(out: string, onWait: () => void): Promise<() => Promise<void>> {
  return holdLock(beside(out, 'lock'), { onWait });
}
