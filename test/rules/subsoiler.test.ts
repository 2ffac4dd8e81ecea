import { describe } from 'vitest';
import { subsoiler, type Records } from '../support/dossiers.ts';
import { QUESTIONS } from '../support/dossiers/subsoiler.ts';
import { indicatorCases, limit, stageCases, times, type Case } from './judge.ts';

/** 22 depths with a mean of 20. When `widest` is 3, Σd² = 84 = 21 × 2². */
const shallow = (widest: number) => (records: Records) => {
  const deviations = [widest, ...times(8, 2), 1, 0];
  return records.readings('浅翻深度', { 左: deviations.map((d) => 20 + d), 右: deviations.map((d) => 20 - d) });
};
/** 80, 60 and 40 %. Pooling the masses would give 54.3 %. */
const cover = (above: number, below: number) => (records: Records) =>
  records.readings('地表以上植被质量', [20, 80, above]).readings('地表以下植被质量', [80, 120, below]);
/** The poor answers fall on as few questions as they can. */
const answers = (poor: number) => (records: Records) =>
  records.rows('survey').forEach((row, user) => {
    QUESTIONS.forEach(
      (question, at) =>
        (row[question] = at * 10 + user < poor ? ['中', '较差', '差'][user % 3]! : ['优', '良'][at % 2]!),
    );
  });
const tractor = (range: string, power: number) => (records: Records) =>
  records.design('配套动力', range).readings('拖拉机功率', power);
const fault = (来源: string, 级别: string, minutes: number | string) => (records: Records) =>
  records.add('faults', { 来源, 级别, 排除时间: String(minutes), 单位: 'min' });
const run =
  (...repairs: number[]) =>
  (records: Records) => {
    records.tables.faults = [];
    for (const minutes of repairs) fault('生产查定', '一般', minutes)(records);
    return records.readings('作业时间', [10, 8.62]);
  };
const scores = (first: number[]) => (records: Records) =>
  records.rows('survey').forEach((row, user) => (row['满意度'] = String(first[user] ?? 4)));
const user = (cells: Record<string, string>) => (records: Records) => Object.assign(records.rows('survey')[3]!, cells);

indicatorCases('applicability', '入土行程', subsoiler, [
  ['on the limit', 6, 'pass', (r) => r.readings('入土行程', 6)],
  ['the longest of three just over', 6.01, 'fail', (r) => r.readings('入土行程', [3, 6.01, 3])],
]);
indicatorCases('applicability', '深松深度', subsoiler, [
  ['the mean on the limit', 30, 'pass', (r) => r.readings('深松深度', [28.1, 29.2, 30.3, 31.1, 31.3])],
  ['just under', 29.98, 'fail', (r) => r.readings('深松深度', [28, 29.2, 30.3, 31.1, 31.3])],
]);
indicatorCases('applicability', '浅翻深度变异系数', subsoiler, [
  ['on the limit, with both sides pooled', 10, 'pass', shallow(3)],
  ['just over', 5 * Math.sqrt(87.125 / 21), 'fail', shallow(3.25)],
]);
indicatorCases('applicability', '植被覆盖率', subsoiler, [
  ['the mean of three shares on the limit', 60, 'pass', cover(240, 160)],
  ['just under', 59.99, 'fail', cover(240.12, 159.88)],
]);
indicatorCases('applicability', '适用度', subsoiler, [
  ['80 of 100 answers', 80, 'pass', answers(20)],
  ['79 of 100', 79, 'fail', answers(21)],
]);

// 18.62 h of work and 22.8 min of repairs make 19 h.
indicatorCases('reliability', '有效度', subsoiler, [
  ['on the limit', 98, 'pass', run(12.8, 10)],
  ['just under', 111_720 / 1140.1, 'fail', run(12.9, 10)],
  ['a table with only its header', 100, 'pass', run()],
  ["a user's repair does not count", 100, 'pass', (r) => fault('用户调查', '一般', 300)(run()(r))],
]);
indicatorCases('reliability', '用户满意度', subsoiler, [
  ['on the limit', 80, 'pass', scores([5, 5, 2])],
  ['one point fewer', 78, 'fail', scores([3])],
]);

