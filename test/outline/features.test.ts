import { describe, expect, test } from 'vitest';
import type { Kind, Stage } from '../../workflows/records/outline/outline.ts';
import { STAGE_NAMES } from '../../workflows/records/outline/vocabulary.ts';
import { expectSaid, lineOf } from '../rules/said.ts';
import type { Records } from '../support/dossiers/records.ts';
import { judge } from './examples.ts';
import { extend, seeder, starter } from './starter.ts';

// The built-in outlines use only a part of the language. These tests hold the judge to the rest.

/** Writes an outline's tables in short: a heading, then the header and the rows with `|` between their cells. */
function tablesOf(text: string): string {
  const lines = text.split('\n').map((line) => line.trim());
  return lines
    .map((line, at) => {
      if (!line || line.startsWith('#')) return `\n${line}\n`;
      return lines[at - 1]!.startsWith('#') ? `|${line}|\n|${line.replace(/[^|]+/g, '-')}|` : `|${line}|`;
    })
    .join('\n');
}

type Case = [title: string, outcome: string, edit: (records: Records) => unknown];

/** One test a case: the stage has that outcome, and the findings that `shown` picks say what `said/features.txt` has. */
function feature(name: string, stage: Stage, text: string, shown: RegExp, cases: Case[], kind: Kind = '专项') {
  describe(name, () =>
    test.each(cases)('%s: %s', async (title, outcome, edit) => {
      const { outline, errors } = extend(tablesOf(text), starter(kind));
      expect(errors).toEqual([]);
      const records = seeder(kind).until(STAGE_NAMES[stage]);
      edit(records);
      const { appraisal, problems } = await judge(records, outline.source);
      expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
      const judged = appraisal.covered[0] ?? appraisal.stages.find((each) => each.stage === stage)!;
      const lines = judged.findings.map(lineOf).filter((line) => shown.test(line));
      expect(judged.outcome, lines.join('\n')).toBe(outcome);
      expectSaid('features', `${name}, ${title}: ${outcome}`, lines);
    }),
  );
}

const design = (records: Records, 项目: string, 单位: string, 设计值: string, 检查结果?: string) => {
  records.add('specification', { 项目, 单位, 设计值 });
  return 检查结果 ? records.add('consistency', { 项目, 单位, 检查结果 }) : records;
};
const second = (records: Records) => records.add('samples', { ...records.rows('samples')[0], 出厂编号: 'B002' });
const [ONE, TWO] = [{ 样机: 'B001' }, { 样机: 'B002' }];
const fault = (来源: string, 级别: string, cells = {}) => ({ 来源, 级别, 排除时间: '5', 单位: 'min', ...cells });

/** Both samples have the readings that the first had. */
function bothTested(records: Records): Records {
  const rows = second(records)
    .rows('measurements')
    .filter(({ 项目 }) => 项目 !== '风速');
  records.add('measurements', ...rows.map((row) => ({ ...row, ...TWO })));
  for (const row of rows) Object.assign(row, ONE);
  return records;
}

function reported(records: Records, 阶段: string, results: Record<string, string>, 报告编号 = 'R1') {
  for (const [项目, result] of Object.entries(results)) {
    const [结果 = '', 单位 = '/'] = result.split(' ');
    records.add('reports', { 阶段, 出具单位: '某检测中心', 出具单位类别: '检验检测机构', 报告编号, 项目, 单位, 结果 });
  }
  return records;
}

const MASS = `## 材料审查
   ### 产品规格表
   项目|单位|类型
   整机质量|kg|数值`;
const mass = (designed: string, found: string) => (r: Records) => design(r, '整机质量', 'kg', designed, found);
feature(
  'a tolerance that differs by side',
  'consistency',
  `${MASS}
   ## 一致性检查
   条款|项目|限制范围|检查方法
   4.1|整机质量|+5%/-3%|核对`,
  /整机质量/,
  [
    ['above', 'fail', mass('1000', '1051')],
    ['below', 'fail', mass('1000', '969')],
    ['a design of nought', 'fail', mass('0', '1')],
    ['on a least value', 'pass', mass('≥1000', '1000')],
    ['far over a least value', 'pass', mass('≥1000', '2000')],
    ['far under a least value', 'fail', mass('≥1000', '900')],
    ['far under a greatest value', 'pass', mass('≤1000', '500')],
    ['far over a greatest value', 'fail', mass('≤1000', '1100')],
    ['no such part, and one finding of it', 'fail', mass('/', '1000')],
  ],
);

