import { describe, expect, test } from 'vitest';
import { accept, orchard, peanut, subsoiler } from '../support/dossiers.ts';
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

test('a dated row that an undated one replaces is warned of', async () => {
  const records = orchard();
  records.add('safety', { 条款: '5.3.1.1', 结果: '不符合', 日期: records.day('一致性检查') });
  expect(await codes(records)).toEqual(['warning.behindUndated']);
});

test('a fault dated after its stage has passed is warned of', async () => {
  const records = subsoiler();
  records.add('faults', { 来源: '生产查定', 级别: '致命', 日期: records.day('综合判定') });
  expect(await codes(records)).toEqual(['warning.afterStage']);
});

test('a condition that is recorded again without its test is warned of', async () => {
  const records = peanut();
  const [first, again] = [records.day('安全性检查'), records.day('性能试验')];
  dateAll(records.rows('measurements'), first);
  const repeat = (rows) => records.add('measurements', ...rows.map((row) => ({ ...row, 日期: again })));
  repeat(records.rows('measurements', '环境湿度'));
  expect([(await judge(records)).verdict, await codes(records)]).toEqual(['pass', ['warning.conditionAlone']]);
  repeat(records.rows('measurements', '播种深度'));
  expect(await codes(records)).toEqual([]);
});

test('an accepted report from before the backup sample is warned of', async () => {
  const records = accept(peanut(), '安全性检查').until('一致性检查');
  for (const event of ['启用备用样机', '一致性检查', '创新性评价', '安全性检查']) records.log(event);
  dateAll(records.rows('reports'), records.day('样机确定'));
  expect(await codes(records)).toEqual(['warning.reportBeforeBackup']);
  dateAll(records.rows('reports'), records.day('启用备用样机'));
  expect(await judge(records)).toMatchObject({ stages: { safety: 'pass' }, problems: [] });
});

test('a dimension that misses its limit under a waived clause is warned of', async () => {
  const records = orchard().set('safety', '5.3.1.4', '不适用').readings('装载台宽度', 300);
  expect(await codes(records)).toEqual(['warning.waivedDimension']);
});
