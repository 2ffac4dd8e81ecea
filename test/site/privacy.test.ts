import { join } from 'node:path';
import { zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { writeInto } from '../../workflows/publish/files.ts';
import { foldForSearch } from '../../workflows/search/keys.ts';
import { built, retestPair, scratchFolders } from '../publish/support.ts';
import { fail, peanut, rice, subsoiler, type Records } from '../support/dossiers.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { brokenLinks, searchable } from './output.ts';

const scratch = scratchFolders();

/** People also turn up where no column is meant for them. */
function gossiping(records: Records): Records {
  const { 用户, 电话, 地址 } = records.rows('survey')[0]!;
  return records
    .set('log', '适用性评价', { 内容: `回访${用户}（${电话}）` })
    .add('faults', { 来源: '用户调查', 级别: '轻度', 排除时间: '0.2', 单位: 'h', 描述: `${地址}的${用户}反映螺栓松动` })
    .log('撤销', { date: '2026-03-02', note: `${用户}的质量投诉未解决，电话${电话}` });
}

const panel = peanut({ seed: 3 });
panel.set('log', '创新性评价', { 内容: `组长${panel.personalData()[0]}` });
const { first, retest } = retestPair();
const certified = [gossiping(subsoiler({ seed: 2 })), panel, retest];
const unfinished = [
  fail(subsoiler({ seed: 5, producer: '未获证甲公司', address: '山西省未获证甲路', series: 'QQA' }), 'reliability'),
  rice({ seed: 6, producer: '未获证乙公司', address: '辽宁省未获证乙路', series: 'QQB' }).until('公布'),
];
const all = [...certified, ...unfinished, first];

const reportOf = (records: Records) => records.get('log', '出具报告', '内容');
/** The first attempt shares its product and producer with the re-test. */
const neverCertified = [
  ...[first, ...unfinished].flatMap((records) => [records.id, reportOf(records)]),
  ...unfinished.flatMap((records) =>
    ['生产者', '注册地址', '产品型号'].map((item) => records.get('application', item)),
  ),
];

const editions = {} as Record<'certified' | 'all', { dir: string; filesWith: (text: string) => string[] }>;
beforeAll(async () => {
  for (const scope of ['certified', 'all'] as const) {
    const [data, dir] = [scratch(), join(scratch(), 'site')];
    writeStation(data, scope);
    for (const records of all) writeDossier(data, records);
    await built(data, dir);
    editions[scope] = { dir, filesWith: await searchable(dir) };
  }
});

describe.each(['certified', 'all'] as const)('the edition of %s dossiers', (scope) => {
  test("names no surveyed user or expert, nor a user's telephone or address", () => {
    const secrets = all.flatMap((records) => records.personalData());
    expect(secrets.length).toBeGreaterThan(50);
    const spellings = secrets.flatMap((secret) => [secret, foldForSearch(secret)]);
    expect(
      spellings.flatMap((secret) => editions[scope].filesWith(secret).map((path) => `${path}: ${secret}`)),
    ).toEqual([]);
  });

  test('has no broken link', () => {
    expect(brokenLinks(editions[scope].dir)).toEqual([]);
  });
});

test("what never had a certificate is in the auditors' edition, and nowhere in the public one", () => {
  for (const text of neverCertified) {
    expect(editions.all.filesWith(text), text).not.toEqual([]);
    expect([text, foldForSearch(text)].flatMap(editions.certified.filesWith), text).toEqual([]);
  }
});

test('the search does see into pages, PDFs, exports, the index and workbooks', async () => {
  const { filesWith } = editions.certified;
  const kinds = filesWith(panel.get('application', '生产者')).map((path) =>
    path
      .replace(/^search\/.*/, 'search')
      .split('/')
      .at(-1),
  );
  expect(kinds).toEqual(
    expect.arrayContaining([
      'index.html',
      'report.pdf',
      'certificate.pdf',
      'register.csv',
      'register.json',
      'feed.xml',
      'search',
    ]),
  );
  expect(filesWith('播种行数').some((path) => path.endsWith('.xlsx'))).toBe(true);

  const planted = scratch();
  writeInto(planted, 'a.html', '<b>&#x5f20;</b> <i>&#19977;</i><a href="missing/">');
  writeInto(planted, 'b.json', '"\\u5f20%E4%B8%89"');
  writeInto(planted, 'c.xlsx', zipSync({ 'sheet.xml': new TextEncoder().encode('<t>张三</t>'.repeat(9)) }));
  expect((await searchable(planted))('张三')).toEqual(['a.html', 'b.json', 'c.xlsx']);
  expect(brokenLinks(planted)).toEqual(['a.html -> missing/']);
});
