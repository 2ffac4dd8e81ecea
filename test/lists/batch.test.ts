import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { Lookup } from '../../workflows/station/lists/batch/lookup.ts';
import { resultRows } from '../../workflows/station/lists/batch/results.ts';
import { textCsv } from '../../workflows/station/lists/files.ts';
import { simplifier } from '../../workflows/station/search/fold.ts';
import { workbook } from '../tables/support.ts';
import { checkTable, record, registerOf } from './support.ts';

const register = registerOf([
  record('T1', '1GQX-235', { coveredModels: ['1GQX-200(A、B)'], formerProducers: ['示例旧名有限公司'] }),
  record('T2', '4LZ-7.0(G4)', {
    formerModels: ['4LZ-7.0'],
    status: 'revoked',
    ended: { date: '2025-06-01', article: 25 },
  }),
  record('T3', '1S-250', { status: 'expired', issuedOn: '2018-01-01', validUntil: '2022-12-31' }),
  record('T4', '1S-250', { factory: '示例二厂' }),
  record('T5', '2BX-6+2'),
  record('T6', '2BX-6+2', { producer: '别家机械厂' }),
  record('0007', '1LF-435', { issuedOn: '', lists: ['a.csv'], statusAsOf: null }),
  record('T8', '1LF-535', { status: 'cancelled', ended: { date: '', article: 26 }, lists: ['a.csv'] }),
]);
const lookup = new Lookup(simplifier('農农機机'));
register.certificates.forEach((each) => lookup.add(each));

const check = (content, choices = []) => checkTable(content, lookup, '2026-01-15', new Map(choices));

test.each([
  ['T1,,,2023-01-01', 'certified T1 inForce'],
  ['t1,,,2022-12-31', 'not-certified T1 beforeIssue'],
  ['T3,,,2022.12.31', 'certified T3 inForce'],
  ['T3,,,2023年1月1日', 'not-certified T3 expired'],
  ['T2,,,2025-05-31', 'certified T2 inForce'],
  ['T2,,,2025-06-01', 'not-certified T2 ended'],
  ['T2,,,', 'not-certified T2 ended'],
  ['T1,1S-250,,', 'not-certified T1 otherModel'],
  ['T1,,别家机械厂,', 'not-certified T1 otherProducer'],
  ['T9,1GQX-235,,', 'not-found noNumber'],
  [',1gqx-235型旋耕机,示例農機,', 'certified T1 inForce'],
  [',1GQX-200B,示例旧名有限公司,', 'certified T1 inForce'],
  [',1GQX-235,现：示例新名有限公司（原：示例农机）,', 'certified T1 inForce'],
  ['T4,,示例二厂,', 'unsure T4 otherProducer'],
  [',1GQX-235播种机,,', 'unsure T1 otherName'],
  [',1GQX-235,示例,', 'unsure T1 otherProducer'],
  [',1GQX-235,别家机械厂,', 'not-found othersOnly'],
  [',4LZ-7国四,,2024-01-01', 'certified T2 inForce'],
  [',4LZ-7,,2024-01-01', 'certified T2 inForce'],
  [',1S-250,,2020-01-01', 'certified T3 inForce'],
  [',1S-250,,2024-01-01', 'certified T4 inForce'],
  [',2BX-6+2,,', 'unsure several'],
  [',2BX-6+2,别家机械厂,', 'certified T6 inForce'],
  ['0007,,,2025-01-01', 'certified 0007 inForceUntil'],
  ['0007,,,2024-12-31', 'unsure 0007 noTerm'],
  ['T8,,,2024-01-01', 'unsure T8 endedSometime'],
  ['T8,,,', 'not-certified T8 endedSometime'],
  ['T1,,,2026-01-16', 'unsure future'],
  ['T1,,,2025-02-30', 'unreadable noSuchDay'],
  ['2.02E+11,,,', 'unreadable scientific'],
  [',,示例农机,', 'unreadable nothingAsked'],
])('%s is %s', async (row, expected) => {
  expect((await check(`证书编号,产品型号,生产者,购机日期\n${row}`)).brief).toEqual([expected]);
});

test.each([
  '1GQX-23',
  '1GQX-2350',
  '1GQX-235A',
  '1GQ-X235',
  '1GQX-200',
  '1S-2.50',
  '2BX-62',
  '2BX-6',
  '1GQX-235(G4)',
  '1GQX-235、1S-250',
])('the near model %s is never vouched for', async (model) =>
  expect((await check(`型号\n${model}`)).brief).toEqual(['not-found noModel']),
);

