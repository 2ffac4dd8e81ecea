import { describe, expect, test } from 'vitest';
import { orchard, peanut, type Records, rice, subsoiler } from '../support/dossiers.ts';
import { judge, lacksOf, stageCases, times } from './judge.ts';
import { ABOVE, BELOW, EVEN, on, repair, UNEVEN } from './rows.ts';

const codes = async (records: Records) => (await judge(records)).problems.map(({ code }) => code);

/** The stage's first event finds a condition missing. It is recorded on the 18th, and the stage is logged again. */
function loggedTwice(records: Records, event: string, condition: string): Records {
  for (const row of records.until(event).rows('measurements', condition)) Object.assign(row, on(18));
  return records.log(event, { date: '2025-04-18' });
}

const orchardTwice = () => loggedTwice(orchard(), '性能试验', '肥箱装肥比例');
const fieldTestTwice = () => loggedTwice(subsoiler(), '适用性评价', '环境湿度');
const riceTwice = () => loggedTwice(rice(), '性能试验', '土壤含水率');

/** A run of five hours is found too short on the 15th, and a whole one of 18.4 hours follows. */
function runTwice(): Records {
  const records = subsoiler().until('可靠性评价').readings('作业时间', 5, on(15));
  records.tables.faults = [];
  return records.measure('作业时间', 'h', [6.2, 6.1, 6.1], on(17)).log('可靠性评价', { date: '2025-04-18' });
}

async function outcomeOf(records: Records, stage: 'performance' | 'applicability' | 'reliability') {
  const { stages, errors } = await judge(records);
  expect(errors).toEqual([]);
  return stages[stage];
}

describe('a test is a whole', () => {
  // 400 g above ground and 300 g below is a cover of 43 %, where 60 % is asked.
  const poorCover = () =>
    fieldTestTwice().readings(ABOVE, times(3, 400), on(11)).readings(BELOW, times(3, 300), on(11));

  test('a whole repeat replaces both weighings, and auditors are told of the figure that it set aside', async () => {
    const records = poorCover().measure(ABOVE, 'g', times(3, 100), on(18)).measure(BELOW, 'g', times(3, 400), on(18));
    const { indicators, stages, problems } = await judge(records);
    expect([indicators['植被覆盖率']!.value, stages.applicability]).toEqual(['80', 'pass']);
    expect(problems).toMatchObject([
      {
        code: 'warning.setAside',
        line: records.line('measurements', ABOVE),
        message: expect.stringContaining('植被覆盖率 was 42.9 %'),
      },
    ]);
  });

  test('a repeat of readings that met their limit draws no warning', async () => {
    const records = orchardTwice().readings('小段肥料质量', EVEN, on(15)).measure('小段肥料质量', 'g', EVEN, on(18));
    expect(await judge(records)).toMatchObject({ stages: { performance: 'pass' }, problems: [] });
  });

  test('one weighing of a pair replaces nothing, and the stage says what to repeat', async () => {
    const records = poorCover().measure(ABOVE, 'g', times(3, 100), on(18));
    expect(await lacksOf(records, 'applicability')).toEqual([
      expect.stringMatching(
        new RegExp(`2025-04-11.*line ${records.rows('measurements').length + 1}.*${ABOVE}, ${BELOW}`),
      ),
    ]);
  });

  test('a few more readings do not lift a whole try over its limit', async () => {
    // These twenty vary by 41.0 %. With nineteen more of 250 g they would vary by 29 %.
    const records = orchardTwice().readings('小段肥料质量', [...times(10, 150), ...times(10, 350)], on(15));
    expect(await outcomeOf(records, 'performance')).toBe('fail');
    expect(await outcomeOf(records.measure('小段肥料质量', 'g', times(19, 250), on(18)), 'performance')).toBe(
      'incomplete',
    );
    expect(await outcomeOf(records.measure('小段肥料质量', 'g', 250, on(18)), 'performance')).toBe('pass');
  });

  test('a try that was cut short may be continued, in pairs', async () => {
    const begun = (above: number) =>
      fieldTestTwice()
        .readings(ABOVE, times(above, 100), on(11))
        .readings(BELOW, times(2, 400), on(11))
        .measure(BELOW, 'g', 400, on(18));
    expect(await outcomeOf(begun(2).measure(ABOVE, 'g', 100, on(18)), 'applicability')).toBe('pass');
    expect(await outcomeOf(begun(3), 'applicability')).toBe('incomplete');
  });

  test('a weighing that a bad day voided is not made good beside its old partner', async () => {
    const records = fieldTestTwice().readings(BELOW, times(3, 400), on(11)).readings(ABOVE, times(3, 400), on(10));
    records.measure('滑转率', '%', [30, 30], on(10)).measure(ABOVE, 'g', times(3, 100), on(18));
    expect(await lacksOf(records, 'applicability')).toEqual([
      expect.stringContaining('only a part of it was repeated'),
    ]);
  });

  test('one test is repeated without the others', async () => {
    const records = poorCover().readings('入土行程', 9, on(11)).measure('入土行程', 'm', 3, on(18));
    expect((await judge(records)).indicators).toMatchObject({
      入土行程: { value: '3' },
      植被覆盖率: { outcome: 'fail' },
    });
  });

  test('a stage that was valid and only lacked readings is not repeated', async () => {
    const records = orchard().until('性能试验').readings('小段肥料质量', UNEVEN.slice(1), on(15));
    records.measure('小段肥料质量', 'g', EVEN, on(18)).log('性能试验', { date: '2025-04-18' });
    expect(await outcomeOf(records, 'performance')).toBe('fail');
  });

  test('the faults of a void run go with its hours, and a user’s stay', async () => {
    const records = runTwice().add('faults', repair(90, on(15)), repair(6, on(17)));
    // 1104 minutes of work beside 6 of repair.
    expect(Number((await judge(records)).indicators['有效度']!.value)).toBeCloseTo((100 * 1104) / 1110, 8);
    expect(await codes(records)).toEqual(['warning.setAside']);
  });
});

