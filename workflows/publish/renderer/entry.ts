import type { SSRResult } from 'astro';
import { createApp } from 'astro/app/entrypoint';
import { FetchState } from 'astro/fetch';
import { renderToString } from 'astro/runtime/server/index.js';
import type { Site } from '../output.ts';

export type RenderRoute = (route: string, locals: { site: Site; props: object; root: string }) => Promise<string>;

/** A page's component, and the state in which Astro starts to render it. */
interface Prepared {
  component: Parameters<typeof renderToString>[1];
  start: SSRResult;
}

const app = createApp({ streaming: false });
const prepared = new Map<unknown, Promise<Prepared>>();

async function prepare(route: string): Promise<Prepared> {
  const state = new FetchState(new Request(`http://localhost${route}`));
  const page = await state.loadComponentInstance();
  const start = await state.createResult(page, state.getActionAPIContext());
  const about = start.componentMetadata.get(page.default.moduleId ?? '');
  start._metadata.headInTree = about?.containsHead ?? false;
  start._metadata.routeHasPropagation = (about?.propagation ?? 'none') !== 'none';
  return { component: page.default, start };
}

/** With its own sets and arrays, which rendering fills or empties. */
function copyOf<T extends object>(state: T): T {
  const copy = { ...state } as Record<string, unknown>;
  for (const name in copy) {
    const value = copy[name];
    if (value instanceof Set) copy[name] = new Set(value);
    else if (Array.isArray(value)) copy[name] = [...value];
  }
  return copy as T;
}

/**
 * The entry of the compiled renderer. Only Astro's bundler can import this file.
 *
 * Astro's handling of a request costs as much as a page, and keeps the page's data alive until a full collection. So it
 * runs once for each route, and a page's `Astro` has only `locals`, `props` and `self`.
 */
export const renderRoute: RenderRoute = async (route, locals) => {
  const routeData = app.manifestData.routes.find(({ pattern }) => pattern.test(decodeURI(route)));
  if (!routeData) throw new Error(`No page in site/pages matches ${route}`);
  const known = prepared.get(routeData) ?? prepare(route);
  prepared.set(routeData, known);
  const { component, start } = await known;
  // Not assigned to a property, for V8 would then put it in the old heap, and `locals` with it.
  const createAstro = (props: object): object => ({ locals, props, self: null });
  const result = Object.assign(copyOf(start), { createAstro, _metadata: copyOf(start._metadata) });
  const html = await renderToString(result, component, {}, {}, true);
  if (typeof html !== 'string') throw new Error(`${route} answered with something other than a page`);
  return html;
};
