import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { PDFDocument } from 'pdf-lib';
import { beforeAll, describe, expect, test } from 'vitest';
import { writeInto } from '../../workflows/base/disk/tree.ts';
import { foldForSearch } from '../../workflows/station/search/fold.ts';
import { built, contents, retestPair, scratchFolders } from '../publish/support.ts';
import { accept, fail, orchard, peanut, rice, subsoiler, type Records } from '../support/dossiers.ts';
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

const MARKER = '哨兵';
/** The markers that auditors are to see, and those that they are not, such as a column of the station's own. */
const [remarks, strays]: [string[], string[]] = [[], []];
const marker = (list: string[]) => {
  list.push(`${MARKER}${remarks.length + strays.length}号`);
  return list.at(-1)!;
};

/** Puts a marker of its own into every cell that takes free text, and adds the rows and columns that can hold more. */
function marked(records: Records): Records {
  for (const row of records.rows('log')) {
    if (!['出具报告', '发证'].includes(row['事件']!)) row['内容'] = `${row['内容']} ${marker(remarks)}`.trim();
  }
  for (const row of records.rows('safety')) row['说明'] = marker(remarks);
  for (const row of records.rows('faults')) row['描述'] = `${row['描述'] ?? ''}${marker(remarks)}`;
  for (const row of records.rows('survey')) row['区域'] += marker(remarks);
  const groups = new Map<string, string>();
  for (const row of records.rows('measurements').filter((each) => each['组'])) {
    row['组'] = groups.get(row['组']!) ?? groups.set(row['组']!, marker(remarks)).get(row['组']!)!;
  }
  for (const table of ['consistency', 'innovation', 'safety', 'measurements', 'faults', 'reports'] as const) {
    const last = records.rows(table).at(-1);
    if (last) records.add(table, { ...last, 作废: marker(remarks) });
  }
  const received = records.rows('materials')[0]!['收到日期']!;
  const change = { 日期: records.day('发证'), 单位: '/', 原因: '自主' };
  records
    .add('materials', { 材料: marker(remarks), 盖章: '是', 收到日期: received, 文件: `${marker(remarks)}.pdf` })
    .add('changes', { ...change, 项目: marker(remarks), 变更后: marker(remarks) })
    .add('application', { 项目: marker(strays), 内容: marker(strays) });
  for (const table of records.names()) records.rows(table)[0]![marker(strays)] = marker(strays);
  return records;
}

const panel = peanut({ seed: 3 });
panel.set('log', '创新性评价', { 内容: `组长${panel.personalData()[0]}` });
panel.log('更正报告').log('注销', { note: '第26条第1项' });
const accepted = accept(orchard({ seed: 4 }), '性能试验', { 施肥均匀性变异系数: '20.1', 开沟深度稳定性系数: '91.2' });
const { first, retest } = retestPair();
const certified = [...[gossiping(subsoiler({ seed: 2 })), panel, accepted].map(marked), retest];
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
  const data = scratch();
  for (const records of all) writeDossier(data, records);
  const git = (...args: string[]) => execFileSync('git', args, { cwd: data });
  git('init', '--quiet');
  git('add', '.');
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgSign=false'];
  git(...author, 'commit', '--quiet', '--message', marker(remarks));
  for (const scope of ['certified', 'all'] as const) {
    const dir = join(scratch(), 'site');
    writeStation(data, scope);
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

test('no byte of the public edition holds free text', () => {
  expect(remarks.length).toBeGreaterThan(100);
  expect(editions.certified.filesWith(MARKER)).toEqual([]);
});

test("auditors see all of the free text in the format's own columns, and none of the rest", () => {
  const isShown = (text: string) => editions.all.filesWith(text).some((path) => path.startsWith('appraisals/'));
  expect(remarks.filter((text) => !isShown(text))).toEqual([]);
  expect(strays.flatMap(editions.all.filesWith)).toEqual([]);
});

test('the documents and the exports are the same in both editions', () => {
  const shared = Object.entries(contents(editions.certified.dir)).filter(([path]) => /\.pdf$|^register\./.test(path));
  expect(shared.length).toBeGreaterThanOrEqual(2 * certified.length + 2);
  expect(contents(editions.all.dir)).toMatchObject(Object.fromEntries(shared));
});

test("an ending's ground is public by its number, and its words are an empty field", () => {
  const { dir, filesWith } = editions.certified;
  const { certificates } = JSON.parse(readFileSync(join(dir, 'register.json'), 'utf8'));
  expect(certificates.flatMap(({ ended }) => ended?.words ?? [])).toEqual(['', '']);
  expect(filesWith('第26条第1项')).toContain(`appraisals/${panel.id}/records/index.html`);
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
  const pdf = await PDFDocument.create();
  pdf.context.register(pdf.context.flateStream(new TextEncoder().encode('张三')));
  writeInto(planted, 'd.pdf', await pdf.save());
  expect((await searchable(planted))('张三')).toEqual(['a.html', 'b.json', 'c.xlsx', 'd.pdf']);
  expect(brokenLinks(planted)).toEqual(['a.html -> missing/']);
});
