import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { memoised } from '../../text/memo.ts';
import type { FileOutput, Output, Site } from '../output.ts';
import { rendererAssets } from './cache.ts';
import { encodeParts } from './encode.ts';
import type { RenderRoute } from './entry.ts';
import { preloadLinks, preloadsOf } from './preloads.ts';

export const NOT_FOUND_PAGE = '404.html';

/** Turns a page into its file, and leaves a file as it is. */
export type Render = (output: Output, site: Site) => Promise<FileOutput>;

/** Astro links assets from the host's root. Users' text cannot match, since its quotation marks are escaped. */
const ASSET_LINK = '="/assets/';

/** A host answers with the 404 page at any depth, so that page alone must be told where the site is. */
export function baseElement(path: string): string {
  return `<base href="${path.replaceAll('&', '&amp;')}">`;
}

/** The page's pieces, with relative links to its assets, and with its preloads. */
function withAssets(pieces: readonly string[], preloads: ReturnType<typeof preloadsOf>, root: string): string[] {
  const parts: string[] = [];
  const assets: string[] = [];
  for (const piece of pieces) {
    const [first = '', ...linked] = piece.split(ASSET_LINK);
    parts.push(first);
    for (const rest of linked) {
      assets.push(`assets/${rest.slice(0, rest.indexOf('"'))}`);
      parts.push(`="${root}assets/`, rest);
    }
  }
  const at = parts.findIndex((part) => part.includes('</head>'));
  const headEnd = `${preloadLinks(assets, preloads, root)}</head>`;
  return parts.map((part, index) => (index === at ? part.replace('</head>', () => headEnd) : part));
}

async function load(rendererDir: string): Promise<Render> {
  const entry = pathToFileURL(join(rendererDir, 'server', 'entry.mjs')).href;
  const { renderRoute } = (await import(/* @vite-ignore */ entry)) as { renderRoute: RenderRoute };
  const preloads = preloadsOf(rendererAssets(rendererDir));
  return async (output, site) => {
    if ('content' in output) return output;
    const { path, props } = output;
    const segments = path.replace(/(^|\/)index\.html$|\.html$/, '$1').split('/');
    const root = '../'.repeat(segments.length - 1) || './';
    const pieces = await renderRoute(`/${segments.map(encodeURIComponent).join('/')}`, { site, props, root });
    const content = encodeParts(withAssets(pieces, preloads, root));
    if (path !== NOT_FOUND_PAGE) return { path, content };
    const base = baseElement(URL.parse(site.station.url ?? '')?.pathname ?? '/');
    return { path, content: content.toString().replace('<head>', () => `<head>${base}`) };
  };
}

/** The main thread needs it for dossiers, and again for the lists. */
export const loadRenderer: (rendererDir: string) => Promise<Render> = memoised(1, load);
