import { shift } from '../../../base/calendar/day.ts';
import { groupBy } from '../../../base/text/group.ts';
import type { MeasurementRow } from '../../../records/dossier/index.ts';
import type { Stage } from '../../../records/outline/index.ts';
import type { Evidence } from '../evidence.ts';
import type { RowSelection, Setting } from '../selection.ts';
import { type Placing, plainExclusions } from './count.ts';
import { eventDays } from './events.ts';
import { type Test, testsIn } from './tests.ts';

// When a stage was logged more than once, or the backup sample was used, an undated row could belong to any try. This lists
// the ways in which the rows could lie. The examiner judges each of them, and chooses none.

/** The rows of a test that was recorded twice over are divided in every way, up to this many of them. */
const MOST_ROWS_DIVIDED = 10;

export interface Placings {
  /** Each row that could belong to any try lies in the last, which is the event that judges it. */
  usual: Placing;
  /** Each of these moves some of those rows to an earlier try. Those that move the fewest come first. */
  others: { placing: Placing; moved: readonly Evidence[] }[];
  /** No stage passes until these rows have their dates. They could lie in too many ways, or could fail the first sample. */
  mustDate: readonly Evidence[];
}

/** Tells whether rows hold their test twice over, by dealing each group's rows to two tries in turn. */
function isTwiceOver(test: Test): boolean {
  const sizeOf = ({ record }: Evidence): number => (record as Partial<MeasurementRow>).entries?.length ?? 1;
  const dealt = (groups: Evidence[][]): Set<Evidence> => new Set(groups.flat().filter((_, index) => index % 2 === 0));
  const groups = groupBy(test.rows, ({ item, record }) => `${item} ${(record as Partial<MeasurementRow>).group}`);
  const one = dealt([...groups.values()].map((rows) => rows.toSorted((a, b) => sizeOf(b) - sizeOf(a))));
  return [true, false].every((side) => test.part((row) => one.has(row) === side).isWhole(test.items));
}

/** The undated rows of a test were taken in one try, unless they can be divided into two whole ones. */
function firstTries(test: Test): Evidence[][] {
  const { rows, items } = test;
  const divisions = Array.from({ length: 2 ** rows.length - 2 }, (_, index) => index + 1);
  const partOf = (bits: number): Test => test.part((row) => Boolean(bits & (1 << rows.indexOf(row))));
  const whole = new Set(divisions.filter((bits) => partOf(bits).isWhole(items)));
  return [...whole].filter((bits) => whole.has(2 ** rows.length - 1 - bits)).map((bits) => [...partOf(bits).rows]);
}

/** Lists every choice of one or more of the sets, each as its rows together. */
function combinations(sets: readonly Evidence[][]): Evidence[][] {
  const choices = sets
    .filter(({ length }) => length > 0)
    .reduce<Evidence[][]>((made, set) => made.flatMap((rows) => [rows, rows.concat(set)]), [[]]);
  return choices.slice(1);
}

/**
 * Once the backup is in use, a row with neither day nor serial number is its. Where the backup has that test in full
 * without it, such a row could also be the first sample's.
 */
function ofEitherSample(rows: readonly Evidence[], selection: RowSelection): Pick<Placings, 'others' | 'mustDate'> {
  const { backupSince: since, model } = selection;
  if (!since || model) return { others: [], mustDate: [] };
  const unmarked = testsIn(
    rows.filter(({ ofSample }) => ofSample),
    selection,
  ).flatMap((test) => {
    const isMarked = ({ record }: Evidence): boolean => Boolean(record.date ?? record.sample);
    const part = test.part((row) => !isMarked(row));
    return part.rows.length > 0 && test.part(isMarked).isWhole(part.items) ? part : [];
  });
  const moved = unmarked.flatMap((test) => test.rows);
  const placing = new Map(moved.map(({ record }) => [record, shift(since, { days: -1 })]));
  const failing = unmarked.filter(
    (test) => test.isWhole(test.items) && test.subject.indicators.some((each) => test.meetsSoFar(each) === false),
  );
  return { others: moved.length > 0 ? [{ moved, placing }] : [], mustDate: failing.flatMap((test) => test.rows) };
}

export function placingsOf(stage: Stage, setting: Setting): Placings {
  const events = eventDays(setting, stage);
  const [first = setting.day] = events;
  if (events.length < 2 && !setting.backupSince) return { usual: new Map(), others: [], mustDate: [] };
  const plain = plainExclusions(setting);
  const selection: RowSelection = {
    ...setting,
    excluded: (record) => {
      const row = setting.evidence.byRecord.get(record);
      return row && plain(row);
    },
    dayOf: ({ date }) => date ?? setting.day,
    unfinished: () => [],
  };
  const rows = (setting.evidence.byStage.get(stage) ?? []).filter((row) => row.model === setting.model && !plain(row));
  const ofSamples = ofEitherSample(rows, selection);
  if (events.length < 2) return { usual: new Map(), ...ofSamples };
  const isUndated = ({ record }: Evidence): boolean => !record.date;
  const isAfterFirst = ({ record }: Evidence): boolean => (record.date ?? first) > first;

  // What was recorded again in full after the first event can only be of the first try. A fault is not recorded again.
  const ofFirst = new Set<Evidence>();
  const divisible: Test[] = [];
  for (const test of testsIn(rows, selection)) {
    const undated = test.part((row) => isUndated(row) && row.kind !== 'fault');
    if (!undated.rows.length) continue;
    if (test.part(isAfterFirst).isWhole(undated.items)) undated.rows.forEach((row) => ofFirst.add(row));
    else if (undated.rows.length > 1) divisible.push(undated);
  }
  const conditions = rows.filter(({ reading }) => reading?.role === 'condition');
  for (const same of groupBy(conditions, ({ item }) => item).values()) {
    const again = new Set(same.filter(isAfterFirst).map(({ record }) => record.sample));
    for (const row of same.filter(isUndated))
      if (again.has(null) || again.has(row.record.sample) || (again.size && !row.record.sample)) ofFirst.add(row);
  }

  // An outside report, a user's fault and a target are of no try.
  const free = rows.filter(
    (row) =>
      isUndated(row) &&
      !ofFirst.has(row) &&
      row.kind !== 'report' &&
      row.reading?.role !== 'target' &&
      (row.ofSample || row.kind === 'vote'),
  );
  // Tests do not bear on each other, so they move together. Conditions and faults bear on the tests, so they move apart.
  const kinds = groupBy(free, ({ kind, reading }) =>
    reading?.role === 'condition' ? 'condition' : kind === 'fault' ? kind : 'test',
  );
  const [small, large] = [true, false].map((side) =>
    divisible.filter(({ rows }) => rows.length <= MOST_ROWS_DIVIDED === side),
  );
  const moves = [...combinations([...kinds.values()]), ...(small ?? []).flatMap(firstTries)];
  const usual: Placing = new Map([...ofFirst].map(({ record }) => [record, first]));
  const ofTries = moves
    .sort((a, b) => a.length - b.length)
    .flatMap((moved) =>
      events.slice(0, -1).map((day) => ({ moved, placing: new Map(moved.map(({ record }) => [record, day])) })),
    );
  return {
    usual,
    others: [...ofTries, ...ofSamples.others].map(({ moved, placing }) => ({
      moved,
      placing: new Map([...usual, ...placing]),
    })),
    mustDate: [...(large ?? []).filter(isTwiceOver).flatMap((test) => test.rows), ...ofSamples.mustDate],
  };
}
