import { threadId } from 'node:worker_threads';
import { expect, test } from 'vitest';
import { mapInPool } from '../../workflows/base/workers/pool.ts';
import { sibling } from '../../workflows/base/workers/sibling.ts';
import type { prepare } from './fixtures/job.ts';

const JOB = sibling('fixtures/job', import.meta.url);
const meeting = () => new Int32Array(new SharedArrayBuffer(4));

test('a small job runs on the calling thread', async () => {
  expect(await mapInPool<typeof prepare>(JOB, { factor: 3 }, [1, 2])).toEqual([
    { product: 3, threadId },
    { product: 6, threadId },
  ]);
});

test('three workers share the items and keep their order', async () => {
  const progress: number[] = [];
  const options = { workers: 3, onProgress: (finished: number) => progress.push(finished) };
  const shared = { factor: 2, meeting: meeting(), threads: 3 };
  const results = await mapInPool<typeof prepare>(JOB, shared, [5, 4, 3, 2, 1], options);
  expect(results.map((result) => result.product)).toEqual([10, 8, 6, 4, 2]);
  expect(new Set(results.map((result) => result.threadId)).size).toBe(3);
  expect(progress.at(-1)).toBe(5);
});

test('a long job is shared in batches, and each item is done once', async () => {
  const items = Array.from({ length: 1003 }, (_, index) => index + 1);
  const results = await mapInPool<typeof prepare>(JOB, { factor: 2 }, items, { workers: 2 });
  expect(results.map(({ product }) => product)).toEqual(items.map((item) => 2 * item));
});

test('one failure within a batch fails the job', async () => {
  const items = Array.from({ length: 500 }, (_, index) => (index === 11 ? -1 : 1));
  await expect(mapInPool<typeof prepare>(JOB, { factor: 2 }, items)).rejects.toThrow('cannot take -1');
});

test.each([[[-1, 1]], [[1, -1]]])('a failure on either thread fails the job: %j', async (items) => {
  const shared = { factor: 2, meeting: meeting(), threads: 2 };
  await expect(mapInPool<typeof prepare>(JOB, shared, items, { workers: 2 })).rejects.toThrow('cannot take -1');
});

test('a worker file takes the extension of its caller', () => {
  expect(sibling('job', 'file:///a.b/dist/pool.js').href).toBe('file:///a.b/dist/job.js');
  expect(sibling('job', 'file:///a.b/workflows/pool.ts').href).toBe('file:///a.b/workflows/job.ts');
});
