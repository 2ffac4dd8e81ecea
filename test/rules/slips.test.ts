import { describe, expect, test } from 'vitest';
import { orchard, peanut, subsoiler } from '../support/dossiers.ts';
import { judge, stageCases } from './judge.ts';

const codes = async (records) => (await judge(records)).problems.map(({ code }) => code);
const dateAll = (rows, 日期) => rows.forEach((row) => (row['日期'] = 日期));

describe('a grave fault in a column that is not judged', () => {
  const inSurvey = (r) => Object.assign(r.rows('survey')[0], { 故障级别: '致命' }) && r;
  stageCases('reliability', subsoiler, [
    ['in the survey', 'error', inSurvey],
    [
      'in the survey and among the faults',
      'fail',
      (r) => inSurvey(r).add('faults', { 来源: '用户调查', 级别: '致命' }),
    ],
    [
      'beside 级别',
      'error',
      (r) => r.add('faults', { 来源: '生产查定', 级别: '轻度', 排除时间: '1', 单位: 'min', 故障级别: '严重' }),
    ],
  ]);
});

describe("a user's repair", () => {
  stageCases('reliability', subsoiler, [
    [
      'needs no instrument',
      'pass',
      (r) => r.add('faults', { 来源: '用户调查', 级别: '轻度', 排除时间: '23.9', 单位: 'h' }),
    ],
  ]);
});

describe('two surveyed users with one name', () => {
  const namesake = (phone) => (records) => {
    const [first, second] = records.rows('survey');
    Object.assign(second, { 用户: first['用户'], 地址: first['地址'] ?? '', 电话: phone(first['电话']) });
  };
  stageCases('applicability', subsoiler, [
    ['and another telephone', 'pass', namesake(() => '000-5550-9999')],
    ['one without a telephone', 'incomplete', namesake(() => '')],
    ['and one telephone in two spellings', 'incomplete', namesake((phone) => phone.replaceAll('-', ''))],
  ]);
});

describe('a conclusion in place of a finding', () => {
  stageCases(
    'consistency',
    orchard,
    ['一致', '符合', '√'].map((word) => [word, 'error', (r) => r.set('consistency', '与配套拖拉机联接方式', word)]),
  );
});

test('a part that outweighs its whole is an error when only one of them is dated', async () => {
  const records = peanut().readings('原始破损质量', [900, 1, 1]);
  dateAll(records.rows('measurements', '原始破损质量'), records.day('性能试验'));
  expect(await codes(records)).toContain('dossier.exceedsWhole');
});

test("a reading is found under the outline's other name for it", async () => {
  const records = peanut();
  for (const row of records.rows('measurements', '环境湿度')) row['项目'] = '环境相对湿度';
  expect(await judge(records)).toMatchObject({ verdict: 'pass', problems: [] });
});
