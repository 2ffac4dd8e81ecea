import { describe, expect, test } from 'vitest';
import { accept, orchard, type Records, rice } from '../support/dossiers.ts';
import { appraisalOf, judge, lacksOf, stageCases } from './judge.ts';
import { EVEN, on, UNEVEN } from './rows.ts';

describe('outside reports', () => {
  const reported = () => accept(orchard(), '性能试验', { 施肥均匀性变异系数: '20', 开沟深度稳定性系数: '90' });
  const earlier = (r: Records, count: number) =>
    r.add(
      'reports',
      ...r
        .rows('reports')
        .slice(0, count)
        .map((row, at) => ({ ...row, 报告编号: 'OLD-1', 结果: at ? '90' : '55', ...on(11) })),
    );
  const issuedBy = (name: (producer: string) => string) => (r: Records) =>
    r.rows('reports').forEach((row) => (row['出具单位'] = name(r.get('application', '生产者'))));
  stageCases('performance', reported, [
    ['a better one does not replace one that fails', 'fail', (r) => earlier(r, 2)],
    ['nor a failing result in one that covers too little', 'incomplete', (r) => earlier(r, 1)],
    ["the producer's own", 'incomplete', issuedBy((producer) => producer)],
    [
      "its factory's",
      'incomplete',
      (r) => issuedBy(() => '示例分厂')(r.add('application', { 项目: '生产厂', 内容: '示例分厂股份有限公司' })),
    ],
    [
      'a producer with a short name',
      'incomplete',
      (r) => issuedBy(() => '示例公司')(r.set('application', '生产者', '示例有限责任公司')),
    ],
    ['another firm whose name holds that one', 'pass', (r) => r.set('application', '生产者', '示例有限责任公司')],
    ['one that does not name its issuer', 'incomplete', issuedBy(() => '')],
    [
      'one that gives an item two values',
      'incomplete',
      (r) => r.add('reports', { ...r.rows('reports')[0], 结果: '21', ...on(11) }),
    ],
    [
      'one with a row from a body that may not issue it',
      'incomplete',
      (r) => r.set('reports', '施肥均匀性变异系数', { 出具单位类别: '企业' }),
    ],
    ["its own laboratory's", 'incomplete', issuedBy((producer) => producer.replace('有限公司', '检测中心'))],
    [
      "the station's failing figure stands, from a windy day too",
      'incomplete',
      (r) => r.measure('风速', 'm/s', 4, on(11)).measure('小段肥料质量', 'g', UNEVEN, on(11)),
    ],
    [
      'a good figure from a windy day gives way',
      'pass',
      (r) => r.measure('风速', 'm/s', 4, on(11)).measure('小段肥料质量', 'g', EVEN, on(11)),
    ],
  ]);
});

describe('two reports', () => {
  /** The station has measured the depth itself, and leaves the fertiliser to the reports. */
  const withReports = (...reports: [number: string, evenness: string, depth: string][]) => {
    const records = orchard().until('性能试验').drop('measurements', '小段肥料质量');
    for (const [报告编号, ...results] of reports) {
      const head = { 阶段: '性能试验', 出具单位: '示例检测中心', 出具单位类别: '检验检测机构', 报告编号, 单位: '%' };
      records.add(
        'reports',
        { ...head, 项目: '施肥均匀性变异系数', 结果: results[0] },
        { ...head, 项目: '开沟深度稳定性系数', 结果: results[1] },
      );
    }
    return records;
  };

  test.each([
    ['A', 'B'],
    ['B', 'A'],
  ])('are each judged on what the station has not measured (%s, %s)', async (one, other) => {
    const figureOf = async (records: Records) => (await judge(records)).indicators['施肥均匀性变异系数'];
    expect(await figureOf(withReports([one, '18', '70'], [other, '55', '93']))).toMatchObject({
      value: '55',
      outcome: 'fail',
    });
    expect(await figureOf(withReports([one, '18', '70'], [other, '31', '93']))).toMatchObject({
      value: '31',
      outcome: 'pass',
    });
  });

  test('each have a finding, and one that cannot be accepted does not hinder the other', async () => {
    const records = withReports(['A', '18', '90'], ['B', '20', '90']);
    records.rows('reports').pop();
    const { outcome, findings } = (await appraisalOf(records)).stages.at(-1)!;
    expect([outcome, findings.filter(({ kind }) => kind === 'report').map((each) => each.outcome)]).toEqual([
      'pass',
      ['pass', 'not-applicable'],
    ]);
  });
});

describe('a report’s 不适用', () => {
  const waived = (width: string | null) => (r: Records) => {
    r.set('reports', '5.3.1.4', '不适用').drop('reports', '装载台深度').drop('reports', '装载台高度');
    return width ? r.set('reports', '装载台宽度', width) : r.drop('reports', '装载台宽度');
  };
  stageCases('safety', () => accept(orchard(), '安全性检查'), [
    ['with no figure of that clause', 'pass', waived(null)],
    ['beside a "/"', 'pass', waived('/')],
    ['beside a figure that breaks it', 'fail', waived('200')],
    ['beside a figure that meets it', 'incomplete', waived('500')],
    ['on a clause that always applies', 'incomplete', (r) => r.set('reports', '5.3.1.2', '不适用')],
    [
      'in a second report too',
      'incomplete',
      (r) =>
        r.add(
          'reports',
          ...r
            .rows('reports')
            .map((row) => ({ ...row, 报告编号: 'A-0', ...(row['项目'] === '5.3.1.2' && { 结果: '不适用' }) })),
        ),
    ],
  ]);
});

describe('what the station has begun', () => {
  const gaps = (last: number, cells: object = on(11)) => {
    const records = rice({ variant: '摆盘机' }).until('性能试验');
    const conditions = records
      .rows('measurements')
      .filter((row) => !/纵向盘间距|横向偏差|摆放30盘用时|企业明示/.test(row['项目']!));
    accept(records, '性能试验', {
      秧盘摆放纵向盘间距: '3 mm',
      秧盘摆放横向偏差: '2 mm',
      纯工作小时生产率: '9000 盘/h',
    });
    return records
      .add('measurements', ...conditions.filter((row) => !records.rows('measurements').includes(row)))
      .measure('纵向盘间距', 'mm', { 1: [2, 2, last] }, { ...cells });
  };

  test('gives way to a later report while it meets the limit so far', async () => {
    expect((await judge(gaps(3))).stages.performance).toBe('pass');
  });

  test('is finished or voided once it misses, however few its readings are', async () => {
    expect((await lacksOf(gaps(40), 'performance')).at(-1)).toMatch(
      /not shown to meet the limit \(measurements.csv, line \d+\)/,
    );
    expect((await judge(gaps(40, { 作废: '量错了位置' }))).stages.performance).toBe('pass');
  });

  test.each([{}, on(15)])('must be older than the report', async (cells) => {
    expect((await lacksOf(gaps(3, cells), 'performance')).at(-1)).toContain('not shown to be older');
  });

  stageCases(
    'performance',
    () => accept(orchard(), '性能试验', { 施肥均匀性变异系数: '20', 开沟深度稳定性系数: '90' }),
    [
      [
        'one reading has no deviation, and so misses nothing',
        'pass',
        (r) => r.measure('小段肥料质量', 'g', 250, on(11)),
      ],
      ['two may', 'incomplete', (r) => r.measure('小段肥料质量', 'g', [50, 450], on(11))],
      ['a gap among them hides nothing', 'incomplete', (r) => r.measure('小段肥料质量', 'g', [50, '', 450], on(11))],
    ],
  );
});
