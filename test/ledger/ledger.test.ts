import { hash } from 'node:crypto';
import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { nongjian, spreading } from '../history/command.ts';
import { scratch } from '../history/repository.ts';
import { digestsIn, Station } from '../issued/station.ts';
import { orchard } from '../support/dossiers.ts';

const [ENDED, VALID] = [orchard({ seed: 1 }).log('撤销', { note: '第25条第4项' }), orchard({ seed: 2 })];
const REPORTED = orchard({ seed: 3 }).until('送达报告');
const issued = new Station().save(ENDED, VALID, REPORTED);
beforeAll(() => issued.run('issue'));

const facts = (station) => station.ledger().map((line) => JSON.parse(line));
const events = (station, { id }) => facts(station).flatMap(({ appraisal, event }) => (appraisal === id ? event : []));
const checkAll = ({ data, today }) => nongjian('check', '--as-of', today, data);

test('each line follows the one before it, and a report joins with its certificate', async () => {
  const lines = issued.ledger();
  expect(facts(issued).map(({ previous }) => previous)).toEqual([
    '0'.repeat(64),
    ...lines.slice(0, -1).map((line) => hash('sha256', line)),
  ]);
  expect([ENDED, VALID, REPORTED].map((each) => events(issued, each))).toEqual([
    ['出具报告', '发证', '撤销'],
    ['出具报告', '发证'],
    [],
  ]);
  for (const { appraisal: id, name, sha256 } of facts(issued).filter(({ path }) => path))
    expect(hash('sha256', readFileSync(issued.issuedFile({ id }, name)))).toBe(sha256);

  const later = issued.copy().save(orchard({ seed: 3 }));
  await later.run('issue');
  expect(later.ledger().slice(0, lines.length)).toEqual(lines);
  expect(events(later, REPORTED)).toEqual(['出具报告', '发证']);
});

test('a register of 0.4.0 gets the same first lines on any computer, and nothing else changes', async () => {
  const old = join(import.meta.dirname, '../upgrade/0.4.0');
  const stations = [scratch(), scratch()].map((root) => (cpSync(old, root, { recursive: true }), new Station(root)));
  const before = digestsIn(stations[0].data);
  expect((await checkAll(stations[0])).output).toContain('nongjian issue --only');
  for (const [index, station] of stations.entries()) {
    station.today = `2026-06-0${index + 1}`;
    expect(await station.run('issue', '--only')).toMatchObject({ status: 0 });
  }
  expect(digestsIn(stations[0].data)).toEqual({ ...before, 'issued/ledger.jsonl': expect.any(String) });
  expect(stations[1].ledger()).toEqual(stations[0].ledger());
  expect(facts(stations[0]).filter(({ path }) => path)).toHaveLength(8);
  expect((await checkAll(stations[0])).output).not.toContain('nongjian issue --only');
});

test('a removed folder is an error, and its document is not drawn anew', async () => {
  const station = issued.copy();
  rmSync(join(station.data, 'issued/documents', VALID.id), { recursive: true });
  station.save(VALID.copy().set('application', '生产者', '另一家示例公司'));
  const before = digestsIn(station.data);
  expect((await station.check(VALID)).errors.join()).toContain('ledger.recordLost');
  expect(await station.run('issue')).toMatchObject({ status: 1 });
  expect(digestsIn(station.data)).toEqual(before);
});

test('a PDF that is swapped together with its record is an error', async () => {
  const station = issued.copy();
  const forged = new Station().save(VALID.copy().set('application', '生产者', '另一家示例公司'));
  await forged.run('issue');
  const folder = join('issued/documents', VALID.id);
  cpSync(join(forged.data, folder), join(station.data, folder), { recursive: true });
  cpSync(forged.folder(VALID), station.folder(VALID), { recursive: true });
  expect((await station.check(VALID)).errors.join()).toContain('ledger.recordDiffers');
});

test.each([
  ['an ending’s ground', ENDED, '撤销', '第25条第1项'],
  ['a report’s number', VALID, '出具报告', 'JB-9999'],
])('%s cannot be edited under the ledger', async (_, records, event, note) => {
  const station = issued.copy().save(records.copy().set('log', event, { 内容: note }));
  expect((await station.check(records)).errors).toContainEqual(
    expect.stringMatching(`^log.csv:${records.line('log', event)} `),
  );
});

test('an edited line is named, nothing is added after it, and other line ends do no harm', async () => {
  const station = issued.copy();
  const [file, lines] = [join(station.data, 'issued/ledger.jsonl'), station.ledger()];
  writeFileSync(file, `\ufeff${lines.join('\r\n')}\r\n`);
  expect(await checkAll(station)).toMatchObject({ status: 0 });

  writeFileSync(file, lines.with(1, lines[1].replace('"day":"20', '"day":"19')).join('\n'));
  expect(await checkAll(station)).toEqual({ status: 1, output: expect.stringContaining('ledger.jsonl:3') });
  writeFileSync(file, lines.join('\n'));
  appendFileSync(file, '\n{"previous":"');
  await station.save(orchard({ seed: 3 })).run('issue');
  expect(station.ledger()).toEqual([...lines, '{"previous":"']);
});

test('恢复 overturns an ending by a further line, and the certificate can end again', async () => {
  const records = ENDED.copy().log('恢复', { note: '行政复议撤销了原决定' });
  const station = issued.copy().save(records);
  expect(await station.run('issue')).toMatchObject({ status: 0 });
  expect(await station.check(records)).toMatchObject({ errors: [], certificate: { status: 'valid' } });
  await station.save(records.log('注销', { note: '第26条第1项' })).run('issue');
  expect(events(station, records)).toEqual(['出具报告', '发证', '撤销', '恢复', '注销']);
  expect(await station.check(records)).toMatchObject({ errors: [], certificate: { status: 'cancelled' } });
});

test('--only issues the named dossier alone, and --dry-run tells a correction’s verdict and writes nothing', async () => {
  const [mine, colleague] = [spreading(130, orchard({ seed: 4 })), orchard({ seed: 5 })];
  const station = new Station().save(mine, colleague);
  expect(await station.run('issue', '--only', mine.id, 'ZX-none')).toMatchObject({ status: 2 });
  expect(await station.run('issue', '--signed', issued.issuedFile(VALID, 'report-1'))).toMatchObject({ status: 1 });
  expect(digestsIn(join(station.data, 'issued'))).toEqual({});
  await station.run('issue', '--only', mine.id);
  expect([mine, colleague].map((each) => events(station, each).length)).toEqual([2, 0]);

  station.save(spreading(322, mine).log('更正报告', { note: '誊抄有误' }));
  const before = digestsIn(station.data);
  expect((await station.run('issue', '--only', mine.id, '--dry-run')).output).toMatch(/^Would issue .*更正报告.*Fail/i);
  expect(digestsIn(station.data)).toEqual(before);
  await station.run('issue', '--only', mine.id);
  const { output } = await nongjian('status', '--as-of', station.today, station.data);
  expect(output).toMatch(new RegExp(`${mine.id}.*${mine.get('log', '发证', '内容')}`));
});
