import type { RouteData, SSRResult } from 'astro';
import { createApp } from 'astro/app/entrypoint';
import { FetchState } from 'astro/fetch';
import { chunkToString, renderComponent } from 'astro/runtime/server/index.js';
import { memoised } from '../../text/memo.ts';
import type { Site } from '../output.ts';

/** Gives the page in pieces, each cut between two of its parts. */
export type RenderRoute = (route: string, locals: { site: Site; props: object; root: string }) => Promise<string[]>;

/** A page's component, and the state in which Astro starts to render it. */
interface Prepared {
  component: unknown;
  start: SSRResult;
}

/** From about twice this length V8 maps new memory for a string, which takes several times as long as filling it. */
const LONGEST_PIECE = 32_000;

const app = createApp({ streaming: false });
const prepared = new Map<RouteData, Promise<Prepared>>();

async function prepare(routeData: RouteData): Promise<Prepared> {
  const state = new FetchState(new Request('http://localhost/'));
  state.routeData = routeData;
  const page = await state.loadComponentInstance();
  const start = await state.createResult(page, state.getActionAPIContext());
  start._metadata.headInTree = start.componentMetadata.get(page.default.moduleId ?? '')?.containsHead ?? false;
  // It parses a script's address again for every page.
  start.resolve = memoised(1000, start.resolve);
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
  const known = prepared.get(routeData) ?? prepare(routeData);
  prepared.set(routeData, known);
  const { component, start } = await known;
  // Not assigned to a property, for V8 would then put it in the old heap, and `locals` with it.
  const createAstro = (props: object): object => ({ locals, props, self: null });
  const result = Object.assign(copyOf(start), { createAstro, _metadata: copyOf(start._metadata) });
  const pieces: string[] = [];
  let piece = '<!DOCTYPE html>';
  const page = await renderComponent(result, route, component, {});
  await page.render({
    write(chunk) {
      if (chunk instanceof Response) throw new Error(`${route} answered with something other than a page`);
      const part = String(chunkToString(result, chunk));
      if (piece.length + part.length <= LONGEST_PIECE) piece += part;
      else {
        pieces.push(piece);
        piece = part;
      }
    },
  });
  return [...pieces, piece];
};
