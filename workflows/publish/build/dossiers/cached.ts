import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { sourceOf } from '../../../station/files/dossier.ts';
import { mapInPool, type PoolOptions } from '../../../base/workers/pool.ts';
import { sibling } from '../../../base/workers/sibling.ts';
import { readOutputs } from '../cache/outputs.ts';
import type { Shared } from '../shared.ts';
import type { prepare } from './job.ts';
import { dossierKey, hasSameFiles } from './key.ts';
import type { CachedDossier, DossierRecord, DossierTask } from './record.ts';
import { dossierStamp } from './stamp.ts';

const DOSSIER_JOB = sibling('job', import.meta.url);

function findEntry(shared: Shared, task: DossierTask, stamp: string | null): CachedDossier | null {
  const { cache, site } = shared;
  const knownKey = stamp && cache.keysByStamp[stamp];
  const entry = readOutputs<DossierRecord>(cache, knownKey || dossierKey(shared, task, sourceOf(task.folder)));
  if (!entry) return null;
  const { span, links } = entry.record;
  const holds =
    span.from <= site.asOf &&
    (span.until === null || site.asOf < span.until) &&
    isDeepStrictEqual(task.links ?? links, links) &&
    (knownKey || hasSameFiles(shared, task, entry.record));
  return holds ? { ...entry, errors: [], reused: true } : null;
}

/** Returns each dossier's entry. The pool makes only the missing ones, so a quiet day starts no thread and loads no font. */
export async function cachedDossiers(
  shared: Shared,
  tasks: readonly DossierTask[],
  { workers, onProgress }: PoolOptions,
): Promise<CachedDossier[]> {
  const lookups = [];
  let reused = 0;
  for (const task of tasks) {
    // The stamp is taken before any file is read, so that an edit during the build shows in the next one.
    const stamp = dossierStamp(shared, task);
    const found = shared.cache.wasEmpty ? null : findEntry(shared, task, stamp);
    lookups.push({ task, stamp, found });
    if (found) onProgress?.(++reused, tasks.length);
    // A timer renews the lock, and it needs turns of the event loop.
    await setImmediate();
  }
  const missing = lookups.filter(({ found }) => !found).map(({ task }) => task);
  const options = { workers, onProgress: (finished: number) => onProgress?.(reused + finished, tasks.length) };
  const made = (await mapInPool<typeof prepare>(DOSSIER_JOB, shared, missing, options)).values();
  return lookups.map(({ stamp, found }) => ({ ...(found ?? (made.next().value as CachedDossier)), stamp }));
}
