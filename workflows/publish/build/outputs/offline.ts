import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { APP, RESOURCES } from '../../../entry/forms/workbench.ts';
import { say } from '../../../base/messages/index.ts';
import { render } from '../../../base/messages/render.ts';
import type { FileOutput, UndatedSite } from '../../pages/output.ts';
import { sha256 } from '../../../base/disk/index.ts';
import { WORKBENCH_APP } from '../../../base/sources.ts';

const ICON_SIZES = [192, 512];
const PAGES = ['workbench/index.html', APP.page];
/** Reports and photographs take some 15 MB of fonts and codecs, so they are left to the network. */
const PRINTING = /^assets\/(?:documents\.|libheif)|\.wasm$/;

/** The web app's manifest and icons. Its addresses are relative, so that it installs from any sub-path. */
export function appOutputs({ station }: UndatedSite): FileOutput[] {
  const name = render(say('field.appName'), 'zh');
  const inWorkbench = (path: string): string => path.replace(/^workbench\/|index\.html$/g, '');
  const manifest = {
    name: `${name} - ${station.name}`,
    short_name: name,
    lang: 'zh-CN',
    start_url: inWorkbench(APP.page),
    scope: './',
    display: 'standalone',
    background_color: '#ffffff',
    theme_color: APP.colour,
    icons: ICON_SIZES.flatMap((size) =>
      ['any', 'maskable'].map((purpose) => ({
        src: inWorkbench(APP.icon(size)),
        sizes: `${size}x${size}`,
        type: 'image/png',
        purpose,
      })),
    ),
  };
  return [
    { path: APP.manifest, content: JSON.stringify(manifest) },
    ...ICON_SIZES.map((size) => ({
      path: APP.icon(size),
      content: readFileSync(join(WORKBENCH_APP, `icon-${size}.png`)),
    })),
  ];
}

/** The service worker, which lists the workbench's pages and all that they load from among `files`. */
export function serviceWorker(files: readonly FileOutput[]): FileOutput {
  const contents = new Map(files.map(({ path, content }) => [path, Buffer.from(content)]));
  const kept = new Set<string>([
    ...PAGES,
    RESOURCES.setup,
    RESOURCES.example,
    APP.manifest,
    ...ICON_SIZES.map(APP.icon),
  ]);
  // A set's iteration reaches what is added on the way. An asset's name holds a hash, so any mention of it is a use.
  for (const path of kept) {
    const text = /\.(?:html|js|css)$/.test(path) ? (contents.get(path)?.toString() ?? '') : '';
    for (const asset of contents.keys()) {
      if (asset.startsWith('assets/') && !PRINTING.test(asset) && text.includes(asset.slice('assets/'.length)))
        kept.add(asset);
    }
  }
  const listed = [...kept].sort().flatMap((path) => {
    const content = contents.get(path);
    return content
      ? {
          path: path.replace(/index\.html$/, ''),
          integrity: `sha256-${createHash('sha256').update(content).digest('base64')}`,
        }
      : [];
  });
  const list = JSON.stringify(listed);
  const source = readFileSync(join(WORKBENCH_APP, 'service-worker.js'), 'utf8');
  return {
    path: APP.worker,
    content: `const VERSION = '${sha256(list + source)}';\nconst FILES = ${list};\n${source}`,
  };
}
