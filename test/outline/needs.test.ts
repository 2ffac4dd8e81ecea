import { describe, expect, test } from 'vitest';
import { withFolds } from '../../site/audit/records/folded.ts';
import { anchoredRows } from '../../site/audit/records/rows.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { render } from '../../workflows/base/messages/render.ts';
import { adviceOn } from '../../workflows/records/outline/advice/advice.ts';
import { blankTables } from '../../workflows/records/outline/blank.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { loadOutline } from '../../workflows/records/outline/load.ts';
import { edited, example, judge, library, libraryProblems, SOURCES, told } from './examples.ts';

const tractor = () => example('tractor-pass');
const sprayer = () => example('sprayer-pass');
const dryer = () => example('dryer-pass');
const outcome = async (item: string, ...given: Parameters<typeof judge>) =>
  (await judge(...given)).finding(item).outcome;

test('the examples load without a warning', () => {
  expect([...libraryProblems, ...library.outlines.flatMap(adviceOn)]).toEqual([]);
});

// The values were worked out with Python's math and statistics modules.
test.each([
  [
    'tractor-pass',
    'pass',
    { 耳旁噪声: 88.588052, 输出功率: 56.548668, 燃油消耗率: 262.910889, 最低区域满意度: 70, 平均故障间隔时间: 330 },
  ],
  ['tractor-fail', 'fail', { 耳旁噪声: 89.858266, 最低区域满意度: 60 }],
  [
    'sprayer-pass',
    'pass',
    { 水稻雾滴密度: 23, 分布变异系数: 6.874517, 粗雾滴直径: 412, 单喷头喷量: 1.1875, 喷幅重叠倍数: 2.856296 },
  ],
  ['sprayer-fail', 'fail', { 飘移率: 12 }],
  [
    'dryer-pass',
    'pass',
    { 绝缘电阻: 95, 降水速率: 1, 最大单次降水: 2.8, 干燥常数: 0.09751, 风温上限: 62, 单位耗热量: 5366.4 },
  ],
  ['dryer-fail', 'fail', { 绝缘电阻: 18, 单位耗热量: 6054.4 }],
])('%s is a %s', async (id, expected, values) => {
  const { verdict, indicators, figures, problems } = await judge(example(id));
  expect([verdict, problems]).toEqual([expected, []]);
  for (const [name, value] of Object.entries(values))
    expect(Number({ ...indicators, ...figures }[name]!.value), name).toBeCloseTo(value, 5);
});

describe('two samples', () => {
  test('one that fails is not hidden by the mean of both', async () => {
    const records = tractor().set('measurements', { 项目: '扭矩', 样机: 'T02' }, { 1: '930', 2: '930' });
    const { finding } = await judge(records);
    expect(finding('输出功率').outcome).toBe('fail');
    expect(render(finding('输出功率').observed!, 'en')).toBe('sample T01: 56.5 kW, sample T02: 52.8 kW');
  });

  test('each needs its readings, and a reading must say whose it is', async () => {
    expect(await outcome('制动距离', tractor().drop('measurements', { 项目: '制动距离', 样机: 'T02' }))).toBe(
      'incomplete',
    );
    expect((await judge(tractor().measure('制动距离', 'm', 30))).notes('制动距离')).toContain('needs a serial number');
    expect(await outcome('制动距离', tractor().set('measurements', '制动初速度', { 样机: 'T01' }))).toBe('incomplete');
  });

  test('the blank forms have room for each, and are read without an error', async () => {
    const forms = blankTables(library.find('example-tractor')!, null);
    const rows = (name: string) => forms.find(({ table }) => table === name)!.rows;
    const count = (item: string) => rows('measurements').filter(([name]) => name === item).length;
    expect([count('扭矩'), count('背景噪声'), rows('samples').length - 1]).toEqual([2, 1, 2]);
    expect([rows('measurements')[0], rows('faults')[0]]).toEqual(Array(2).fill(expect.arrayContaining(['样机'])));
    expect(rows('specification')).toContainEqual(['驾驶室', '/', '', '', '有 / 无']);
    const files = forms.map(({ table, rows }) => ({ name: `${table}.csv`, bytes: Buffer.from(rows.join('\n')) }));
    expect(
      (await readDossier({ id: 'blank', files }, library)).problems.filter(({ severity }) => severity === 'error'),
    ).toEqual([]);
  });

  test('their hours are pooled only where the outline says so', async () => {
    expect(await outcome('平均故障间隔时间', tractor(), edited('tractor', ['| 合并 |', '| |']))).toBe('incomplete');
  });
});

