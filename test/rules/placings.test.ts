import { describe, expect, test } from 'vitest';
import { orchard, peanut, type Records, subsoiler } from '../support/dossiers.ts';
import { appraisalOf, judge, lacksOf, stageCases, times } from './judge.ts';
import { ABOVE, BELOW, EVEN, on, repair, UNEVEN } from './rows.ts';

// In these tests the two tries differ, so it matters in which of them each row is put.

const MASS = '小段肥料质量';

function dated(records: Records, day: number, ...items: string[]): Records {
  for (const item of items) for (const row of records.rows('measurements', item)) Object.assign(row, on(day));
  return records;
}

/** The event of the 15th finds a condition missing, which is recorded on the 18th. */
const twice = (records: Records) => dated(records, 18, '肥箱装肥比例').log('性能试验', { date: '2025-04-18' });

describe('an undated condition', () => {
  const windy = (r: Records) =>
    dated(r.readings('风速', 3.5).readings(MASS, UNEVEN, on(14)), 18, '开沟深度')
      .measure(MASS, 'g', EVEN, on(18))
      .log('性能试验', { date: '2025-04-18' });
  stageCases('performance', orchard, [
    ['is of the first try when it was measured again', 'pass', (r) => windy(r).measure('风速', 'm/s', 1, on(18))],
    [
      'is of the first try when it was measured again on the sample',
      'pass',
      (r) => windy(r).measure('风速', 'm/s', 1, { ...on(18), 样机: r.get('samples', '试验') }),
    ],
    ['may be of either when it was not', 'incomplete', (r) => windy(r).measure('风速', 'm/s', 1, on(11))],
    ['may be of either when only another was', 'incomplete', (r) => dated(windy(r), 18, '试验地长度')],
  ]);
});

describe('a third try', () => {
  const thrice = (r: Records) =>
    dated(r, 21, '肥箱装肥比例').log('性能试验', { date: '2025-04-18' }).log('性能试验', { date: '2025-04-21' });
  stageCases('performance', orchard, [
    [
      'replaces both earlier ones',
      'pass',
      (r) =>
        thrice(r).readings(MASS, UNEVEN, on(15)).measure(MASS, 'g', UNEVEN, on(18)).measure(MASS, 'g', EVEN, on(21)),
    ],
    [
      'that is short does not replace the second',
      'incomplete',
      (r) => thrice(r).readings(MASS, EVEN, on(15)).measure(MASS, 'g', UNEVEN, on(18)).measure(MASS, 'g', 250, on(21)),
    ],
  ]);
});

describe('undated rows that hold a test more than once', () => {
  const inRows = (r: Records, ...rows: number[][]) => {
    twice(r).drop('measurements', MASS);
    for (const row of rows) r.measure(MASS, 'g', row);
  };
  const POOR = [...times(10, 150), ...times(10, 350)];
  stageCases('performance', orchard, [
    ['a whole try and a few more', 'pass', (r) => inRows(r, POOR, times(19, 250))],
    ['the poor try first', 'incomplete', (r) => inRows(r, POOR, EVEN)],
    ['ten rows are divided in every way', 'pass', (r) => inRows(r, ...times(10, times(4, 250)))],
    ['eleven are not', 'incomplete', (r) => inRows(r, ...times(11, times(4, 250)))],
    ['eleven that make one try and a half', 'pass', (r) => inRows(r, ...times(11, times(3, 250)))],
    ['two long rows among short ones', 'incomplete', (r) => inRows(r, EVEN, [250], EVEN, ...times(9, [250]))],
    ['only the first twenty are named', 'incomplete', (r) => inRows(r, ...times(40, [250]))],
  ]);
});

describe('undated faults and hours', () => {
  /** A run of five hours is too short on the 15th, and the stage is logged again on the 18th. */
  const short = (r: Records) => {
    r.tables.faults = [];
    return r.readings('作业时间', 5, on(15)).log('可靠性评价', { date: '2025-04-18' });
  };
  const again = (r: Records) => short(r).measure('作业时间', 'h', 18.4, on(17));
  stageCases('reliability', subsoiler, [
    ['a user’s fault is of no try', 'pass', (r) => again(r).add('faults', repair(90, { 来源: '用户调查' }))],
    [
      'undated hours and an undated fault',
      'incomplete',
      (r) => short(r).measure('作业时间', 'h', 18.4).add('faults', repair(90)),
    ],
    [
      'a run that is continued keeps its faults',
      'fail',
      (r) =>
        short(r)
          .measure('作业时间', 'h', 13.4, on(17))
          .add('faults', repair(90, on(15))),
    ],
    ['a fault after a run with no hours', 'incomplete', (r) => short(r).add('faults', repair(90, on(17)))],
    [
      'a grave fault fails it whichever try a long one is of',
      'fail',
      (r) => again(r).add('faults', repair(90), repair(1, { ...on(17), 级别: '严重' })),
    ],
  ]);
});

describe('a pair of which a bad day voided one half', () => {
  /** The wheels slipped on the 10th. The event of the 11th finds a condition missing, which is recorded on the 18th. */
  const slipped = (r: Records) =>
    dated(r, 18, '环境湿度').measure('滑转率', '%', [30, 30], on(10)).log('适用性评价', { date: '2025-04-18' });
  const weighed = (r: Records, day: number, count: number) =>
    r.measure(ABOVE, 'g', times(count, 100), on(day)).measure(BELOW, 'g', times(count, 400), on(day));
  const fresh = (r: Records) => slipped(r).drop('measurements', ABOVE).drop('measurements', BELOW);
  stageCases('applicability', subsoiler, [
    [
      'another test’s void rows leave it free to go on',
      'pass',
      (r) => weighed(weighed(fresh(r), 11, 2), 18, 1).measure('入土行程', 'm', 3, on(10)),
    ],
    [
      'both halves are taken again',
      'pass',
      (r) =>
        weighed(fresh(r).measure(ABOVE, 'g', times(3, 400), on(10)).measure(BELOW, 'g', times(3, 400), on(11)), 18, 3),
    ],
  ]);
});

