import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { listFiles } from '../../workflows/base/disk/tree.ts';
import { built, scratchFolders } from '../publish/support.ts';
import { orchard } from '../support/dossiers.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { brokenLinks } from './output.ts';

const scratch = scratchFolders();
const out = join(scratch(), 'site');
const read = (path: string) => readFileSync(join(out, path), 'utf8');

const NAME = `</title></template><script>alert(1)</script>"'&amp;`;
const PRODUCER = '=HYPERLINK("x","<img src=x onerror=alert(2)>")';
const FORMER = '@SUM(1+1)" onmouseover="alert(3)';
const NUMBER = 'Z 1/#?%41&<x>';

beforeAll(async () => {
  const data = scratch();
  writeStation(data);
  const records = orchard({ producer: FORMER })
    .set('application', '产品名称', NAME)
    .set('log', '发证', { 内容: NUMBER })
    .log('换证', { note: `生产者=${PRODUCER}` })
    .log('撤销', { note: `-2+3 监督抽查不合格 ]]><script>alert(4)</script>` });
  writeDossier(data, records);
  await built(data, out);
});

test('no text of the records becomes markup in a page or the feed', () => {
  const files = listFiles(out).filter((path) => /\.(html|xml)$/.test(path));
  // Within an attribute's quotes, angle brackets are harmless.
  const markup = (path: string) => read(path).replace(/\s(content|aria-label|data-[\w-]+)="[^"]*"/g, '');
  expect(files.filter((path) => /<script>alert|<img src=x|<x>|<[^>]* onmouseover=/.test(markup(path)))).toEqual([]);
  expect(files.filter((path) => read(path).includes('&lt;script&gt;alert(1)')).length).toBeGreaterThan(5);
  expect(read('feed.xml')).not.toMatch(/&(?!amp;|lt;|gt;|quot;)|]]>/);
});

test('a number that is unsafe in a path still has its page, and every link reaches it', () => {
  const { url } = JSON.parse(read('register.json')).certificates[0];
  const page = read(`${decodeURI(url).replace('https://example.org/nongjian/', '')}index.html`);
  expect(page).toContain('证书已撤销');
  expect(brokenLinks(out)).toEqual([]);
});

test('JSON holds the text as it is, and CSV holds it as text', () => {
  expect(JSON.parse(read('register.json')).certificates).toMatchObject([
    { number: NUMBER, product: NAME, producer: PRODUCER, formerProducers: [FORMER] },
  ]);
  const [row] = parse<Record<string, string>>(read('register.csv'), { bom: true, columns: true });
  expect(row).toMatchObject({ 证书编号: NUMBER, 产品名称: NAME, 生产者: `'${PRODUCER}`, 曾用名: `'${FORMER}` });
  expect(Object.values(row!).filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
});
