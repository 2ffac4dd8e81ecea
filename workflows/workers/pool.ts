import { getCompileCacheDir } from 'node:module';
import { availableParallelism } from 'node:os';
import type { Tinypool } from 'tinypool';
import { FINISHED, NEXT, takeShare, type Job, type Prepare } from './share.ts';
import { sibling } from './sibling.ts';

export interface PoolOptions {
  /** Threads at work, the caller's included. Left out, other threads start only for a job that is or proves long. */
  workers?: number;
  /** An item takes so little time that their number alone is no reason for another thread. */
  light?: boolean;
  onProgress?: (finished: number, total: number) => void;
}

/** Each thread holds its own engine and fonts, so memory and not the number of cores sets the default. */
const MOST_WORKERS = 8;
const TICK_MS = 100;
/** A thread takes about a second to load the engine and warm up. */
const WORTH_A_THREAD_MS = 3000;
/** So many take longer than a thread does to start, unless they are light. */
const MANY_ITEMS = 2000;
/** Short-lived objects are most of what the engine makes, and a roomy nursery lets them die without being copied. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 192 };

/** Judges by the pace since the first finished item, which pays for loading. */
function longJobWatch(total: number): (finished: number) => boolean {
  let first: { time: number; finished: number } | undefined;
  return (finished) => {
    if (finished > 0) first ??= { time: performance.now(), finished };
    if (!first || finished < first.finished + 8) return false;
    const pace = (performance.now() - first.time) / (finished - first.finished);
    return pace * (total - finished) > WORTH_A_THREAD_MS;
  };
}

/**
 * Maps `items` through the `prepare` export of `module`, on this thread and others, and keeps their order. What crosses
 * threads is cloned, so `shared`, the items and the results must be plain data. `P` is `typeof prepare`.
 */
export async function mapInPool<P extends Prepare<never, never, unknown>>(
  module: URL,
  shared: Parameters<P>[0],
  items: readonly Parameters<Awaited<ReturnType<P>>>[0][],
  { workers, light, onProgress }: PoolOptions = {},
): Promise<Awaited<ReturnType<Awaited<ReturnType<P>>>>[]> {
  type Result = Awaited<ReturnType<Awaited<ReturnType<P>>>>;
  if (items.length === 0) return [];
  const counters = new Int32Array(new SharedArrayBuffer(8));
  const job: Job<unknown, unknown> = { module: module.href, shared, items, counters, cached: !!getCompileCacheDir() };
  const helpers = Math.min(workers ?? Math.min(availableParallelism(), MOST_WORKERS), items.length) - 1;

  const results = new Array<Result>(items.length);
  const outcome = Promise.withResolvers<Result[]>();
  let missing = items.length;
  const collect = (share: [number, Result][]): void => {
    for (const [index, result] of share) results[index] = result;
    missing -= share.length;
    if (missing === 0) outcome.resolve(results);
  };
  const fail = (error: unknown): void => {
    Atomics.store(counters, NEXT, items.length);
    outcome.reject(error);
  };

  const shares: Promise<void>[] = [];
  async function startHelpers(): Promise<Tinypool> {
    const { Tinypool } = await import('tinypool');
    const filename = sibling('share', import.meta.url).href;
    const pool = new Tinypool({ filename, minThreads: helpers, maxThreads: helpers, resourceLimits: RESOURCE_LIMITS });
    for (let count = 0; count < helpers; count++) shares.push(pool.run(job, { name: 'takeShare' }).then(collect, fail));
    return pool;
  }

  let pool =
    helpers > 0 && (workers !== undefined || (!light && items.length >= MANY_ITEMS)) ? startHelpers() : undefined;
  const isLong = longJobWatch(items.length);
  const ticker = setInterval(() => {
    const finished = Atomics.load(counters, FINISHED);
    onProgress?.(finished, items.length);
    if (helpers > 0 && isLong(finished)) pool ??= startHelpers();
  }, TICK_MS);
  const own = Promise.resolve(pool)
    .then(() => takeShare<unknown, unknown, Result>(job))
    .then(collect, fail);
  try {
    await outcome.promise;
    onProgress?.(items.length, items.length);
    return results;
  } finally {
    clearInterval(ticker);
    // After a failure the caller cleans up, so nothing may still be writing.
    await own;
    const started = await pool;
    // A thread is stopped only when it is idle. One that came too late finds no item, and soon is.
    await Promise.all(shares);
    // Freeing its memory takes a while, and nothing depends on that.
    started?.destroy().catch(() => {});
  }
}
