import { describe, expect, test } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import { tasksOf } from '../../workflows/judge/appraisal/tasks.ts';
import type { Kind } from '../../workflows/records/outline/outline.ts';
import type { Records } from '../support/dossiers/records.ts';
import { judge } from './examples.ts';
import { extend, RECIPES, seeder, starter, table } from './starter.ts';

const recipe = (start: string) => RECIPES.find(({ title }) => title.startsWith(start))!.text;
const under = (start: string, kind: Kind = '专项') => {
  const { source } = extend(recipe(start), starter(kind)).outline;
  return (records: Records) => judge(records, source);
};
const errorsOf = ({ problems }) => problems.filter(({ severity }) => severity === 'error');

/** Copies the depths that the seeder passed with, or with `poor` makes every one 9 cm. */
const depths = (cells: object, poor = false) =>
  seeder()
    .rows('measurements', '播种深度')
    .map((row) => ({ ...row, ...cells, ...(poor && { 1: '9', 2: '9', 3: '9', 4: '9', 5: '9' }) }));

describe('several crops', () => {
  const judged = under('产品规格表中的几种作物');
  const harvesting = (设计值: string, losses: Record<string, number[]>) => {
    const records = seeder().until('性能试验').add('specification', { 项目: '适用作物', 单位: '/', 设计值 });
    for (const [crop, values] of Object.entries(losses)) records.measure(`${crop}损失`, '%', values);
    return judged(records);
  };

  test.each([
    ['小麦', { 小麦: [1, 1.4] }, 'pass'],
    ['水稻/小麦。', { 小麦: [1, 1.4], 水稻: [2.8] }, 'pass'],
    ['小麦，水稻', { 小麦: [1], 水稻: [2.7, 3.1] }, 'fail'],
    ['小麦、水稻', { 小麦: [1] }, 'incomplete'],
    ['小麦', { 小麦: [1], 水稻: [9] }, 'incomplete'],
    ['/', {}, 'incomplete'],
  ])('%s with %o', async (crops, losses, outcome) => {
    expect((await harvesting(crops, losses)).stages.performance).toBe(outcome);
  });

  test('a crop that the outline does not list is an error', async () => {
    expect(errorsOf(await harvesting('小麦、油菜', { 小麦: [1] }))).toMatchObject([
      { message: expect.stringContaining('油菜') },
    ]);
  });
});

describe('a covered model', () => {
  const judged = under('涵盖机型的范围');
  const covering = (rows: string, share: number) => {
    const records = seeder();
    const [main, 型号] = [records.get('application', '产品型号'), '2B-X'];
    const own = (row, column: string) => {
      const changed = { 行数: rows, 工作幅宽: (Number(records.get('specification', '工作幅宽')) * share).toFixed(1) };
      return { ...row, 型号, [column]: changed[row['项目']] ?? row[column].replace(main, 型号) };
    };
    records.add('consistency', ...records.rows('consistency').map((row) => own(row, '检查结果')));
    records.add('specification', ...records.rows('specification').map((row) => own(row, '设计值')));
    records.add('samples', { ...records.rows('samples')[0], 出厂编号: 'C001', 型号, 用途: '涵盖' });
    return records.add('application', { 项目: '涵盖型号', 内容: 型号 });
  };
  const outcomes = async (records: Records) => {
    const { verdict, covered, problems } = await judged(records);
    return [verdict, covered['2B-X'], ...problems.map(({ code }) => code).filter((code) => code !== 'warning.overdue')];
  };
  const itsOwn = { 样机: 'C001' };

  test.each([
    [1, 'pass'],
    [0.7, 'pass'],
    [0.69, 'fail'],
    [1.01, 'fail'],
  ])('with %s of the main model’s width is a %s', async (share, outcome) => {
    expect(await outcomes(covering('4', share))).toEqual(['pass', outcome]);
  });

  test('with other rows needs the test on its own sample, which leaves the main model’s figure alone', async () => {
    expect(await outcomes(covering('3', 0.75))).toEqual(['pass', 'incomplete']);
    expect(await outcomes(covering('3', 0.75).add('measurements', ...depths(itsOwn)))).toEqual(['pass', 'pass']);
    const poor = covering('3', 0.75).add('measurements', ...depths(itsOwn, true));
    expect(await outcomes(poor)).toEqual(['pass', 'fail']);
    expect((await judged(poor)).indicators['播种深度合格率']!.value).toBe('90');
  });

  test('may be tested later, and the stage logged again for it', async () => {
    const records = covering('3', 0.75).until('性能试验').log('性能试验');
    const day = records.rows('log').at(-1)!['日期'];
    expect(await outcomes(records.add('measurements', ...depths({ ...itsOwn, 日期: day })).log('综合判定'))).toEqual([
      'pass',
      'pass',
    ]);
  });

  test('has readings that no test asks for pointed out', async () => {
    expect(await outcomes(covering('4', 1).add('measurements', ...depths(itsOwn, true)))).toEqual([
      'pass',
      'pass',
      'warning.notCounted',
    ]);
  });
});

