import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sendManual } from '../../workflows/apps/manual/index.ts';
import { anchorsOf, parse } from '../../workflows/apps/manual/pages.ts';
import { search, sectionsOf } from '../../workflows/apps/manual/search.ts';
import { PAGES } from './support.ts';
import { HELP_LINKS } from '../../site/desk/help.ts';

const server = createServer(async (request, response) => {
  if (!(await sendManual(response, new URL(`http://127.0.0.1${request.url}`)))) response.writeHead(404).end();
});
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void server.close().closeAllConnections());

/** Sends the path as it is written, which `fetch` would not. */
async function ask(path: string) {
  const [response] = await once(get({ host: '127.0.0.1', port: server.address().port, path }), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const find = async (query: string) => (await ask(`/manual/search?q=${encodeURIComponent(query)}`)).body;

test('every page is reached from the index, and no link, anchor or picture is dead', async () => {
  const seen = new Map([['/manual/', await ask('/manual/')]]);
  const dead = [];
  for (const [from, { body, headers }] of seen) {
    if (!headers['content-type']?.startsWith('text/html')) continue;
    expect(body).not.toMatch(/<script|<style| style=|src="(?!\/manual\/)|<!--/);
    for (const [, href] of body.matchAll(/ (?:href|src)="(?!https:)([^"]*)"/g)) {
      const { pathname, hash } = new URL(href!, `http://127.0.0.1${from}`);
      if (!seen.has(pathname)) seen.set(pathname, await ask(pathname));
      const { status, body: target } = seen.get(pathname)!;
      if (status !== 200 || (hash && !target.includes(` id="${decodeURIComponent(hash.slice(1))}"`)))
        dead.push(`${from}: ${href}`);
    }
  }
  expect(dead).toEqual([]);
  expect([...seen.keys()].filter((path) => !path.includes('.'))).toHaveLength(PAGES.length);
  expect(seen.get('/manual/guides/pictures/table.png')!.headers['content-type']).toBe('image/png');
  expect(seen.get('/manual/style.css')!.body).toContain('--brand:');
});

test('a page marks itself in the navigation, and lets nothing run', async () => {
  const { body, headers } = await ask('/manual/guides/engineer');
  expect(body).toContain('<title>工程师指南 · 农鉴使用手册</title>');
  expect(body.match(/<a [^>]*aria-current/g)).toEqual(['<a href="/manual/guides/engineer" aria-current']);
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; (?!.*(script|unsafe))/);
  expect((await ask('/manual/developers/library')).body).toContain('<main id="main" lang="en">');
  expect((await ask('/manual')).status).toBe(200);
});

test('a link to a file outside the manual keeps only its words', async () => {
  expect((await ask('/manual/guides/upgrading')).body).toMatch(/ CHANGELOG\.md。/);
});

test.each([
  '/',
  '/manuals/',
  '/manual/guides',
  '/manual/guides/missing',
  '/manual/guides/engineer.md',
  '/manual/screenshot.png',
  '/manual/examples/README',
  '/manual/examples/station.csv',
  '/manual/../package.json',
  '/manual/..%2fREADME',
  '/manual/guides/pictures/..%5c..%5cscreenshot.png',
  '/manual/%',
  '/manual/constructor',
])('%s is not served', async (path) => {
  expect((await ask(path)).status).toBe(404);
});

describe('the search', () => {
  const tree = parse(
    '# 指南\n\n开头。\n\n## 打印\n\n先签发再打印 PDF。\n\n## 签发\n\n定稿。\n\n## 长\n\n' +
      `𠮷甲${'，填充'.repeat(100)}，甲和乙（丙）。\n\n| 头 |\n| - |\n| 格子 |\n\n<!-- 注释 -->\n`,
  );
  const sections = sectionsOf({ title: '指南', tree, anchors: anchorsOf(tree) });
  const headings = (query: string) => search(sections, query).map(({ section }) => section.heading);

  test.each([
    ['签发', ['签发', '打印']],
    ['发再打', ['打印']],
    ['签发　pdf', ['打印']],
    ['ＰｄＦ', ['打印']],
    ['指南 定稿', ['签发']],
    ['指南', ['指南']],
    ['格子', ['长']],
    ['(丙)', ['长']],
    ['签发 格子', []],
    ['注释', []],
    ['.*', []],
    [' ', []],
  ])('%s finds %j', (query, found) => {
    expect(headings(query)).toEqual(found);
  });

  test('words are marked as they were written, and overlapping ones as one', () => {
    expect(search(sections, 'ｐｄｆ 签发再 再打')[0]!.excerpt).toEqual(['先', '签发再打', '印 ', 'PDF', '。']);
  });

  test('the excerpt is where the words stand together', () => {
    const { excerpt } = search(sections, '甲 乙')[0]!;
    expect(excerpt[0]).toMatch(/^…[，填充]+$/);
    expect(excerpt.slice(1, 4)).toEqual(['甲', '和', '乙']);
  });

  test('a hit links to its heading', async () => {
    const [, href, heading] = /<ol class="hits"><li[^>]*><h2><a href="([^"]+)">(.*?)<\/a>/.exec(
      await find('添加字体'),
    )!;
    expect([decodeURI(href!), heading]).toEqual(['/manual/guides/administrator#添加字体', '<mark>添加字体</mark>']);
  });

  test('what was typed stays text', async () => {
    expect(await find('"><b>$&')).not.toMatch(/<b>|"">/);
    expect(await find('<number>')).toContain('<mark>&#60;number&#62;</mark>');
  });

  test('it says when nothing was typed, nothing was found, or not all is listed', async () => {
    expect(await find('')).toContain('请输入要找的词');
    expect(await find('没有这样的一句话')).toContain('找到 0 处');
    const many = await find('的');
    expect([many.includes('只列出前 30 处'), many.match(/<li lang/g)!.length]).toEqual([true, 30]);
  });
});

test.each(HELP_LINKS)('the desk’s link to %s leads to a heading', async (link) => {
  const [path, anchor] = link.split('#');
  expect((await ask(path!)).body).toContain(` id="${anchor}"`);
});
