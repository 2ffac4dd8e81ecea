import { describe, expect, test } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import { accept, cover, orchard, peanut, rice, subsoiler, type Records } from '../support/dossiers.ts';
import { appraisalOf, judge, stageCases } from './judge.ts';
import { EVEN, on, UNEVEN } from './rows.ts';

const codes = async (records: Records) => (await judge(records)).problems.map(({ code }) => code);
const fault = (级别: string, minutes: string, cells = {}) => ({
  来源: '生产查定',
  级别,
  排除时间: minutes,
  单位: 'min',
  ...cells,
});

describe('rows of several days count together', () => {
  test('a second run joins the first', async () => {
    const records = orchard()
      .until('性能试验')
      .readings('小段肥料质量', UNEVEN, on(14))
      .measure('小段肥料质量', 'g', EVEN, on(15));
    // Twenty of the forty readings lie 230 g from the mean of 250 g.
    const cv = (100 * Math.sqrt((20 * 230 ** 2) / 39)) / 250;
    const { indicators, stages } = await judge(records);
    expect([Number(indicators['施肥均匀性变异系数']!.value), stages.performance]).toEqual([
      expect.closeTo(cv, 8),
      'fail',
    ]);
  });

  test('hours and repairs add up', async () => {
    const records = subsoiler().until('可靠性评价').readings('作业时间', 6, on(13));
    records.measure('作业时间', 'h', 6, on(14)).measure('作业时间', 'h', 6.62, on(15));
    records.tables.faults = [fault('轻度', '20', on(13)), fault('轻度', '2.8', on(15))];
    expect((await judge(records)).indicators['有效度']).toMatchObject({ value: '98', outcome: 'pass' });
  });

  test('a run that was logged short may be continued', async () => {
    const records = subsoiler()
      .until('可靠性评价')
      .readings('作业时间', 12, on(15))
      .measure('作业时间', 'h', 6.62, on(16));
    records.tables.faults = [fault('轻度', '22.8', on(15))];
    const { indicators, errors } = await judge(records.log('可靠性评价', { date: '2025-04-16' }));
    expect([indicators['有效度'], errors]).toMatchObject([{ value: '98', outcome: 'pass' }, []]);
  });

  test('readings that go together pair by day, whatever the order of their rows', async () => {
    const records = peanut().until('性能试验').readings('原始破损质量', [0, 0, 0]);
    records.readings('排出样本质量', [50], on(15)).measure('排出样本质量', 'g', [100, 100], on(14));
    records.readings('排出破损质量', [1, 1], on(14)).measure('排出破损质量', 'g', [0.5], on(15));
    expect((await judge(records)).indicators['种子破损率']!.value).toBe('1');
  });

  const panel = (...votes: [string, string, number][]) => {
    const records = orchard()
      .until('创新性评价')
      .set('log', '创新性评价', '2025-04-10')
      .set('application', '创新性评价方式', '专家组评价');
    records.tables.innovation = votes.map(([评审人, 具有创新性, day]) => ({ 评审人, 具有创新性, ...on(day) }));
    return records.log('创新性评价', { date: '2025-04-11' });
  };

  test('a vote that completes a panel joins it, and a whole new panel replaces one that was not valid', async () => {
    const first: [string, string, number][] = [
      ['甲', '否', 10],
      ['乙', '否', 10],
    ];
    expect((await judge(panel(...first, ['丙', '是', 11]))).stages.innovation).toBe('fail');
    expect((await judge(panel(...first, ['甲', '是', 11], ['乙', '否', 11], ['丙', '是', 11]))).stages.innovation).toBe(
      'pass',
    );
  });

  stageCases('safety', rice, [
    ['不符合, then 符合', 'incomplete', (r) => r.add('safety', { 条款: '5.3.1.1', 结果: '不符合', ...on(11) })],
    ['符合 twice', 'pass', (r) => r.add('safety', { 条款: '5.3.1.1', 结果: '符合', ...on(11) })],
  ]);
  stageCases('consistency', rice, [
    [
      'another finding the day before',
      'fail',
      (r) => r.add('consistency', { 项目: '摆盘行数', 单位: '行', 检查结果: '9', 日期: '2025-04-03' }),
    ],
  ]);
});

