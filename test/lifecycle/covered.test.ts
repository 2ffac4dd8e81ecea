import { expect, test } from 'vitest';
import { appraisalOf, judge } from '../rules/judge.ts';
import { cover, fail, orchard, peanut, type Records } from '../support/dossiers.ts';

const 型号 = '2BHQF-4';
const unit = () => cover(peanut({ rows: 6 }), 4);
const own = (项目: string) => ({ 项目, 型号 });
const differs = (item: string) => (records: Records) =>
  records.set('specification', own(item), '另一种').set('consistency', own(item), '另一种');

test('a model without a part that defines the outline is not covered, and the main verdict stands', async () => {
  const records = unit().set('specification', own('排种器型式'), '/').set('consistency', own('排种器型式'), '/');
  const { verdict, covered } = await appraisalOf(records);
  const notes = covered[0]!.findings.flatMap((each) => each.notes);
  expect([verdict, covered[0]!.outcome, notes[0]]).toMatchObject(['pass', 'fail', { key: 'miss.part' }]);
});

const SHARED = [
  '排种器型式',
  '排肥器型式',
  '排种开沟器型式',
  '排肥开沟器型式',
  '播种部分传动方式',
  '覆土器型式',
  '镇压器型式',
  '起垄器型式',
  '旋耕部分传动方式',
  '旋耕刀型号',
  '起垄器位置',
];

test.each([
  [10, 4, 'pass'],
  [5, 4, 'pass'],
  [11, 4, 'fail'],
  [6, 3, 'fail'],
  [6, 7, 'fail'],
])('a main model of %i rows and a covered one of %i: %s', async (main, rows, outcome) => {
  expect(await judge(cover(peanut({ rows: main }), rows))).toMatchObject({
    verdict: 'pass',
    covered: { [`2BHQF-${rows}`]: outcome },
    errors: [],
  });
});

test.each<[string, string, (records: Records) => unknown]>([
  ...SHARED.map((item): [string, string, (records: Records) => unknown] => [`another ${item}`, 'fail', differs(item)]),
  ['another 地轮型式, which need not be shared', 'pass', differs('地轮型式')],
  ['a miss in its own consistency check', 'fail', (r) => r.set('consistency', own('地轮直径'), 900)],
  ['an item not checked', 'incomplete', (r) => r.drop('consistency', own('地轮直径'))],
  ['a design value missing', 'incomplete', (r) => r.drop('specification', own('耕深'))],
  ['a photograph missing', 'incomplete', (r) => r.drop('materials', { 材料: '正后方照片', 型号 })],
  ['an unstamped specification', 'incomplete', (r) => r.set('materials', { 材料: '产品规格表', 型号 }, '否')],
  ['no evidence of innovation', 'incomplete', (r) => r.rows('materials').pop()],
  ['no sample', 'incomplete', (r) => r.drop('samples', '涵盖')],
  ['a sample too old', 'incomplete', (r) => r.set('samples', '涵盖', { 生产日期: '2024-04-01' })],
])('a covered model with %s: %s, and the main verdict stands', async (_title, outcome, edit) => {
  const records = unit();
  edit(records);
  const { verdict, covered, certificate } = await appraisalOf(records);
  expect([verdict, covered.map((model) => model.outcome)]).toEqual(['pass', [outcome]]);
  expect(certificate!.coveredModels).toEqual(outcome === 'pass' ? [型号] : []);
});

test("a covered model's records do not stand for the main one's", async () => {
  const materials = unit().until('材料审查').drop('materials', { 材料: '正后方照片', 型号: '' });
  expect((await judge(materials)).stages.materials).toBe('incomplete');
  const consistency = unit().until('一致性检查').drop('consistency', { 项目: '地轮直径', 型号: '' });
  expect((await judge(consistency)).stages.consistency).toBe('incomplete');
});

test('it is pending until the consistency check, and has no certificate when the main model fails', async () => {
  expect((await judge(unit().until('样机确定'))).covered).toEqual({ [型号]: 'pending' });
  expect(await judge(fail(unit(), 'safety'))).toMatchObject({ verdict: 'fail', certificate: null });
});

test('an outline with no rule for covering covers nothing', async () => {
  const { certificate } = await appraisalOf(orchard().add('application', { 项目: '涵盖型号', 内容: '2FGY-20' }));
  expect(certificate?.coveredModels ?? []).toEqual([]);
});