describe('an undated row', () => {
  test('is asked for its date when its try decides the stage', async () => {
    const records = runTwice().add('faults', repair(9, on(17)), repair(90));
    expect(await judge(records)).toMatchObject({
      stages: { reliability: 'incomplete' },
      indicators: { 有效度: { outcome: 'incomplete' } },
    });
    expect((await lacksOf(records, 'reliability'))[0]).toMatch(
      /undated rows belong: faults.csv, line 3\. Fill in their 日期/,
    );
  });

  test('is not when either try gives a pass, or either a fail', async () => {
    expect(await outcomeOf(runTwice().add('faults', repair(5)), 'reliability')).toBe('pass');
    expect(await outcomeOf(runTwice().add('faults', repair(5), repair(90, on(17))), 'reliability')).toBe('fail');
    expect(await outcomeOf(orchardTwice(), 'performance')).toBe('pass');
  });

  test('does not open the way to a third try', async () => {
    const records = runTwice().add('faults', repair(90)).measure('作业时间', 'h', 18.2, on(21));
    expect(await outcomeOf(records.log('可靠性评价', { date: '2025-04-22' }), 'reliability')).toBe('incomplete');
  });

  test('is of the first try when its test was recorded again in full', async () => {
    const records = orchardTwice().readings('小段肥料质量', UNEVEN).measure('小段肥料质量', 'g', EVEN, on(18));
    expect(await outcomeOf(records, 'performance')).toBe('pass');
  });

  test('may be the repeat of a dated try, or a part of it', async () => {
    const records = orchardTwice().readings('小段肥料质量', UNEVEN, on(15)).measure('小段肥料质量', 'g', EVEN);
    expect(await outcomeOf(records, 'performance')).toBe('incomplete');
  });

  test('may have been taken on the windy day', async () => {
    const records = orchard().until('性能试验').readings('风速', 3.5, on(15)).measure('风速', 'm/s', 1, on(18));
    records.readings('小段肥料质量', EVEN, on(18)).log('性能试验', { date: '2025-04-18' });
    expect((await judge(records)).indicators).toMatchObject({ 开沟深度稳定性系数: { outcome: 'incomplete' } });
  });

  test('that holds a condition out of range voids its whole try, and no later one', async () => {
    const records = orchard().until('性能试验').readings('风速', 3.5).measure('风速', 'm/s', 1, on(14));
    for (const item of ['小段肥料质量', '开沟深度'])
      for (const row of records.rows('measurements', item)) Object.assign(row, on(14));
    expect(await outcomeOf(records, 'performance')).toBe('incomplete');
    records.add('measurements', ...records.rows('measurements', on(14)).map((row) => ({ ...row, ...on(18) })));
    expect(await outcomeOf(records.log('性能试验', { date: '2025-04-18' }), 'performance')).toBe('pass');
  });

  test('that holds a test twice over may be two tries', async () => {
    // The forty readings vary by 28.7 %, and the second twenty by 41.0 %.
    const twice = (second: number[]) =>
      orchardTwice().readings('小段肥料质量', EVEN).measure('小段肥料质量', 'g', second);
    expect(await outcomeOf(twice([...times(10, 150), ...times(10, 350)]), 'performance')).toBe('incomplete');
    expect(await outcomeOf(twice(times(20, 260)), 'performance')).toBe('pass');
  });

  test('among too many to divide in every way is asked for its date', async () => {
    const logged = (count: number) =>
      orchardTwice().readings('小段肥料质量', Object.fromEntries(times(count, 0).map((_, at) => [at + 1, [250]])));
    expect(await outcomeOf(logged(39), 'performance')).toBe('pass');
    expect(await outcomeOf(logged(40), 'performance')).toBe('incomplete');
  });

  test('leaves a failure that does not rest on it', async () => {
    const records = orchardTwice().readings('小段肥料质量', UNEVEN, on(15)).measure('小段肥料质量', 'g', EVEN);
    records.readings('开沟深度', { 往: times(11, 200), 返: times(11, 400) }, on(18));
    expect(await judge(records)).toMatchObject({
      stages: { performance: 'fail' },
      indicators: { 施肥均匀性变异系数: { outcome: 'incomplete' }, 开沟深度稳定性系数: { outcome: 'fail' } },
    });
  });
});

