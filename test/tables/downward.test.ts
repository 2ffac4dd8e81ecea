import { expect, test } from 'vitest';
import { rowsOf } from '../../workflows/records/dossier/row.ts';
import { say } from '../../workflows/base/messages/message.ts';
import { rowAt } from '../../workflows/records/tables/place.ts';
import { read, workbook } from './support.ts';

const measurements = (text) => read({ 'measurements.csv': text });
const joined = ({ cells }) => cells.map((row) => row.join());

test.each([
  ['turned', '项目,深度,深度,风速\n单位,mm,mm,m/s\n组,往,返,\n1,301,298,1.8\n2,302,299,'],
  [
    'turned, with its item merged',
    '记录表\n项目,深度,,风速\n单位,mm,,m/s\n组,往,返,\n填写说明,a,b,c\n1,301,298,1.8\n2,302,299,',
  ],
  [
    'under headings',
    '测点,深度(mm)往,深度（mm）返,风速(m/s),备注\n第1点,301,298,1.8,晴\n第2点,302,299\n平均,301.5,298.5\n记录人：甲',
  ],
  ['with no counter', '深度(mm)-往\t深度(mm)(返)\t风速/m/s\n301\t298\t1.8\n302\t299'],
  ['under two lines of headings', '序号,深度(mm),,风速(m/s)\n,往,返,\n1,301,298,1.8\n2,302,299,'],
  [
    'with a column of groups, in two blocks',
    '组,测点,深度(mm)\n往,1,301\n,2,302\n返,1,298\n,2,299\n\n测点,风速(m/s)\n1,1.8',
  ],
])('readings %s give the usual rows', async (_, text) => {
  const result = await measurements(text);
  expect([joined(result), result.problems]).toEqual([
    ['深度,mm,往,301,302', '深度,mm,返,298,299', '风速,m/s,,1.8'],
    [],
  ]);
});

test('a column has its own day, sample and reason, and a missing reading stays missing', async () => {
  const text =
    '日期,2025-04-15,2025-04-16\n项目,深度,深度\n单位,mm,mm\n样机,A1,A2\n1,301,298\n2,,299\n3,303,\n作废,卷尺损坏,';
  const result = await measurements(text);
  expect(result.keys).toEqual(['项目', '单位', '组', '日期', '样机', '作废', '1', '2', '3']);
  expect(joined(result)).toEqual(['深度,mm,,2025-04-15,A1,卷尺损坏,301,,303', '深度,mm,,2025-04-16,A2,,298,299']);
});

test('a line’s day holds for the lines below it, and its 作废 for itself alone', async () => {
  const text = '日期,测点,深度(mm),作废\n2025-04-15,1,301,\n,2,999,误读\n,3,303,\n2025-04-16,4,304,';
  expect(joined(await measurements(text))).toEqual([
    '深度,mm,,2025-04-15,,301,303',
    '深度,mm,,2025-04-15,误读,999',
    '深度,mm,,2025-04-16,,304',
  ]);
});

test('a problem points at the cell of the file', async () => {
  const { table } = await measurements('测点,深度(mm)往,深度(mm)返\n1,301,298\n2,302,2O9');
  const problems = [];
  const row = rowsOf(table, problems)[1];
  row.error('2', say('tables.garbled'));
  expect(problems).toMatchObject([
    { line: 3, column: 3, header: '深度(mm)返', quote: { text: '2,302,2O9', start: 6, end: 9 } },
  ]);
  expect(rowAt(table, row.cell('2'))).toMatchObject({ index: 1, position: 4 });
});

test.each([
  ['测点,深度(mm)\n1,301\n2,302,303', 'error 3:3 noHeading'],
  ['测点,深度(mm)\n1,301\n3,303', 'error 3 lineGap'],
  ['测点,深度(mm)\n1,301\n补测,303', 'error 3:1 lineLabel'],
  ['测点,深度(mm)\n单位,cm\n1,301', 'error 2:2 labelTwice'],
])('%j is refused', async (text, problem) => {
  expect((await measurements(text)).problems).toEqual([problem]);
});

test('a long column keeps every reading', async () => {
  const lines = Array.from({ length: 1200 }, (_, index) => `${index + 1},${index}`);
  const { cells } = await measurements(['测点,深度(mm)', ...lines].join('\n'));
  expect(cells.flatMap((row) => row.slice(3))).toEqual(lines.map((_, index) => String(index)));
});

test('in a workbook, merged labels, struck readings and hidden lines are followed down the columns', async () => {
  const rows = [
    ['项目', '深度', '', ''],
    ['组', '往', '返', '补'],
    ['作废', '重测', '', ''],
    ['1', ['301', 0, 1], ['298', 0, 1], ['300', 0, 1]],
    ['2', '', '', '305'],
  ];
  const after = '<mergeCells><mergeCell ref="B1:D1"/><mergeCell ref="B3:C3"/></mergeCells>';
  const result = await read({ 'a.xlsx': workbook({ 测量记录: rows }, { after, rows: { 5: 'hidden="1"' } }) });
  expect(joined(result)).toEqual(['深度,,往,重测,301', '深度,,返,重测,298', '深度,,补,,,305']);
  expect(result.problems).toEqual(['error 4:4 struckVoidable', 'warning 5 hiddenRow']);
});
