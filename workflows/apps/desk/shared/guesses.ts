import { say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { Rejection } from '../rejection.ts';

/** These many wrong guesses cost no wait: of one name from one computer, and of one name or from one computer in all. */
const [FREE_TOGETHER, FREE_APART] = [4, 20];
const LONGEST_WAIT_MS = 300_000;
const FORGOTTEN_MS = 3_600_000;

/** Slows wrong guesses at a password. Each one doubles the wait, and during the wait no guess is looked at. */
export class Guesses {
  readonly #wrong = new Map<string, { count: number; last: number }>();
  readonly #now: () => number;

  constructor(now = Date.now) {
    this.#now = now;
  }

  /** Gives what `check` gives, which is null for a wrong guess. */
  async attempt<Right>(name: string, address: string, check: () => Promise<Right | null>): Promise<Right | null> {
    const now = this.#now();
    for (const [key, { last }] of this.#wrong) if (last < now - FORGOTTEN_MS) this.#wrong.delete(key);
    const together = `both ${address} ${fold(name)}`;
    const counters = [together, `name ${fold(name)}`, `from ${address}`].map((key) => {
      const counter = this.#wrong.get(key) ?? { count: 0, last: 0 };
      const over = counter.count - (key === together ? FREE_TOGETHER : FREE_APART);
      return { key, counter, wait: over < 0 ? 0 : counter.last + Math.min(2000 * 2 ** over, LONGEST_WAIT_MS) - now };
    });
    const seconds = Math.ceil(Math.max(...counters.map(({ wait }) => wait)) / 1000);
    if (seconds > 0) throw new Rejection(429, say('shared.wait', { seconds }));
    // It counts as wrong until it is shown right, or many could be sent at once.
    for (const { key, counter } of counters)
      this.#wrong.set(key, Object.assign(counter, { count: counter.count + 1, last: now }));
    const right = await check();
    if (right === null) return null;
    for (const { counter } of counters) counter.count -= 1;
    this.#wrong.delete(together);
    return right;
  }
}
