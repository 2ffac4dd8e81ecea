import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { listFiles } from '../../workflows/base/disk/tree.ts';
import type { Site } from '../../workflows/publish/pages/output.ts';
import { prepareRenderer, rendererAssets, shipRenderer } from '../../workflows/publish/build/renderer/cache.ts';
import { loadRenderer, type Render } from '../../workflows/publish/build/renderer/render.ts';
import { readSources } from '../../workflows/base/sources.ts';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';
import { contents, scratchFolders } from './support.ts';

const PAGE = `---
if (Astro.locals.props.fail) throw new Error('a fault in the page');
---
<html><head><title>t</title></head><body><a href={Astro.locals.root}>{Astro.locals.props.text}</a>
<script>import('fraction.js').then(console.log)</script><style>a { color: red }</style></body></html>`;

const site: Site = {
  station: { name: '站', url: 'https://example.org/a/b/', scope: 'all', sample: true },
  asOf: '2026-01-01',
  version: '1',
};
const sources = new Map([...readSources()].filter(([path]) => !path.startsWith('site/')));
sources.set('site/desk/index.html', Buffer.from('<!doctype html><title>t</title>'));
for (const route of ['404', 'things/[id]/index']) sources.set(`site/pages/${route}.astro`, Buffer.from(PAGE));

const scratch = scratchFolders();
const cache = scratch();
let dir: string;
let render: Render;
const html = async (path: string, props = {}) => String((await render({ path, props }, site)).content);

beforeAll(async () => {
  dir = await prepareRenderer(sources, cache);
  render = await loadRenderer(dir);
});

test('a page links to its assets, and they to each other, by relative paths', async () => {
  const links = [...(await html('things/农~2f(1)/index.html')).matchAll(/(?:href|src)="(.*?)"/g)].map(
    ([, link]) => link,
  );
  const assets = rendererAssets(dir);
  // The anchor, the style, the script, and a preload of what the script imports.
  expect(links).toHaveLength(4);
  expect(await html('things/1/index.html')).toMatch(/<link rel="modulepreload" href="[^"]+\.js"><\/head>/);
  expect(['../../', ...assets.map(({ path }) => `../../${path}`)]).toEqual(expect.arrayContaining(links));
  for (const { content } of assets) expect(String(content)).not.toContain('/assets/');
});

test('users’ text that looks like an asset link stays as it is', async () => {
  expect(await html('things/1/index.html', { text: '<a href="/assets/x">' })).toContain('&lt;a href=&quot;/assets/x');
});

test('pages of one route that are rendered together each have their own data, styles and scripts', async () => {
  const pages = await Promise.all(['甲', '乙', '丙'].map((text) => html('things/1/index.html', { text })));
  expect(pages[0]).toMatch(/rel="stylesheet".*>甲<.*<script type="module"/s);
  expect(pages).toEqual(['甲', '乙', '丙'].map((text) => pages[0]!.replace('甲', text)));
});

test('a rare character is kept, and half of one becomes a replacement character', async () => {
  expect(await html('things/1/index.html', { text: '𠮷田' })).toContain('>𠮷田<');
  expect(await html('things/1/index.html', { text: '\ud842田' })).toContain('>\ufffd田<');
});

test('a page that fails, or that no route matches, stops the build', async () => {
  await expect(html('things/1/index.html', { fail: true })).rejects.toThrow('/things/1/ could not be rendered');
  await expect(html('other/index.html')).rejects.toThrow('No page in site/pages matches /other/');
});

test('a damaged renderer is compiled again, in another temporary folder, to the same assets', async () => {
  const before = contents(join(dir, 'client'));
  const entry = join(dir, 'server', 'entry.mjs');
  writeFileSync(entry, 'damaged');
  expect(await prepareRenderer(sources, cache)).toBe(dir);
  expect(readFileSync(entry, 'utf8')).toContain('renderRoute');
  expect(contents(join(dir, 'client'))).toEqual(before);
});

test('a renderer that comes with the package is used where it is, unless it is damaged or of other code', async () => {
  const [shipped, unused] = [join(scratch(), 'renderer'), scratch()];
  await shipRenderer(sources, shipped);
  expect([await prepareRenderer(sources, unused, { shipped }), readdirSync(unused)]).toEqual([shipped, []]);
  expect(contents(join(shipped, 'client'))).toEqual(contents(join(dir, 'client')));
  for (const path of listFiles(shipped)) {
    expect(readFileSync(join(shipped, path), 'utf8')).not.toContain(join(PACKAGE_ROOT, 'node_modules'));
  }

  const edited = new Map(sources).set('site/note.txt', Buffer.from('edited'));
  expect(await prepareRenderer(edited, unused, { shipped })).toContain(unused);
  writeFileSync(join(shipped, 'server', 'entry.mjs'), 'damaged');
  expect(await prepareRenderer(sources, cache, { shipped })).toBe(dir);
});
