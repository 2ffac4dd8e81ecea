import { describe, expect, test } from 'vitest';
import type { Kind } from '../../workflows/records/outline/outline.ts';
import type { Records } from '../support/dossiers/records.ts';
import { judge } from './examples.ts';
import { extend, RECIPES, seeder, starter } from './starter.ts';

const fault = (来源: string, 级别: string, minutes: number, 样机 = '') => ({
  ...{ 来源, 级别, 样机 },
  ...{ 排除时间: String(minutes), 单位: 'min' },
});

/** Each expected figure is its value to the decimals written, and its outcome. */
async function expectFigures(records: Records, text: string, verdict: string | null, expected: Record<string, string>) {
  const judged = await judge(records, text);
  if (verdict) expect(judged.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const found = Object.entries(expected).map(([name, wanted]) => {
    const { value, outcome = 'reported' } = { ...judged.figures[name], ...judged.indicators[name] };
    const decimals = /\.(\d+)/.exec(wanted)?.[1]?.length ?? 0;
    return [name, value ? `${Number(value).toFixed(decimals)} ${outcome}` : outcome];
  });
  expect([judged.verdict, Object.fromEntries(found)]).toEqual([verdict, expected]);
}

describe.each(['zh', 'en'])('the starter in %s', (lang) => {
  // The depths have a mean of 4.14 and squared deviations of 2.004, so the CV is √(2.004 / 9) / 4.14.
  test.each(['专项', '推广'] as const)('judges a %s seeder', async (kind) => {
    const text = starter(kind, lang);
    await expectFigures(seeder(kind), text, 'pass', { 播种深度合格率: '90 pass', 播种深度变异系数: '11.40 pass' });
    // These have a mean of 4 and squared deviations of 8, so the CV is √(8 / 9) / 4.
    const uneven = seeder(kind).readings('播种深度', { 1: [3, 3, 4, 5, 5], 2: [3, 3, 4, 5, 5] });
    await expectFigures(uneven, text, 'fail', { 播种深度合格率: '100 pass', 播种深度变异系数: '23.57 fail' });
    await expectFigures(uneven.design('行数', 7), text, 'pass', { 播种深度变异系数: '23.57 pass' });
    expect((await judge(seeder(kind).readings('脚踏板宽度', 299), text)).verdict).toBe('fail');
    expect((await judge(seeder(kind).readings('风速', 3.1), text)).verdict).toBeNull();
  });

  test("counts only the faults of the station's own run in 有效度", async () => {
    const text = starter('推广', lang);
    const run = (...faults: ReturnType<typeof fault>[]) => seeder('推广').add('faults', ...faults);
    // 18 h is 1080 min: 1080 / 1090, and 1080 / 1110.
    const users = fault('用户调查', '一般', 40);
    await expectFigures(run(fault('生产查定', '轻度', 10), users), text, 'pass', { 有效度: '99.1 pass' });
    await expectFigures(run(fault('生产查定', '一般', 30)), text, 'fail', { 有效度: '97.3 fail' });
    await expectFigures(run(users), text, 'pass', { 有效度: '100 pass' });
    await expectFigures(run(), text, 'pass', { 有效度: '100 pass' });
    expect((await judge(run(fault('用户调查', '严重', 5)), text)).verdict).toBe('fail');
  });
});

const designed = (records: Records, 项目: string, 单位: string, 设计值: string, 检查结果?: string) => {
  records.add('specification', { 项目, 单位, 设计值 });
  return 检查结果 ? records.add('consistency', { 项目, 单位, 检查结果 }) : records;
};
const tolerated = (records: Records, mass: string) =>
  designed(
    designed(designed(records, '行距', 'cm', '60', '61'), '整机质量', 'kg', '1000', mass),
    '种箱容积',
    'L',
    '50',
    '55',
  );
const fitted = (records: Records, word: string) =>
  designed(designed(records, '施肥装置', '/', word), '药箱容积', 'L', '/').add('safety', {
    条款: '4.3.3',
    结果: '不适用',
  });

const made = (records: Records, 生产量: string, 销售量: string) =>
  records.add('application', { 项目: '生产量', 内容: 生产量 }, { 项目: '销售量', 内容: 销售量 });

function inspectedElsewhere(records: Records, 结果: string) {
  const report = {
    阶段: '安全性检查',
    出具单位: '示例检测中心',
    出具单位类别: '检验检测机构',
    报告编号: 'W-1',
    单位: '/',
  };
  records.drop('safety').drop('measurements', '脚踏板宽度');
  return records.add('reports', { ...report, 项目: '4.3.1', 结果 }, { ...report, 项目: '4.3.2', 结果: '符合' });
}

function twoSamples(records: Records, hours: number, ...faults: ReturnType<typeof fault>[]) {
  records.set('samples', '试验', { 获取方式: '随机抽取' });
  records.add('samples', { ...records.rows('samples')[0]!, 出厂编号: 'B002' });
  const own = records.rows('measurements').filter(({ 项目 }) => 项目 !== '风速');
  records.add('measurements', ...own.map((row) => ({ ...row, 样机: 'B002' })));
  for (const row of own) row['样机'] = 'B001';
  for (const 样机 of ['B001', 'B002']) records.measure('作业时间', 'h', hours, { 样机 });
  return records.add('faults', ...faults);
}

function surveyed(records: Records) {
  const answers = ['平原区 好', '平原区 好', '丘陵区 好', '丘陵区 差'].map(
    (each) => each.split(' ') as [string, string],
  );
  return records.add(
    'survey',
    ...answers.map(([区域, 满意度], at) => ({ 用户: `用户${at}`, 区域, 作业季数: '1', 满意度 })),
  );
}

const depths = (records: Records, ...row: number[]) => records.readings('播种深度', { 1: row, 2: [4, 4, 4, 4, 4] });

type Case = [
  title: string,
  edit: (records: Records) => Records,
  verdict: string | null,
  expected: Record<string, string>,
];
const CASES: Case[] = [
  // 10 lg((10^8.5 + 10^8.8 + 10^9.1) / 3 − 10^8) = 10 lg(6.354 × 10^8)
  [
    '噪声',
    (r) => r.measure('声级', 'dB(A)', [85, 88, 91]).measure('背景声级', 'dB(A)', 80),
    'pass',
    { 耳旁噪声: '88.03 pass' },
  ],
  // 2π × 9 r/s × 1100 N·m
  ['功率', (r) => r.measure('转速', 'r/min', 540).measure('扭矩', 'N·m', 1100), 'fail', { 功率: '62.2 fail' }],
  [
    '乘方',
    (r) => r.measure('直径', 'm', 1).measure('坡度角', '°', 45).measure('声压', 'Pa', 2),
    'fail',
    { 截面积: '0.785 pass', 坡度: '100 pass', 声压级: '100 fail' },
  ],
  [
    '记录仪',
    (r) => r.measure('时刻', 'min', [0, 10, 20]).measure('油温', '℃', [40, 60, 70]),
    'pass',
    { 高位油温: '69.0 pass', 温升: '30 pass', 最大跳变: '20 pass', 升温速率: '1.50 pass' },
  ],
  ['查表', (r) => r.measure('气温', '℃', 15), 'pass', { 修正后的允许阻力: '2.85 reported' }],
  ['允许偏差', (r) => tolerated(r, '1050').measure('实测行距', 'cm', [56, 58]), 'pass', { 平均行距: '57 pass' }],
  ['允许偏差', (r) => tolerated(r, '969').measure('实测行距', 'cm', 60), 'fail', {}],
  ['百分数', (r) => r.measure('漏播率', '%', [8, 10]), 'fail', { 平均漏播率: '9 fail' }],
  ['百分数', (r) => r.design('行数', 8).measure('漏播率', '%', [8, 10]), 'pass', { 平均漏播率: '9 pass' }],
  ['须当天测定', (r) => r, 'pass', { 播种深度变异系数: '11.40 pass' }],
  ['分档', (r) => r, 'pass', { 最大播深: '5.2 pass' }],
  ['分档', (r) => depths(r, 4, 4, 4, 4, 6.1), 'fail', { 最大播深: '6.1 fail' }],
  ['分档', (r) => r.design('行数', 2), 'pass', { 最大播深: 'not-applicable' }],
  ['选装件', (r) => fitted(r, '有').measure('各行排肥量', 'g', [90, 100, 110]), 'pass', { 排肥一致性: '10.0 pass' }],
  ['选装件', (r) => fitted(r, '无'), 'pass', { 排肥一致性: 'not-applicable' }],
  [
    '几种作物 1',
    (r) => r.measure('破损率', '%', { 小麦: [0.5, 0.7], 玉米: [1, 2] }),
    'fail',
    { 最高破损率: '1.5 pass', 小麦破损率: '0.6 fail' },
  ],
  ['几种作物 2', surveyed, 'fail', { 最低区域得分: '3.0 fail', 丘陵区得分: '3.0 pass' }],
  [
    '两台样机',
    (r) => twoSamples(r, 60, fault('生产查定', '一般', 9, 'B001'), fault('用户调查', '一般', 9)),
    'pass',
    { 平均故障间隔时间: '120 pass' },
  ],
  [
    '两台样机',
    (r) => twoSamples(r, 60, fault('生产查定', '一般', 9, 'B001'), fault('生产查定', '一般', 9, 'B002')),
    'fail',
    { 平均故障间隔时间: '60 fail' },
  ],
  ['两台样机', (r) => twoSamples(r, 40), null, { 平均故障间隔时间: '80 incomplete' }],
  ['A、B、C', (r) => depths(r, 4, 4, 4, 4, 6.1), 'pass', { 最深播深: '6.1 fail', 平均播深: '4.21 pass' }],
  ['A、B、C', (r) => depths(r, 5, 5, 5, 5, 6.1), 'fail', { 最深播深: '6.1 fail', 平均播深: '4.61 fail' }],
  // A 亩 is 2000/3 m².
  ['自己的计数单位', (r) => r.measure('蔸数', '蔸', [22, 26]), 'pass', { 密度: '8000 pass' }],
  // The deepest of the seeder's points is at 5.2 cm, and its rows have means of 4.28 and 4.00.
  ['机型划分', (r) => r, 'fail', { 播深上限: '5.2 fail' }],
  ['机型划分', (r) => r.design('行数', '5'), 'pass', { 播深上限: '5.2 pass' }],
  ['申请条件', (r) => made(r, '10', '5'), 'pass', {}],
  ['中间量', (r) => r, 'pass', { 行间极差: '0.28 pass' }],
  [
    '中间量',
    (r) => r.readings('播种深度', { 1: [4, 4, 4, 4, 5], 2: [3, 4, 4, 4, 3] }),
    'fail',
    { 行间极差: '0.60 fail' },
  ],
  [
    '按故障来源',
    (r) => r.add('faults', fault('生产查定', '轻度', 10), fault('用户调查', '一般', 40)),
    'pass',
    { 查定排除时间: '10 pass', 用户故障数: '1 pass' },
  ],
  ['采信外部报告', (r) => inspectedElsewhere(r, '符合'), 'pass', {}],
  ['采信外部报告', (r) => inspectedElsewhere(r, '不符合'), 'fail', {}],
  ['新版', (r) => depths(r, 4, 4, 4, 5.1, 5.1), 'fail', { 播种深度合格率: '80 fail' }],
];

/** These have their cases in harvester.test.ts. */
const ELSEWHERE = /^(产品规格表中的几种作物|涵盖机型的范围|加试合格后|可靠性：)/;

test('every recipe of the manual has a case', () => {
  const own = RECIPES.filter(({ title }) => !ELSEWHERE.test(title));
  expect(own.filter(({ title }) => !CASES.some(([start]) => title.startsWith(start)))).toEqual([]);
});

test('an application under the recipe for 申请条件 waits when too few were sold', async () => {
  const { outline } = extend(RECIPES.find(({ title }) => title === '申请条件')!.text);
  const { stages } = await judge(made(seeder().until('材料审查'), '10', '4'), outline.source);
  expect(stages.materials).toBe('incomplete');
});

describe.each(['专项', '推广'] as Kind[])('on the %s starter', (kind) => {
  test.each(CASES)('the recipe %s gives its worked values', async (start, edit, verdict, expected) => {
    const { text } = RECIPES.find(({ title }) => title.startsWith(start))!;
    const isRun = ['两台样机', '按故障来源'].includes(start) && kind === '推广';
    const stage = kind === '专项' ? '性能试验' : isRun ? '可靠性评价' : '适用性评价';
    const { outline, errors } = extend(text.replace('## 性能试验', `## ${stage}`), starter(kind));
    expect(errors).toEqual([]);
    const records = isRun && start === '两台样机' ? seeder(kind).drop('measurements', '作业时间') : seeder(kind);
    await expectFigures(edit(records), outline.source, verdict, expected);
  });
});
