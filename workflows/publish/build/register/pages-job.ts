import type { PageOutput } from '../../pages/output.ts';
import { writeEntry, type Entry } from '../cache/entries.ts';
import { loadRenderer, renderAll } from '../renderer/render.ts';
import type { Shared } from '../shared.ts';

export interface PageGroup {
  key: string;
  pages: PageOutput[];
}

/** The pool's job: renders a group of register-wide pages into one cache entry. */
export async function prepare({ site, cache, rendererDir }: Shared): Promise<(group: PageGroup) => Promise<Entry>> {
  const render = await loadRenderer(rendererDir);
  return async ({ key, pages }) => writeEntry(cache, key, await renderAll(render, pages, site), null);
}
