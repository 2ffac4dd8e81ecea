import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { adviceOn } from '../../workflows/records/outline/advice/advice.ts';
import { nongjian } from '../cli/support.ts';
import { judge } from './examples.ts';
import { extend, seeder, starter, table } from './starter.ts';

const indicators = (head: string, ...rows: string[]) => table('性能试验', '指标', head, ...rows);
const under = (heading: string, head: string, ...rows: string[]) => table(heading, heading, head, ...rows);
const withRows = (count: number) => seeder().design('行数', count);

/** The seeder's depths are 90 % within their band, with a coefficient of variation of 11.4 %. */
async function outcomes(tables: string, name: string, ...rowCounts: number[]) {
  const { source } = extend(tables).outline;
  const judged = await Promise.all(rowCounts.map((count) => judge(withRows(count), source)));
  return judged.map(({ indicators }) => indicators[name]!.outcome);
}

describe('a new band', () => {
  test('leaves the other machines under the inherited limit', async () => {
    const tables = indicators('指标|要求|适用', '播种深度合格率|≥95|spec(行数) > 6');
    expect(await outcomes(tables, '播种深度合格率', 4, 8)).toEqual(['pass', 'fail']);
    const shallow = seeder().readings('播种深度', { 1: [2, 2, 2, 4, 4], 2: [4, 4, 4, 4, 4] });
    expect((await judge(shallow, extend(tables).outline.source)).verdict).toBe('fail');
    expect(extend(tables).listed).toEqual([
      'replaces 指标 播种深度合格率 ≥80 for spec(行数) > 6, and keeps it for the rest',
    ]);
  });

  test('comes before the inherited bands, with no warning', async () => {
    const tables = indicators('指标|计算|单位|要求|适用', '播种深度变异系数|||≤10|spec(行数) > 10');
    expect(await outcomes(tables, '播种深度变异系数', 4, 8, 12)).toEqual(['pass', 'pass', 'fail']);
    expect(adviceOn(extend(tables).outline)).toEqual([]);
  });

  test('exempts its own machines when it says so', async () => {
    const tables = indicators('指标|要求|适用', '播种深度合格率|不适用|spec(行数) < 3');
    expect(await outcomes(tables, '播种深度合格率', 2, 4)).toEqual(['not-applicable', 'pass']);
  });

  test('of consistency leaves the others under the inherited tolerance', async () => {
    const { source } = extend(under('一致性检查', '项目|限制范围|适用', '工作幅宽|±5%|spec(行数) > 6')).outline;
    // 250 cm is 4.2 % over 240 cm.
    const stage = async (count: number) =>
      (await judge(withRows(count).design('工作幅宽', 240, 250), source)).stages['consistency'];
    expect([await stage(4), await stage(8)]).toEqual(['fail', 'pass']);
  });

  test('of sampling leaves the others their samples', async () => {
    const { source } = extend(under('样机确定', '备用|适用', '1|spec(行数) > 6')).outline;
    const stage = async (count: number) => (await judge(withRows(count), source)).stages['sampling'];
    expect([await stage(4), await stage(8)]).toEqual(['pass', 'incomplete']);
  });

  test('of a veto leaves the others under the inherited one', async () => {
    const tables = table(
      '可靠性评价',
      '否决项',
      '项目|条件|适用',
      '严重故障或致命故障|any(故障级别 = "致命")|spec(行数) > 6',
    );
    const { source } = extend(tables, starter('推广')).outline;
    const records = seeder('推广').add('faults', { 来源: '生产查定', 级别: '严重', 排除时间: '5', 单位: 'min' });
    expect((await judge(records, source)).verdict).toBe('fail');
    expect((await judge(records.design('行数', 8), source)).verdict).toBe('pass');
  });
});

describe('a machine that is left with no rule', () => {
  test('gets no pass when its band is removed', async () => {
    const { outline, listed } = extend(indicators('指标|适用|删除', '播种深度变异系数|spec(行数) ≤ 6|是'));
    const { stages, notes } = await judge(withRows(4), outline.source);
    expect(stages['performance']).toBe('incomplete');
    expect(notes('播种深度变异系数')).toContain('falls in none of the bands');
    expect((await judge(withRows(8), outline.source)).verdict).toBe('pass');
    expect(listed).toEqual(['removes 指标 播种深度变异系数 ≤20 (spec(行数) ≤ 6)']);
    expect(adviceOn(outline).map(({ message }) => message.key)).toEqual(['advice.gap']);
  });

  test('gets no pass when the item is stated anew without it', async () => {
    const tables = indicators('指标|要求|适用|删除', '播种深度变异系数|||是', '播种深度变异系数|≤15|spec(行数) > 6|');
    expect(await outcomes(tables, '播种深度变异系数', 4, 8)).toEqual(['incomplete', 'pass']);
  });

  test('gets no pass when its band is removed in a second table', async () => {
    const changed = indicators('指标|要求|适用', '播种深度变异系数|≤15|spec(行数) ≤ 6');
    const removed = indicators('指标|适用|删除', '播种深度变异系数|spec(行数) > 6|是');
    expect(await outcomes(changed + removed, '播种深度变异系数', 4, 8)).toEqual(['pass', 'incomplete']);
  });

  test('gets no pass as a new variant', async () => {
    const parent =
      starter().replace('`spec(行数) ≤ 6`', '条播').replace('`spec(行数) > 6`', '穴播') +
      under('机型', '条款|机型', '1|条播', '1|穴播');
    const { source } = extend(under('机型', '条款|机型', '1|撒播'), parent).outline;
    const stage = async (内容: string) =>
      (await judge(seeder().add('application', { 项目: '机型', 内容 }), source)).stages['performance'];
    expect([await stage('穴播'), await stage('撒播')]).toEqual(['pass', 'incomplete']);
  });
});

