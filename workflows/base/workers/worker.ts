import { Tinypool } from 'tinypool';
import { prepareJob, type Job } from './job.ts';

const work = prepareJob(Tinypool.workerData as Job);

/** Tinypool calls this in a worker thread, once for each batch of items. */
export default async function runBatch(items: unknown[]): Promise<unknown[]> {
  return (await work)(items);
}
