import { describe, expect, test } from 'vitest';
import { orchard, peanut, rice, subsoiler, VARIANTS, type Records } from '../support/dossiers.ts';
import { type Case, judge, stageCases } from './judge.ts';

const SIZE = '工作状态外形尺寸(长×宽×高)';

/** Every item with a tolerance, in per cent, from each outline's consistency table. */
const TOLERANCES: [() => Records, Record<string, number>][] = [
  [orchard, { [SIZE]: 5, 开沟深度: 2, 轮距: 2 }],
  [rice, { [SIZE]: 3 }],
  [peanut, { '整机外形尺寸(长×宽×高)': 5, 播种行距: 3, 工作幅宽: 3, 地轮直径: 3 }],
  [subsoiler, { [SIZE]: 5, 深松部件间距: 3, 总工作幅宽: 3 }],
];

for (const [build, tolerances] of TOLERANCES) {
  describe.each(Object.entries(tolerances))(`${build().id}: %s within %i %%`, (item, percent) => {
    const found = (value: number) => (records: Records) =>
      item.includes('×') ? records.design(item, '300×100×200', `300×${value}×200`) : records.design(item, 100, value);
    stageCases('consistency', build, [
      [`${item} on the upper end`, 'pass', found(100 + percent)],
      [`${item} just over`, 'fail', found(100.01 + percent)],
      [`${item} on the lower end`, 'pass', found(100 - percent)],
      [`${item} just under`, 'fail', found(99.99 - percent)],
    ]);
  });
}

test.each(Object.entries(VARIANTS))('%s: every other item must be the same', async (_name, build) => {
  const tolerated = TOLERANCES.flatMap(([, tolerances]) => Object.keys(tolerances));
  const base = build().until('一致性检查');
  for (const { 项目 = '', 检查结果 = '' } of base.rows('consistency')) {
    if (tolerated.includes(项目) || 检查结果 === '/') continue;
    const other = /^[\d.×～/]+$/.test(检查结果) ? 检查结果.replace(/\d+$/, (end) => `${+end + 1}`) : `${检查结果}改`;
    const { stages } = await judge(base.copy().set('consistency', 项目, other));
    expect(stages.consistency, `${项目} found to be ${other}`).toBe('fail');
  }
});

describe('comparing', () => {
  const inUnit = (item: string, design: string | number, 检查结果: string, 单位: string) => (records: Records) =>
    records.design(item, design).set('consistency', item, { 检查结果, 单位 });
  stageCases('consistency', orchard, [
    ['2 and 2.00', 'pass', (r) => r.design('肥料箱容积', '2', '2.00')],
    ['2 m³ and 2000 L', 'pass', inUnit('肥料箱容积', 2, '2000', 'L')],
    ['2 m³ and 2 L', 'fail', inUnit('肥料箱容积', 2, '2', 'L')],
    ['250 mm and 250.1 mm, with no tolerance', 'fail', (r) => r.design('开沟宽度', 250, 250.1)],
    ['a size found in metres, 5 % over', 'pass', inUnit(SIZE, '4000×1800×1600', '4.2×1.89×1.68', 'm')],
    ['the sides in another order', 'incomplete', (r) => r.design(SIZE, '4000×1800×1600', '4000×1600×1800')],
    ['width, case and spaces', 'pass', (r) => r.design('轮胎规格', '7.50R16', '７.５０ r １６')],
    ['one text within the other', 'fail', (r) => r.design('开沟器型式', '圆盘式', '双圆盘式')],
    ['/ on both sides', 'pass', (r) => r.design('轮距', '/')],
    ['/ as the design only', 'fail', (r) => r.design('轮距', '/', 1400)],
    ['/ as the finding only', 'fail', (r) => r.design('轮距', 1400, '/')],
    ['/ and zero', 'fail', (r) => r.design('轮胎个数', '/', 0)],
    ['/ and an empty finding', 'incomplete', (r) => r.design('轮距', '/', '')],
    ['a miss beside a gap', 'fail', (r) => r.design('轮距', 1400, 1500).drop('consistency', '开沟宽度')],
    [
      'two findings that disagree',
      'error',
      (r) => r.add('consistency', { 项目: '轮胎个数', 单位: '个', 检查结果: '4' }),
    ],
  ]);
  stageCases('consistency', rice, [
    ['one end of a range differs', 'fail', (r) => r.design('工作速度范围', '0.1～0.3', '0.15～0.3')],
    ['a range in km/h', 'pass', inUnit('工作速度范围', '0.1～0.3', '0.36～1.08', 'km/h')],
  ]);
  stageCases('consistency', peanut, [
    ['a list in another order', 'incomplete', (r) => r.design('种/肥箱容积', '90/240', '240/90')],
    ['another list, in another order', 'fail', (r) => r.design('种/肥箱容积', '90/240', '200/90')],
    ...(
      [
        ['换链轮、手轮', 'pass'],
        ['换链轮，手轮。', 'pass'],
        ['换链轮 手轮', 'pass'],
        ['手轮/换链轮', 'incomplete'],
        ['手轮 换链轮。', 'incomplete'],
        ['换链轮', 'fail'],
        ['换链轮/手柄', 'fail'],
      ] as const
    ).map(([found, outcome]): Case => [found, outcome, (r) => r.design('种/肥排量调节方式', '换链轮/手轮', found)]),
    ['a separator between digits', 'fail', (r) => r.design('种/肥排量调节方式', '1/2挡', '12挡')],
    ['another separator between digits', 'pass', (r) => r.design('种/肥排量调节方式', '1/2挡', '1、2挡')],
    ['a list with a part missing', 'fail', (r) => r.design('种/肥箱容积', '90/90/240', '90/240')],
  ]);
});

test.each([
  [orchard, '型号名称'],
  [orchard, SIZE],
  [rice, '型号名称'],
  [rice, SIZE],
  [peanut, '型号名称'],
  [peanut, '整机外形尺寸(长×宽×高)'],
  [peanut, '播种行数'],
  [subsoiler, '型号名称'],
  [subsoiler, SIZE],
  [subsoiler, '深松部件数量'],
])('what every machine has cannot be / (%#)', async (build, item) => {
  expect((await judge(build().design(item, '/'))).verdict).toBeNull();
});

test("a subsoiler's width that is not pitch × shanks is a warning", async () => {
  const wide = (width: number) =>
    judge(subsoiler({ shanks: 5 }).design('深松部件间距', 50).design('总工作幅宽', width));
  expect((await wide(250)).problems).toEqual([]);
  expect(await wide(240)).toMatchObject({ verdict: 'pass', problems: [{ severity: 'warning' }] });
});
