import { describe, expect, test } from 'vitest';
import { loadOutline } from '../../workflows/records/outline/load.ts';
import { edited, example, judge, library, told } from './examples.ts';

const tractor = () => example('tractor-pass');
const dryer = () => example('dryer-pass');
const table = (chapter: string, heading: string, head: string, row: string) =>
  `\n## ${chapter}\n\n### ${heading}\n\n|${head}|\n|${head.replace(/[^|]+/g, '-')}|\n|${row}|\n`;
const indicator = (chapter: string, row: string) => table(chapter, '指标', '条款|指标|计算|单位|要求', `9|X|${row}`);
const ofDryer = (row: string) => edited('dryer') + indicator('性能试验', row);
const ofTractor = (row: string, chapter = '适用性评价') => edited('tractor') + indicator(chapter, row);
const outcome = async (...given: Parameters<typeof judge>) => (await judge(...given)).finding('X').outcome;

test.each([
  'sum(where(水分, 水分 > 90%))|%|≤5',
  'max(where(水分, 水分 > 90%), 1%)|%|≤5',
  'if(all(where(水分, 水分 > 90%) < 5%), 1, 0)|/|≥1',
  'count(where(水分, 水分 > 90%) > 5%)|/|≤1',
  'max(groupCounts(where(水分, 水分 > 90%) > 5%))|/|≤1',
  'max(水分)|%|30～10',
  'max(水分)|%|24±-1',
])('%s neither passes nor fails', async (row) => {
  expect(await outcome(dryer(), ofDryer(row))).toBe('incomplete');
});

describe('with two samples', () => {
  const veto = (condition: string) =>
    edited('tractor') + table('适用性评价', '否决项', '条款|项目|条件', `9|X|${condition}`);
  const torque = (records: ReturnType<typeof tractor>, 样机: string, value: string) =>
    records.set('measurements', { 项目: '扭矩', 样机 }, { 1: value, 2: value });

  test('a veto holds on either, whatever the mean of both', async () => {
    const uneven = torque(torque(tractor(), 'T01', '990'), 'T02', '1015');
    expect(await outcome(uneven, veto('mean(扭矩) > 1010 N·m'))).toBe('fail');
    expect(await outcome(uneven, veto('mean(扭矩) > 1015 N·m'))).toBe('pass');
  });

  test('a veto needs the readings of each', async () => {
    const text = veto('any(漏油 > 0)') + table('适用性评价', '测量项目', '条款|项目|单位', '9|漏油|滴');
    expect(await outcome(tractor().measure('漏油', '滴', 0, { 样机: 'T01' }), text)).toBe('incomplete');
  });

  test('a pooled figure needs the readings of each', async () => {
    const records = tractor()
      .drop('measurements', { 项目: '作业时间', 样机: 'T02' })
      .set('measurements', '作业时间', 400);
    expect((await judge(records)).notes('平均故障间隔时间')).toBe('sample T02: "作业时间" is not recorded');
  });

  test('the faults of one are not thinned by those of the other, and must say whose they are', async () => {
    const text = ofTractor('mean(排除时间)|min|≤30', '可靠性评价');
    const fault = (样机: string, 排除时间: string) => ({ 来源: '生产查定', 级别: '轻度', 排除时间, 单位: 'min', 样机 });
    const faults = (...rows: ReturnType<typeof fault>[]) =>
      tractor()
        .drop('faults')
        .add('faults', ...rows);
    expect(await outcome(faults(fault('T01', '50'), fault('T02', '5')), text)).toBe('fail');
    expect(await outcome(faults(fault('T01', '30'), fault('T02', '5')), text)).toBe('pass');
    expect(await outcome(faults(fault('', '50'), fault('', '5')), text)).toBe('incomplete');
  });
});

