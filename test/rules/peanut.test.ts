import { describe, expect, test } from 'vitest';
import { peanut, type Records } from '../support/dossiers.ts';
import { appraisalOf, indicatorCases, inGroups, judge, limit, stageCases, times } from './judge.ts';

const padded = (count: number, first: number[], rest: number) => [...first, ...times(count - first.length, rest)];

/** Hills 200 mm apart with 2 seeds each, in six rows, but for the first few spacings and counts. */
const hills =
  (spacings: number[], seeds: number[] = [], count = 60) =>
  (records: Records) => {
    const rows = (readings: number[]) => ({ ...inGroups(10, readings.slice(0, 50)), 6: readings.slice(50) });
    records.readings('理论穴距', 200).readings('穴距', rows(padded(count, spacings, 200)));
    return records.readings('穴粒数', rows(padded(count, seeds, 2)));
  };

/** 1, 2 and 3 % less 0.5 %. Pooling the masses would give 2.125 % less 0.5 %. */
const breakage = (last: number) => (records: Records) =>
  records
    .readings('排出样本质量', [90, 110, 120])
    .readings('排出破损质量', [0.9, 2.2, last])
    .readings('原始样本质量', [100, 80, 120])
    .readings('原始破损质量', [0.5, 0.2, 0.9]);

indicatorCases('performance', '种子破损率', peanut, [
  ['on the limit', 1.5, 'pass', breakage(3.6)],
  ['just over', 1.51, 'fail', breakage(3.636)],
]);

indicatorCases('performance', '空穴率', peanut, [
  ['1.5 spacings hide no hill', 0, 'pass', hills([300])],
  ['over 1.5 hide one', 100 / 61, 'pass', hills([300.1])],
  ['2.5 hide one', 100 / 61, 'pass', hills([500])],
  ['over 2.5 hide two', 200 / 62, 'fail', hills([500.1])],
  ['3.5 hide two', 200 / 62, 'fail', hills([700])],
  ['over 3.5 hide three', 300 / 63, 'fail', hills([700.1])],
  ['6 still hide three', 300 / 63, 'fail', hills([1200])],
  ['a hill with no seed', 100 / 60, 'pass', hills([], [0])],
  ['two skipped and one empty of 100', 3, 'pass', hills([400, 400], [0], 98)],
  ['the same of 99', 300 / 99, 'fail', hills([400, 400], [0], 97)],
]);

indicatorCases('performance', '穴粒数合格率', peanut, [
  ['51 of 60, with 1 and 3 seeds in', 85, 'pass', hills([], [...times(9, 4), 1, 3])],
  ['50 of 60', 5000 / 60, 'fail', hills([], times(10, 4))],
  ['a skipped hill counts against it', 5100 / 61, 'fail', hills([400], times(9, 4))],
  ['no seed is not within 1 ± 1', 5900 / 60, 'pass', (r) => hills([], [0])(r).readings('理论穴粒数', 1)],
]);

const depths = (target: number, first: number[]) => (records: Records) =>
  records.readings('农艺播深', target).readings('播种深度', inGroups(5, padded(15, first, target)));

indicatorCases('performance', '播种深度合格率', peanut, [
  ['± 1 cm, ends included', 80, 'pass', depths(4.1, [3.1, 5.1, 3.09, 5.11, 6])],
  ['11 of 15', 1100 / 15, 'fail', depths(4, times(4, 5.1))],
  ['± 1 cm at a target of 3 cm', 100, 'pass', depths(3, [2, 4])],
  ['± 0.5 cm under it', 1300 / 15, 'pass', depths(2.9, [2.4, 3.4, 2.39, 3.41])],
  ['± 0.5 cm at 25 mm', 1400 / 15, 'pass', (r) => depths(2.5, [3.2])(r).readings('农艺播深', 25, { 单位: 'mm' })],
]);

const apart = (first: number[]) => (records: Records) =>
  records.readings('种肥间距', inGroups(5, padded(30, first, 5)));

indicatorCases('performance', '种肥间距合格率', peanut, [
  ['27 of 30 at 5 cm', 90, 'pass', apart([4.99, 0, 3])],
  ['26 of 30', 2600 / 30, 'fail', apart(times(4, 4.99))],
]);

for (const [item, least] of Object.entries({ 垄高: 8, 垄顶宽: 7, 垄间距: 8 })) {
  const ridges = (within: number) => (records: Records) => {
    const outside = [18.11, 12.09, 19, 11].slice(0, 10 - within);
    return records.readings(`农艺${item}`, 15.1).readings(item, inGroups(5, padded(10, [...outside, 18.1, 12.1], 15)));
  };
  indicatorCases('performance', `${item}合格率`, peanut, [
    ['± 3 cm, ends included', least * 10, 'pass', ridges(least)],
    ['one fewer', least * 10 - 10, 'fail', ridges(least - 1)],
  ]);
}

describe('readings', () => {
  stageCases('performance', peanut, [
    ...limit('测区长度', 50, 49.9, 'incomplete'),
    ['four broken masses for three samples', 'incomplete', (r) => r.readings('排出破损质量', times(4, 0.5))],
    ['more broken than the sample weighs', 'error', (r) => r.set('measurements', '排出破损质量', 150)],
    ['a sample of no mass', 'error', (r) => r.set('measurements', '原始样本质量', 0)],
    ['half a seed', 'error', (r) => r.set('measurements', '穴粒数', 1.5)],
    ['a theoretical spacing of zero', 'error', (r) => r.readings('理论穴距', 0)],
    ['two plots of depths', 'incomplete', (r) => r.readings('播种深度', inGroups(8, times(16, 4.5)))],
    ['one pass of ten ridges', 'incomplete', (r) => r.readings('垄高', times(10, 13))],
    ['/ as 种肥间距 with fertiliser', 'incomplete', (r) => r.readings('种肥间距', '/')],
  ]);
});

describe.each([
  [2, 2],
  [5, 5],
  [6, 6],
  [12, 6],
])('a planter of %i rows needs %i measured', (rows, last) => {
  stageCases('performance', () => peanut({ rows }), [
    ['that many', 'pass', (r) => expect(r.rows('measurements', '穴距')).toHaveLength(last)],
    [
      'one fewer of hills',
      'incomplete',
      (r) => ['穴距', '穴粒数'].map((项目) => r.drop('measurements', { 项目, 组: `${last}` })),
    ],
    ['one fewer of 种肥间距', 'incomplete', (r) => r.drop('measurements', { 项目: '种肥间距', 组: `${last}` })],
  ]);
});

test('种肥间距合格率 does not apply without fertiliser', async () => {
  expect(await judge(peanut({ variant: '不带施肥功能' }))).toMatchObject({
    verdict: 'pass',
    indicators: { 种肥间距合格率: { outcome: 'not-applicable' } },
  });
});

test.each([
  ['fails on 51 of 61 and would pass on 51 of 60', hills([400], times(9, 4)), 'fail', true],
  ['passes on 3 of 100 and would fail on 3 of 98', hills([400, 400], [0], 98), 'pass', true],
  ['passes either way', hills([400]), 'pass', false],
  [
    'fails on safety either way',
    (r: Records) => hills([400], times(9, 4))(r).set('safety', '6.3.1.2', '不符合'),
    'fail',
    false,
  ],
])('with M as the hills measured, a planter that %s', async (_title, edit, verdict, changesVerdict) => {
  const appraisal = await appraisalOf(edit(peanut().until('综合判定')));
  expect(appraisal).toMatchObject({ verdict, alternatives: [{ changesVerdict }] });
});