describe('a target', () => {
  const [CLAIM, TIME] = ['企业明示生产率', '摆放30盘用时'];
  // Thirty trays in 100 seconds are 1080 an hour.
  const claimed = (first: object, measured: object) =>
    riceTwice()
      .readings(CLAIM, 1500, { ...first })
      .readings(TIME, times(3, 100), { ...measured })
      .measure(CLAIM, '盘/h', 900, on(18));

  test.each([on(15), {}])('that is lowered later does not serve the earlier readings', async (first) => {
    const { stages, problems } = await judge(claimed(first, on(15)));
    expect([stages.performance, problems]).toMatchObject(['fail', [{ code: 'warning.notCounted' }]]);
  });

  test('nor undated ones', async () => {
    expect(await outcomeOf(claimed(on(15), {}), 'performance')).toBe('incomplete');
  });

  test.each([on(15), {}])('serves a repeat from its day on, and auditors are told', async (first) => {
    const { stages, problems } = await judge(claimed(first, on(15)).measure(TIME, 's', times(3, 100), on(18)));
    expect([stages.performance, problems.map(({ code }) => code).sort()]).toEqual([
      'pass',
      ['warning.notCounted', 'warning.setAside'],
    ]);
  });

  stageCases('performance', rice, [
    [
      'the only one may be written down after the readings',
      'pass',
      (r) => r.readings(CLAIM, 900, on(15)).readings(TIME, times(3, 100), on(14)),
    ],
    [
      'one before the readings gives way to the next',
      'pass',
      (r) => r.readings(CLAIM, 1500, on(11)).measure(CLAIM, '盘/h', 900, on(14)).readings(TIME, times(3, 100), on(14)),
    ],
    [
      'of two after the readings, the first counts',
      'fail',
      (r) => r.readings(CLAIM, 1500, on(14)).measure(CLAIM, '盘/h', 900, on(15)).readings(TIME, times(3, 100), on(11)),
    ],
    [
      'an undated one and a dated one of the same try contradict each other',
      'incomplete',
      (r) => r.readings(CLAIM, 1500).measure(CLAIM, '盘/h', 900, on(14)).readings(TIME, times(3, 100), on(14)),
    ],
    [
      'readings on both sides of a change have no one target',
      'incomplete',
      (r) =>
        r
          .readings(CLAIM, 1500, on(11))
          .measure(CLAIM, '盘/h', 900, on(14))
          .readings(TIME, 100, on(11))
          .measure(TIME, 's', [100, 100], on(14)),
    ],
    [
      'one that is void, or dated after the event, serves nothing',
      'fail',
      (r) =>
        r
          .readings(CLAIM, 1500)
          .measure(CLAIM, '盘/h', 900, { 作废: '抄错' })
          .measure(CLAIM, '盘/h', 900, on(16))
          .readings(TIME, times(3, 100)),
    ],
  ]);
});