test('with no failure, a run that is too short settles nothing', async () => {
  const short = await judge(tractor().set('measurements', '作业时间', 129));
  expect([short.finding('平均故障间隔时间').observed, short.stages.reliability]).toEqual(['≥ 299.0 h', 'incomplete']);
  const twice = Array(2).fill({ 来源: '生产查定', 级别: '一般', 排除时间: '5', 单位: 'min' });
  expect((await judge(tractor().add('faults', ...twice))).indicators['平均故障间隔时间']).toMatchObject({
    value: '165',
    outcome: 'fail',
  });
});

test("a surveyed user's fault is not one of the tractor's run", async () => {
  const ofUsers = Array(2).fill({ 来源: '用户调查', 级别: '一般', 排除时间: '5', 单位: 'min' });
  expect(await outcome('平均故障间隔时间', tractor().add('faults', ...ofUsers))).toBe('pass');
});

describe('bands', () => {
  const gappy = edited('tractor', ['`spec(标定功率) ≥ 60 kW`', '`spec(标定功率) > 70 kW`']);

  test('a machine between two is incomplete, and one in an exempt band is not', async () => {
    expect(await outcome('燃油消耗率', tractor(), gappy)).toBe('incomplete');
    expect(await outcome('燃油消耗率', tractor().design('标定功率', 14))).toBe('not-applicable');
  });

  test('so is one between two bands of a consistency item', async () => {
    const rows =
      '| 条款 | 项目 | 限制范围 | 检查方法 | 适用 |\n|-|-|-|-|-|\n| 4.1 | 标定功率 | ±5% | 核对 | spec(轴距) < 2 m |\n| 4.1 | 标定功率 | ±3% | 核对 | spec(轴距) > 3 m |\n';
    expect(await outcome('标定功率', tractor(), `${edited('tractor')}\n## 一致性检查\n\n${rows}`)).toBe('incomplete');
  });

  test('gaps, overlaps and conversion factors are warnings', () => {
    expect(told(gappy)).toMatchObject([
      { severity: 'warning', words: expect.stringContaining('标定功率 = 60 kW, 标定功率 = 65 kW, 标定功率 = 70 kW.') },
    ]);
    expect(told(edited('tractor', ['< 60 kW', '≤ 60 kW']))).toMatchObject([
      { row: expect.stringContaining('≤270'), words: expect.stringContaining('Both apply to: 标定功率 = 60 kW.') },
    ]);
    expect(told(edited('tractor', ['小时油耗 / 各次功率', '3600 * 小时油耗 / 各次功率']))).toMatchObject([
      { words: expect.stringContaining('3600 looks like') },
    ]);
  });
});

describe('a text that decides what applies', () => {
  const unlisted = edited('dryer', ['燃油、生物质、热泵', '']);

  test.each([
    ['是', '≤ 89 dB(A)'],
    ['带', '≤ 89 dB(A)'],
    ['否', '≤ 93 dB(A)'],
    ['/', '≤ 93 dB(A)'],
    ['未配置', '≤ 93 dB(A)'],
  ])('%s is understood', async (word, limit) => {
    expect((await judge(tractor().design('驾驶室', word))).finding('耳旁噪声').requirement).toBe(limit);
  });

  test('a word outside its choices is an error at its line', async () => {
    expect((await judge(dryer().design('热源', '空气能热泵'))).problems).toMatchObject([
      { severity: 'error', file: 'specification.csv', line: 4 },
    ]);
  });

  test('without choices, a word that the outline never names is unknown', async () => {
    expect(await outcome('4.3.2', dryer(), unlisted)).toBe('incomplete');
    expect(await outcome('4.3.2', dryer().design('热源', '热泵'), unlisted)).toBe('not-applicable');
    expect(told(unlisted)).toMatchObject([{ severity: 'warning', row: expect.stringContaining('| 热源 |') }]);
  });
});

