import { cpSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { png } from '../documents/images.ts';
import { spreading } from '../history/command.ts';
import { scratch } from '../history/repository.ts';
import { orchard, type Records, subsoiler } from '../support/dossiers.ts';
import { Station } from './station.ts';

const photographed = () => spreading(130, orchard()).set('materials', '正后方照片', { 文件: '后.png' });
const [ORCHARD, SUBSOILER] = [photographed(), subsoiler()];
const issued = new Station().save(ORCHARD, SUBSOILER);
writeFileSync(join(issued.folder(ORCHARD), '后.png'), png('rgb'));
await issued.run('issue');

/** A copy of the station whose documents are issued, with these dossiers saved over its own. */
function edited(...dossiers: Records[]) {
  const root = scratch();
  cpSync(issued.root, root, { recursive: true });
  return new Station(root).save(...dossiers);
}

test('an edited reading is an error at its row that says what it was and the way out, and the verdict stands', async () => {
  const records = spreading(322, photographed());
  const entry = await edited(records).check(records);
  expect(entry.errors).toEqual([`measurements.csv:${records.line('measurements', '小段肥料质量')} issued.rowChanged`]);
  expect(entry.problems[0].message).toMatch(/It was: 小段肥料质量.*100，130\..*log 更正报告/);
  expect(entry).toMatchObject({ verdict: 'pass', certificate: { status: 'valid' } });
  expect(entry.indicators['施肥均匀性变异系数'].value).toMatch(/^6\.609/);
});

const EDITS: [string, (records: Records) => unknown, RegExp][] = [
  ['the producer', (r) => r.set('application', '生产者', '示例别家有限公司'), /^application.csv:\d+ issued.rowChanged/],
  ['who tested', (r) => r.set('log', '安全性检查', { 经办人: '别人' }), /^log.csv:\d+ issued.rowChanged/],
  [
    'an instrument',
    (r) => (r.rows('instruments')[0]!['有效期至'] = '2031-01-01'),
    /^instruments.csv:2 issued.rowChanged/,
  ],
  ['a serial number', (r) => r.set('samples', '试验', 'SL-9'), /^samples.csv:2 issued.rowChanged/],
  ['a user', (r) => r.rows('survey').pop(), /^survey.csv:1 issued.rowRemoved/],
  ['a struck row', (r) => (r.rows('safety')[0]!['作废'] = '误填'), /^safety.csv:2 issued.rowChanged/],
  [
    'a fault',
    (r) => r.add('faults', { 来源: '生产查定', 级别: '轻度', 排除时间: '1', 单位: 'min' }),
    /^faults.csv:\d+ issued.rowAdded/,
  ],
  ["the report's number", (r) => r.set('log', '出具报告', { 内容: 'JB-9' }), /^log.csv:\d+ issued.reportRowChanged/],
  [
    "the certificate's number",
    (r) => r.set('log', '发证', { 内容: 'T9' }),
    /^log.csv:\d+ issued.certificateRowChanged/,
  ],
  ['a log cut short', (r) => r.until('公布'), /^log.csv:1 issued.certificateRowChanged/],
];

test.each(EDITS)('so is an edit of %s', async (_, edit, error) => {
  const records = subsoiler();
  edit(records);
  const entry = await edited(records).check(records);
  expect(entry.errors).toContainEqual(expect.stringMatching(error));
  const certificate = { number: SUBSOILER.get('log', '发证', '内容'), status: 'valid' };
  expect(entry).toMatchObject({ verdict: 'pass', certificate });
});

test('so is a replaced photograph, but not a renamed one', async () => {
  const station = edited(photographed().set('materials', '正后方照片', { 文件: '正后.png' }));
  const file = join(station.folder(ORCHARD), '正后.png');
  renameSync(join(station.folder(ORCHARD), '后.png'), file);
  expect((await station.check(ORCHARD)).problems).toEqual([]);
  writeFileSync(file, png('indexed'));
  expect((await station.check(ORCHARD)).errors).toEqual([expect.stringContaining('issued.photographChanged')]);
});

test('another order, encoding, unit or kind of file is no edit, nor is a telephone number or a later event', async () => {
  const records = subsoiler().log('换证', { note: '生产者=示例新名有限公司' });
  for (const table of records.names().filter((name) => name !== 'log')) records.rows(table).reverse();
  records.rows('survey')[0]!['电话'] = '';
  const length = records.rows('specification').find((row) => row['单位'] === 'cm' && /^\d+$/.test(row['设计值']!))!;
  Object.assign(length, { 单位: 'mm', 设计值: `${length['设计值']}0` });
  const station = edited();
  const folder = station.folder(records);
  rmSync(folder, { recursive: true });
  mkdirSync(folder);
  for (const table of records.names()) {
    const grid = records.grid(table);
    if (table === 'measurements') await writeWorkbook(grid).toFile(join(folder, '测量记录.xlsx'));
    else writeFileSync(join(folder, `${table}.csv`), iconv.encode(stringify(grid), 'gb18030'));
  }
  const { errors, warnings } = await station.check(records);
  expect(errors).toEqual([]);
  expect(warnings).toContain(`log.csv:${records.line('log', '换证')} issued.notFixed`);
});

test('a correction may fail, and the certificate can then be revoked but not reissued', async () => {
  const records = spreading(322, photographed()).log('更正报告', { note: '誊抄有误' });
  const station = edited(records);
  expect(await station.check(records)).toMatchObject({
    verdict: 'fail',
    certificate: { status: 'valid' },
    errors: [],
    warnings: expect.arrayContaining([`log.csv:${records.line('log', '更正报告')} issued.certificateOnFailure`]),
  });
  const reissued = records.copy().log('换证', { note: '生产者=示例新名有限公司' });
  expect((await edited(reissued).check(records)).errors).toEqual([expect.stringContaining('refused.notPassed')]);

  station.save(records.log('撤销', { note: '第25条第5项' }));
  expect(await station.run('issue')).toMatchObject({ status: 0 });
  expect(await station.check(records)).toMatchObject({
    verdict: 'fail',
    certificate: { status: 'revoked' },
    problems: [],
  });
  expect([1, 2].map((revision) => station.record(records, `report-${revision}`).facts.verdict)).toEqual([
    'pass',
    'fail',
  ]);
  // The correction covers what was edited before it was issued, and nothing afterwards.
  expect((await station.save(spreading(130, records)).check(records)).errors).toHaveLength(1);
});

test('an edited outline leaves the verdict standing, unless a correction asks to be judged under it', async () => {
  const station = edited();
  station.tightenOutline();
  const entry = await station.check(ORCHARD);
  expect(entry).toMatchObject({ verdict: 'pass', errors: [], problems: [{ code: 'issued.outlineDiffers' }] });
  expect(entry.problems[0].message).toContain('Passed → Failed');

  const corrected = (note: string) => station.save(photographed().log('更正报告', { note })).check(ORCHARD);
  expect(await corrected('文字有误')).toMatchObject({ verdict: 'pass', errors: [] });
  expect(await corrected('大纲录入有误，按现行大纲重新判定')).toMatchObject({ verdict: 'fail', errors: [] });
});

test('a damaged PDF, an edited record and a renamed dossier are each an error, and are never issued again', async () => {
  const station = edited();
  const [pdf, record] = [
    station.issuedFile(ORCHARD, 'report-1'),
    join(station.issuedFile(SUBSOILER, 'report-1'), '../record.json'),
  ];
  writeFileSync(pdf, 'lost');
  writeFileSync(record, readFileSync(record, 'utf8').replace('"verdict":"pass"', '"verdict":"fail"'));
  expect((await station.check(ORCHARD)).errors).toEqual([`${pdf}:1 issued.damaged`]);
  expect((await station.check(SUBSOILER)).errors).toEqual([`${record}:1 issued.damaged`]);
  expect(await station.run('issue')).toEqual({ status: 1, output: expect.stringContaining('Nothing new was issued') });

  const renamed = edited();
  renameSync(renamed.folder(ORCHARD), renamed.folder({ id: 'other' }));
  expect(await renamed.check(ORCHARD)).toMatchObject({
    errors: ['.:1 issued.renamed'],
    certificate: { status: 'valid' },
  });
  expect(await renamed.run('issue')).toEqual({ status: 1, output: expect.stringContaining('Nothing new was issued') });
});
