import { expect, test } from 'vitest';
import { orchard, peanut, rice, subsoiler, type Records } from '../support/dossiers.ts';
import { judge } from './judge.ts';

async function cautions(records: Records): Promise<string[]> {
  const { verdict, problems } = await judge(records);
  expect(verdict, JSON.stringify(problems)).toBe('pass');
  return problems.filter(({ code }) => code === 'caution').map(({ message }) => message);
}

const powered = (build: () => Records, item: string) => () => build().design(item, '40～60');

test.each([
  ['orchard', '拖拉机功率', 'kW', 60, 60.1, powered(orchard, '配套动力')],
  ['peanut', '拖拉机功率', 'kW', 40, 39.9, powered(peanut, '配套动力范围')],
  ['peanut', '作业速度', 'km/h', 4.68, 4.69, () => peanut().design('作业速度范围', '0.7～1.3')],
  ['peanut', '地轮转动圈数', '/', 30, 29, peanut],
  ['peanut', '种箱装种比例', '%', 50, 49, peanut],
  ['peanut', '稳定区长度', 'm', 10, 9.9, peanut],
  ['peanut', '停车区长度', 'm', 10, 9.9, peanut],
  ['subsoiler', '稳定区长度', 'm', 10, 9.9, subsoiler],
])('%s: an optional %s in %s is quiet at %s, and only warns at %s', async (_, item, unit, on, past, build) => {
  expect(await cautions(build())).toEqual([]);
  expect(await cautions(build().measure(item, unit, on))).toEqual([]);
  expect(await cautions(build().measure(item, unit, past))).toHaveLength(1);
});

test('a subsoiler’s plot is three working widths across', async () => {
  const least = 3 * Number(subsoiler().get('specification', '总工作幅宽'));
  expect(await cautions(subsoiler().measure('测区宽度', 'cm', least))).toEqual([]);
  expect(await cautions(subsoiler().measure('测区宽度', 'cm', least - 1))).toHaveLength(1);
});

test.each([
  ['orchard', orchard, { 准备区长度: 'm', 施肥量: 'kg/亩', 行驶距离: 'm', 风向: '/' }],
  ['rice', rice, { 预备区长度: 'm', 蓄电池电量: '%', 秧盘型号: '/' }],
  ['peanut', peanut, { 开沟器入土深度: 'mm', 测区宽度: 'm' }],
  ['subsoiler', subsoiler, { 设计深松深度: 'cm', 田块面积: '亩' }],
])('%s: what the issued text mentions may be recorded', async (_, build, items) => {
  const records = build();
  for (const [item, unit] of Object.entries(items)) records.measure(item, unit, 30);
  expect(await cautions(records)).toEqual([]);
});