test('an attachment is tested exactly when the machine has it', async () => {
  expect(await outcome('飘移率', sprayer())).toBe('not-applicable');
  expect(await outcome('飘移率', sprayer().design('风幕风量', 9000).set('safety', '4.3.2', '符合'))).toBe('incomplete');
});

test.each(['玉米', '2'])('a group named %s does not stand in for a crop', async (name) => {
  const { notes } = await judge(sprayer().set('measurements', { 组: '水稻' }, { 组: name }));
  expect(notes('分布变异系数')).toContain('lacks the groups that the outline names: 水稻');
});

test.each([
  ['轴距', 2230, 2231],
  ['轴距', 2170, 2169],
  ['最小使用质量', 3780, 3781],
  ['最小使用质量', 3492, 3491],
  ['最大提升力', 18, 17.9],
])('%s may be %d but not %d', async (item, within, beyond) => {
  const found = (value: number) => outcome(item, tractor().set('consistency', item, value));
  expect([await found(within), await found(beyond)]).toEqual(['pass', 'fail']);
});

test('a product change is held to an absolute or a one-sided tolerance', async () => {
  const changes = [
    ['轴距', 'mm', '2250'],
    ['轴距', 'mm', '2251'],
    ['最大提升力', 'kN', '30'],
    ['最大提升力', 'kN', '17'],
  ];
  const records = tractor().log('公布').log('发证', { note: '示例-1' });
  records.add(
    'changes',
    ...changes.map(([项目, 单位, 变更后], day) => ({
      日期: `2025-07-0${day + 1}`,
      项目: 项目!,
      单位: 单位!,
      变更后: 变更后!,
      原因: '自主',
    })),
  );
  expect((await judge(records)).changes.map((change) => change.outcome)).toEqual([
    'self',
    'reappraise',
    'self',
    'reappraise',
  ]);
});

test('a class tolerates as many failures as its acceptance number', async () => {
  const { finding, stages } = await judge(sprayer());
  expect([finding('粗雾滴直径').outcome, finding('Failed items of class B').outcome, stages.performance]).toEqual([
    'fail',
    'pass',
    'pass',
  ]);
  expect((await judge(sprayer().readings('总喷量', [20, 20]))).stages.performance).toBe('fail');
  expect((await judge(sprayer().drop('measurements', '总喷量'))).stages.performance).toBe('incomplete');
  expect((await judge(sprayer().set('measurements', { 组: '水稻' }, { 1: '1' }))).stages.performance).toBe('fail');
});

test('a value that a table does not hold has no result', async () => {
  const hot = await judge(dryer().readings('环境温度', 31), edited('dryer', ['0～30', '0～40']));
  expect(hot.notes('单位耗热量')).toBe('The table "气温修正" has no row for 31 ℃');
});

test('an outside report can give a figure that is measured under safety', async () => {
  const accepting = `${edited('dryer')}\n## 采信\n\n| 条款 | 阶段 | 出具单位类别 |\n|-|-|-|\n| 4.3 | 安全性检查 | 检验检测机构 |\n`;
  const head = { 阶段: '安全性检查', 出具单位: '示例检测所', 出具单位类别: '检验检测机构', 报告编号: 'J1' };
  const reported = async (...figures: string[]) => {
    const rows = [
      ...['4.3.1', '4.3.2'].map((项目) => ({ 项目, 结果: '符合' })),
      ...figures.map((结果) => ({ 项目: '绝缘电阻', 单位: 'MΩ', 结果 })),
    ];
    const records = dryer()
      .drop('safety')
      .drop('measurements', '绝缘电阻')
      .add('reports', ...rows.map((row) => ({ ...head, ...row })));
    return (await judge(records, accepting)).stages.safety;
  };
  expect([await reported('50'), await reported('5'), await reported()]).toEqual(['pass', 'fail', 'incomplete']);
});

