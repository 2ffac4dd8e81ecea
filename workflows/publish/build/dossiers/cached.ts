import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { mapInPool, type PoolOptions } from '../../../base/workers/pool.ts';
import { sibling } from '../../../base/workers/sibling.ts';
import type { Station } from '../../../station/station.ts';
import { holdsOn } from '../../../station/status.ts';
import { readOutputs } from '../cache.ts';
import type { Shared } from '../shared.ts';
import type { prepare } from './job.ts';
import { type CachedDossier, type DossierRecord, type DossierTask, outputsKey } from './record.ts';

const DOSSIER_JOB = sibling('job', import.meta.url);

function findOutputs(
  { cache, site, commonKey, issuedOnly }: Shared,
  station: Station,
  task: DossierTask,
): CachedDossier | null {
  const cached = station.cached(task.folder);
  const outputs = cached && readOutputs<DossierRecord>(cache, outputsKey(commonKey, task, cached.digest));
  if (!outputs) return null;
  const { span, links, isHeldBack = issuedOnly } = outputs.record;
  const holds = holdsOn(span, site.asOf) && isHeldBack === issuedOnly && isDeepStrictEqual(task.links ?? links, links);
  return holds ? { ...outputs, cached, drawingErrors: [], reused: true } : null;
}

/** Returns each dossier's outputs. The pool makes only the missing ones, so a quiet day starts no thread and loads no font. */
export async function cachedDossiers(
  shared: Shared,
  station: Station,
  tasks: readonly DossierTask[],
  { workers, onProgress }: PoolOptions,
): Promise<CachedDossier[]> {
  const lookups = [];
  let reused = 0;
  for (const task of tasks) {
    const found = shared.cache.wasEmpty ? null : findOutputs(shared, station, task);
    lookups.push({ task, found });
    if (found) onProgress?.(++reused, tasks.length);
    // The last site's folders are being removed meanwhile, which needs turns of the event loop.
    await setImmediate();
  }
  const missing = lookups.filter(({ found }) => !found).map(({ task }) => task);
  const options = { workers, onProgress: (finished: number) => onProgress?.(reused + finished, tasks.length) };
  const made = (await mapInPool<typeof prepare>(DOSSIER_JOB, shared, missing, options)).values();
  return lookups.map(({ found }) => found ?? (JSON.parse(made.next().value as string) as CachedDossier));
}
