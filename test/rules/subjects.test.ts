import { describe, expect, test } from 'vitest';
import { judge as judgeUnder } from '../outline/examples.ts';
import { extend, seeder, starter, table } from '../outline/starter.ts';
import { orchard, type Records, rice } from '../support/dossiers.ts';
import { judge } from './judge.ts';

const codesOf = ({ problems }) => problems.map(({ code }) => code).filter((code) => code !== 'warning.overdue');

describe('what else is repeated as a whole', () => {
  /** The first figure lies beyond every tape, so the first event finds the stage not valid. */
  const tapeOnly = (records: Records, event: string) => {
    const first = records.until(event).day(event);
    records.rows('instruments', { 被测参数: '长度' }).forEach((row) => (row['量程'] = '0～4.9 m'));
    return { first: { 日期: first }, second: { 日期: records.log(event).rows('log').at(-1)!['日期']! } };
  };

  test('a safety dimension', async () => {
    const records = orchard().design('工作状态外形尺寸(长×宽×高)', '4000×1800×1600');
    const { first, second } = tapeOnly(records, '安全性检查');
    const judged = await judge(
      records.readings('料箱上边缘高度', 4950, first).measure('料箱上边缘高度', 'mm', 1100, second),
    );
    expect([judged.stages.safety, codesOf(judged)]).toEqual(['pass', expect.arrayContaining(['warning.setAside'])]);
  });

  test('a measured finding, but not one that is only looked at', async () => {
    const records = orchard().design('工作状态外形尺寸(长×宽×高)', '4000×1800×1600').design('轮距', 1300, 4950);
    const { first, second } = tapeOnly(records, '一致性检查');
    records
      .set('consistency', '轮距', first)
      .add('consistency', { 项目: '轮距', 单位: 'mm', 检查结果: '1300', ...second });
    const judged = await judge(records);
    expect([judged.stages.consistency, codesOf(judged)]).toEqual(['pass', ['warning.setAside']]);
    const [tyres] = records.rows('consistency', '轮胎个数');
    records.add('consistency', { ...tyres, ...second }).set('consistency', '轮胎个数', { 检查结果: '4', ...first });
    expect((await judge(records)).stages.consistency).toBe('fail');
  });

  test('a panel, whose undated votes are the first when a whole panel follows', async () => {
    const records = rice().until('创新性评价').set('application', '创新性评价方式', '专家组评价').log('创新性评价');
    const 日期 = records.rows('log').at(-1)!['日期']!;
    const votes = (names: string, 具有创新性: string, cells = {}) =>
      [...names].map((评审人) => ({ 评审人, 具有创新性, ...cells }));
    records.tables.innovation = [...votes('甲乙', '否'), ...votes('丙丁戊', '是', { 日期 })];
    const judged = await judge(records);
    expect([judged.stages.innovation, codesOf(judged)]).toEqual(['pass', ['warning.setAside']]);
    records.tables.innovation = [...votes('甲乙', '否'), ...votes('丙', '是', { 日期 })];
    expect((await judge(records)).stages.innovation).toBe('fail');
  });
});

describe('under a station’s own outline', () => {
  const INDICATOR = '条款|指标|计算|单位|要求';
  /** The stage is logged again three days later, when the wind is first recorded unless the test is to be invalid otherwise. */
  function twice(records: Records, event: string, lateWind = true) {
    const first = { 日期: records.until(event).day(event) };
    const second = { 日期: records.log(event).rows('log').at(-1)!['日期']! };
    if (lateWind) records.set('measurements', '风速', second);
    return { records, first, second };
  }

  test('indicators that share a reading share their test, and a figure that is only reported joins none', async () => {
    const { source } = extend(
      table('性能试验', '测量项目', '条款|项目|单位', '9|甲|g', '9|乙|g', '9|丙|g', '9|丁|g') +
        table(
          '性能试验',
          '指标',
          INDICATOR,
          '9|甲乙|`max(甲) + max(乙)`|g|≤5',
          '9|乙丙|`max(乙) + max(丙)`|g|≤5',
          '9|只丁|`max(丁)`|g|≤5',
          '9|丙丁|`max(丙) + max(丁)`|g|报告',
        ),
    ).outline;
    const repeating = async (...items: string[]) => {
      const { records, first, second } = twice(seeder(), '性能试验');
      for (const item of '甲乙丙丁') records.measure(item, 'g', 9, first);
      for (const item of items) records.measure(item, 'g', 1, second);
      const { indicators } = await judgeUnder(records, source);
      return ['甲乙', '乙丙', '只丁'].map((name) => indicators[name]!.outcome);
    };
    expect(await repeating('甲', '乙')).toEqual(['incomplete', 'incomplete', 'fail']);
    expect(await repeating('甲', '乙', '丙')).toEqual(['pass', 'pass', 'fail']);
    expect(await repeating('丁')).toEqual(['fail', 'fail', 'pass']);
  });

  test('a speed that made the test invalid is not mended without that test', async () => {
    const { source } = extend(
      table('性能试验', '测量项目', '条款|项目|单位', '9|速度|m/s') +
        table('性能试验', '试验条件', '条款|项目|计算|单位|要求', '9|最高速度|`max(速度)`|m/s|≤2'),
    ).outline;
    const { records, first, second } = twice(seeder(), '性能试验', false);
    for (const row of records.rows('measurements', '播种深度')) Object.assign(row, first);
    records.measure('速度', 'm/s', 3, first).measure('速度', 'm/s', 1, second);
    expect((await judgeUnder(records, source)).stages.performance).toBe('incomplete');
    records.add('measurements', ...records.rows('measurements', '播种深度').map((row) => ({ ...row, ...second })));
    expect((await judgeUnder(records, source)).stages.performance).toBe('pass');
  });

  test('faults that are only counted go with the run, and with no other reading', async () => {
    const { source } = extend(
      table('可靠性评价', '测量项目', '条款|项目|单位', '9|油温|℃') +
        table('可靠性评价', '试验条件', '条款|项目|计算|单位|要求', '9|累计时间|`sum(作业时间)`|h|≥18') +
        table(
          '可靠性评价',
          '指标',
          `${INDICATOR}|删除`,
          '9|故障数|`count(故障来源 = "生产查定")`|/|≤1|',
          '9|最高油温|`max(油温)`|℃|≤90|',
          '|有效度||||是',
        ) +
        table('可靠性评价', '算例', '算例|删除', '不计用户的故障|是'),
      starter('推广'),
    ).outline;
    const faultsAfter = async (hours: number) => {
      const { records, first, second } = twice(seeder('推广'), '可靠性评价', false);
      const fault = { 来源: '生产查定', 级别: '轻度', 排除时间: '1', 单位: 'min', ...first };
      records.readings('作业时间', 10, first).measure('作业时间', 'h', hours, second).add('faults', fault, fault);
      records.measure('油温', '℃', 80, first).measure('油温', '℃', 80, second);
      return (await judgeUnder(records, source)).indicators['故障数'];
    };
    expect(await faultsAfter(8)).toMatchObject({ value: '2', outcome: 'fail' });
    expect(await faultsAfter(18)).toMatchObject({ value: '0', outcome: 'pass' });
  });
});
