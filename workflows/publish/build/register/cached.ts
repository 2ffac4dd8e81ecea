import { crc32 } from 'node:zlib';
import { keyOf } from '../../../base/disk/index.ts';
import { mapInPool } from '../../../base/workers/pool.ts';
import { sibling } from '../../../base/workers/sibling.ts';
import { libraryOf } from '../../../records/outline/library.ts';
import type { PageOutput } from '../../pages/output.ts';
import { type CachedOutputs, readOutputs, writeOutputs } from '../cache.ts';
import { serviceWorker } from '../outputs/offline.ts';
import { rendererAssets } from '../renderer/cache.ts';
import { loadRenderer, renderAll } from '../renderer/render.ts';
import type { Shared } from '../shared.ts';
import type { PageGroup, prepare } from './pages-job.ts';

const PAGES_JOB = sibling('pages-job', import.meta.url);
const PAGES_A_GROUP = 16;
const GROUPS_WORTH_THREADS = 100;

/**
 * A large register has too many lists for each to be a cache entry, so they share entries. A page's group follows from
 * its path, and the number of groups is a power of two, so that a new page seldom moves any other.
 */
function groupPages(pages: readonly PageOutput[], commonKey: string): PageGroup[] {
  const count = 2 ** Math.max(0, Math.ceil(Math.log2(pages.length / PAGES_A_GROUP)));
  const groups = Map.groupBy(pages, ({ path }) => crc32(path) % count);
  return Array.from(groups.values(), (group) => ({ key: keyOf(commonKey, group), pages: group }));
}

/** Returns the entries that hold these pages. Only a group in which some page's props have changed is rendered. */
export async function cachedPages(
  shared: Shared,
  pages: readonly PageOutput[],
  workers?: number,
): Promise<CachedOutputs[]> {
  const found: CachedOutputs[] = [];
  const missing: PageGroup[] = [];
  for (const group of groupPages(pages, shared.commonKey)) {
    const entry = readOutputs(shared.cache, group.key);
    if (entry) found.push(entry);
    else missing.push(group);
  }
  const options = { workers, longFrom: GROUPS_WORTH_THREADS };
  return [...found, ...(await mapInPool<typeof prepare>(PAGES_JOB, shared, missing, options))];
}

/** Returns the entry with what depends on no dossier: styles, scripts, fonts, blank forms and the workbench. */
export async function cachedAssets({
  site,
  setup: { outlines },
  commonKey,
  cache,
  rendererDir,
}: Shared): Promise<CachedOutputs> {
  const key = keyOf(commonKey, 'assets');
  const entry = readOutputs(cache, key);
  if (entry) return entry;
  const { formOutputs } = await import('../outputs/forms.ts');
  const forms = await formOutputs({ site, library: libraryOf(outlines).library }, outlines);
  const files = await renderAll(await loadRenderer(rendererDir), forms, site);
  const all = [...rendererAssets(rendererDir), ...files];
  return writeOutputs(cache, key, [...all, serviceWorker(all)], null);
}
