import type { PageOutput } from '../../pages/output.ts';
import { writeOutputs, type CachedOutputs } from '../cache.ts';
import { loadRenderer, renderAll } from '../renderer/render.ts';
import type { Shared } from '../shared.ts';

export interface PageGroup {
  key: string;
  pages: PageOutput[];
}

/** The pool's job: renders a group of register-wide pages into one cache entry. */
export async function prepare({
  site,
  cache,
  rendererDir,
}: Shared): Promise<(group: PageGroup) => Promise<CachedOutputs>> {
  const render = await loadRenderer(rendererDir);
  return async ({ key, pages }) => writeOutputs(cache, key, await renderAll(render, pages, site), null);
}
