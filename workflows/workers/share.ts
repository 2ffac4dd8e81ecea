import { enableCompileCache } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { allEnded } from './ended.ts';

/**
 * The `prepare` export of a job's module. It runs once in each thread, and returns the work for one item. Several items
 * are under way at once.
 */
export type Prepare<Shared, Item, Result> = (
  shared: Shared,
) => ((item: Item) => Result | Promise<Result>) | Promise<(item: Item) => Result | Promise<Result>>;

/** What every thread is given. */
export interface Job<Shared, Item> {
  module: string;
  shared: Shared;
  items: readonly Item[];
  /** In shared memory: the next item that nobody has taken, and the number finished. */
  counters: Int32Array;
  /** The caller has Node's compile cache on, which a thread does not inherit. */
  cached: boolean;
}

export const NEXT = 0;
export const FINISHED = 1;
const MOST_IN_STEP = 8;
/** A short job is taken in smaller lots, so that there are some left for every thread. */
const LEAST_LOTS = 32;

/**
 * Lets the other items of the lot catch up. The engine's code is larger than a processor's caches, so it runs a fifth
 * faster when several items go through each step before any goes on to the next.
 */
export function inStep(): Promise<void> {
  return setImmediate();
}

/** Takes lots until none is left, so a thread that starts late or meets slow items holds nobody up. */
export async function takeShare<Shared, Item, Result>(job: Job<Shared, Item>): Promise<[number, Result][]> {
  const { items, counters } = job;
  if (job.cached) enableCompileCache();
  const { prepare } = (await import(/* @vite-ignore */ job.module)) as { prepare: Prepare<Shared, Item, Result> };
  const work = await prepare(job.shared);
  const results: [number, Result][] = [];
  const size = Math.min(MOST_IN_STEP, Math.ceil(items.length / LEAST_LOTS));
  for (let first: number; (first = Atomics.add(counters, NEXT, size)) < items.length;) {
    const lot = items.slice(first, first + size).map(async (item, offset) => {
      results.push([first + offset, await work(item)]);
      Atomics.add(counters, FINISHED, 1);
    });
    await allEnded(lot);
    // Timers and signals wait for the event loop, which awaiting settled promises never reaches.
    await setImmediate();
  }
  return results;
}
