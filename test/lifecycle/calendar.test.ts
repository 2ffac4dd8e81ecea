import { describe, expect, test } from 'vitest';
import { Calendar } from '../../workflows/base/calendar/working-days.ts';
import { Library, loadLibrary } from '../../workflows/records/outline/library.ts';
import { builtIn, judge } from '../rules/judge.ts';
import { fail, orchard } from '../support/dossiers.ts';

// Each day is counted on the notice for 2027, from the day after.
test.each([
  ['the new year', '2026-12-28', 15, '2027-01-19'],
  ['the Spring Festival, with work on 31 January and 14 February', '2027-01-29', 10, '2027-02-18'],
  ['National Day, with work on 26 September and 9 October', '2027-09-24', 10, '2027-10-13'],
])('the count over %s is certain', (_title, from, days, due) => {
  expect(new Calendar().workingDaysAfter(from, days)).toEqual({ due, estimated: false });
});

describe('a re-test whose window reaches into 2039', () => {
  const requested = (date: string) =>
    fail(orchard(), 'performance').set('log', '送达报告', '2039-09-23').log('申请复验', { date });
  const own = (text: string) => loadLibrary([{ file: '2039.csv', text, calendar: true }]);

  test('only warns when it seems late', async () => {
    const { errors, problems } = await judge(requested('2039-10-21'), '2039-12-01');
    expect([errors, problems.map(({ message }) => message)]).toEqual([[], [expect.stringContaining('an estimate')]]);
  });

  test("is counted for certain on the station's calendar", async () => {
    const { calendar } = own('日期,安排\n2039-10-01～2039-10-07,休息\n"2039/10/8",上班\n').library;
    const library = new Library(builtIn.outlines, calendar);
    // Five days to 30 September, Saturday the 8th, five to the 14th, and four more.
    expect((await judge(requested('2039-10-20'), '2039-12-01', library)).problems).toEqual([]);
    expect((await judge(requested('2039-10-21'), '2039-12-01', library)).errors).toHaveLength(1);
  });

  test.each(['2039-10-01,假', '2039-13-01,休息', '2039-10-07～2039-10-01,休息', '2039-10-01～2093-10-07,休息'])(
    'a calendar with %s is an error at its line, and is not used',
    (row) => {
      const { library, problems } = own(`日期,安排\n2039-10-01,休息\n${row}\n`);
      expect(problems).toMatchObject([{ severity: 'error', file: '2039.csv', line: 3 }]);
      expect(library.calendar.workingDaysAfter('2039-09-23', 15).estimated).toBe(true);
    },
  );
});