test('a row of accuracy keeps its neighbours', async () => {
  const { outline, listed } = extend(under('仪器准确度', '被测参数|测量范围|准确度', '长度|5～50 m|1 cm'));
  const coarse = seeder().set('instruments', '钢卷尺', { 准确度: '5 mm' });
  expect((await judge(coarse, outline.source)).stages['consistency']).toBe('incomplete');
  expect(listed).toEqual(['keeps 仪器准确度 长度 (0～5 m), and adds 5～50 m']);
});

test.each([
  ['行数|2～12', ['2～12', 'at-most-main']],
  ['行数|与主机型相同', ['4～10', 'same']],
  ['行数|≤8', ['4～10', 'at-most-main', '≤8']],
])('the row of coverage %s replaces only its own kind', (row, expected) => {
  const parent = starter() + under('涵盖机型', '条款|项目|要求', '5|行数|4～10', '5|行数|不大于主机型');
  const { coverage } = extend(under('涵盖机型', '项目|要求', row), parent).outline;
  expect(coverage.map(({ test }) => (typeof test === 'string' ? test : test.source))).toEqual(expected);
});

test('every change is listed, a cell that was left empty too', () => {
  const tables = [
    table('性能试验', '测量项目', '项目|个数', '播种深度|'),
    indicators('指标|要求|适用', '播种深度变异系数|≤22|'),
    under('产品变更', '项目|删除', '工作幅宽|是'),
    table('安全性检查', '安全条款', '条款|适用|删除', '4.3.1||是', '4.3.1|spec(行数) > 6|'),
  ];
  expect(extend(tables.join('')).listed).toEqual([
    'changes 测量项目 播种深度: 个数 5 → /',
    'replaces 指标 播种深度变异系数 ≤20 (spec(行数) ≤ 6) with one row for every machine',
    'replaces 指标 播种深度变异系数 ≤25 (spec(行数) > 6) with one row for every machine',
    'removes 产品变更 工作幅宽',
    'removes 安全条款 4.3.1',
  ]);
});

test('outline check prints the list', () => {
  const file = join(import.meta.dirname, '..', '..', 'docs', 'examples', 'outlines', 'example-sprayer-south.md');
  expect(nongjian(['outline', 'check', file]).stdout).toMatch(
    /south\.md:20 {2}changes 指标 水稻雾滴密度 ≥20: 要求 ≥20 → ≥30/,
  );
});

test.each([
  [indicators('指标|适用', '播种深度合格率|spec(行数) > 6'), 'A new band needs its 要求'],
  [indicators('指标|适用|删除', '播种深度变异系数|spec(行数) > 7|是'), 'no such row to remove'],
  [indicators('指标|单位|要求|适用', '播种深度变异系数|‰|≤200|spec(行数) ≤ 6'), 'for every band'],
  [table('安全性检查', '安全尺寸', '项目|要求|适用', '脚踏板宽度|≥350|spec(行数) > 6'), 'no longer bind'],
  [table('安全性检查', '安全条款', '条款|适 用', '4.3.1|spec(行数) > 6'), 'no longer bind'],
  [table('性能试验', '试验条件', '项目|要求|适用', '风速|≤2|spec(行数) > 6'), 'no longer bind'],
  [under('补充材料', '材料|适用', '产品铭牌照片|spec(行数) > 6'), 'no longer bind'],
  [under('一致性检查', '项目|适用', '行数|spec(行数) > 6'), 'no longer bind'],
  [under('一致性检查', '项目|适用|删除', '质量|spec(行数) > 6|是'), 'would not be checked'],
  [under('查表', '表名|输入|输出', '系数|0 ℃|1', '系数|40 ℃|2'), 'add to the inherited table or take its place'],
])('what could lose a rule is refused: %#', (tables, words) => {
  const parent = [
    starter(),
    under('查表', '条款|表名|输入|输出', '9|系数|10 ℃|0.9', '9|系数|30 ℃|1.1'),
    under('产品规格表', '项目|单位|类型', '质量|kg|数值'),
    under(
      '一致性检查',
      '条款|项目|限制范围|检查方法|适用',
      '9|质量|±3%|测量|spec(行数) ≤ 6',
      '9|质量|±5%|测量|spec(行数) > 6',
    ),
  ];
  expect(extend(tables, parent.join('')).errors).toEqual([expect.stringContaining(words)]);
});
