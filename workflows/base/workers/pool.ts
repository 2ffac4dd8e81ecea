import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { prepareJob, type Job, type Prepare } from './job.ts';
import { sibling } from './sibling.ts';

export interface PoolOptions<Result = unknown> {
  /** The number of threads. By default a short job runs on the calling thread, and a long one on one thread a core. */
  workers?: number;
  /** The number of items from which a job is long. */
  longFrom?: number;
  onProgress?: (finished: number, total: number) => void;
  /** It is given each result as soon as all those before it are there too. */
  onResult?: (result: Result) => void;
}

/** Each thread holds its own engine and fonts, so memory limits the default as well as the number of cores. */
const MOST_WORKERS = 8;
const LARGEST_BATCH = 16;
/** Most of the engine's objects are short-lived, and with this much room they die without being copied. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 96 };

type Work<P extends Prepare<never, never, unknown>> = Awaited<ReturnType<P>>;

type ResultOf<P extends Prepare<never, never, unknown>> = Awaited<ReturnType<Work<P>>>;

interface Runner {
  run(items: unknown[]): Promise<unknown[]>;
  destroy(): Promise<void>;
}

async function startRunner(job: Job, threads: number): Promise<Runner> {
  if (threads === 1) return { run: await prepareJob(job), destroy: async () => {} };
  const { Tinypool } = await import('tinypool');
  return new Tinypool({
    filename: sibling('worker', import.meta.url).href,
    workerData: job,
    minThreads: threads,
    maxThreads: threads,
    resourceLimits: RESOURCE_LIMITS,
  });
}

/**
 * Maps `items` through the `prepare` export of `module`, and keeps their order. What crosses threads is cloned, so
 * `shared`, the items and the results must be plain data. `P` is `typeof prepare`.
 */
export async function mapInPool<P extends Prepare<never, never, unknown>>(
  module: URL,
  shared: Parameters<P>[0],
  items: readonly Parameters<Work<P>>[0][],
  { workers, longFrom = 300, onProgress, onResult }: PoolOptions<ResultOf<P>> = {},
): Promise<ResultOf<P>[]> {
  if (items.length === 0) return [];
  const usual = items.length < longFrom ? 1 : Math.min(availableParallelism(), MOST_WORKERS);
  const threads = Math.min(workers ?? usual, items.length);
  const batchSize = Math.min(LARGEST_BATCH, Math.ceil(items.length / threads / 8));
  const runner = await startRunner({ module: module.href, shared }, threads);
  const batches: unknown[][] = [];
  let [taken, finished, told] = [0, 0, 0];

  async function runBatches(): Promise<void> {
    while (taken < items.length) {
      const start = taken;
      taken += batchSize;
      const results = await runner.run(items.slice(start, taken));
      batches[start / batchSize] = results;
      for (; batches[told]; told += 1) for (const result of batches[told] ?? []) onResult?.(result as ResultOf<P>);
      onProgress?.((finished += results.length), items.length);
      // Timers and signals need a turn of the event loop, which work on the calling thread would never give them.
      await setImmediate();
    }
  }

  try {
    await Promise.all(Array.from({ length: threads }, runBatches));
    return batches.flat() as ResultOf<P>[];
  } finally {
    // After a failure the caller cleans up, so no thread may still be writing.
    taken = items.length;
    await runner.destroy();
  }
}
