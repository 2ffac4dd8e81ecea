import { describe, expect, test } from 'vitest';
import type { Records } from '../support/dossiers.ts';
import { Dice } from '../support/dossiers/dice.ts';
import { HISTORIES, History } from '../support/dossiers/histories.ts';
import { judge } from './judge.ts';

/** `LAW_RUNS=2000` tries the laws on more histories than there is time for in every run. */
const RUNS = Number(process.env.LAW_RUNS ?? 20);
const SETS_ASIDE = ['warning.setAside', 'warning.setAsideUnpaired', 'warning.decisiveVoid'];

async function resultOf(records: Records) {
  const { stages, indicators, problems, errors } = await judge(records);
  const outcomes = Object.entries(indicators).map(([name, { outcome }]) => `${name} ${outcome}`);
  return { stages, outcomes, hasErrors: errors.length > 0, codes: problems.map(({ code }) => code) };
}

/** Gives other numbers to the reports and the samples, in the opposite order, and shuffles the rows. */
function disguised(records: Records, dice: Dice): Records {
  const copy = records.copy();
  const rename = (cells: [Record<string, string>[], string][]) => {
    const names = [...new Set(cells.flatMap(([rows, column]) => rows.flatMap((row) => row[column] ?? [])))].sort();
    for (const [rows, column] of cells)
      for (const row of rows) if (row[column]) row[column] = `N${9 - names.indexOf(row[column])}`;
  };
  rename([[copy.rows('reports'), '报告编号']]);
  rename([
    [copy.rows('samples'), '出厂编号'],
    [copy.rows('measurements'), '样机'],
    [copy.rows('faults'), '样机'],
  ]);
  for (const table of ['measurements', 'reports', 'faults', 'samples'] as const) {
    // Rows of one item and group continue each other, so those of one day keep their order.
    const keyOf = (row: Record<string, string>) =>
      table === 'measurements' ? `${row['项目']} ${row['组']} ${row['日期']}` : JSON.stringify(row);
    const places = new Map(copy.rows(table).map((row) => [keyOf(row), dice.int(0, 1000)]));
    copy.tables[table]?.sort((a, b) => places.get(keyOf(a))! - places.get(keyOf(b))!);
  }
  return copy;
}

describe.each(HISTORIES)('%s', (name) => {
  /** Runs a law on seeded histories. The law says whether a history put it to the test, and some must. */
  async function law(holds: (dice: Dice, seed: string) => Promise<boolean>) {
    let tested = 0;
    for (let run = 0; run < RUNS; run += 1) tested += Number(await holds(new Dice(`${name} ${run}`), `run ${run}`));
    expect(tested).toBeGreaterThan(0);
  }

  function anyHistory(dice: Dice) {
    const history = new History(name, dice);
    const kinds = Array.from({ length: dice.int(1, 4) }, () => history.add());
    return { history, kinds };
  }

  test('no outcome depends on a report’s number, a serial number or the order of rows', () =>
    law(async (dice, seed) => {
      const { history, kinds } = anyHistory(dice);
      const [one, other] = await Promise.all([history.records, disguised(history.records, dice)].map(resultOf));
      expect({ ...other, codes: [] }, `${seed}: ${kinds}`).toEqual({ ...one, codes: [] });
      return !one!.hasErrors;
    }));

  test('only a whole repeat, a bad day or 作废 gets a machine that failed a pass, and then auditors are told', () =>
    law(async (dice, seed) => {
      const history = new History(name, dice, true);
      const { records, plan } = history;
      if ((await resultOf(records)).stages[plan.stage] !== 'fail') return false;
      const kinds: string[] = [];
      while (kinds.length < 4) {
        kinds.push(history.add());
        const { stages, codes } = await resultOf(records);
        if (stages[plan.stage] !== 'pass') continue;
        const why = `${seed}: ${kinds}`;
        expect(kinds.join(), why).toMatch(
          /(?<!half a |short )repeat|half a repeat.*half a repeat|作废|left to reports/,
        );
        expect(
          codes.filter((code) => SETS_ASIDE.includes(code)),
          why,
        ).not.toEqual([]);
        return true;
      }
      return false;
    }));

  test('a pass stays a pass whichever try an undated row could belong to', () =>
    law(async (dice, seed) => {
      const { history, kinds } = anyHistory(dice);
      const { records, plan, days } = history;
      if ((await resultOf(records)).stages[plan.stage] !== 'pass') return false;
      let wasUndated = false;
      for (let count = 0; count < 3; count += 1) {
        const dated = records.copy();
        for (const items of plan.tests) {
          const rows = dated.rows('measurements').filter((row) => items.includes(row['项目']!) && !row['作废']);
          // Readings that were recorded again after the first event could only be of the first try.
          const isRepeated = rows.some((row) => (row['日期'] ?? '') > days[0]);
          const day = isRepeated ? days[0] : dice.pick(days);
          for (const row of rows) row['日期'] ??= day;
        }
        for (const row of dated.rows('faults')) row['日期'] ??= dice.pick(days);
        wasUndated ||= JSON.stringify(dated.tables) !== JSON.stringify(records.tables);
        const { stages, codes } = await resultOf(dated);
        // The rows cannot have lain so that the first event settled the stage, since the log has a second.
        if (!codes.includes('refused.stageDone')) expect(stages[plan.stage], `${seed}: ${kinds}`).toBe('pass');
      }
      return wasUndated;
    }));
});
