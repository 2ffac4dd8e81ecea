import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { shift } from '../../workflows/base/calendar/day.ts';
import { orchard } from '../support/dossiers.ts';
import { pdfText } from '../support/pdf.ts';
import { citing, errorsOf, stationWith } from './station.ts';

const day = orchard().day('性能试验');
const [before, after] = [shift(day, { days: -1 }), shift(day, { days: 1 })];

function withSpans(...spans: [string, string][]) {
  const { records, register } = citing(() => spans);
  return { records, station: stationWith('', { 'equipment.csv': register }) };
}

test.each([
  ['pass', [['2024-01-01', day]]],
  [
    'pass',
    [
      ['2024-01-01', before],
      [day, '2027-01-01'],
    ],
  ],
  ['incomplete', [['2024-01-01', before]]],
  [
    'incomplete',
    [
      ['2024-01-01', before],
      [after, '2027-01-01'],
    ],
  ],
])('performance is %s with the calibrations %j', async (outcome, spans) => {
  const { records, station } = withSpans(...spans);
  expect((await station.save(records.until('性能试验')).check(records)).stages.performance).toBe(outcome);
});

test('a number that the register lacks is an error', async () => {
  const { records, station } = withSpans(['2024-01-01', '2027-01-01']);
  records.rows('instruments')[0]!['仪器编号'] = 'Y99';
  expect(await errorsOf(station, records)).toContain('office.unknownInstrument');
});

test('the register goes on after a report without changing it, and status tells what runs out', async () => {
  const { records, station } = withSpans(['2024-01-01', '2027-01-01']);
  await station.save(records).run('issue');
  expect(await pdfText(readFileSync(station.issuedFile(records, 'report-1')))).toMatch(/Y0.*校0-0/);
  expect((await station.run('status')).output).toContain('(Y0) lasts until 2027-01-01');
  const file = join(station.data, 'equipment.csv');
  const renewed = readFileSync(file, 'utf8').split('\n')[1]!.replace('2024-01-01,2027-01-01', '2026-12-01,2027-12-01');
  appendFileSync(file, `\n${renewed}`);
  expect(await errorsOf(station, records)).toEqual([]);
  expect((await station.run('status')).output).not.toContain('(Y0)');
});

test('trace lists the reports that relied on an instrument in those days alone', async () => {
  const { records, station } = withSpans(['2024-01-01', '2027-01-01']);
  const traced = async (from: string) => (await station.save(records).run('trace', 'y0', '--from', from)).output;
  expect(await traced(day)).toContain(records.id);
  expect(await traced(after)).not.toContain(records.id);
});