const size = (found: string) => (r: Records) => design(r, '外形', 'mm', '1000×500×800', found);
feature(
  'a tolerance in the item’s unit',
  'consistency',
  `## 材料审查
   ### 产品规格表
   项目|单位|类型
   外形|mm|尺寸
   ## 一致性检查
   条款|项目|限制范围|检查方法
   4.1|外形|±10 mm|核对`,
  /外形/,
  [
    ['each part on its limit', 'pass', size('1010×490×810')],
    ['the worst part is named', 'fail', size('1011×520.5×812')],
  ],
);

feature(
  'a check that has bands',
  'consistency',
  `${MASS}
   ## 一致性检查
   条款|项目|限制范围|检查方法|适用
   4.1|整机质量|±5%|核对|\`spec(行数) < 4\`
   4.1|整机质量|±3%|核对|\`spec(行数) > 4\``,
  /整机质量/,
  [
    ['the first band', 'pass', (r) => mass('1000', '1040')(r.design('行数', 3))],
    ['the second band', 'fail', (r) => mass('1000', '1040')(r.design('行数', 5))],
    ['between them', 'incomplete', mass('1000', '1040')],
  ],
);

/** Adds a covered model that is the main one but for these design values. */
const covering = (values: Record<string, [main: string, own: string]>) => (records: Records) => {
  const 型号 = '2B-X';
  for (const [项目, [main]] of Object.entries(values)) design(records, 项目, 项目 === '外形' ? 'mm' : 'kg', main);
  const own = (row, column) => ({
    ...row,
    型号,
    [column]: values[row['项目']]?.[1] ?? row[column].replace('2B-4', 型号),
  });
  records.add('consistency', ...records.rows('consistency').map((row) => own(row, '检查结果')));
  records.add('specification', ...records.rows('specification').map((row) => own(row, '设计值')));
  records.add('samples', { ...records.rows('samples')[0], 出厂编号: 'C001', 型号, 用途: '涵盖' });
  records.add('application', { 项目: '涵盖型号', 内容: 型号 });
};
const SIZE = '1000×500×800';
feature(
  'a covered model that may be no smaller and no heavier',
  'consistency',
  `## 材料审查
   ### 产品规格表
   项目|单位|类型
   外形|mm|尺寸
   整机质量|kg|数值
   ## 涵盖机型
   条款|项目|要求
   3.4|外形|不小于主机型
   3.4|整机质量|不大于主机型
   3.4|工作幅宽|主机型的 70%～100%`,
  /coverage/,
  [
    ['the same', 'pass', covering({ 外形: [SIZE, SIZE], 整机质量: ['900', '900'] })],
    ['larger and lighter', 'pass', covering({ 外形: [SIZE, '1100×600×900'], 整机质量: ['900', '800'] })],
    ['narrower', 'fail', covering({ 外形: [SIZE, '1100×499×900'], 整机质量: ['900', '800'] })],
    ['heavier', 'fail', covering({ 外形: [SIZE, SIZE], 整机质量: ['900', '901'] })],
    ['no mass of its own', 'fail', covering({ 外形: [SIZE, SIZE], 整机质量: ['900', '/'] })],
    ['a mass where the main model has none', 'fail', covering({ 外形: [SIZE, SIZE], 整机质量: ['/', '900'] })],
    ['a blank of its own', 'incomplete', covering({ 外形: [SIZE, SIZE], 整机质量: ['900', ''] })],
  ],
);

const failing = (clause: string) => (r: Records) => r.set('safety', clause, '不符合');
feature(
  'safety clauses in a defect class',
  'safety',
  `## 安全性检查
   ### 安全条款
   条款|类别
   4.3.1|B
   4.3.2|B
   ### 不合格分类
   条款|类别|接收数
   4.7|A|0
   4.7|B|1`,
  /clause|dimension|indicator/,
  [
    ['one fails', 'pass', failing('4.3.1')],
    ['a dimension counts with its clause', 'pass', (r) => r.readings('脚踏板宽度', 299)],
    ['a clause that fails with its dimension', 'pass', (r) => failing('4.3.2')(r).readings('脚踏板宽度', 299)],
    ['two fail', 'fail', (r) => failing('4.3.1')(r).readings('脚踏板宽度', 299)],
    ['one fails, and one is not checked', 'incomplete', (r) => failing('4.3.1')(r).drop('safety', '4.3.2')],
  ],
);

