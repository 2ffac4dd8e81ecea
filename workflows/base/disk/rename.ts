import { renameSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

// On Windows a virus scanner or the indexer holds a new file open for a moment, and neither it nor its folder can be
// renamed meanwhile. So a refused rename is tried again, for about two and a half seconds.

const PAUSES_MS = [20, 40, 80, 160, 320, 640, 1280];
const HELD = ['EPERM', 'EBUSY', 'EACCES'];

function tryRename(from: string, to: string): boolean {
  try {
    renameSync(from, to);
    return true;
  } catch (error) {
    if (HELD.includes((error as NodeJS.ErrnoException).code ?? '')) return false;
    throw error;
  }
}

export async function rename(from: string, to: string): Promise<void> {
  for (const pause of PAUSES_MS) {
    if (tryRename(from, to)) return;
    await setTimeout(pause);
  }
  renameSync(from, to);
}

/** Does what `rename` does, but the thread does nothing else while it waits. */
export function renameBlocking(from: string, to: string): void {
  for (const pause of PAUSES_MS) {
    if (tryRename(from, to)) return;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
  renameSync(from, to);
}