describe('a condition of the moment', () => {
  const weighed = (r: Records) =>
    r.readings('小段肥料质量', times(10, 250), on(14)).measure('小段肥料质量', 'g', times(10, 250), on(15));
  stageCases('performance', orchard, [
    ['is needed on each day of its readings', 'incomplete', (r) => weighed(r).readings('风速', 1, on(15))],
    ['on both days', 'pass', (r) => weighed(r).readings('风速', 1, on(15)).measure('风速', 'm/s', 2, on(14))],
    ['undated', 'pass', weighed],
    ['beside undated readings', 'pass', (r) => r.readings('风速', 1, on(11))],
    [
      'is not needed for another indicator',
      'pass',
      (r) => r.readings('风速', 1, on(15)).readings('开沟深度', { 往: times(11, 300), 返: times(11, 300) }, on(14)),
    ],
    ['any other condition holds for the whole test', 'pass', (r) => weighed(r).readings('试验地长度', 180, on(11))],
  ]);

  test('names the day that lacks it', async () => {
    const records = weighed(orchard().until('性能试验')).readings('风速', 1, on(15));
    expect((await lacksOf(records, 'performance'))[0]).toContain(
      `readings of 2025-04-14 (measurements.csv, line ${records.line('measurements', '小段肥料质量')}), and no 风速`,
    );
  });
});

test('auditors are told of readings that missed their limit so far, and that the backup or a bad day set aside', async () => {
  const swapped = subsoiler()
    .until('一致性检查')
    .measure('深松深度', 'cm', [20, 21], on(11))
    .log('启用备用样机', { date: '2025-04-12' });
  expect(await codes(swapped.log('一致性检查').log('安全性检查').log('适用性评价'))).toEqual(['warning.setAside']);
  const windy = orchard()
    .until('性能试验')
    .measure('风速', 'm/s', 4, on(14))
    .measure('小段肥料质量', 'g', UNEVEN, on(14));
  expect(await codes(windy)).toEqual(['warning.setAside']);
});

describe('several samples', () => {
  const first = (r: Records) => ({ 样机: r.get('samples', '试验') });
  const second = { 样机: 'SECOND' };
  const two = (build: () => Records) => () => {
    const records = build();
    return records.add('samples', { ...records.rows('samples', '试验')[0], 出厂编号: 'SECOND' });
  };
  /** Every reading is taken on each of two samples, although the outline asks for one. */
  const bothMeasured = () => {
    const records = two(orchard)();
    const rows = records.rows('measurements').filter((row) => /料箱|装载台|小段|开沟深度/.test(row['项目']!));
    records.add('measurements', ...rows.map((row) => ({ ...row, ...second })));
    for (const row of rows) Object.assign(row, first(records));
    return records;
  };
  const weigh = (r: Records, sample: object, values: number[], day = {}) => {
    const row = r.rows('measurements', { 项目: '小段肥料质量', ...sample })[0]!;
    return Object.assign(row, day, Object.fromEntries(values.map((value, at) => [at + 1, String(value)])));
  };

  stageCases('performance', bothMeasured, [
    ['both meet the limit', 'pass', () => {}],
    [
      'one that misses is not lifted by the other',
      'fail',
      (r) => [weigh(r, first(r), [...times(10, 150), ...times(10, 350)]), weigh(r, second, EVEN)],
    ],
    ['one has no readings', 'incomplete', (r) => r.drop('measurements', { 项目: '小段肥料质量', ...second })],
  ]);
  stageCases('safety', bothMeasured, [
    ['a row that names one is of that one alone', 'incomplete', (r) => r.set('safety', '5.3.1.2', first(r))],
    [
      'each has its row',
      'pass',
      (r) => r.set('safety', '5.3.1.2', first(r)).add('safety', { 条款: '5.3.1.2', 结果: '符合', ...second }),
    ],
    [
      'they may differ',
      'fail',
      (r) => r.set('safety', '5.3.1.2', first(r)).add('safety', { 条款: '5.3.1.2', 结果: '不符合', ...second }),
    ],
  ]);
  stageCases('consistency', two(rice), [
    ['a finding that names neither is of both', 'pass', () => {}],
    [
      'one that names the first leaves the second unchecked',
      'incomplete',
      (r) => r.set('consistency', '摆盘行数', first(r)),
    ],
  ]);
  stageCases('performance', peanut, [
    [
      'a second backup that no row names is not asked for readings',
      'pass',
      (r) => r.add('samples', { ...r.rows('samples', '备用')[0], 出厂编号: 'THIRD' }),
    ],
  ]);

  test('one sample’s repeat leaves the other’s test alone', async () => {
    const records = loggedTwice(bothMeasured(), '性能试验', '肥箱装肥比例');
    weigh(records, first(records), UNEVEN, on(15));
    weigh(records, second, EVEN, on(15));
    expect(await outcomeOf(records.measure('小段肥料质量', 'g', EVEN, { ...on(18), ...second }), 'performance')).toBe(
      'fail',
    );
    expect(
      await outcomeOf(records.measure('小段肥料质量', 'g', EVEN, { ...on(18), ...first(records) }), 'performance'),
    ).toBe('pass');
  });
});

