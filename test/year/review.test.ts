import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { traced } from '../documents/renderer.ts';
import { StationRepository } from '../history/command.ts';
import { orchard, subsoiler } from '../support/dossiers.ts';
import { pdfText } from '../support/pdf.ts';
import { errorsOf, STAFF, stationWith } from './station.ts';
import { withoutNumbers } from '../../workflows/records/dossier/index.ts';

const reviewing = (from = '2020-01-01', staff = STAFF) => stationWith(`审批起始日,${from}`, { 'staff.csv': staff });

/** Each step is an event, a person and perhaps a note, all on the day of the verdict. */
function logged(steps: string, records = orchard().until('综合判定')) {
  for (const [event, by, ...note] of steps.split('; ').map((step) => step.split(' ')))
    records.log(event!, { date: records.day('综合判定'), by, note: note.join(' ') });
  return records;
}
const ISSUE = '出具报告 甲审 B1';

test.each([
  [`审核 甲审; 批准 乙批; ${ISSUE}`, 0],
  [`审核 甲审; 退回 乙批 重看; 审核 甲审; 批准 乙批; ${ISSUE}`, 0],
  [`审核 甲审; 批准 乙批; ${ISSUE}; 审核 甲审; 批准 乙批; 更正报告 甲审 错字`, 0],
  [ISSUE, 2],
  [`审核 甲审; ${ISSUE}`, 3],
  [`批准 乙批; 审核 甲审; ${ISSUE}`, 2],
  [`审核 甲审; 批准 甲审; ${ISSUE}`, 3],
  [`审核 乙批; 批准 甲审; ${ISSUE}`, 2],
  [`审核 丙离; 批准 乙批; ${ISSUE}`, 2],
  [`审核 甲审; 批准 乙批; 退回 乙批 重看; ${ISSUE}`, 5],
  [`审核 甲审; 批准 乙批; ${ISSUE}; 更正报告 甲审 错字`, 5],
])('%s', async (steps, refusedAt) => {
  const records = logged(steps);
  const { errors } = await reviewing().save(records).check(records);
  const line = records.line('log', '综合判定') + refusedAt - 1;
  expect(errors.map((error) => error.split(' ')[0]).slice(0, 1)).toEqual(refusedAt ? [`log.csv:${line}`] : []);
});

test('nothing is asked of a report from before 审批起始日', async () => {
  expect(await errorsOf(reviewing('2026-01-01'), orchard())).toEqual([]);
});

test('whoever shared in a test may not review it', async () => {
  const records = logged('审核 甲审').set('log', '性能试验', { 经办人: '钱试验、甲审' });
  expect(await errorsOf(reviewing(), records)).toEqual(['refused.tester']);
});

test('a change to the records undoes a review that is bound to them', async () => {
  const [station, records] = [reviewing(), orchard().until('综合判定')];
  const [binding] = /所审记录 \w+/.exec((await station.save(records).run('review', records.id)).output)!;
  logged(`审核 甲审 ${binding}; 批准 乙批 ${binding}; ${ISSUE}`, records);
  expect(await errorsOf(station, records)).toEqual([]);
  expect(await errorsOf(station, records.readings('风速', 0.123))).toHaveLength(1);
});

test('the report names the station, the place, the people and the regions, in the outline’s words', async () => {
  const station = stationWith('审批起始日,2020-01-01\n地址,示例路1号\n电话,0000-1\n资质认定证书编号,示例007', {
    'staff.csv': STAFF,
  });
  const records = logged(`审核 甲审; 批准 乙批; ${ISSUE}`, subsoiler().until('综合判定'));
  records.add('application', { 项目: '试验地点', 内容: '示例试验场' }, { 项目: '项目负责人', 内容: '钱试验' });
  expect(await station.save(records).run('issue')).toMatchObject({ status: 0 });
  const text = await pdfText(readFileSync(station.issuedFile(records, 'report-1')));
  for (const words of [
    '示例路1号',
    '示例007',
    '试验地点示例试验场',
    '项目负责人：钱试验审核人：甲审批准人：乙批',
    '安全性评价',
    '二级指标',
    '用户分布在',
  ])
    expect(text).toContain(words);
  expect(text).not.toMatch(/min\(|spec\(/);
});

test('an item that nothing reads is a warning', async () => {
  const records = orchard().until('综合判定').add('application', { 项目: '传真号码', 内容: '1' });
  expect((await stationWith('').save(records).check(records)).warnings).toContain(
    `application.csv:${records.line('application', '传真号码')} office.unreadItem`,
  );
});

test.each([
  ['不同意，退回重做', ['office.readsAsRefusal']],
  ['审核不通过', ['office.readsAsRefusal']],
  ['同意不通过的结论', []],
  ['退回后已改正', []],
])('a 审核 that says %s', async (note, errors) => {
  expect(await errorsOf(reviewing(), logged(`审核 甲审 ${note}`))).toEqual(errors);
});

test('a review that is bound to nothing, or is by the project’s leader, is a warning', async () => {
  const records = logged('审核 甲审').add('application', { 项目: '项目负责人', 内容: '甲审' });
  const at = `log.csv:${records.line('log', '审核')}`;
  expect((await reviewing().save(records).check(records)).warnings).toEqual(
    expect.arrayContaining([`${at} office.unbound`, `${at} office.leadSigns`]),
  );
});

test('a telephone beside the place or the leader is in no part of the trail', async () => {
  const records = orchard().add(
    'application',
    { 项目: '试验地点', 内容: '示例果园（0991）4567890，１３７００００２２２４' },
    { 项目: '项目负责人', 内容: '钱试验 13812345678' },
  );
  const trail = JSON.stringify((await traced(records)).trail);
  expect(trail).toContain('示例果园');
  expect(trail).not.toMatch(/4567890|２２２４|12345678/);
});

test('the reviewer is shown what has changed since a 退回', async () => {
  const records = logged('审核 甲审; 退回 乙批 核对风速', orchard().readings('风速', 1.25).until('综合判定'));
  const station = new StationRepository(records);
  station.save(records.readings('风速', 1.75)).commit('mend');
  expect((await station.run('review', records.id)).output).toMatch(/核对风速[^]*风速.*1\.25.*1\.75/);
});

test('reviewers without a 审批起始日 get a warning', async () => {
  const warns = async (items: string) =>
    (await stationWith(items, { 'staff.csv': STAFF }).save(orchard()).run('status')).output.includes('审批起始日');
  expect([await warns(''), await warns('审批起始日,2030-01-01')]).toEqual([true, false]);
});

test.each([
  ['电话0991-1234567。', '电话〔略〕。'],
  ['（010）12345678', '〔略〕'],
  ['１３８００００００００', '〔略〕'],
  ['+86 138 0000 0000', '〔略〕'],
  ['2025-06-01 出厂编号 025060112345', '2025-06-01 出厂编号 025060112345'],
])('a remark of %s is published as %s', (typed, shown) => {
  expect(withoutNumbers(typed)).toBe(shown);
});
