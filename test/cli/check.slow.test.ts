import { join } from 'node:path';
import { expect, test } from 'vitest';
import { spreading } from '../history/command.ts';
import { scratch } from '../history/repository.ts';
import { AS_OF, orchard, rice } from '../support/dossiers.ts';
import { writeDossier, writeStation } from '../support/register.ts';
import { nongjian } from './support.ts';

const folder = (records) => records.write(join(scratch(), records.id));
const check = (...args) => nongjian(['check', '--as-of', AS_OF, ...args]);

test('a failed product is no error, and the text says by how much it failed', () => {
  const { status, stdout } = check(folder(spreading(322)));
  expect(status).toBe(0);
  expect(stdout).toMatch(/施肥均匀性变异系数.*44\.7 %.*≤ 40 %.*measurements\.csv:\d+\n.*4\.7 percentage points/);
});

test('the language follows the locale, unless --lang is given', () => {
  const args = ['check', '--as-of', AS_OF, folder(spreading(322))];
  expect(nongjian(args, { LC_ALL: 'zh_CN.UTF-8' }).stdout).toContain('超出上限 4.7 个百分点');
  expect(nongjian([...args, '--lang', 'en'], { LC_ALL: 'zh_CN.UTF-8' }).stdout).toContain('Over the limit');
});

test('all errors come in one run, each at its cell, and a broken dossier keeps its entry', () => {
  const records = orchard().readings('风速', '3O2').set('safety', '5.3.1.1', '大概');
  const dirs = [folder(records), folder(rice())];
  const text = check(...dirs);
  expect(text.status).toBe(1);
  expect(text.stdout).toContain(`measurements.csv:${records.line('measurements', '风速')}`);
  expect(text.stdout).toMatch(/\^\^\^\n.*Did you mean 302\?/);
  expect(JSON.parse(check('--json', ...dirs).stdout)).toMatchObject([
    { verdict: null, problems: [{ file: 'measurements.csv' }, { file: 'safety.csv', line: 2 }] },
    { verdict: 'pass', problems: [] },
  ]);
});

test('named dossiers are judged each on its own, and a data folder as a register', () => {
  const data = scratch();
  writeStation(data);
  const dirs = ['A', 'B'].map((id) => writeDossier(data, orchard({ id })));
  expect([check(...dirs).status, check(data).status]).toEqual([0, 1]);
});

test('--as-of ignores later events', () => {
  const records = orchard();
  const { stdout } = nongjian(['check', '--json', '--as-of', records.day('安全性检查'), folder(records)]);
  expect(JSON.parse(stdout)).toMatchObject([{ state: 'performance', verdict: null, certificate: null }]);
});

test.each([[['check']], [['check', 'no-such-folder']], [['check', '--as-of', '2025-02-30', 'data']], [['chek']]])(
  '%j is a wrong call',
  (args) => {
    const { status, stdout, stderr } = nongjian(args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/\w/);
  },
);

test('a data folder’s check warns of a producer that applies while it is barred', () => {
  const data = scratch();
  writeStation(data);
  const revoked = orchard({ id: 'A' }).log('撤销', { date: '2026-03-02', note: '第25条第5项' });
  const applying = orchard({ id: 'B', serial: 9, applied: '2026-04-01' })
    .until('申请')
    .set('log', '申请', '2026-04-01');
  writeDossier(data, revoked);
  writeDossier(data, applying.set('application', '生产者', revoked.get('application', '生产者')));
  const [, second] = JSON.parse(nongjian(['check', '--as-of', '2026-04-02', '--json', data]).stdout);
  expect(second.problems).toContainEqual(
    expect.objectContaining({ file: 'log.csv', message: expect.stringContaining('2026-03-02') }),
  );
});
