import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { FileOutput, Output, PageOutput, UndatedSite } from '../../pages/output.ts';
import { rendererAssets } from './cache.ts';
import { preloadLinks, preloadsOf, type Preloads } from './preloads.ts';

/** What a page finds in `Astro.locals`. */
export interface Locals {
  site: UndatedSite;
  /** The `props` of the page's `PageOutput`. */
  props: object;
  /** The way from this page to the site's root, such as `./` or `../../`. */
  root: string;
}

export type RenderRoute = (route: string, locals: Locals) => Promise<ArrayBuffer>;

/** Turns a page into its file, and leaves a file as it is. */
export type Render = (output: Output, site: UndatedSite) => Promise<FileOutput>;

/** Astro links assets from the host's root. Users' text cannot match this, since its quotation marks are escaped. */
const ASSET_LINK = /="\/(assets\/[^"]*)/g;

export function localsOf({ path, props }: PageOutput, { station, version }: UndatedSite): Locals {
  return { site: { station, version }, props, root: '../'.repeat(path.split('/').length - 1) || './' };
}

export function routeOf({ path }: PageOutput): string {
  const segments = path.replace(/(^|\/)index\.html$|\.html$/, '$1').split('/');
  return `/${segments.map(encodeURIComponent).join('/')}`;
}

/** Makes a page's links to its assets relative, so that the site works under any sub-path, and adds its preloads. */
function withRelativeAssets(page: ArrayBuffer, root: string, preloads: Preloads): Buffer {
  const bytes = Buffer.from(page);
  const assets: string[] = [];
  // What follows the head and the last link stays as it is, and that is nearly all of a long page.
  const end = bytes.indexOf('>', Math.max(bytes.indexOf('</head>'), bytes.lastIndexOf('/assets/'), 0)) + 1;
  const start = bytes
    .toString('utf8', 0, end)
    .replace(ASSET_LINK, (_, asset: string) => {
      assets.push(asset);
      return `="${root}${asset}`;
    })
    .replace('</head>', () => `${preloadLinks(assets, preloads, root)}</head>`);
  return Buffer.concat([Buffer.from(start), bytes.subarray(end)]);
}

export async function loadRenderer(rendererDir: string): Promise<Render> {
  const entry = pathToFileURL(join(rendererDir, 'server', 'entry.mjs')).href;
  const { renderRoute } = (await import(/* @vite-ignore */ entry)) as { renderRoute: RenderRoute };
  const preloads = preloadsOf(rendererAssets(rendererDir));
  return async (output, site) => {
    if ('content' in output) return output;
    const locals = localsOf(output, site);
    const page = await renderRoute(routeOf(output), locals);
    return { path: output.path, content: withRelativeAssets(page, locals.root, preloads) };
  };
}

/** Renders the outputs one after another, which keeps little in memory at a time. */
export async function renderAll(render: Render, outputs: readonly Output[], site: UndatedSite): Promise<FileOutput[]> {
  const files = [];
  for (const output of outputs) files.push(await render(output, site));
  return files;
}
