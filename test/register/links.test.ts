import { expect, test } from 'vitest';
import { registerProblems, retests } from '../../workflows/station/cross-checks/links.ts';
import { appraisalOf } from '../rules/judge.ts';
import { fail, orchard, rice } from '../support/dossiers.ts';

const appraisals = (...all) => Promise.all(all.map((records) => appraisalOf(records)));
const problems = async (...all) =>
  registerProblems(await appraisals(...all)).map((own) => own.map(({ file, message }) => `${file} ${message.key}`));

const unrequested = () => fail(orchard({ id: 'A', serial: 1 }), 'performance').until('送达报告');
const first = () => unrequested().log('申请复验');
const retest = (id, of, serial = 2, build = orchard, applied = '2025-07-01') =>
  build({ id, serial, applied }).add('application', { 项目: '原项目编号', 内容: of });

test('a re-test that was asked for is linked to its first dossier', async () => {
  expect(await problems(first(), retest('B', 'A'))).toEqual([[], []]);
  expect([...retests(await appraisals(first(), retest('B', 'A')))]).toEqual([['A', 'B']]);
});

test.each([
  ['noFirst', () => [retest('B', 'A')]],
  ['retestsItself', () => [retest('B', 'B')]],
  ['notRequested', () => [unrequested(), retest('B', 'A')]],
  ['beforeRequest', () => [first(), retest('B', 'A', 2, orchard, '2025-03-03')]],
  ['secondRetest', () => [first(), retest('B', 'A'), retest('C', 'A', 3)]],
  ['retestOfRetest', () => [first(), retest('B', 'A'), retest('C', 'B', 3)]],
  [
    'otherModel',
    () => [first(), retest('B', 'A', 2, rice).set('application', '生产者', first().get('application', '生产者'))],
  ],
  ['otherProducer', () => [first(), retest('B', 'A').set('application', '生产者', '示例别家农机有限公司')]],
  ['requestNotTaken', () => [unrequested().log('申请复验', { date: '2025-05-30' }), retest('B', 'A')]],
])('a broken link: %s', async (key, register) => {
  expect((await problems(...register())).at(-1)).toEqual([`application.csv register.${key}`]);
});

test('a number used twice is told on both sides, whatever its width or case', async () => {
  const numbered = (id, serial, 内容) => orchard({ id, serial }).set('log', '发证', { 内容 });
  const twice = ['log.csv register.certificateTwice'];
  expect(await problems(numbered('A', 1, 'z-1'), numbered('B', 2, 'Ｚ-1'))).toEqual([twice, twice]);
  const unissued = (id) => orchard({ id }).until('出具报告');
  expect((await problems(unissued('A'), unissued('B')))[1]).toEqual(['log.csv register.reportTwice']);
});

test('an id used twice is an error', async () => {
  const twice = ['application.csv register.idTwice'];
  expect(await problems(orchard({ id: 'a', serial: 1 }), orchard({ id: 'A', serial: 2 }))).toEqual([twice, twice]);
});
