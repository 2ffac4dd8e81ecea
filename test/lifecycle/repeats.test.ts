import { describe, expect, test } from 'vitest';
import { appraisalOf, judge, times } from '../rules/judge.ts';
import { UNEVEN } from '../rules/rows.ts';
import { fail, orchard, peanut, subsoiler, type Records } from '../support/dossiers.ts';

const FIRST = { 日期: '2025-04-15' };
const SECOND = { 日期: '2025-04-18' };

/** The test of 15 April is voided by wind, and is repeated on the 18th. */
function repeated(first: number[], second: number[]): Records {
  return orchard()
    .until('性能试验')
    .readings('风速', 3.5, FIRST)
    .readings('小段肥料质量', first, FIRST)
    .readings('开沟深度', { 往: times(11, 300), 返: times(11, 300) }, SECOND)
    .measure('风速', 'm/s', 1, SECOND)
    .measure('小段肥料质量', 'g', second, SECOND)
    .log('性能试验', { date: SECOND.日期 });
}

describe('a voided test and its repeat', () => {
  test("only the repeat's readings count", async () => {
    const indicators = { 施肥均匀性变异系数: { value: '0' } };
    expect(await judge(repeated(UNEVEN, times(20, 250)))).toMatchObject({ state: 'verdict', indicators, errors: [] });
    expect((await judge(repeated(times(20, 250), UNEVEN))).stages.performance).toBe('fail');
  });

  test('the first stays on record', async () => {
    const { timeline } = await appraisalOf(repeated(UNEVEN, times(20, 250)));
    expect(timeline.slice(-2).map(({ outcome }) => outcome)).toEqual(['incomplete', 'pass']);
  });

  test('the two do not add up to enough readings', async () => {
    expect((await judge(repeated(times(10, 250), times(10, 250)))).stages.performance).toBe('incomplete');
  });

  test('a calm reading on a later day does not rescue the first event', async () => {
    const records = orchard()
      .until('性能试验')
      .readings('风速', 3.5, FIRST)
      .readings('小段肥料质量', times(20, 250), FIRST);
    records.measure('风速', 'm/s', 1, SECOND);
    expect((await judge(records)).stages.performance).toBe('incomplete');
  });

  test('rows dated after the event are not evidence for it', async () => {
    const records = orchard().until('性能试验').readings('小段肥料质量', times(20, 250), { 日期: '2025-04-16' });
    expect((await judge(records)).stages.performance).toBe('incomplete');
  });

  test('better readings after a failure change nothing', async () => {
    const records = orchard().until('综合判定').readings('小段肥料质量', UNEVEN, FIRST);
    expect((await judge(records.measure('小段肥料质量', 'g', times(20, 250), SECOND))).verdict).toBe('fail');
  });

  test('work may be done before the earlier stages are signed off', async () => {
    const records = orchard();
    for (const row of [...records.rows('measurements'), ...records.rows('safety')]) row['日期'] = '2025-04-03';
    expect(await judge(records)).toMatchObject({ verdict: 'pass', errors: [] });
  });

  test("the voided run's faults are not the repeat's", async () => {
    const records = subsoiler()
      .until('可靠性评价')
      .readings('作业时间', 4, FIRST)
      .measure('作业时间', 'h', 18.62, SECOND);
    records.set('faults', '生产查定', { 排除时间: '90', ...FIRST });
    records.add('faults', { 来源: '生产查定', 级别: '轻度', 排除时间: '22.8', 单位: 'min', ...SECOND });
    const { indicators } = await judge(records.log('可靠性评价', { date: SECOND.日期 }));
    expect(indicators['有效度']).toMatchObject({ value: '98', outcome: 'pass' });
  });

  test("a serious fault on one day of a run is not hidden by the next day's slight one", async () => {
    const records = subsoiler().until('可靠性评价').set('faults', '生产查定', FIRST);
    records.add('faults', { 来源: '生产查定', 级别: '严重', 排除时间: '5', 单位: 'min', 日期: '2025-04-14' });
    expect((await judge(records)).stages.reliability).toBe('fail');
  });
});

test('materials that come late pass a second review', async () => {
  const records = orchard()
    .set('materials', '正后方照片', { 收到日期: '2025-03-27' })
    .log('材料审查', { date: '2025-03-28' });
  expect(await judge(records, '2025-03-27')).toMatchObject({ state: 'materials', stages: { materials: 'incomplete' } });
  expect(await judge(records)).toMatchObject({ verdict: 'pass', errors: [] });
});

describe('the backup sample', () => {
  const swapped = () => peanut().until('安全性检查').log('启用备用样机');
  const finished = () => swapped().log('一致性检查').log('安全性检查').log('性能试验');
  const serial = (use: string) => ({ 样机: peanut().get('samples', use) });

  test('goes back to consistency, and only innovation stands', async () => {
    const stages = { consistency: 'pending', innovation: 'pass', safety: 'pending' };
    expect(await judge(swapped())).toMatchObject({ state: 'consistency', stages, errors: [] });
    expect((await judge(swapped().log('一致性检查'))).state).toBe('safety');
  });

  test('innovation not yet judged is not passed over', async () => {
    expect((await judge(peanut().until('一致性检查').log('启用备用样机').log('一致性检查'))).state).toBe('innovation');
  });

  test("the first sample's readings neither fail it nor stand for it", async () => {
    const poor = finished().readings('排出破损质量', [1, 1, 1], serial('备用'));
    poor.measure('排出破损质量', 'g', [9, 9, 9], serial('试验'));
    expect((await judge(poor)).stages.performance).toBe('pass');
    expect((await judge(finished().readings('排出破损质量', [1, 1, 1], serial('试验')))).stages.performance).toBe(
      'incomplete',
    );
  });

  test('its readings do not count while it is not in use', async () => {
    const records = peanut().until('性能试验').readings('排出破损质量', [1, 1, 1], serial('备用'));
    expect((await judge(records)).stages.performance).toBe('incomplete');
  });

  test('readings dated before it was brought in are not its readings', async () => {
    const records = swapped().log('一致性检查').log('安全性检查').readings('防护罩重叠量', 60, { 日期: '2025-04-11' });
    expect((await judge(records)).stages.safety).toBe('incomplete');
  });

  test.each<[string, () => Records]>([
    ['after a failure', () => fail(peanut(), 'consistency').until('创新性评价')],
    ['a second time', () => swapped().log('一致性检查')],
    ['before the samples are chosen', () => peanut().until('材料审查')],
    ['under an outline with one sample', () => orchard().until('一致性检查')],
  ])('is refused %s', async (_title, build) => {
    const records = build().log('启用备用样机');
    expect((await judge(records)).errors).toEqual([`log.csv:${records.rows('log').length + 1}`]);
  });
});