describe('a windy day of one sample', () => {
  const [first, second] = [(r: Records) => ({ 样机: r.get('samples', '试验') }), { 样机: 'SECOND' }];
  const both = (r: Records, windy: object) => {
    const rows = dated(r, 14, MASS, '开沟深度')
      .rows('measurements')
      .filter((row) => /料箱|装载台|小段|开沟深度/.test(row['项目']!));
    r.add('samples', { ...r.rows('samples')[0], 出厂编号: 'SECOND' });
    r.add('measurements', ...rows.map((row) => ({ ...row, ...second })));
    for (const row of rows) Object.assign(row, first(r));
    return r.measure('风速', 'm/s', 4, { ...on(14), ...windy });
  };
  const again = (r: Records, sample: object) =>
    r.add(
      'measurements',
      ...r
        .rows('measurements', { ...on(14), ...sample })
        .flatMap((row) => (row['项目'] === '风速' ? [] : { ...row, ...on(15) })),
    );
  stageCases('performance', orchard, [
    ['voids that sample’s rows alone', 'pass', (r) => again(both(r, second), second)],
    ['voids both when it names neither', 'incomplete', (r) => again(both(r, {}), second)],
    [
      'voids both when each has its own',
      'incomplete',
      (r) => again(both(r, second).measure('风速', 'm/s', 5, { ...on(14), ...first(r) }), second),
    ],
  ]);
});

test('of two bad conditions on one day, the outline’s first is named in either order', async () => {
  const named = (...rows: [string, string, number][]) => {
    const records = dated(orchard().until('性能试验'), 14, MASS).measure('开沟深度', 'mm', 300, on(15));
    for (const [item, unit, value] of rows) records.measure(item, unit, value, on(14));
    return lacksOf(records, 'performance');
  };
  const [wind, length]: [string, string, number][] = [
    ['风速', 'm/s', 4],
    ['试验地长度', 'm', 10],
  ];
  const [one, other] = [await named(wind!, length!), await named(length!, wind!)];
  expect([one, one.join()]).toEqual([other, expect.stringMatching(/风速|试验地长度/)]);
});

describe('the backup sample', () => {
  const swapped = (records: Records, date: string) => records.log('启用备用样机', { date });
  const codes = async (records: Records) => (await judge(records)).problems.map(({ code }) => code);
  const shallow = (cells: object) =>
    subsoiler()
      .until('安全性检查')
      .readings('深松深度', times(5, 20), { ...cells });

  test.each<[string, (records: Records) => object, boolean]>([
    ['dated before it', () => on(10), true],
    ['dated on its day', () => on(11), false],
    ['undated, of the first sample', (r) => ({ 样机: r.get('samples', '试验') }), true],
    ['dated after it, of the first sample', (r) => ({ ...on(14), 样机: r.get('samples', '试验') }), true],
    ['of the backup itself', (r) => ({ 样机: r.get('samples', '备用') }), false],
  ])('cannot hide failing readings that are %s', async (_title, cells, isRefused) => {
    const records = swapped(shallow(cells(subsoiler())), '2025-04-11');
    expect((await codes(records)).includes('refused.backupHidesFailure')).toBe(isRefused);
  });

  test('names the failing figure, beside rows of another stage', async () => {
    const records = swapped(shallow(on(10)).set('safety', '4.2.2.2', on(10)), '2025-04-11');
    expect((await judge(records)).problems[0]!.message).toMatch(/深松深度.*20/);
  });

  test('does not begin the tries anew for the panel, and does for the tests', async () => {
    const records = peanut().until('创新性评价');
    const votes = records.rows('innovation');
    for (const row of votes) Object.assign(row, { 日期: '2025-04-09' });
    records.tables.innovation = votes.slice(0, 2).map((row) => ({ ...row, 具有创新性: '否' }));
    swapped(records, '2025-04-10').log('一致性检查', { date: '2025-04-11' });
    records.add('innovation', ...votes.map((row) => ({ ...row, ...on(14) }))).log('创新性评价', { date: '2025-04-14' });
    expect((await judge(records)).stages.innovation).toBe('pass');
  });

  test('that rows name is the one under test, of several', async () => {
    const records = subsoiler().until('样机确定');
    records.add('samples', { ...records.rows('samples', '备用')[0], 出厂编号: 'THIRD' });
    for (const event of ['启用备用样机', '一致性检查', '安全性检查', '适用性评价']) records.log(event);
    expect((await judge(records)).stages.applicability).toBe('pass');
    for (const row of records.rows('measurements')) row['样机'] = 'THIRD';
    expect((await judge(records)).stages.applicability).toBe('pass');
  });
});

describe('rows between a stage and the verdict', () => {
  const late = (day: number, 级别 = '一般') =>
    subsoiler()
      .until('综合判定')
      .add('faults', repair(90, { ...on(day), 级别 }));

  test.each([
    [16, ['log.csv:9']],
    [22, ['log.csv:9']],
    [23, []],
  ])('a long repair on the %ith', async (day, errors) => {
    expect((await judge(late(day))).errors).toEqual(errors);
  });

  test('a grave fault fails that stage on its own day, and leaves the others', async () => {
    const { verdict, stages } = await appraisalOf(late(20, '严重'));
    expect([verdict, stages.slice(-2).map(({ outcome, date }) => `${outcome} ${date}`)]).toEqual([
      'fail',
      ['pass 2025-04-11', 'fail 2025-04-15'],
    ]);
  });
});
