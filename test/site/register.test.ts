import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { pageNumbers } from '../../site/labels/paging.ts';
import type { Site } from '../../workflows/publish/pages/output.ts';
import { publicRegisterOutputs } from '../../workflows/publish/pages/outputs.ts';
import { sitemaps } from '../../workflows/publish/pages/sitemap.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { outlineSources } from '../../workflows/station/files/outlines.ts';
import { AS_OF, certificate, certificates, type Fictional, recordOf } from '../search/certificates.ts';

const { library } = loadLibrary(outlineSources(null));
const ids = library.outlines.map(({ info }) => info.id);
const site: Site = {
  station: { name: '示例站', url: 'https://example.org/r/', scope: 'certified', sample: true },
  asOf: AS_OF,
  version: '1',
};

function outputs(entries: Fictional[], station = site.station) {
  const context = { site: { ...site, station }, library };
  const all = [...publicRegisterOutputs(entries.map(recordOf), context)];
  return Object.fromEntries(
    all.map((each) => [each.path, 'props' in each ? each.props : String(each.content)]),
  ) as Record<string, never>;
}

const csvOf = (entries: Fictional[]) =>
  parse<Record<string, string>>(outputs(entries)['register.csv']!, { bom: true, columns: true });
const entries = certificates(400, 3, ids);
const register = outputs(entries);
const under = (prefix: string) => Object.entries(register).filter(([path]) => path.startsWith(prefix));

test.each(['outline', 'year', 'producer'])('the lists by %s hold every certificate', (kind) => {
  const listed = under(`lists/${kind}/`).flatMap(([, { certificates }]) => certificates as Fictional[]);
  expect(new Set(listed.map(({ number }) => number))).toEqual(new Set(entries.map(({ number }) => number)));
  if (kind !== 'producer') expect(listed).toHaveLength(400);
});

test('a long list is paged, newest first', () => {
  const days = Array.from({ length: 101 }, (_, n) =>
    certificate({ number: `N${n}`, issuedOn: n === 7 ? '2025-12-31' : '2025-01-01' }),
  );
  const pages = Object.entries(outputs(days)).filter(([path]) => path.startsWith('lists/year/'));
  expect(pages.map(([path, { certificates }]) => [path, (certificates as []).length])).toEqual([
    ['lists/year/2025/index.html', 50],
    ['lists/year/2025/2/index.html', 50],
    ['lists/year/2025/3/index.html', 1],
  ]);
  expect(pages[0]![1]).toHaveProperty('certificates.0.number', 'N7');
  expect([pageNumbers(1, 2), pageNumbers(5, 9)]).toEqual([
    [1, 2],
    [1, null, 4, 5, 6, null, 9],
  ]);
});

test('producers are in pinyin order, and a former name leads to the present one', () => {
  const firms = [
    certificate({ number: '1', producer: '重庆甲厂', formerProducers: ['郑州乙厂'] }),
    certificate({ number: '2', producer: '安徽丙厂（一）' }),
    certificate({ number: '3', producer: '安徽丙厂(一)' }),
  ];
  expect(outputs(firms)['producers/index.html']).toHaveProperty('producers', [
    expect.objectContaining({ letter: 'A', count: 2, renamedTo: null }),
    expect.objectContaining({ letter: 'C', name: '重庆甲厂' }),
    expect.objectContaining({ letter: 'Z', name: '郑州乙厂', renamedTo: '重庆甲厂' }),
  ]);
});

test('the order of the dossiers changes nothing, and an empty register still has its pages', () => {
  expect(outputs(entries.toReversed())).toEqual(register);
  expect(Object.keys(outputs([]))).toEqual(
    expect.arrayContaining(['index.html', 'producers/index.html', 'register.csv']),
  );
});

test('register.csv is UTF-8 with a mark and Windows line ends, and marks sample data and drafts', () => {
  expect(register['register.csv']).toMatch(/^\ufeff证书编号,状态,[^\n]*\r\n/);
  expect(csvOf([certificate({ draft: true })])).toMatchObject([
    { 状态: '有效', 大纲草案: '是', 示例数据: '是', 数据截至: AS_OF },
  ]);
  expect(JSON.parse(register['register.json']!)).toMatchObject({
    sample: true,
    asOf: AS_OF,
    certificates: { length: 400 },
  });
});

test('a cell that a spreadsheet would run or rewrite is made text, and no other is touched', () => {
  const risky = [
    '=1+1',
    '+1',
    '-1',
    '@a',
    ' =1',
    '\t1',
    '＝1',
    '\u200b=1',
    '0014',
    '202565650014',
    '3E-40',
    '4-12',
    '2025/3/4',
  ];
  const safe = ['2BHQF-4', '1S-2.5', 'a=b', '2025-014', '1404', '甲,"乙"\n丙'];
  const rows = csvOf([...risky, ...safe].map((model, n) => certificate({ model, number: `N${99 - n}` })));
  expect(rows.map((row) => row['产品型号'])).toEqual([...risky.map((text) => `'${text}`), ...safe]);
});

test('the feed has issues, revocations and cancellations, newest first, each with an id of its own', () => {
  const ended = (date: string) => ({ date, words: '事由\u0000', article: 25, ground: null });
  const feed: string = outputs([
    certificate({ number: 'A', issuedOn: '2024-01-01', status: 'revoked', ended: ended('2026-01-01'), draft: true }),
    certificate({ number: 'B', issuedOn: '2025-01-01', status: 'cancelled', ended: ended('2025-01-01') }),
  ])['feed.xml']!;
  const titles = [...feed.matchAll(/<entry>.*?<title>\[示例数据\] (\S+)/g)].map(([, title]) => title);
  expect(titles).toEqual(['撤销：A', '注销：B', '发证：B', '发证：A']);
  expect(new Set(feed.match(/urn:nongjian:\w+/g)).size).toBe(5);
  expect(feed).toContain('依据大纲草案');
  expect(feed).not.toContain('\u0000');
});

test('the sitemap is absolute, splits at 50,000 addresses, and is left out when the address is not known', () => {
  expect(register['sitemap.xml']).toContain(`<loc>https://example.org/r/certificates/${entries[0]!.number}/</loc>`);
  const many = sitemaps([], Array(50_001).fill(entries[0]), site);
  expect(many.map(({ path, content }) => [path, String(content).split('<loc>').length - 1])).toEqual([
    ['sitemap.xml', 2],
    ['sitemap-1.xml', 50_000],
    ['sitemap-2.xml', 1],
  ]);
  expect(outputs([], { ...site.station, url: null })).not.toHaveProperty(['sitemap.xml']);
});
