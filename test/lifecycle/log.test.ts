import { describe, expect, test } from 'vitest';
import { judge } from '../rules/judge.ts';
import { fail, failableStages, orchard, subsoiler, VARIANTS, type Records } from '../support/dossiers.ts';

const lastLine = (records: Records) => `log.csv:${records.rows('log').length + 1}`;
const failed = () => fail(orchard(), 'safety');

describe.each([
  ['专项', orchard, 'materials sampling consistency innovation safety performance verdict passed'],
  ['推广', subsoiler, 'materials sampling consistency safety applicability reliability verdict passed'],
])('%s', (_kind, build, path) => {
  const states = path.split(' ');
  const events = build().rows('log').slice(0, 8);

  test('--as-of shows the state on each day, with later stages pending', async () => {
    for (const [done, { 日期 }] of events.entries()) {
      const { state, stages, verdict, certificate } = await judge(build(), 日期);
      expect([state, verdict, certificate]).toEqual([states[done], done === 7 ? 'pass' : null, null]);
      expect(Object.entries(stages)).toEqual(
        states.slice(0, 6).map((stage, at) => [stage, at < done ? 'pass' : 'pending']),
      );
    }
  });

  test('an event left out is an error at the next, and what came before stands', async () => {
    for (const [at, { 事件 = '' }] of events.entries()) {
      const { errors, verdict, state, certificate } = await judge(build().drop('log', 事件));
      // The run may be logged before the field test, so only the verdict shows that one to be missing.
      const line = at + (事件 === '适用性评价' ? 3 : 2);
      expect([errors, verdict, certificate], 事件).toEqual([[`log.csv:${line}`], null, null]);
      expect(state).toBe(states[Math.max(0, at - 1)]);
    }
  });
});

test.each(Object.entries(VARIANTS))(
  '%s: one failed stage fails the product, and the others go on',
  async (_name, build) => {
    for (const stage of failableStages(build())) {
      const { state, verdict, stages, errors } = await judge(fail(build(), stage));
      expect([state, verdict, errors], stage).toEqual(['failed', 'fail', []]);
      expect(Object.entries(stages).filter(([, outcome]) => outcome !== 'pass')).toEqual([[stage, 'fail']]);
    }
  },
);

test('after a failure the verdict may come at once, or over an incomplete stage', async () => {
  const early = failed().until('安全性检查').log('综合判定');
  expect(await judge(early)).toMatchObject({ verdict: 'fail', stages: { performance: 'pending' }, errors: [] });
  const gap = failed().drop('measurements', '风速');
  expect(await judge(gap)).toMatchObject({ verdict: 'fail', stages: { performance: 'incomplete' }, errors: [] });
});

test('a failure is no verdict until 综合判定', async () => {
  expect(await judge(failed().until('性能试验'))).toMatchObject({ state: 'verdict', verdict: null });
});

test.each(['申请', '样机确定', '安全性检查', '性能试验'])('终止 after %s ends it with no verdict', async (event) => {
  expect(await judge(orchard().until(event).log('终止'))).toMatchObject({
    state: 'terminated',
    verdict: null,
    errors: [],
  });
});

test.each<[string, () => Records]>([
  ['a second application', () => orchard().until('申请').log('申请')],
  ['a verdict before the last stage', () => orchard().until('安全性检查').log('综合判定')],
  ['a verdict over an incomplete stage', () => orchard().readings('风速', 4).until('综合判定')],
  ['the next stage after an incomplete one', () => orchard().drop('materials', '承诺书').until('样机确定')],
  ['a failed stage tried again', () => failed().until('安全性检查').log('安全性检查')],
  ['a stage after the verdict', () => failed().until('安全性检查').log('综合判定').log('性能试验')],
  ['a second verdict', () => orchard().until('综合判定').log('综合判定')],
  ['终止 after the verdict', () => failed().log('终止')],
  ['a stage after 终止', () => orchard().until('样机确定').log('终止').log('一致性检查')],
  ["the other kind's stage", () => subsoiler().until('一致性检查').log('创新性评价')],
  ['a report before the verdict', () => orchard().until('性能试验').log('出具报告', { note: 'JB-1' })],
  ['a report with no number', () => orchard().until('综合判定').log('出具报告')],
  ['a second report', () => orchard().until('出具报告').log('出具报告', { note: 'JB-2' })],
  ['delivery of no report', () => orchard().until('综合判定').log('送达报告')],
  ['publishing a failure', () => failed().log('公布')],
  ['certifying a failure', () => failed().log('发证', { note: 'Z1' })],
  ['a certificate before publication', () => orchard().until('送达报告').log('发证', { note: 'Z1' })],
  ['a certificate with no number', () => orchard().until('公布').log('发证')],
  ['a second certificate', () => orchard().log('发证', { note: 'Z2' })],
  ['an event of no known name', () => orchard().until('申请').log('现场考察')],
  ['an event dated before the one above', () => orchard().until('样机确定').set('log', '样机确定', '2025-03-20')],
])('%s is an error at its line', async (_title, build) => {
  expect((await judge(build())).errors).toEqual([lastLine(build())]);
});

test('the replay stops at an error', async () => {
  const records = orchard()
    .log('注册', { date: '2025-06-03' })
    .log('撤销', { date: '2025-07-01', note: '监督抽查不合格' });
  expect(await judge(records)).toMatchObject({
    verdict: 'pass',
    certificate: { status: 'valid' },
    errors: ['log.csv:14'],
  });
});

test('an unreadable table takes away the verdict and the certificate', async () => {
  const records = orchard().set('measurements', '风速', '1.O');
  const errors = [`measurements.csv:${records.line('measurements', '风速')}`];
  expect(await judge(records)).toMatchObject({ verdict: null, certificate: null, errors });
});

test('a stage that is logged again under an earlier date is an error at its row', async () => {
  const records = orchard().until('安全性检查');
  records.add('log', { 日期: records.day('申请'), 事件: '一致性检查', 经办人: '钱试验' });
  expect((await judge(records)).errors).toEqual([lastLine(records)]);
});