const CLAUSES = { '4.3.1': '符合', '4.3.2': '符合', 脚踏板宽度: '320 mm' };
const leftToReports = (r: Records) => r.drop('safety').drop('measurements', '脚踏板宽度');
feature(
  'a test under safety',
  'safety',
  `## 安全性检查
   ### 测量项目
   条款|项目|单位
   4.3.3|制动距离|m
   ### 指标
   条款|指标|计算|单位|要求
   4.3.3|最长制动距离|\`max(制动距离)\`|m|≤6
   ## 采信
   条款|阶段|出具单位类别
   4.3|安全性检查|检验检测机构`,
  /report|instrument|indicator|dimension/,
  [
    ['the tape serves the clauses and the test', 'pass', (r) => r.measure('制动距离', 'm', 4)],
    [
      'the tape is too short for the test',
      'incomplete',
      (r) => r.measure('制动距离', 'm', 4).set('instruments', '钢卷尺', { 量程: '0～3 m' }),
    ],
    ['a report on both', 'pass', (r) => reported(leftToReports(r), '安全性检查', { ...CLAUSES, 最长制动距离: '4 m' })],
    ['a report on the clauses alone', 'incomplete', (r) => reported(leftToReports(r), '安全性检查', CLAUSES)],
    [
      'two reports, of which the worse stands',
      'fail',
      (r) =>
        ['4 m', '7 m'].forEach((最长制动距离, at) =>
          reported(at ? r : leftToReports(r), '安全性检查', { ...CLAUSES, 最长制动距离 }, `R${at}`),
        ),
    ],
    [
      'a report that strikes out a dimension',
      'incomplete',
      (r) => reported(leftToReports(r), '安全性检查', { ...CLAUSES, 脚踏板宽度: '/', 最长制动距离: '4 m' }),
    ],
  ],
);

const heat = (records: Records, one: number, two: number) =>
  bothTested(records).measure('油温', '℃', one, ONE).measure('油温', '℃', two, TWO);
feature(
  'a veto on a reading',
  'performance',
  `## 性能试验
   ### 测量项目
   条款|项目|单位
   4.4.3|油温|℃
   ### 否决项
   条款|项目|条件
   4.4.3|过热|\`max(油温) > 90 ℃\``,
  /veto/,
  [
    ['one sample that stays cool', 'pass', (r) => r.measure('油温', '℃', 90)],
    ['two that stay cool', 'pass', (r) => heat(r, 80, 90)],
    ['the second overheats', 'fail', (r) => heat(r, 80, 91)],
    [
      'an idle backup overheats',
      'fail',
      (r) =>
        heat(r, 80, 80)
          .add('samples', { ...r.rows('samples')[0], 出厂编号: 'B003', 用途: '备用' })
          .measure('油温', '℃', 95, { 样机: 'B003' }),
    ],
    ['one was not measured', 'incomplete', (r) => bothTested(r).measure('油温', '℃', 80, ONE)],
  ],
);

feature('an outline with no rule on faults', 'performance', '', /veto/, [
  ['a serious fault', 'incomplete', (r) => r.add('faults', fault('生产查定', '严重'))],
  ['one that is void', 'pass', (r) => r.add('faults', fault('生产查定', '严重', { 作废: '误记' }))],
]);

const hours = (records: Records, one: number, two: number) =>
  bothTested(records.drop('measurements', '作业时间'))
    .measure('作业时间', 'h', one, ONE)
    .measure('作业时间', 'h', two, TWO);