describe('columns', () => {
  test.each([
    ['证书编号,购置时间\nT1,2022-05-01', 'not-certified T1 beforeIssue'],
    ['證書編號,購機日期\nT1,2022-05-01', 'not-certified T1 beforeIssue'],
    ['生产商,机型\n别家机械厂,1GQX-235', 'not-found othersOnly'],
    ['证书编号,提车\nT1,2022-05-01', 'unsure T1 unreadColumn'],
    ['证书编号,提车\nT1,2022年5月提', 'unsure T1 unreadColumn'],
    ['证书编号,提车\nT1,2024-05-01', 'certified T1 inForce'],
    ['证书编号,交货时间\nT1,44682', 'unsure T1 unreadColumn'],
    ['证书编号,年,月\nT1,2022,5', 'unsure T1 unreadColumn'],
    ['证书编号\nT1,2022-05-01', 'unsure T1 unreadColumn'],
    ['证书编号,日期,提车\nT1,2024-05-01,2022-05-01', 'unsure T1 unreadColumn'],
    ['证书编号,购机日期,购置时间\nT1,2024-05-01,2022-05-01', 'unsure T1 unreadColumn'],
    ['证书编号,购机日期,开票日期\nT1,,2022-05-01', 'unsure T1 unreadColumn'],
    ['证书编号,购机日期,出厂日期,开票日期\nT1,2024-05-01,2022-05-01,2022-05-01', 'certified T1 inForce'],
    ['型号,来源\n1GQX-235,远山重工有限公司', 'unsure T1 unreadColumn'],
    ['型号,来源\n1GQX-235,别家', 'unsure T1 unreadColumn'],
    ['型号,来源\n1GQX-235,示例农机', 'certified T1 inForce'],
    ['型号,经销商,购机者\n1GQX-235,远山农机公司,远山农机合作社', 'certified T1 inForce'],
    ['型号,凭据\n1GQX-235,T202200410001', 'unsure T1 unreadColumn'],
    ['证书编号,货物\nT1,1S-250', 'unsure T1 unreadColumn'],
    ['凭据,购机日期\nT202200410001,2024-05-01', 'unsure unreadColumn'],
    ['证书编号,产品名称\nT1,轮式拖拉机', 'unsure T1 otherName'],
    ['证书编号,产品名称\nT1,双轴灭茬旋耕机', 'certified T1 inForce'],
    ['证书编号,生产者\nT1,示例机械有限公司', 'unsure T1 otherProducer'],
    ['证书编号,型号\nT1,1GQX-235 共2台', 'unsure T1 otherModel'],
    ['型号\n1S-250 1', 'unsure quantity'],
  ])('%j is %s', async (text, expected) => expect((await check(text)).brief).toEqual([expected]));

  test('the user’s word settles a column', async () => {
    const text = '证书编号,购机日期,提车\nT1,2024-05-01,2022-05-01';
    expect((await check(text, [[2, 'boughtOn']])).brief).toEqual(['not-certified T1 beforeIssue']);
    expect((await check(text.replace('2024-05-01', ''), [[2, 'unused']])).brief).toEqual(['certified T1 inForce']);
  });
});

describe('tables', () => {
  test('titles, two rows of headings, a stray tab, a repeated header and totals ask nothing', async () => {
    const header = ['序号,补贴机具,,购机,', ',生产厂家,购买机型,日期,金额'];
    const rows = ['2024年补贴清册', ...header, '1,示例农机,1GQX-235,"\t2022-05-01",9', '小计,,1台,,9', ...header];
    const { brief, table } = await check(
      [...rows, '2,示例农机,1GQX-235,2024-05-01,9', '合计：2台', '制表：某人'].join('\n'),
    );
    expect(brief).toEqual(['not-certified T1 beforeIssue', 'certified T1 inForce']);
    expect(table.passedOver.map(({ line }) => line)).toEqual([1, 5, 9, 10]);
  });

  test('without headings, a quantity is no part of the question, nor is a stray tab a delimiter', async () => {
    expect((await check('1GQX-235\t1\t示例农机')).brief).toEqual(['certified T1 inForce']);
    expect((await check('T1,"\t2022-05-01"')).brief).toEqual(['not-certified T1 beforeIssue']);
    expect((await check('T1\t44682')).brief).toEqual(['unsure T1 otherModel']);
  });

  test('without headings, each cell is known by what it holds', async () => {
    const rows = [
      'T1',
      '1\t1GQX-235\t旋耕机\t示例农机\t2022/6/1',
      '1GQX-235 别家机械厂 2024-01-01',
      'T9\t1GQX-235',
      'T1\t1GQX-23',
    ];
    expect((await check(rows.join('\n'))).brief).toEqual([
      'certified T1 inForce',
      'not-certified T1 beforeIssue',
      'unsure T1 otherProducer',
      'not-found noNumber',
      'not-certified T1 otherModel',
    ]);
  });

  test('a workbook may have a title, its own headings, real dates and struck rows', async () => {
    const rows = [
      ['补贴申请表'],
      ['购机者', '机具型号', '购买日期'],
      ['张三', '1S-250', ['43831', 14]],
      ['李四', ['1S-250', 0, 1]],
    ];
    expect((await check(workbook({ 申请: rows }))).brief).toEqual(['certified T3 inForce', 'unreadable struck']);
  });

  test('the results keep every cell, as text', async () => {
    const { table, answers } = await check('证书编号,备注\n0007,=1+1');
    const [, row] = parse(textCsv(resultRows(table, answers, register, ({ url }) => url, 'en')), { bom: true });
    expect(row.slice(0, 4)).toEqual(['2', "'0007", "'=1+1", 'Certified']);
    expect(row).toContain('https://station.example/certificates/0007/');
  });
});