describe('applicability', () => {
  stageCases('applicability', subsoiler, [
    ...limit('测区长度', 50, 49.9, 'incomplete'),
    ...limit('滑转率', [20, 20], [5, 20.1], 'incomplete'),
    ['the slip of one wheel only', 'incomplete', (r) => r.readings('滑转率', 10)],
    ['a tractor at 80 % of the top', 'pass', tractor('100～150', 120)],
    ['just stronger', 'incomplete', tractor('100～150', 120.1)],
    ['at the bottom', 'pass', tractor('100～150', 100)],
    ['just weaker', 'incomplete', tractor('100～150', 99.9)],
    ['at the bottom of a narrow range', 'pass', tractor('130～150', 130)],
    ['above that bottom', 'incomplete', tractor('130～150', 130.1)],
    ['at 80 % of the top of a narrow range', 'incomplete', tractor('130～150', 120)],
    ['no stated range', 'incomplete', tractor('/', 120)],
    ['four depths', 'incomplete', (r) => r.readings('深松深度', times(4, 35))],
    ['one side of 22 depths', 'incomplete', (r) => r.readings('浅翻深度', times(22, 15))],
    ['four masses below and three above', 'incomplete', (r) => r.readings('地表以下植被质量', times(4, 300))],
    ['nine users', 'incomplete', (r) => r.rows('survey').pop()],
    [
      'two regions',
      'incomplete',
      (r) => r.rows('survey').forEach((row, at) => (row['区域'] = at % 2 ? '辽宁' : '河北')),
    ],
    ['a user with no season', 'incomplete', user({ 作业季数: '0' })],
    ['a question unanswered', 'incomplete', user({ 地头转弯情况: '' })],
    ['an answer off the scale', 'error', user({ 地头转弯情况: '特优' })],
    ['a miss in the field beside nine users', 'fail', (r) => r.readings('入土行程', 7).rows('survey').pop()],
  ]);
  stageCases('applicability', () => subsoiler({ shanks: 6 }), [
    ['five users of a large machine', 'pass', (r) => r.rows('survey').splice(5)],
    ['four', 'incomplete', (r) => r.rows('survey').splice(4)],
  ]);
});

describe('reliability', () => {
  const short = (records: Records) => records.readings('作业时间', 3);
  stageCases('reliability', subsoiler, [
    ...limit('作业时间', [9, 9], [9, 8.99], 'incomplete'),
    ...limit('作业时间', [9.5, 9.5], [9.5, 9.51], 'incomplete'),
    ['long repairs in a run that is too short', 'incomplete', (r) => short(run(90)(r))],
    ...['严重', '致命'].flatMap((level): Case[] => [
      [`a ${level} fault after 3 hours`, 'fail', (r) => fault('生产查定', level, 1)(short(r))],
      [`a ${level} fault that was never repaired`, 'fail', fault('生产查定', level, '')],
      [`a user's ${level} fault`, 'fail', fault('用户调查', level, 1)],
    ]),
    ["a user's 重大质量故障", 'fail', user({ 重大质量故障: '有' })],
    ["a user's 安全事故 beside a short run", 'fail', (r) => user({ 安全事故: '有' })(short(r))],
    ['安全事故 not asked of one user', 'incomplete', user({ 安全事故: '' })],
    ['a score not given', 'incomplete', user({ 满意度: '' })],
    ['a repair of unknown length', 'incomplete', fault('生产查定', '轻度', '')],
    ['no table of faults', 'incomplete', (r) => r.drop('faults')],
    ['a score of 6', 'error', user({ 满意度: '6' })],
    ['a score of 0', 'error', user({ 满意度: '0' })],
    ['a negative repair', 'error', fault('生产查定', '轻度', -5)],
  ]);
});
