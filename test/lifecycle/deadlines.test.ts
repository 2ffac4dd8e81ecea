import { describe, expect, test } from 'vitest';
import { judge } from '../rules/judge.ts';
import { fail, orchard, type Records } from '../support/dossiers.ts';

async function deadline(kind: string, records: Records, asOf?: string) {
  const { deadlines, problems } = await judge(records, asOf);
  return { ...deadlines.find((found) => found.kind === kind), problems: problems.map(({ severity }) => severity) };
}

// Counted on the State Council's calendar, from the day after.
test.each([
  ['plain weeks', '2025-03-17', '2025-03-31'],
  ['National Day, with work on 28 September and 11 October', '2025-09-26', '2025-10-16'],
  ['the Spring Festival, with work on 14 February', '2026-02-06', '2026-02-27'],
  ['the new year, with work on 4 January', '2025-12-24', '2026-01-08'],
  ['an application on a Saturday', '2025-03-15', '2025-03-28'],
])('10 working days over %s', async (_title, from, due) => {
  const records = orchard().until('申请').set('log', '申请', from);
  expect(await deadline('review', records)).toMatchObject({ article: 13, from, due, estimated: false });
});

test('a count through a year with no known calendar is an estimate', async () => {
  const records = orchard().until('申请').set('log', '申请', '2039-03-01');
  expect(await deadline('review', records, '2039-03-02')).toMatchObject({ due: '2039-03-15', estimated: true });
});

describe.each([
  ['review', '申请', '材料审查', '2025-03-31', '2025-04-01'],
  // From 22 April, with work on Sunday the 27th and a holiday from 1 to 5 May.
  ['report', '综合判定', '出具报告', '2025-05-15', '2025-05-16'],
  ['certificate', '公布', '发证', '2025-05-23', '2025-05-24'],
])('the %s', (kind, start, event, due, late) => {
  test('is met on its last day, and missed with a warning on the next', async () => {
    const doneOn = (day: string) => deadline(kind, orchard().until(event).set('log', event, day), day);
    expect(await doneOn(due)).toMatchObject({ status: 'met', due, problems: [] });
    expect(await doneOn(late)).toMatchObject({ status: 'missed', problems: ['warning'] });
  });

  test('is open through its last day, then overdue', async () => {
    expect(await deadline(kind, orchard().until(start), due)).toMatchObject({ status: 'open', problems: [] });
    expect(await deadline(kind, orchard().until(start), late)).toMatchObject({
      status: 'overdue',
      problems: ['warning'],
    });
  });
});

test('a review that finds something missing still meets its deadline', async () => {
  const records = orchard()
    .until('材料审查')
    .set('materials', '承诺书', { 收到日期: '2025-04-20' })
    .log('材料审查', { date: '2025-04-21' });
  expect((await deadline('review', records)).status).toBe('met');
});

test('an application withdrawn in time leaves nothing overdue', async () => {
  expect((await judge(orchard().until('申请').log('终止'))).problems).toEqual([]);
});

describe('asking for a re-test', () => {
  // The report is delivered on 29 April.
  const failed = () => fail(orchard(), 'safety');

  test('is allowed through the 15th working day', async () => {
    expect((await judge(failed().log('申请复验', { date: '2025-05-23' }))).errors).toEqual([]);
    expect((await judge(failed().log('申请复验', { date: '2025-05-24' }))).errors).toEqual(['log.csv:12']);
  });

  test('is allowed once, and only with the report in hand', async () => {
    expect((await judge(failed().log('申请复验').log('申请复验'))).errors).toEqual(['log.csv:13']);
    expect((await judge(failed().until('出具报告').log('申请复验'))).errors).toEqual(['log.csv:11']);
  });

  test("a window left unused is no fault of the station's", async () => {
    expect(await deadline('retest', failed())).toMatchObject({ status: 'lapsed', due: '2025-05-23', problems: [] });
  });
});
