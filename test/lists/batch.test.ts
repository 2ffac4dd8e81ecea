import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { answer } from '../../workflows/station/lists/batch/answer.ts';
import { Lookup } from '../../workflows/station/lists/batch/lookup.ts';
import { readQuestions } from '../../workflows/station/lists/batch/questions.ts';
import { resultRows } from '../../workflows/station/lists/batch/results.ts';
import { textCsv } from '../../workflows/station/lists/files.ts';
import { simplifier } from '../../workflows/station/search/fold.ts';
import { sources, workbook } from '../tables/support.ts';
import { record, registerOf } from './support.ts';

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

async function check(content) {
  const table = await readQuestions(sources({ table: content })[0]);
  const answers = table.questions.map((question) =>
    answer(question, lookup, { asOf: '2026-01-15', today: '2026-01-15' }),
  );
  const brief = answers.map(({ outcome, record, reasons }) =>
    [outcome, record?.number, reasons[0].key.split('.').at(-1)].filter(Boolean).join(' '),
  );
  return { table, answers, brief };
}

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

describe('tables', () => {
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
