import { expect, test } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import { tasksOf } from '../../workflows/judge/appraisal/tasks.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { tasksAmong } from '../../workflows/station/checked.ts';
import { registerProblems } from '../../workflows/station/cross-checks/links.ts';
import { outlineSources } from '../../workflows/station/files/outlines.ts';
import { appraisalOf } from '../rules/judge.ts';
import { fail, orchard, peanut } from '../support/dossiers.ts';

const told = (tasks) => tasks.map(({ list, what }) => `${list}: ${render(what, 'en')}`);
const LAST_MONTHS = '2028-03-01';
const contested = () => orchard({ id: 'A' }).log('申请复验', { date: '2025-05-06' });
const retest = () =>
  orchard({ id: 'B', serial: 2, applied: '2025-07-01' }).add('application', { 项目: '原项目编号', 内容: 'A' });

test('a failed re-test beside a valid first certificate is a task until that certificate ends', async () => {
  const tasksOfFirst = async (...records) => {
    const all = await Promise.all(records.map(async (each) => ({ appraisal: await appraisalOf(each) })));
    return told(tasksAmong(all)(all[0].appraisal));
  };
  expect(await tasksOfFirst(contested(), fail(retest(), 'safety'))).toEqual([
    expect.stringMatching(/^waiting: Its re-test, B, failed/),
  ]);
  expect(await tasksOfFirst(contested(), retest())).toEqual([]);
  expect(
    await tasksOfFirst(contested().log('撤销', { date: '2026-01-05', note: '第25条第1项' }), fail(retest(), 'safety')),
  ).toEqual([]);
});

test('a producer may be re-tested under the name on its reissued certificate', async () => {
  const renamed = contested().log('换证', { date: '2025-06-20', note: '生产者=示例新名农机有限公司' });
  const all = await Promise.all(
    [renamed, retest().set('application', '生产者', '示例新名农机有限公司')].map((each) => appraisalOf(each)),
  );
  expect(registerProblems(all)).toEqual([[], []]);
});

test('a certificate that needs a new appraisal is not ready to register', async () => {
  const lists = async (records) => tasksOf(await appraisalOf(records, LAST_MONTHS)).map(({ list }) => list);
  expect(await lists(peanut())).toEqual(['registrable']);
  const change = { 日期: '2026-03-02', 项目: '播种行数', 单位: '行', 变更后: '9', 原因: '自主' };
  expect(await lists(peanut().add('changes', change))).toEqual(['waiting', 'waiting']);
});

test('nor is one whose outline has been replaced', async () => {
  const sources = outlineSources(null);
  const text = sources
    .find(({ file }) => file.includes('dg65-z-002-2020'))!
    .text.replace(/^id: .*/m, 'id: next')
    .replace(/^number: .*/m, 'number: DG65/Z 002-2028')
    .replace(/^effective: .*/m, `effective: ${LAST_MONTHS}\nreplaces: [DG65/Z 002-2020]`);
  const { library } = loadLibrary([...sources, { file: 'next.md', text }]);
  const on = async (day: string) => told(tasksOf(await appraisalOf(orchard(), day, library)));
  expect(await on('2028-02-29')).toEqual([expect.stringMatching(/^registrable/)]);
  expect(await on(LAST_MONTHS)).toEqual([expect.stringMatching(/^waiting: .*DG65\/Z 002-2028 has replaced/)]);
});
