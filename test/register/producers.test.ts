import { expect, test } from 'vitest';
import { registerProblems } from '../../workflows/station/cross-checks/links.ts';
import { appraisalOf } from '../rules/judge.ts';
import { orchard, type Records, subsoiler } from '../support/dossiers.ts';

const FIRM = '示例同名农机有限公司';
const of = (records: Records, producer = FIRM, address = '河南省示例市示例路1号') =>
  records.set('application', '生产者', producer).set('application', '注册地址', address);
const certified = (serial = 1) => of(subsoiler({ id: `A${serial}`, serial }));
const applying = (applied: string) =>
  orchard({ id: 'B', serial: 9, applied }).until('申请').set('log', '申请', applied);

async function warnings(asOf: string, ...all: Records[]) {
  const appraisals = await Promise.all(all.map((records) => appraisalOf(records, asOf)));
  return registerProblems(appraisals, asOf).map((own) =>
    own.map(({ severity, message }) => `${severity} ${message.key}`),
  );
}

test.each([
  ['第25条第5项', '2031-03-01', FIRM, ['warning register.barred']],
  ['第25条第5项', '2031-03-02', FIRM, []],
  ['第25条第5项', '2026-03-01', FIRM, []],
  ['第25条第5项', '2027-03-01', '示例别家农机有限公司', []],
  ['第25条第3项', '2027-03-01', FIRM, []],
  ['骗取证书', '2027-03-01', FIRM, []],
])('after a revocation of 2026-03-02 under %s, an application of %s by %s gets %j', async (note, day, firm, told) => {
  const revoked = certified().log('撤销', { date: '2026-03-02', note });
  expect(await warnings('2032-01-01', revoked, of(applying(day), firm))).toEqual([[], told]);
});

test('a new name on one certificate is due on the others in three months', async () => {
  const note = '生产者=示例新名农机有限公司';
  const renamed = certified(2).log('换证', { date: '2026-03-02', note });
  expect(await warnings('2026-06-02', certified(), renamed)).toEqual([[], []]);
  expect(await warnings('2026-06-03', certified(), renamed)).toEqual([['warning register.unfiled'], []]);
  expect(await warnings('2026-06-03', certified().log('换证', { date: '2026-05-06', note }), renamed)).toEqual([
    [],
    [],
  ]);
});

test('a later application shows a new address', async () => {
  const moved = of(applying('2026-03-02'), FIRM, '河南省示例市新址路2号');
  expect(await warnings('2026-06-03', certified(), moved)).toEqual([['warning register.unfiled'], []]);
  expect(await warnings('2026-06-03', certified(), of(applying('2026-03-02')))).toEqual([[], []]);
});