test('the trail says how each method worked', async () => {
  const methods = async (id: string, item: string) =>
    render(
      (await judge(example(id))).finding(item).figure!.derivation!.steps.flatMap((step) => step.methods ?? []),
      'en',
    );
  expect(await methods('sprayer-pass', '粗雾滴直径')).toContain(
    'rank 1 + (10 - 1) × 0.95 = 9.55, on the line between 390 μm, 430 μm',
  );
  expect(await methods('sprayer-pass', '单喷头喷量')).toContain('gives 1.2 L/(min·喷头) for 0.3 MPa');
  expect(await methods('dryer-pass', '单位耗热量')).toContain('between 10 ℃ → 0.92, 20 ℃ → 1, gives 0.96 for 15 ℃');
  expect(await methods('tractor-pass', '最低区域满意度')).toMatch(/\[5, 3.5\].*平原区, 丘陵区/);
  expect(await methods('tractor-pass', '耳旁噪声')).toMatch(/by their energy.*background.*not exact/);
});

test('the trail puts a base in brackets, and says whose readings it plots', async () => {
  const { steps, plot } = (await judge(tractor())).finding('制动距离').figure!.derivation!;
  expect([steps[0]!.substituted, plot!.label]).toEqual(['0.5 s * 20 km/h + (20 km/h)^2 / (5 m/s²)', '制动距离 (T02)']);
});

test("a logger's 100,000 readings are judged", async () => {
  const records = dryer();
  const others = records.drop('measurements', '热风温度').rows('measurements');
  records.tables.measurements = [
    ...others.flatMap(({ 项目, 单位, ...cells }) =>
      Object.values(cells)
        .filter(Boolean)
        .map((数值) => ({ 项目: 项目!, 单位: 单位!, 数值 })),
    ),
    ...Array.from({ length: 100_000 }, (_, index) => ({
      项目: '热风温度',
      单位: '℃',
      数值: ((550 + (index % 100)) / 10).toFixed(1),
    })),
  ];
  // Each of 55.0 to 64.9 occurs 1,000 times, and rank 95,000.05 lies between the last 64.4 and the first 64.5.
  const { indicators, appraisal } = await judge(records);
  expect(indicators['风温上限']).toMatchObject({ value: '64.405', outcome: 'fail' });

  // The page of the records shows every row, and all but the first thousand as plain text.
  const view = appraisal.trail.tables.find(({ table }) => table === 'measurements')!;
  const shown = withFolds(view, anchoredRows(view));
  expect(shown.length).toBeLessThan(1100);
  expect(shown.flatMap((row) => ('lines' in row ? row.lines : row.address))).toHaveLength(view.rows.length);
}, 60_000);

describe('an outline that extends another', () => {
  const south = (records = sprayer()) => records.set('application', '大纲', 'example-sprayer-south');

  test('changes, removes and keeps rows', async () => {
    const { indicators } = await judge(south().drop('measurements', '雾滴直径'));
    expect([
      indicators['水稻雾滴密度']!.outcome,
      indicators['小麦雾滴密度']!.outcome,
      indicators['粗雾滴直径'],
    ]).toEqual(['fail', 'pass', undefined]);
  });

  test('has a digest that follows its parent, and a source that stands alone', () => {
    const { info, source } = library.find('example-sprayer-south')!;
    const changed = SOURCES.map(({ file, text }) => ({ file, text: text.replace('≥25', '≥26') }));
    expect(loadLibrary(changed).library.find(info.id)!.info.digest).not.toBe(info.digest);
    expect(loadOutline(source, 'alone.md').outline!.info).toEqual(info);
  });

  test.each([
    ['≥30', '≥30 kg', '| 水稻雾滴密度 |', 'The dimensions differ'],
    ['| 雾滴直径 | 是 |', '| 雾滴大小 | 是 |', '| 雾滴大小 |', 'no such row to remove'],
    ['| 粗雾滴直径 | | 是 |\n', '', 'extends:', 'An inherited row no longer holds'],
    ['extends: example-sprayer', 'extends: nothing', 'extends:', '"nothing" that this one extends is missing'],
  ])('with %s changed to %s is told of its mistake in its own file', (from, to, row, words) => {
    expect(told(edited('sprayer-south', [from, to]))[0]).toMatchObject({
      severity: 'error',
      row: expect.stringContaining(row),
      words: expect.stringContaining(words),
    });
  });
});