describe('a test condition out of range', () => {
  const windy = (r: Records) => r.measure('风速', 'm/s', 3.4, on(14));
  stageCases('performance', orchard, [
    [
      "voids its own day's readings and no others",
      'pass',
      (r) => windy(r).measure('小段肥料质量', 'g', UNEVEN, on(14)),
    ],
    ['is not mended by a calm day', 'incomplete', (r) => windy(r).readings('小段肥料质量', EVEN, on(14))],
    ['is not mended by a calm reading on its day', 'incomplete', (r) => r.measure('风速', 'm/s', 3.4)],
    [
      'voids nothing once it is struck out',
      'fail',
      (r) =>
        r
          .measure('风速', 'm/s', 34, { ...on(14), 作废: '抄错' })
          .measure('小段肥料质量', 'g', [...UNEVEN, ...UNEVEN], on(14)),
    ],
  ]);

  test('is not mended by logging the stage again on a calm day', async () => {
    const records = orchard().until('性能试验').readings('风速', 3.4, on(15)).measure('风速', 'm/s', 1, on(18));
    expect((await judge(records.log('性能试验', { date: '2025-04-18' }))).stages.performance).toBe('incomplete');
  });
});

describe('作废', () => {
  const struck = { 作废: '记录有误' };
  test.each<[string, () => Records]>([
    ['measurements', () => orchard().measure('小段肥料质量', 'g', [...UNEVEN, ...UNEVEN], struck)],
    ['measurements', () => orchard().measure('小段肥科质量', 'g', ['3O2'], struck)],
    ['consistency', () => rice().add('consistency', { 项目: '摆盘行数', 单位: '行', 检查结果: '9', ...struck })],
    ['innovation', () => rice().add('innovation', { 评审人: '示例专家末', 具有创新性: '否', ...struck })],
    ['safety', () => peanut().add('safety', { 条款: '6.3.1.2', 结果: '不符合', ...struck })],
    ['faults', () => subsoiler().add('faults', fault('致命', '', struck))],
    [
      'reports',
      () => {
        const records = accept(orchard(), '性能试验', { 施肥均匀性变异系数: '20', 开沟深度稳定性系数: '90' });
        return records.add('reports', { ...records.rows('reports')[0], 结果: '55', ...struck });
      },
    ],
  ])('takes a row out of %s, and auditors are told when the verdict depends on it', async (table, build) => {
    const { verdict, problems } = await judge(build());
    expect([verdict, problems]).toMatchObject([
      'pass',
      [{ severity: 'warning', file: `${table}.csv`, code: 'warning.decisiveVoid' }],
    ]);
  });

  test('draws no warning when the verdict is the same either way', async () => {
    expect(await codes(subsoiler().add('faults', fault('轻度', '0.1', struck)))).toEqual([]);
  });

  stageCases('reliability', subsoiler, [
    ...['是', '√', '作废', '×'].map((作废) => [
      `${作废} is no reason`,
      'error',
      (r) => r.add('faults', fault('致命', '', { 作废 })),
    ]),
    ...['否', '无', '/'].map((作废) => [
      `${作废} voids nothing`,
      'fail',
      (r) => r.add('faults', fault('致命', '', { 作废 })),
    ]),
  ]);
  stageCases('performance', orchard, [
    [
      'a row cannot continue a struck one that is unreadable',
      'error',
      (r) => r.measure('不明', 'g', 1, struck).measure('', '', 2),
    ],
  ]);
});

describe('rows dated between a stage and the verdict', () => {
  test('a fatal fault fails the machine, and the finding names it', async () => {
    const records = subsoiler()
      .until('综合判定')
      .add('faults', fault('致命', '', { 描述: '机架断裂', ...on(18) }));
    const { verdict, stages } = await appraisalOf(records);
    const veto = stages.at(-1)!.findings.find(({ outcome }) => outcome === 'fail')!;
    expect([verdict, stages.at(-1)!.outcome, veto.cells]).toMatchObject([
      'fail',
      'fail',
      [{ line: records.line('faults', { 级别: '致命' }) }],
    ]);
    expect(render(veto.notes[0]!, 'zh')).toBe('2025-04-18 生产查定中的致命故障（机架断裂）');
  });

  test('a finding that would take the pass away holds back the verdict', async () => {
    const records = orchard()
      .until('综合判定')
      .add('safety', { 条款: '5.3.1.2', 结果: '不符合', ...on(16) });
    const { verdict, problems } = await judge(records);
    expect([verdict, problems[0]]).toMatchObject([
      null,
      { code: 'refused.lateRows', message: expect.stringContaining('safety.csv, line 13') },
    ]);
  });

  test('one that would not is only pointed out, as is a fatal fault after the verdict', async () => {
    expect(await codes(orchard().add('safety', { 条款: '5.3.1.2', 结果: '符合', ...on(16) }))).toEqual([
      'warning.afterStage',
    ]);
    expect(await codes(subsoiler().add('faults', fault('致命', '', on(30))))).toEqual(['warning.afterStage']);
  });

  test('a covered model loses its pass', async () => {
    const records = cover(peanut({ rows: 6 }), 4);
    const [row] = records.rows('consistency', '播种行数').filter((each) => each['型号']);
    const { covered, verdict } = await judge(records.add('consistency', { ...row, 检查结果: '5', ...on(16) }));
    expect([verdict, Object.values(covered)]).toEqual(['pass', ['fail']]);
  });
});

