import { appendFileSync, existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readStation } from '../../workflows/records/dossier/station.ts';
import { publishSite } from '../../workflows/publish/hosting/publish.ts';
import { sizeNotices } from '../../workflows/publish/build/size.ts';
import { built, scratchFolders } from '../publish/support.ts';
import { orchard } from '../support/dossiers.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { served } from './support.ts';

const root = scratchFolders()();
const [data, site, www] = [join(root, 'data'), join(root, 'public'), join(root, 'www')];
let result, paths: string[];

beforeAll(async () => {
  writeStation(data, 'certified');
  appendFileSync(join(data, 'station.csv'), 'ＩＣＰ备案号,京ICP备00000000号-1\n公安备案,京公网安备 00000000000001号\n');
  writeDossier(data, orchard());
  result = await built(data, site);
  await publishSite({ site, to: { kind: 'folder', dir: join(www, 'nongjian') } });
  paths = Object.keys(served(site));
});

const read = (path: string) => readFileSync(join(www, 'nongjian', path), 'utf8');
const pages = () => paths.filter((path) => path.endsWith('.html'));

test('every page shows both numbers, each linked to its authority', () => {
  expect(pages().length).toBeGreaterThan(10);
  for (const page of pages()) {
    expect(read(page), page).toMatch(/href="https:\/\/beian\.miit\.gov\.cn\/"[^>]*>\s*京ICP备00000000号-1\s*</);
    expect(read(page), page).toMatch(/mps\.gov\.cn\/[^"]*code=00000000000001"[^>]*>\s*京公网安备 00000000000001号/);
  }
});

test('under a sub-path, every link of every page leads to a published file', () => {
  const broken: string[] = [];
  let links = 0;
  for (const page of pages()) {
    const html = read(page);
    const base = new URL(/<base href="([^"]*)"/.exec(html)?.[1] ?? '', `https://example.org/nongjian/${page}`);
    for (const [, link] of html.matchAll(/\s(?:href|src|action)="([^"]*)"/g)) {
      const { host, pathname } = new URL(link!, base);
      if (host !== 'example.org') continue;
      links++;
      const path = decodeURIComponent(pathname).replace(/\/$/, '/index.html');
      if (!existsSync(join(www, path))) broken.push(`${page}: ${link}`);
    }
  }
  expect(broken).toEqual([]);
  expect(links).toBeGreaterThan(100);
});

test('the build knows the size of its site, from the cache too', async () => {
  const bytes = paths.reduce((sum, path) => sum + statSync(join(site, path)).size, 0);
  expect([result.bytes, (await built(data, site)).bytes]).toEqual([bytes, bytes]);
  expect(result.notices).toEqual([]);
});

test.each([
  [799e6, {}, []],
  [800e6, {}, ['hosting.near-pages']],
  [1001e6, {}, ['hosting.over-pages']],
  [1001e6, { filing: { icp: '京ICP备00000000号' } }, []],
  [1001e6, { filing: { icp: '京ICP备00000000号' }, url: 'https://a.github.io/r/' }, ['hosting.over-pages']],
])('the warning for %d bytes and %j', (bytes, station, keys) => {
  expect(sizeNotices(bytes, { url: null, ...station } as never).map(({ key }) => key)).toEqual(keys);
});

test('an odd number is a warning at its cell, and is still shown', async () => {
  const bytes = Buffer.from('项目,内容\n机构名称,示例站\nICP备案号,/\n公安备案号,1.10105E+13\n');
  const { station, problems } = await readStation([{ name: 'station.csv', bytes }]);
  expect(station.filing).toEqual({ icp: null, police: '1.10105E+13' });
  expect(problems).toMatchObject([{ severity: 'warning', line: 4, message: { key: 'hosting.odd-filing' } }]);
});
