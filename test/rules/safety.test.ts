import { describe, expect, test } from 'vitest';
import { orchard, peanut, rice, subsoiler, type Records } from '../support/dossiers.ts';
import { judge, limit, stageCases, type Case } from './judge.ts';

const largePeanut = () => peanut({ rows: 12 });
const struck = (item: string) => (records: Records) => records.readings(item, '/');

/** Marks clauses 不适用 and drops their readings. */
function waive(records: Records, ...clauses: string[]): Records {
  const dimensions: Record<string, RegExp> = {
    '5.3.1.4': /^装载台/,
    '6.3.1.3': /^装载台/,
    '6.3.1.4': /^料箱/,
    '6.3.1.5': /^脚踏板/,
    '6.3.1.9': /^防护罩/,
    '6.3.1.10': /^前部/,
    '6.3.1.11': /^端部/,
  };
  for (const clause of clauses) {
    records.set('safety', clause, '不适用');
    records.tables.measurements = records.rows('measurements').filter((row) => !dimensions[clause]?.test(row['项目']!));
  }
  return records;
}

describe.each([
  ['orchard', orchard, /^5\.3\.(1\.4|2\.3)$/],
  ['rice', rice, /^$/],
  ['peanut', largePeanut, /^6\.3\.(1\.[3567]|2\.3)$/],
  ['subsoiler', subsoiler, /^4\.2\.(1\.\d|2\.1[acd])$/],
])('each clause of the %s outline', (_name, build, waivable) => {
  const outcomes = async (edit: (records: Records, clause: string) => Records) => {
    const found: [string, string | undefined][] = [];
    for (const { 条款 = '' } of build().rows('safety')) {
      found.push([条款, (await judge(edit(build().until('安全性检查'), 条款))).stages.safety]);
    }
    return found;
  };
  test('fails the stage when it is 不符合', async () => {
    const found = await outcomes((records, clause) => records.set('safety', clause, '不符合'));
    expect(found).toEqual(found.map(([clause]) => [clause, 'fail']));
  });
  test("may be 不适用 only where the outline and the machine's parts allow", async () => {
    const found = await outcomes(waive);
    expect(found).toEqual(found.map(([clause]) => [clause, waivable.test(clause) ? 'pass' : 'incomplete']));
  });
});

const PLATFORM: Case[] = [
  ...limit('料箱上边缘高度', 1250, 1250.1, 'fail'),
  ...limit('料箱边缘水平距离', 200, 200.1, 'fail'),
  ...limit('装载台宽度', 450, 449.9, 'fail'),
  ...limit('装载台深度', 300, 299.9, 'fail'),
  ...['料箱上边缘高度', '料箱边缘水平距离', '装载台宽度', '装载台深度'].map((item): Case => [
    `${item} is / beside a platform`,
    'incomplete',
    struck(item),
  ]),
];

describe('orchard', () => {
  stageCases('safety', orchard, [
    ...PLATFORM,
    ...limit('装载台高度', 300, 300.1, 'fail'),
    ['料箱边缘水平距离 is / with no platform', 'pass', (r) => waive(r, '5.3.1.4').readings('料箱边缘水平距离', '/')],
    ['the worse of two readings is over', 'fail', (r) => r.readings('料箱上边缘高度', [1100, 1260])],
    ['1.25 m', 'pass', (r) => r.readings('料箱上边缘高度', 1.25, { 单位: 'm' })],
    ['125.1 cm', 'fail', (r) => r.readings('料箱上边缘高度', 125.1, { 单位: 'cm' })],
    [
      '不符合 with no dimensions',
      'fail',
      (r) => r.set('safety', '5.3.1.3', '不符合').drop('measurements', '料箱上边缘高度'),
    ],
    ['a miss beside a clause not checked', 'fail', (r) => r.readings('装载台高度', 320).drop('safety', '5.3.2.1')],
    ['a clause with two results', 'error', (r) => r.add('safety', { 条款: '5.3.1.1', 结果: '不符合' })],
  ]);
});

describe('peanut', () => {
  stageCases('safety', largePeanut, [
    ...PLATFORM,
    ...limit('脚踏板宽度', 300, 299.9, 'fail'),
    ...limit('脚踏板高度', 300, 300.1, 'fail'),
    ...limit('防护罩重叠量', 50, 49.9, 'fail'),
    ...limit('前部防护延伸量', 200, 199.9, 'fail'),
    // 400 mm and the least 耕深, which is 10 cm.
    ...limit('前部防护离地高度', 500, 500.1, 'fail'),
    ['520 mm with a 耕深 from 12 cm', 'pass', (r) => r.design('耕深', '12～20').readings('前部防护离地高度', 520)],
    ['521 mm with a 耕深 of 12 cm', 'fail', (r) => r.design('耕深', '12').readings('前部防护离地高度', 521)],
    ['a front guard and no 耕深', 'incomplete', (r) => r.design('耕深', '/')],
    ...limit('前部栅栏间隙', 60, 60.1, 'fail'),
    ...limit('端部防护延伸量', 200, 199.9, 'fail'),
    ...limit('端部栅栏间隙', 80, 80.1, 'fail'),
    ...['前部栅栏间隙', '端部栅栏间隙', '端部防护延伸量'].map((item): Case => [`${item} is /`, 'pass', struck(item)]),
    ...['脚踏板宽度', '脚踏板高度', '防护罩重叠量', '前部防护延伸量', '前部防护离地高度'].map((item): Case => [
      `${item} is /`,
      'incomplete',
      struck(item),
    ]),
    ['料箱边缘水平距离 is / with no platform', 'pass', (r) => waive(r, '6.3.1.3').readings('料箱边缘水平距离', '/')],
  ]);
});

describe("a subsoiler's reflector", () => {
  const without = (width: number | string) => (records: Records) =>
    waive(records, '4.2.2.1f').readings('运输宽度', width);
  stageCases('safety', subsoiler, [
    ['waived at 2.10 m', 'pass', without(2.1)],
    ['waived at 2.101 m', 'incomplete', without(2.101)],
    ['waived at an unknown width', 'incomplete', without('')],
    ['waived with / as the width', 'incomplete', without('/')],
  ]);
});
