import { describe, expect, test } from 'vitest';
import { rice, type Records } from '../support/dossiers.ts';
import { indicatorCases, inGroups, judge, stageCases, times } from './judge.ts';

/** Each tray's five points lie up to 4 mm about its mean, so judging points would give other figures. */
const trays = (means: number[]) => (records: Records) =>
  records.readings(
    '播土厚度',
    inGroups(
      5,
      means.flatMap((mean) => [-4, -1, 0, 2, 3].map((d) => (mean + d).toFixed(2))),
    ),
  );
const gaps = (largest: number) => (records: Records) =>
  records.readings('纵向盘间距', inGroups(9, [...times(26, 1), largest]));
const offsets = (last: number) => (records: Records) =>
  records.readings('横向偏差', inGroups(10, [...times(15, -6), ...times(14, 4), last]));
const pace = (stated: number) => (records: Records) =>
  records.readings('摆放30盘用时', [90, 108, 135]).readings('企业明示生产率', stated);

indicatorCases('performance', '播土厚度', rice, [
  ['on the upper end', 17, 'pass', trays(times(15, 17))],
  ['just over', 17.01, 'fail', trays([...times(14, 17), 17.15])],
  ['on the lower end', 13, 'pass', trays(times(15, 13))],
  ['just under', 12.99, 'fail', trays([...times(14, 13), 12.85])],
  [
    'a tray of ten points weighs as one',
    15.2,
    'pass',
    (r) => trays([18, ...times(14, 15)])(r).measure('播土厚度', 'mm', { 1: times(5, 18) }),
  ],
]);

indicatorCases('performance', '播土厚度合格率', rice, [
  ['12 of 15, some on the ends', 80, 'pass', trays([...times(6, 13), ...times(6, 17), 12.99, 17.01, 18])],
  ['11 of 15', 1100 / 15, 'fail', trays([...times(11, 15), ...times(4, 17.01)])],
  [
    'against the agronomic range, not 15 ± 2',
    0,
    'fail',
    (r) => trays(times(15, 14))(r).readings('农艺播土厚度', '15～18'),
  ],
]);

indicatorCases('performance', '播土厚度均匀性变异系数', rice, [
  // Σd² = 14 × 3², about a mean of 15.
  ['on the limit', 20, 'pass', trays([...times(7, 12), ...times(7, 18), 15])],
  ['just over', 301 / 15, 'fail', trays([...times(7, 11.99), ...times(7, 18.01), 15])],
]);

indicatorCases('performance', '秧盘摆放纵向盘间距', rice, [
  ['the largest on the limit', 5, 'pass', gaps(5)],
  ['the largest just over', 5.01, 'fail', gaps(5.01)],
]);

indicatorCases('performance', '秧盘摆放横向偏差', rice, [
  ['on the limit, left and right alike', 5, 'pass', offsets(4)],
  ['just over', 5.01, 'fail', offsets(-4.3)],
]);

// The rates are 1200, 1000 and 800 trays an hour. The rate of the mean time would be 973.
indicatorCases('performance', '纯工作小时生产率', rice, [
  ['as stated', 1000, 'pass', pace(1000)],
  ['just under what is stated', 1000, 'fail', pace(1000.1)],
  ['timed in minutes', 1000, 'pass', (r) => pace(1000)(r).readings('摆放30盘用时', [1.5, 1.8, 2.25], { 单位: 'min' })],
]);

describe('readings', () => {
  stageCases('performance', rice, [
    ['14 trays', 'incomplete', trays(times(14, 15))],
    ['16 trays', 'pass', trays(times(16, 15))],
    ['a tray of four points', 'incomplete', (r) => r.set('measurements', '播土厚度', { 5: '' })],
    ['75 points in one row', 'incomplete', (r) => r.readings('播土厚度', times(75, 15))],
    ['26 gaps', 'incomplete', (r) => r.readings('纵向盘间距', inGroups(9, times(26, 1)))],
    ['29 offsets', 'incomplete', (r) => r.readings('横向偏差', inGroups(10, times(29, 1)))],
    ['two timings', 'incomplete', (r) => r.readings('摆放30盘用时', [60, 60])],
    ['/ as the stated rate', 'incomplete', (r) => r.readings('企业明示生产率', '/')],
    ['/ as the thickness of a machine that spreads soil', 'incomplete', (r) => r.readings('播土厚度', '/')],
    ['a timing of zero', 'error', (r) => r.readings('摆放30盘用时', [60, 0, 60])],
    ['a stated rate of zero', 'error', (r) => r.readings('企业明示生产率', 0)],
    ['two stated rates', 'error', (r) => r.readings('企业明示生产率', [500, 5000])],
  ]);
});

test('the soil indicators do not apply to a 摆盘机', async () => {
  const { verdict, indicators } = await judge(rice({ variant: '摆盘机' }));
  const waived = Object.keys(indicators).filter((name) => indicators[name]!.outcome === 'not-applicable');
  expect([verdict, waived]).toEqual(['pass', ['播土厚度', '播土厚度合格率', '播土厚度均匀性变异系数']]);
});