test("a veto names the user's answer behind it, and no other cell", async () => {
  const records = subsoiler().until('可靠性评价');
  records.rows('survey')[2]!['安全事故'] = '有';
  const veto = (await appraisalOf(records)).stages.at(-1)!.findings.find(({ outcome }) => outcome === 'fail')!;
  expect([render(veto.notes[0]!, 'en'), veto.cells]).toMatchObject([
    'A user answered "有" to "安全事故"',
    [{ line: 4 }],
  ]);
});

test('a grave fault is not passed over by an outline that has no rule on faults', async () => {
  const records = (level: string) => orchard().until('性能试验').add('faults', fault(level, '5'));
  expect((await judge(records('致命'))).stages.performance).toBe('incomplete');
  expect(await judge(records('轻度'))).toMatchObject({ state: 'verdict', problems: [{ code: 'warning.notCounted' }] });
});

describe('the backup sample', () => {
  const swapped = (records: Records) => records.until('一致性检查').log('启用备用样机', { date: '2025-04-12' });
  const first = (build: () => Records) => ({ 样机: build().get('samples', '试验') });

  test.each<[string, () => Records]>([
    [
      'readings that fail',
      () =>
        peanut()
          .measure('排出破损质量', 'g', [9, 9, 9], first(peanut))
          .measure('排出样本质量', 'g', [100, 100, 100], first(peanut))
          .measure('原始破损质量', 'g', [0, 0, 0], on(11))
          .measure('原始样本质量', 'g', [100, 100, 100], on(11)),
    ],
    ['a clause that is not met', () => peanut().add('safety', { 条款: '6.3.1.2', 结果: '不符合', ...on(11) })],
    ['a fatal fault', () => subsoiler().add('faults', fault('致命', '', on(11)))],
  ])('is refused when the first has %s', async (_title, build) => {
    expect(await codes(swapped(build()))).toContain('refused.backupHidesFailure');
  });

  test('may follow a run that was cut short', async () => {
    const records = subsoiler()
      .measure('作业时间', 'h', 2, on(11))
      .add('faults', fault('轻度', '9', on(11)));
    expect(await judge(swapped(records))).toMatchObject({ state: 'consistency', errors: [] });
  });

  test('is not served by an earlier outside report', async () => {
    const records = swapped(accept(peanut(), '安全性检查')).log('一致性检查').log('创新性评价').log('安全性检查');
    for (const row of records.rows('reports')) Object.assign(row, on(11));
    expect((await judge(records)).stages.safety).toBe('incomplete');
  });
});

describe('records kept for 0.3.0', () => {
  test('a stage that changes names the rows that now count, and 作废 restores it', async () => {
    const records = orchard().readings('小段肥料质量', EVEN, on(15)).measure('小段肥料质量', 'g', UNEVEN, on(14));
    const line = records.rows('measurements').length + 1;
    const { verdict, problems } = await judge(records);
    expect([verdict, problems.at(-1)]).toMatchObject([
      'fail',
      {
        code: 'warning.nowCounted',
        line,
        message: expect.stringMatching(new RegExp(`it was "Pass".*line ${line}.*作废`, 'i')),
      },
    ]);
    records.rows('measurements').at(-1)!['作废'] = '天平未去皮';
    expect((await judge(records)).verdict).toBe('pass');
  });

  test('a test that was repeated only in part names the rows that are now void', async () => {
    const records = orchard().until('性能试验').readings('风速', 3.4);
    for (const row of records.rows('measurements').slice(5)) Object.assign(row, on(15));
    records
      .measure('风速', 'm/s', 1, on(18))
      .measure('小段肥料质量', 'g', EVEN, on(18))
      .log('性能试验', { date: '2025-04-18' });
    expect(await codes(records)).toEqual(['warning.nowVoid']);
  });
});
