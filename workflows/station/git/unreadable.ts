// A revocation must reach the public even when the repository is damaged, so the work tree does without its history.
import { type Message, Refusal, say } from '../../base/messages/index.ts';
import type { Provenance } from '../../judge/results/index.ts';

/** It claims nothing: neither a commit, nor that there is none. */
export const UNREADABLE: Provenance = { repository: 'unreadable', uncommitted: false, commits: [] };

/** Puts any failure to read a repository into words. */
export function causeOf(error: unknown): Message {
  return error instanceof Refusal ? error.reason : say('history.git-failed', { detail: String(error) });
}

/** Gives what `reading` gives. If that fails it gives `fallback`, and adds the reason to `notices`. */
export function orWithoutHistory<T>(reading: Promise<T>, fallback: NoInfer<T>, notices: Message[]): Promise<T> {
  return reading.catch((error: unknown) => {
    notices.push(say('history.gone-without', { cause: causeOf(error) }));
    return fallback;
  });
}
