import { describe, expect, test } from 'vitest';
import { orchard, type Records } from '../support/dossiers.ts';
import { appraisalOf, indicatorCases, judge, limit, stageCases, times } from './judge.ts';

/** 20 masses with a mean of 100. When `widest` is 60, Σd² = 30 400 = 19 × 40². */
const masses = (widest: number) => (records: Records) => {
  const deviations = [widest, ...times(7, 40), 20, 0];
  return records.readings(
    '小段肥料质量',
    deviations.flatMap((d) => [(100 + d).toFixed(2), (100 - d).toFixed(2)]),
  );
};
/** 22 depths with a mean of 300, one pass above it and one below. When `widest` is 90, Σd² = 75 600 = 21 × 60². */
const depths = (widest: number) => (records: Records) => {
  const deviations = [widest, ...times(8, 60), 30, 0];
  return records.readings('开沟深度', { 往: deviations.map((d) => 300 + d), 返: deviations.map((d) => 300 - d) });
};

indicatorCases('performance', '施肥均匀性变异系数', orchard, [
  ['on the limit', 40, 'pass', masses(60)],
  ['over by less than rounding would show', Math.sqrt(30_402.4002 / 19), 'fail', masses(60.01)],
  ['all alike', 0, 'pass', (r) => r.readings('小段肥料质量', times(20, 250))],
  // The mean is 3100/21, and Σd² = 10⁶ × 20/21.
  [
    'a 21st reading counts',
    (2100 / 3100) * Math.sqrt(1e6 / 21),
    'fail',
    (r) => r.readings('小段肥料质量', [...times(20, 100), 1100]),
  ],
]);

indicatorCases('performance', '开沟深度稳定性系数', orchard, [
  ['on the limit, with both passes pooled', 80, 'pass', depths(90)],
  ['just under', 100 - Math.sqrt(75_962 / 21) / 3, 'fail', depths(91)],
]);

test("the depth's coefficient of variation is reported beside its stability", async () => {
  const { figures } = await judge(depths(90)(orchard()));
  expect(Object.values(figures).map(({ value, unit }) => [Number(value), unit])).toContainEqual([20, '%']);
});

test('a figure just over its limit is not shown as the limit', async () => {
  const { stages } = await appraisalOf(masses(60.01)(orchard()).until('性能试验'));
  const finding = stages.at(-1)!.findings.find(({ item }) => item === '施肥均匀性变异系数')!;
  expect(finding.figure!.shown).toBe('40.002');
});

describe('test conditions', () => {
  stageCases('performance', orchard, [
    ...limit('风速', 3, 3.01, 'incomplete'),
    ['one of two wind readings is over', 'incomplete', (r) => r.readings('风速', [1, 3.2])],
    ['a wind of 0', 'pass', (r) => r.readings('风速', 0)],
    ['/ as the wind', 'incomplete', (r) => r.readings('风速', '/')],
    ...limit('试验地长度', 150, 149.9, 'incomplete'),
    ...limit('排肥管口离地高度', 3, 2.9, 'incomplete'),
    ...limit('排肥管口离地高度', 5, 5.1, 'incomplete'),
    ...limit('肥箱装肥比例', 50, 49.9, 'incomplete'),
    ['a miss in too much wind', 'incomplete', (r) => masses(90)(r).readings('风速', 4)],
    ['a miss in a wind not recorded', 'incomplete', (r) => masses(90)(r).drop('measurements', '风速')],
    ['two layers of soil', 'incomplete', (r) => r.drop('measurements', { 项目: '土壤坚实度', 组: '20～30cm' })],
  ]);
});

describe('readings', () => {
  stageCases('performance', orchard, [
    ['19 segments', 'incomplete', (r) => r.readings('小段肥料质量', times(19, 250))],
    ['19 segments that would fail', 'incomplete', (r) => r.readings('小段肥料质量', [...times(18, 100), 490])],
    [
      '20 segments with a gap among them',
      'incomplete',
      (r) => r.readings('小段肥料质量', [250, '', ...times(18, 250)]),
    ],
    [
      '20 segments in two rows',
      'pass',
      (r) => r.readings('小段肥料质量', times(10, 250)).measure('小段肥料质量', 'g', times(10, 260)),
    ],
    ['one pass of 22', 'incomplete', (r) => r.readings('开沟深度', { 往: times(22, 300) })],
    ['passes of 12 and 10', 'incomplete', (r) => r.readings('开沟深度', { 往: times(12, 300), 返: times(10, 300) })],
    ['a miss beside missing depths', 'fail', (r) => masses(90)(r).drop('measurements', '开沟深度')],
    ['no fertiliser in any segment', 'incomplete', (r) => r.readings('小段肥料质量', times(20, 0))],
    ['a negative mass', 'error', (r) => r.set('measurements', '小段肥料质量', -1)],
    ['a mass in millimetres', 'error', (r) => r.set('measurements', '小段肥料质量', { 单位: 'mm' })],
  ]);
});
