import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { errorCode, makeParent } from '../../../base/disk/index.ts';

/** A killed build's lock is taken over once it has not been renewed for this long. */
const STALE_MS = 15_000;
const RETRY_MS = 200;

/** A working folder of the build. It stands beside `out`, because a rename cannot cross file systems. */
export function beside(out: string, purpose: string): string {
  return join(dirname(out), `.${basename(out)}.nongjian-${purpose}`);
}

/** Waits until no other build writes to `out`, and returns the way to let the next one in. */
export async function lockFolder(out: string, onWait: () => void): Promise<() => Promise<void>> {
  makeParent(out);
  for (let attempt = 0; ; attempt++) {
    try {
      const release = await lock(out, {
        lockfilePath: beside(out, 'lock'),
        realpath: false,
        stale: STALE_MS,
        update: 1000,
        // Whoever takes the lock over also removes this build's next site, and `replaceSite` then refuses.
        onCompromised: () => {},
      });
      return () => release().catch(() => {});
    } catch (error) {
      if (errorCode(error) !== 'ELOCKED') throw error;
      if (attempt === 0) onWait();
      await setTimeout(RETRY_MS);
    }
  }
}
