import { describe, expect, test } from 'vitest';
import { appraisalOf, judge, stageCases, times } from '../rules/judge.ts';
import { accept, orchard, peanut, rice, subsoiler, type Records } from '../support/dossiers.ts';

const ORCHARD = { 施肥均匀性变异系数: '21.5', 开沟深度稳定性系数: '91' };
const RICE = { 秧盘摆放纵向盘间距: '4 mm', 秧盘摆放横向偏差: '3 mm', 纯工作小时生产率: '1500 盘/h' };
const every = (cells: Record<string, string>) => (records: Records) =>
  records.rows('reports').forEach((row) => Object.assign(row, cells));
const withOwn = (records: Records) => (records.tables.measurements = orchard().rows('measurements')) && records;

describe('for performance', () => {
  stageCases('performance', () => accept(orchard(), '性能试验', ORCHARD), [
    ['no readings, conditions or balance of our own', 'pass', (r) => r.drop('instruments', '电子天平')],
    ['from a test laboratory', 'pass', every({ 出具单位类别: '检验检测机构' })],
    ['a figure on its limit', 'pass', (r) => r.set('reports', '施肥均匀性变异系数', 40)],
    ['just over', 'fail', (r) => r.set('reports', '施肥均匀性变异系数', 40.001)],
    ['an indicator left out', 'incomplete', (r) => r.drop('reports', '开沟深度稳定性系数')],
    ['an empty figure', 'incomplete', (r) => r.set('reports', '开沟深度稳定性系数', '')],
    ['/ as a figure', 'incomplete', (r) => r.set('reports', '开沟深度稳定性系数', '/')],
    ['no number', 'incomplete', every({ 报告编号: '' })],
    ['no issuer', 'incomplete', every({ 出具单位: '' })],
    ['no category', 'incomplete', every({ 出具单位类别: '' })],
    ['dated after the event', 'incomplete', every({ 日期: '2025-04-16' })],
    ['a miss in the report and a pass of our own', 'pass', (r) => withOwn(r).set('reports', '施肥均匀性变异系数', 55)],
    [
      'a pass in the report and a miss of our own',
      'fail',
      (r) => withOwn(r).readings('小段肥料质量', [...times(10, 20), ...times(10, 480)]),
    ],
    ['a share of 190 %', 'error', (r) => r.set('reports', '开沟深度稳定性系数', 190)],
    ['a negative coefficient of variation', 'error', (r) => r.set('reports', '施肥均匀性变异系数', -5)],
  ]);
  stageCases('performance', () => accept(rice({ variant: '摆盘机' }), '性能试验', RICE), [
    ['only the indicators of the variant', 'pass', (r) => r.readings('企业明示生产率', 1500)],
    ['under the stated rate', 'fail', (r) => r.readings('企业明示生产率', 1501)],
    ['no stated rate', 'incomplete', (r) => r.drop('measurements')],
    ['a gap of 0.6 cm', 'fail', (r) => r.set('reports', '秧盘摆放纵向盘间距', { 单位: 'cm', 结果: '0.6' })],
  ]);

  test('a 摆盘播土机 needs the soil indicators too', async () => {
    expect((await judge(accept(rice().until('性能试验'), '性能试验', RICE))).stages.performance).toBe('incomplete');
  });

  test("the source's misprinted name is ambiguous, and the message offers its meaning", async () => {
    const records = accept(orchard().until('性能试验'), '性能试验', {
      施肥均匀性变异系数: '20',
      开沟深度稳定性变异系数: '85',
    });
    const { stages, problems } = await judge(records);
    expect(stages.performance).not.toBe('pass');
    expect(problems.map(({ message }) => message).join()).toContain('开沟深度稳定性系数');
  });

  test('each figure says whose it is', async () => {
    const records = accept(orchard(), '性能试验', ORCHARD);
    const indicators = (await appraisalOf(records)).stages.at(-1)!.findings.filter(({ kind }) => kind === 'indicator');
    expect(indicators.map(({ source }) => source?.issuer)).toEqual(times(2, '示例县农业机械化技术推广站'));
  });
});

describe.each([
  ['orchard', orchard],
  ['rice', rice],
  ['peanut', peanut],
])('for safety: %s', (_name, build) => {
  stageCases('safety', () => accept(build(), '安全性检查'), [
    ['from a test laboratory', 'pass', every({ 出具单位类别: '检验检测机构' })],
    ['from a county office', 'incomplete', every({ 出具单位类别: '县级以上农机单位' })],
    ['a clause left out', 'incomplete', (r) => r.rows('reports').shift()],
    ['a clause not met', 'fail', (r) => (r.rows('reports')[0]!['结果'] = '不符合')],
  ]);
});

describe('for safety, with dimensions', () => {
  stageCases('safety', () => accept(orchard(), '安全性检查'), [
    ['one over its limit', 'fail', (r) => r.set('reports', '料箱上边缘高度', 1251)],
    ['a clause waived that always applies', 'incomplete', (r) => r.set('reports', '5.3.1.1', '不适用')],
    [
      'a clause that our own inspector finds 不符合',
      'fail',
      (r) => r.add('safety', { 条款: '5.3.1.1', 结果: '不符合' }),
    ],
    ['our own dimension over its limit', 'fail', (r) => r.measure('料箱上边缘高度', 'mm', 1300)],
  ]);
});

test('the 推广 outline accepts no report', async () => {
  const { stages } = await judge(accept(subsoiler().until('安全性检查'), '安全性检查'));
  expect(stages.safety).toBe('incomplete');
});

describe("a report beside the station's own safety records", () => {
  const withOwnOpinions = (r) => (r.tables.safety = orchard().rows('safety')) && r;
  const unmeasured = (r) => withOwnOpinions(r).drop('reports', '装载台宽度');
  const dated = (r, item, 结果) => r.add('reports', { ...r.rows('reports', item)[0], 结果, 日期: r.day('安全性检查') });
  stageCases('safety', () => accept(orchard(), '安全性检查'), [
    [
      'it waives a clause whose dimension we found too small',
      'fail',
      (r) => r.set('reports', '5.3.1.4', '不适用').measure('装载台宽度', 'mm', 300),
    ],
    ['it vouches for a dimension that nobody gives', 'pass', unmeasured],
    ['it finds that clause 不符合', 'incomplete', (r) => unmeasured(r).set('reports', '5.3.1.4', '不符合')],
    ['it waives that clause', 'incomplete', (r) => unmeasured(r).set('reports', '5.3.1.4', '不适用')],
    ['it gives a dimension two values', 'incomplete', (r) => dated(r, '料箱上边缘高度', '1500')],
    ['it strikes out a dimension that every machine has', 'incomplete', (r) => r.set('reports', '料箱上边缘高度', '/')],
    [
      'our own rows disagree',
      'incomplete',
      (r) =>
        r.add(
          'safety',
          { 条款: '5.3.1.1', 结果: '符合' },
          { 条款: '5.3.1.1', 结果: '不符合', 日期: r.day('安全性检查') },
        ),
    ],
  ]);
});

describe('a report with two figures of which one follows from the other', () => {
  stageCases('performance', () => accept(orchard(), '性能试验', { ...ORCHARD, 开沟深度变异系数: '9' }), [
    ['they agree but for rounding', 'pass', (r) => r.set('reports', '开沟深度变异系数', 9.04)],
    ['the other one misses the limit', 'incomplete', (r) => r.set('reports', '开沟深度变异系数', 35)],
  ]);
});
