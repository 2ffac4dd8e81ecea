import { setImmediate } from 'node:timers/promises';

/** The `prepare` export of a job's module. It runs once in each thread, and returns the work for one item. */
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
}

export const NEXT = 0;
export const FINISHED = 1;
const BREATH_MS = 50;

/** Takes items until none is left, so a thread that starts late or meets slow items holds nobody up. */
export async function takeShare<Shared, Item, Result>(job: Job<Shared, Item>): Promise<[number, Result][]> {
  const { prepare } = (await import(/* @vite-ignore */ job.module)) as { prepare: Prepare<Shared, Item, Result> };
  const work = await prepare(job.shared);
  const results: [number, Result][] = [];
  let breathed = performance.now();
  for (let index; (index = Atomics.add(job.counters, NEXT, 1)) < job.items.length;) {
    results.push([index, await work(job.items[index] as Item)]);
    Atomics.add(job.counters, FINISHED, 1);
    if (performance.now() - breathed > BREATH_MS) {
      // Timers and signals wait for the event loop, which awaiting settled promises never reaches.
      await setImmediate();
      breathed = performance.now();
    }
  }
  return results;
}