feature(
  'a figure that pools two samples',
  'reliability',
  `## 样机确定
   条款|试验|备用|获取方式|生产期限(月)
   3.2|2|0|制造商提供|12
   ## 可靠性评价
   ### 指标
   条款|指标|计算|单位|要求|样机
   4.5|总作业时间|\`sum(作业时间)\`|h|≥100|合并
   4.5|行数上限|\`spec(行数)\`|行|≤8|`,
  /indicator/,
  [
    ['both together reach it', 'pass', (r) => hours(r, 60, 40)],
    ['both together miss it', 'fail', (r) => hours(r, 60, 39)],
    [
      'a third sample does not lift it',
      'fail',
      (r) => {
        const third = { 样机: 'B003' };
        hours(r, 40, 40).add('samples', { ...r.rows('samples')[0], 出厂编号: 'B003' });
        r.add('measurements', ...r.rows('measurements', TWO).map((row) => ({ ...row, ...third })));
      },
    ],
    [
      'hours that name no sample',
      'incomplete',
      (r) => bothTested(r.drop('measurements', '作业时间')).measure('作业时间', 'h', 100),
    ],
    ['one has no hours', 'incomplete', (r) => hours(r, 100, 1).drop('measurements', { 项目: '作业时间', ...TWO })],
    [
      'a fault that names no sample, beside one that does',
      'incomplete',
      (r) => hours(r, 60, 60).add('faults', fault('生产查定', '轻度', ONE), fault('生产查定', '轻度')),
    ],
  ],
  '推广',
);

const claimed = (records: Records, ...rows: [number, object][]) =>
  rows.forEach(([value, cells]) => records.measure('明示播深', 'cm', value, { ...cells }));
feature(
  'a target of each sample',
  'performance',
  `## 性能试验
   ### 给定值
   条款|项目|单位
   4.4.3|明示播深|cm
   ### 指标
   条款|指标|计算|单位|要求
   4.4.3|最大播深|\`max(播种深度)\`|cm|\`≤明示播深\``,
  /最大播深/,
  [
    // The deepest seed lies at 5.2 cm.
    ['each has its own', 'pass', (r) => claimed(bothTested(r), [5.2, ONE], [6, TWO])],
    ['the second’s is stricter', 'fail', (r) => claimed(bothTested(r), [6, ONE], [5, TWO])],
    [
      'a later one of the first does not serve the second',
      'fail',
      (r) => {
        for (const row of bothTested(r).rows('measurements', '播种深度')) row['日期'] = '2025-04-15';
        claimed(r, [5, { 日期: '2025-04-11' }], [6, { ...ONE, 日期: '2025-04-14' }]);
      },
    ],
    [
      'two dated ones beside undated readings',
      'incomplete',
      (r) => claimed(r, [5, { 日期: '2025-04-11' }], [6, { 日期: '2025-04-14' }]),
    ],
    [
      'two that are listed out of order',
      'pass',
      (r) => {
        for (const row of r.rows('measurements', '播种深度')) row['日期'] = '2025-04-15';
        claimed(r, [6, { 日期: '2025-04-14' }], [5, { 日期: '2025-04-11' }]);
      },
    ],
    [
      'an undated one beside one of the event’s day',
      'incomplete',
      (r) => {
        for (const row of r.rows('measurements', '播种深度')) row['日期'] = '2025-04-15';
        claimed(r, [5, {}], [6, { 日期: '2025-04-15' }]);
      },
    ],
  ],
);

const power = (designed: string, used: number) => (r: Records) =>
  design(r, '配套动力', 'kW', designed).measure('拖拉机功率', 'kW', used).measure('土壤质地', '/', ['壤土', '黏土']);
feature(
  'a condition that rests on a design value',
  'performance',
  `## 材料审查
   ### 产品规格表
   项目|单位|类型
   配套动力|kW|范围
   ## 性能试验
   ### 试验条件
   条款|项目|单位|要求|类型
   4.4.1|拖拉机功率|kW|\`min(spec(配套动力))\`～\`max(spec(配套动力))\`|
   4.4.1|土壤质地|/|记录|文字`,
  /拖拉机|土壤/,
  [
    ['far over a least value', 'pass', power('≥30', 300)],
    ['under a least value', 'incomplete', power('≥30', 29)],
    ['under a greatest value', 'pass', power('≤30', 1)],
    ['over a greatest value', 'incomplete', power('≤30', 31)],
  ],
);

const spacing = (designed: string, found: number) => (r: Records) =>
  design(r, '行距', 'cm', designed).measure('实测行距', 'cm', found);