describe('a condition that was out of range, until it is measured again', () => {
  const dated = (records: Records, day: number) => {
    for (const item of ['深松深度', '浅翻深度', '入土行程', ABOVE, BELOW])
      for (const row of records.rows('measurements', item)) Object.assign(row, on(day));
    return records;
  };
  const power = (records: Records, bad: string, good: string) =>
    records.readings('拖拉机功率', 200, { 日期: bad }).measure('拖拉机功率', 'kW', 110, { 日期: good });
  stageCases('applicability', subsoiler, [
    ['readings between it and a good one', 'incomplete', (r) => power(dated(r, 10), '2025-04-09', '2025-04-11')],
    ['readings on the day of a good one', 'pass', (r) => power(dated(r, 10), '2025-04-09', '2025-04-10')],
    ['readings after a good one and it', 'incomplete', (r) => power(dated(r, 11), '2025-04-10', '2025-04-09')],
    ['readings after a good one, and before it', 'pass', (r) => power(dated(r, 10), '2025-04-11', '2025-04-09')],
    [
      'readings after it, with a good one that is undated',
      'pass',
      (r) => dated(r, 10).measure('拖拉机功率', 'kW', 200, { 日期: '2025-04-09' }),
    ],
  ]);
  stageCases('performance', orchard, [
    [
      'undated readings, with a calm day only after the first event',
      'incomplete',
      (r) => r.readings('风速', 5, on(14)).measure('风速', 'm/s', 1, on(17)).log('性能试验', { date: '2025-04-17' }),
    ],
    [
      'undated readings, with a calm day only before the windy one',
      'incomplete',
      (r) => r.readings('风速', 1, on(11)).measure('风速', 'm/s', 5, on(14)),
    ],
  ]);
});

describe('one half of a pair in each try', () => {
  const weighed = (records: Records, above: number, below: number) => {
    loggedTwice(records, '适用性评价', '环境湿度');
    for (const row of records.rows('measurements', ABOVE)) Object.assign(row, on(above));
    for (const row of records.rows('measurements', BELOW)) Object.assign(row, on(below));
  };
  stageCases('applicability', subsoiler, [
    ['a pair weighed in two tries', 'incomplete', (r) => weighed(r, 10, 17)],
    ['a pair weighed on two days of one try', 'pass', (r) => weighed(r, 10, 11)],
  ]);
});

describe('undated rows beside the backup’s own', () => {
  const good = { 1: times(5, 4.5), 2: times(5, 4.5), 3: times(5, 4.5) };
  // Eleven of fifteen are within the band, and 80 % are needed.
  const poor = { ...good, 1: [9, 9, 9, 9, 4.5] };
  const tested = (undated: object, ofBackup: object) => (records: Records) => {
    records.until('安全性检查').log('启用备用样机', { date: '2025-04-14' }).readings('播种深度', undated);
    for (const [组, depths] of Object.entries(ofBackup)) records.measure('播种深度', 'cm', depths, { ...on(16), 组 });
    for (const event of ['一致性检查', '安全性检查', '性能试验']) records.log(event, { date: '2025-04-16' });
  };
  stageCases('performance', peanut, [
    ['both are good', 'pass', tested(good, good)],
    ['the undated ones would fail the first sample', 'incomplete', tested(poor, good)],
    ['the undated ones would lift the backup', 'incomplete', tested(good, poor)],
    ['the undated ones are all that there is', 'pass', tested(good, {})],
  ]);
});

test.each(['survey', 'instruments', 'materials'] as const)('a reason under 作废 in %s is refused', async (table) => {
  const records = subsoiler();
  Object.assign(records.rows(table)[1]!, { 作废: '录入有误' });
  expect((await judge(records)).errors).toEqual([`${table}.csv:3`]);
});

test('a filled column that nothing reads is a warning', async () => {
  const records = subsoiler();
  Object.assign(records.rows('instruments')[0]!, { 存放地点: '二楼', 备注: '借用' });
  expect(await codes(records)).toEqual(['tables.unreadColumn']);
});
