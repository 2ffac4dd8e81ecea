import { CANCEL_GRACE_MS } from '../../publish/hosting/queue.ts';

/** A shell gives this status to a command that Ctrl+C has ended. */
const INTERRUPTED = 130;

/** Runs work that Ctrl+C cancels, and gives null if it did. Work that does not stop by itself ends with the process. */
export async function untilInterrupted<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  onInterrupted: () => void,
): Promise<Result | null> {
  const cancel = new AbortController();
  function interrupt(): void {
    // Both the terminal and the installed command, which hands over to another Node, send the signal.
    if (cancel.signal.aborted) return;
    cancel.abort();
    onInterrupted();
    process.exitCode = INTERRUPTED;
    setTimeout(() => process.off('SIGINT', interrupt).kill(process.pid, 'SIGINT'), CANCEL_GRACE_MS).unref();
  }
  process.on('SIGINT', interrupt);
  try {
    return await work(cancel.signal);
  } catch (error) {
    if (cancel.signal.aborted) return null;
    throw error;
  } finally {
    if (!cancel.signal.aborted) process.off('SIGINT', interrupt);
  }
}
