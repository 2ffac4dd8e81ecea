import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appraise } from '../../workflows/judge/appraisal/appraise.ts';
import { summarise } from '../../workflows/judge/appraisal/summary.ts';
import { appraiseWithTrail } from '../../workflows/judge/appraisal/trace.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { AS_OF, orchard, type Records } from '../support/dossiers.ts';

const text = readFileSync(new URL('grain-dryer.md', import.meta.url), 'utf8');
const { library, problems } = loadLibrary([{ file: 'grain-dryer.md', text }]);

/** Only the log and the application's names come from another machine's dossier. */
function dryer(): Records {
  const records = orchard()
    .until('性能试验')
    .set('application', '大纲', '示例/Z 001-2024')
    .set('application', '产品型号', '5HX-30');
  const { application, log } = records.tables;
  const day = records.day('申请');
  const design = [
    ['型号名称', '/', '5HX-30'],
    ['批处理量', 't', '30'],
    ['风机功率', 'kW', '11'],
  ] as const;
  const materials = '申请表 产品执行标准 产品使用说明书 承诺书 创新产品说明材料 产品规格表 热泵铭牌复印件'.split(' ');
  records.tables = {
    application: [...application!, { 项目: '机型', 内容: '燃料加热' }],
    log,
    materials: materials.map((材料) => ({ 材料, 盖章: '是', 收到日期: day })),
    specification: design.map(([项目, 单位, 设计值]) => ({ 项目, 单位, 设计值 })),
    consistency: design.map(([项目, 单位, 检查结果]) => ({ 项目, 单位, 检查结果 })),
    samples: [{ 出厂编号: 'G1', 用途: '试验', 生产日期: day, 获取方式: '使用现场' }],
    instruments: [
      { 名称: '温度计', 被测参数: '温度', 量程: '0～200 ℃', 准确度: '0.5 ℃', 有效期至: '2099-01-01' },
      { 名称: '水分仪', 被测参数: '水分', 量程: '5～40 %', 准确度: '0.1 %', 有效期至: '2099-01-01' },
    ],
    innovation: [...'甲乙丙丁戊'].map((name, index) => ({ 评审人: `虚构${name}`, 具有创新性: index ? '是' : '否' })),
    safety: ['6.1', '6.2'].map((条款) => ({ 条款, 结果: '符合' })),
  };
  return records
    .set('application', '创新性评价方式', '专家组评价')
    .measure('护笼起点高度', 'cm', 220)
    .measure('进机水分', '%', [23, 24, 25])
    .measure('设定风温', '℃', 60)
    .measure('干燥时间', 'h', 10)
    .measure('出机水分', '%', { 上: [13.7, 14, 14.3], 中: [13.9, 14, 14.1], 下: [13.8, 13.9, 14.3] })
    .measure('热风温度', '℃', [58, 61, 62, 60, 59])
    .measure('取样质量', 'g', [100, 200, 100, 40])
    .measure('破碎质量', 'g', [0.3, 0.8, 0.5, 4])
    .measure('燃料消耗量', 'kg', 330);
}

const read = (records: Records) => readDossier({ id: 'dryer', files: records.files() }, library);
const judge = async (records: Records) => summarise(appraise(await read(records), AS_OF), 'en');
const outcome = async (name: string, records: Records) => (await judge(records)).indicators[name]!.outcome;

test('an outline for a very different machine loads and judges a dossier', async () => {
  const { indicators, state, problems: found } = await judge(dryer());
  expect([problems, found.filter(({ severity }) => severity === 'error'), state]).toEqual([[], [], 'verdict']);
  const values = Object.fromEntries(Object.entries(indicators).map(([name, { value }]) => [name, Number(value)]));
  expect(values).toEqual({
    降水速率: 1,
    // The groups' mean absolute deviations are 0.6/3, 0.2/3 and 0.6/3.
    水分不均匀度: expect.closeTo(1.4 / 9, 10),
    各层变异系数的平均值: expect.closeTo((100 * (0.3 + 0.1 + Math.sqrt(0.07))) / 14 / 3, 10),
    平均风温: 60,
    足量样本的破碎率: 0.4,
    吨粮燃料消耗: 11,
  });
});

test('the limit depends on the class', async () => {
  const slow = () => dryer().readings('干燥时间', 16);
  expect(await outcome('降水速率', slow())).toBe('fail');
  expect(await outcome('降水速率', slow().design('批处理量', 19.9))).toBe('pass');
});

test('a band follows its target, and the figure is rounded to its interval first', async () => {
  const at = (degrees: number) => outcome('平均风温', dryer().readings('热风温度', Array(5).fill(degrees)));
  expect(await Promise.all([53.74, 53.75, 66.25, 66.26].map(at))).toEqual(['fail', 'pass', 'pass', 'fail']);
});

test('修约值比较法 rounds half to even at the last place of the limit', async () => {
  const burning = (kilograms: number) => outcome('吨粮燃料消耗', dryer().readings('燃料消耗量', kilograms));
  // 12.5 goes down to 12, and anything more goes up to 13.
  expect([await burning(375), await burning(375.01)]).toEqual(['pass', 'fail']);
  // 0.55 goes up to 0.6, since 5 is odd.
  const broken = (grams: number) =>
    outcome('足量样本的破碎率', dryer().readings('破碎质量', [grams, 2 * grams, grams, 0]));
  expect([await broken(0.549), await broken(0.55)]).toEqual(['pass', 'fail']);
});

test('a filtered subset with nothing in it is no pass', async () => {
  expect(await outcome('足量样本的破碎率', dryer().readings('取样质量', [99, 99, 99, 99]))).toBe('incomplete');
});

test('a conditional test is needed only where it applies', async () => {
  const unmeasured = () => dryer().drop('measurements', '燃料消耗量');
  expect((await judge(unmeasured())).stages.performance).toBe('incomplete');
  const heatPump = await judge(unmeasured().set('application', '机型', '热泵加热').set('safety', '6.2', '不适用'));
  expect([heatPump.state, heatPump.indicators['吨粮燃料消耗']!.outcome]).toEqual(['verdict', 'not-applicable']);
});

test('a percentage falls under the accuracy row that its reading names', async () => {
  expect((await judge(dryer().drop('instruments', '水分仪'))).stages.performance).toBe('incomplete');
});

test('its figures are explained with their numbers', async () => {
  const { stages } = appraiseWithTrail(await read(dryer()), AS_OF);
  const { derivation } = stages.at(-1)!.findings.find(({ item }) => item === '降水速率')!.figure!;
  expect(derivation!.steps.at(-1)).toMatchObject({ substituted: '(24 % - 14 %) / 10 h', result: '1 %/h' });
});
