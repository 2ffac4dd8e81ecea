import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { serveSite } from '../../workflows/publish/build/server.ts';
import { MAIN, runNode, scratchFolders } from './support.ts';

const home = scratchFolders()();
const dir = join(home, 'public');
writeInto(home, 'beside.txt', 'private');
writeInto(dir, '.git/config', 'private');
writeInto(dir, 'index.html', 'home');
writeInto(dir, '404.html', '<head><base href="/published/"></head>missing');
writeInto(dir, 'certificates/农(1)/index.html', 'certificate');
writeInto(dir, 'assets/a.wasm', 'wasm');
const site = await serveSite(dir, { host: '127.0.0.1', port: 0, base: '/站/a' });
afterAll(() => site.close());

test('pages are served under the sub-path, and a folder gains its slash', async () => {
  expect(await (await fetch(site.url)).text()).toBe('home');
  for (const from of ['/', site.url.slice(0, -1)]) expect((await fetch(new URL(from, site.url))).url).toBe(site.url);
  const page = await fetch(`${site.url}certificates/农(1)?q=1`);
  expect([decodeURI(page.url), await page.text()]).toEqual([
    decodeURI(`${site.url}certificates/农(1)/?q=1`),
    'certificate',
  ]);
  expect((await fetch(`${site.url}assets/a.wasm`)).headers.get('content-type')).toBe('application/wasm');
});

test('anything else gets the 404 page, told where the site is', async () => {
  const { hostname, port, pathname } = new URL(site.url);
  const inside = [
    'none/',
    'assets/',
    '.git/config',
    '%2egit/config',
    '..%2fbeside.txt',
    '../../../beside.txt',
    '%zz',
    '%00',
  ];
  for (const path of ['/index.html', ...inside.map((rest) => pathname + rest)]) {
    const [response] = await once(get({ hostname, port, path }), 'response');
    expect([response.statusCode, await text(response)], path).toEqual([
      404,
      `<head><base href="${pathname}"></head>missing`,
    ]);
  }
});

test('a file written after the start is served', async () => {
  writeInto(dir, 'new.html', 'new');
  expect(await (await fetch(`${site.url}new.html`)).text()).toBe('new');
});

test('the command listens on loopback and prints its address', async () => {
  const child = spawn(process.execPath, [MAIN, 'serve', '--out', dir, '--port', '0', '--base', 'sub']);
  onTestFinished(() => void child.kill());
  const [url] = /http:\S+/.exec(String((await once(child.stdout, 'data'))[0]))!;
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/sub\/$/);
  expect(await (await fetch(url)).text()).toBe('home');
});

test.each([
  ['a folder without a site', ['--out', home], 'Run nongjian build first'],
  ['a port that is taken', ['--out', dir, '--port', new URL(site.url).port], 'EADDRINUSE'],
  ['a port that is none', ['--out', dir, '--port', '70000'], 'from 0 to 65535'],
])('the command refuses %s', async (_, options, words) => {
  expect(await runNode([MAIN, 'serve', '--lang', 'en', ...options])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});