describe('a change that is allowed after a test', () => {
  const judged = under('加试合格后');
  const widened = (share: number) => {
    const records = seeder().until('综合判定').log('出具报告', { note: 'R1' }).log('公布').log('发证', { note: 'Z1' });
    const 变更后 = (Number(records.get('specification', '工作幅宽')) * share).toFixed(1);
    for (const row of records.rows('instruments')) row['有效期至'] = '2027-12-31';
    return records.add('changes', { 日期: '2026-11-02', 项目: '工作幅宽', 单位: 'cm', 变更后, 原因: '自主' });
  };
  const tested = (日期: string, poor = false) => {
    const records = widened(1.25).log('变更确认', { date: '2026-11-09', note: '工作幅宽' });
    return records.add('measurements', ...depths({ 日期 }, poor), { ...records.rows('measurements', '风速')[0], 日期 });
  };

  test.each([
    [1.1, 'self'],
    [1.25, 'confirm'],
    [1.5, 'reappraise'],
  ])('%s times the width is %s', async (share, outcome) => {
    expect((await judged(widened(share))).changes).toEqual([{ item: '工作幅宽', outcome }]);
  });

  test('is a task that names the test', async () => {
    const tasks = tasksOf((await judged(widened(1.25))).appraisal);
    expect(tasks.map(({ what }) => render(what, 'en'))).toEqual([expect.stringContaining('a test of 播种深度合格率')]);
  });

  test('is confirmed once the changed machine has passed', async () => {
    const { appraisal, problems } = await judged(tested('2026-11-02'));
    expect([appraisal.changes[0]!.confirmedOn, problems]).toEqual(['2026-11-09', []]);
  });

  test('a change to another item is not confirmed in its place', async () => {
    const records = tested('2026-11-05').set('log', '变更确认', { 内容: '行数' });
    expect(errorsOf(await judged(records))).toMatchObject([{ file: 'log.csv' }]);
  });

  test('readings that no change asks for are pointed out, and those that one does are not', async () => {
    const lines = async (records: Records) =>
      (await judged(records)).problems.filter(({ file }) => file === 'measurements.csv').length;
    const readings = (日期: string) => widened(1.25).add('measurements', ...depths({ 日期 }));
    expect(await lines(readings('2026-11-02'))).toBe(0);
    expect(await lines(readings('2026-11-01'))).toBe(1);
    expect(await lines(widened(1.25).measure('脚踏板宽度', 'mm', 320, { 日期: '2026-11-03' }))).toBe(1);
    expect(await lines(widened(1.1).add('measurements', ...depths({ 日期: '2026-11-03' })))).toBe(1);
  });

  describe('whose limit rests on the design and on a target', () => {
    const { source } = extend(
      table('性能试验', '测量项目', '条款|项目|单位', '4.4.3|实测幅宽|cm') +
        '\n### 给定值\n\n|条款|项目|单位|\n|-|-|-|\n|4.4.3|明示重叠量|cm|\n' +
        '\n### 指标\n\n|条款|指标|计算|单位|要求|\n|-|-|-|-|-|\n|4.4.3|幅宽|`mean(实测幅宽)`|cm|`≥spec(工作幅宽) - 明示重叠量`|\n' +
        recipe('加试合格后').replace('播种深度合格率', '幅宽'),
    ).outline;
    const day = { 日期: '2026-11-05' };
    // The certified machine is 240 cm wide, and the changed one 300 cm. Its maker allows for an overlap of 10 cm.
    const measured = (width: number) =>
      widened(1.25)
        .measure('明示重叠量', 'cm', 10)
        .measure('实测幅宽', 'cm', 235)
        .measure('风速', 'm/s', 1, day)
        .measure('实测幅宽', 'cm', width, day)
        .log('变更确认', { date: '2026-11-09', note: '工作幅宽' });
    const changed = (日期: string, 项目: string, 单位: string, 变更后: string) => ({
      日期,
      项目,
      单位,
      变更后,
      原因: '自主',
    });

    test.each<[string, Records, boolean]>([
      ['the new width less the old target', measured(290), true],
      ['a centimetre less', measured(289), false],
      ['a new target', measured(289).measure('明示重叠量', 'cm', 11, day), true],
      ['a stricter new target', measured(290).measure('明示重叠量', 'cm', 9, day), false],
      ['a new target that is void', measured(290).measure('明示重叠量', 'cm', 9, { ...day, 作废: '抄错' }), true],
      [
        'an earlier change below it',
        measured(289).add('changes', changed('2026-10-01', '工作幅宽', 'cm', '250')),
        false,
      ],
      ['a later change', measured(289).add('changes', changed('2026-11-03', '工作幅宽', 'cm', '250')), false],
      ['a change of another item', measured(289).add('changes', changed('2026-11-02', '行数', '行', '5')), false],
    ])('with %s', async (_title, records, isConfirmed) => {
      const refusals = errorsOf(await judge(records, source)).map(({ code }) => code);
      expect(refusals).toEqual(isConfirmed ? [] : ['refused.untestedChange']);
    });
  });

  test.each([
    ['readings that miss', tested('2026-11-05', true), /播种深度合格率 \(Under the limit/],
    ['readings from before the change', tested('2026-11-01'), /播种深度" is not recorded/],
    ['readings from after the confirmation', tested('2026-11-10'), /does not count/],
    [
      'no wind',
      tested('2026-11-05').drop('measurements', { 项目: '风速', 日期: '2026-11-05' }),
      /风速" is not recorded/,
    ],
  ])('is not with %s', async (_title, records, words) => {
    expect(errorsOf(await judged(records))).toMatchObject([
      { code: 'refused.untestedChange', message: expect.stringMatching(words) },
    ]);
  });
});

describe('reliability by a run or by a report', () => {
  const judged = under('可靠性：', '推广');
  const run = () => seeder('推广').until('可靠性评价');
  const reported = (结果: string) =>
    run().drop('measurements', '作业时间').add('reports', {
      阶段: '可靠性评价',
      出具单位: '示例检测中心',
      出具单位类别: '检验检测机构',
      报告编号: 'K1',
      项目: '有效度',
      单位: '%',
      结果,
    });
  const fault = (来源: string, 级别: string, cells = {}) => ({ 来源, 级别, 排除时间: '60', 单位: 'min', ...cells });
  const earlier = { 日期: run().day('安全性检查') };

  test.each<[string, Records, string]>([
    ['a run', run(), 'pass'],
    ['a report', reported('98'), 'pass'],
    ['a report that misses', reported('97.9'), 'fail'],
    ['neither', run().drop('measurements', '作业时间'), 'incomplete'],
    ['a report beside a user’s grave fault', reported('99').add('faults', fault('用户调查', '严重')), 'fail'],
    ['a report after a short run', reported('99').measure('作业时间', 'h', 5, earlier), 'pass'],
    [
      'a report after a short run that misses',
      reported('99')
        .measure('作业时间', 'h', 5, earlier)
        .add('faults', fault('生产查定', '一般', earlier)),
      'incomplete',
    ],
    [
      'a report after a fault with no hours',
      reported('99').add('faults', fault('生产查定', '一般', earlier)),
      'incomplete',
    ],
  ])('%s', async (_title, records, outcome) => {
    expect((await judged(records)).stages.reliability).toBe(outcome);
  });
});

test.each([
  ['产品规格表中的几种作物', '小麦、水稻 |', '/ |', '可选值'],
  ['涵盖机型的范围', '70%～100%', '100%～70%', '主机型的 70%～100%'],
  ['涵盖机型的范围', '播种深度合格率', '播深', '播种深度合格率'],
  ['加试合格后', '播种深度合格率', '/', '加试'],
])('a mistake in the recipe %s is told', (start, from, to, words) => {
  expect(extend(recipe(start).replace(from, to)).errors[0]).toContain(words);
});