describe('a region that a formula names', () => {
  const hills = ofTractor('mean(where(满意度, 区域 = "丘陵区"))|分|≥4');

  test('does not pass over a user who wrote it another way', async () => {
    expect(await outcome(tractor(), hills)).toBe('fail');
    expect(await outcome(tractor().set('survey', { 满意度: '中' }, { 区域: '丘陵' }), hills)).toBe('incomplete');
  });

  test('must have a user', async () => {
    const unhappy = (test: string) => ofTractor(`count(满意度 ≤ 2 and ${test})|户|≤0`);
    expect(await outcome(tractor(), unhappy('区域 = "山区"'))).toBe('incomplete');
    expect(await outcome(tractor(), unhappy('oneOf(区域, "山区", "丘陵区")'))).toBe('pass');
  });
});

test.each(['r/min', 'rpm', '1/min', 'min⁻¹'])('a speed in %s times a torque needs its 2π', (unit) => {
  const text = edited('tractor', ['| 转速 | r/min', `| 转速 | ${unit}`], ['2 * pi * 转速', '转速']);
  expect(told(text)).toMatchObject([{ severity: 'error', words: expect.stringContaining('a revolution is 2π') }]);
});

test.each([
  [ofDryer('floor(max(水分))|%|≤5'), 'floor(x / 1%) * 1%'],
  [ofDryer('max(水分)|%|平衡水分±5%'), 'percentage points'],
  [ofDryer('max(水分)|%|30～10'), 'No value can meet'],
  [ofDryer('min(groupMeans(水分))|%|≥1'), 'neither 组数 nor 组名'],
  [ofDryer('share(10% < 水分 < 30%)|%|≥1'), 'between(x, low, high)'],
  [ofTractor('sum(排除时间) / sum(作业时间)|%|≤2', '可靠性评价'), 'faults of surveyed users'],
  [
    `${edited('dryer')}${table('样机确定', '样机确定', '条款|试验|备用|获取方式|生产期限(月)', '9|2|0|随机抽取|12')}`,
    'never counts',
  ],
  [ofTractor('mean(转速) * spec(轴距)|m/s|≥4'), 'multiply by 2 * pi'],
  [ofTractor('mean(pi * 转速 * 扭矩 / 30000)|kW|≤60'), '30000 looks like'],
  [`${edited('dryer')}\n条款\t项目\t条件\n9\tX\tmax(水分) > 1%\n`, 'pasted from Word'],
  [edited('tractor') + table('用户调查', '调查问题', '条款|问题|选项', '9|安全事故|有、无'), 'no answer to it changes'],
])('slip %# is pointed out at its line', (text, words) => {
  expect(told(text)).toMatchObject([
    { row: expect.stringMatching(/^\|9\||^条款\t/), words: expect.stringContaining(words) },
  ]);
});

test.each(['1 - max(水分)|%|≥5', 'floor(max(水分) / 1%) * 1%|%|≥24', 'max(水分)|%|平衡水分±20'])(
  '%s draws no warning, and passes',
  async (row) => {
    expect([told(ofDryer(row)), await outcome(dryer(), ofDryer(row))]).toEqual([[], 'pass']);
  },
);

describe('an outline that extends another', () => {
  const variant = (head: string, row: string) =>
    `---\nformat: 1\nid: variant\nextends: example-tractor\n---\n${table('适用性评价', '指标', head, row)}`;

  test('keeps the other bands when it changes one', () => {
    const text = variant('指标|要求|适用', '燃油消耗率|≤250|spec(标定功率)≥60 kW');
    const { requirements } = loadOutline(text, 'x.md', (name) => library.find(name)).outline!;
    const { limits } = requirements.find(({ name }) => name === '燃油消耗率')!;
    expect(limits.map(({ limit }) => limit?.source)).toEqual([undefined, '≤290', '≤250']);
  });

  test.each([
    ['指标|要求', '燃油消耗率|≤250', 'Repeat its 适用'],
    ['指标|单位', '最低区域满意度|%', 'State 要求 too'],
  ])('cannot loosen a rule by what it leaves unsaid: %s', (head, row, words) => {
    expect(told(variant(head, row))).toMatchObject([{ severity: 'error', words: expect.stringContaining(words) }]);
  });
});