feature(
  'limits of every form',
  'performance',
  `## 材料审查
   ### 产品规格表
   项目|单位|类型
   行距|cm|数值
   ## 性能试验
   ### 测量项目
   条款|项目|单位
   4.4.3|实测行距|cm
   ### 指标
   条款|指标|计算|单位|要求
   4.4.3|行距甲|\`mean(实测行距)\`|cm|\`spec(行距)±5%\`
   4.4.3|行距乙|\`mean(实测行距)\`|cm|60±3
   4.4.3|行距丙|\`mean(实测行距)\`|cm|<63
   4.4.3|行距丁|\`mean(实测行距)\`|cm|\`≥ 500 mm\``,
  /行距[甲乙丙丁]/,
  [
    ['within all', 'pass', spacing('60', 62)],
    ['on the strict one', 'fail', spacing('60', 63)],
    ['a design value that is a bound', 'incomplete', spacing('≥60', 62)],
  ],
);

const crops = (groups: Record<string, number[]>) => (r: Records) => r.measure('破损率', '%', groups);
feature(
  'groups that a formula tells apart',
  'performance',
  `## 性能试验
   ### 测量项目
   条款|项目|单位|组数|组名|个数
   4.4.3|破损率|%|3|小麦、玉米|1
   ### 指标
   条款|指标|计算|单位|要求
   4.4.3|小麦破损率|\`mean(inGroup(破损率, "小麦"))\`|%|≤0.5`,
  /破损率/,
  [
    ['one further crop, as the outline asks', 'pass', crops({ 小麦: [0.4], 玉米: [1], 水稻: [1] })],
    ['two further crops', 'incomplete', crops({ 小麦: [0.4], 玉米: [1], 水稻: [1], 小麦二: [9] })],
  ],
);

feature(
  'sampling that has bands',
  'sampling',
  `## 样机确定
   条款|试验|备用|获取方式|生产期限(月)|适用|删除
   3.2||||||是
   3.2|1|0|制造商提供|12|\`spec(工作幅宽) < 240 cm\`|
   3.2|2|0|制造商提供|12|\`spec(工作幅宽) > 240 cm\`|`,
  /sample/,
  [
    ['one sample for a narrow machine', 'pass', (r) => r.design('工作幅宽', 200)],
    ['one sample for a wide machine', 'incomplete', (r) => r.design('工作幅宽', 300)],
    ['a machine between the bands', 'incomplete', () => {}],
    ['a machine with no width', 'incomplete', (r) => r.design('工作幅宽', '/')],
  ],
);

const optional = (fitted: string) => (r: Records) => design(r, '药箱容积', 'L', fitted);
const OPTION = `## 材料审查
   ### 产品规格表
   项目|单位|类型
   药箱容积|L|数值`;
feature(
  'a paper that only some machines need',
  'materials',
  `${OPTION}
   ### 补充材料
   条款|材料|适用
   3.1 c)|药箱合格证|\`spec(药箱容积) > 100 L\``,
  /药箱/,
  [
    ['a small tank', 'pass', optional('50')],
    ['a large tank', 'incomplete', optional('200')],
    ['a tank that is not given', 'incomplete', () => {}],
  ],
);

feature(
  'a dimension that only some machines have',
  'safety',
  `${OPTION}
   ## 安全性检查
   ### 安全尺寸
   条款|项目|单位|要求|适用
   4.3.1|加药口高度|mm|≤1500|\`has(spec(药箱容积))\``,
  /加药口/,
  [
    ['no tank', 'pass', optional('/')],
    ['a tank that was not measured', 'incomplete', optional('50')],
  ],
);

feature(
  'a veto that only some machines have',
  'performance',
  `${OPTION}
   ## 性能试验
   ### 测量项目
   条款|项目|单位|适用
   4.4.3|漏液量|mL|\`has(spec(药箱容积))\`
   ### 否决项
   条款|项目|条件|适用
   4.4.3|漏液|\`max(漏液量) > 0 mL\`|\`has(spec(药箱容积))\`
   ### 指标
   条款|指标|计算|单位|要求
   4.4.3|最大漏液量|\`max(漏液量)\`|mL|报告`,
  /漏液/,
  [
    ['no tank', 'pass', optional('/')],
    ['a tank that was not measured', 'incomplete', optional('50')],
    ['a tank that leaks', 'fail', (r) => optional('50')(r).measure('漏液量', 'mL', 3)],
  ],
);
