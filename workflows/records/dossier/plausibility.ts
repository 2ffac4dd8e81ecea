import { type Message, say } from '../../base/messages/index.ts';
import { compare, type Fraction, holds, ratio, showAmount, toNumber } from '../../base/quantities/index.ts';
import { constantBounds, type Reading } from '../outline/index.ts';
import type { Cell } from '../tables/index.ts';
import type { Dated, MeasurementRow } from './dossier.ts';
import type { RowReader } from './row.ts';

interface Point {
  value: Fraction;
  cell: Cell;
  row: number;
  /** A point pairs with the one of another item that has the same group and position. */
  group: string;
  position: number;
}

interface Run extends Pick<Dated, 'date' | 'sample'> {
  reading: Reading;
  rows: MeasurementRow[];
  /** Every number in the rows. Nearly all runs are in order, and only the others are asked for their `pointsOf`. */
  values: Fraction[];
}

function placeOf({ group, position }: Point): string {
  return `${group}\n${position}`;
}

function runsOf(rows: readonly MeasurementRow[]): Run[] {
  const runs = new Map<string, Run>();
  let run: Run | undefined;
  for (const row of rows) {
    const { reading, date, sample } = row;
    if (run?.reading !== reading || run.date !== date || run.sample !== sample) {
      const key = `${reading.name}\n${date}\n${sample}`;
      runs.set(key, (run = runs.get(key) ?? { reading, date, sample, rows: [], values: [] }));
    }
    run.rows.push(row);
    for (const { value } of row.entries)
      if (value?.kind === 'amount') for (const part of value.parts) run.values.push(part);
  }
  return [...runs.values()];
}

/** Gives each of the run's values with its place, in the same order. */
function pointsOf({ rows }: Run): Point[] {
  const points: Point[] = [];
  const counts = new Map<string, number>();
  for (const { group, row, entries } of rows) {
    let position = counts.get(group) ?? 0;
    for (const { value, cell } of entries) {
      if (value?.kind === 'amount')
        for (const part of value.parts) points.push({ value: part, cell, row, group, position });
      position += 1;
    }
    counts.set(group, position);
  }
  return points;
}

/** A reading that is a power of ten away from its fellows, where those lie close together. */
function slips(run: Run): [Point, Message][] {
  const { reading, values } = run;
  if (values.length < 3 || reading.type === '整数') return [];
  const numbers = values.map(toNumber);
  // Whatever is ten times off, or nearly, stretches the series at least this far.
  const low = numbers.reduce((a, b) => Math.min(a, b));
  if (numbers.every((value) => value < 4 * low)) return [];
  const middle = Float64Array.from(numbers).sort()[numbers.length >> 1] ?? 0;
  const close = (value: number): boolean => value > middle / 1.5 && value < middle * 1.5;
  const alike = numbers.filter(close).length;
  if (alike === numbers.length || alike < (numbers.length * 2) / 3) return [];
  return pointsOf(run).flatMap((point, index): [Point, Message][] => {
    const value = numbers[index] ?? 0;
    const power = [-3, -2, -1, 1, 2, 3].find((each) => close(value * 10 ** each));
    if (!power) return [];
    const [text = '', likely = ''] = [point.value, point.value.mul(ratio(10).pow(power))].map((each) =>
      showAmount(each, reading.unit),
    );
    return [[point, say('dossier.slippedPoint', { name: reading.name, text, likely })]];
  });
}

/** A whole row in the wrong unit agrees with itself, so it shows only against what the outline calls usual. */
function unusual(run: Run): [Point, Message][] {
  const { usual, name, unit } = run.reading;
  if (!usual) return [];
  const bounds = constantBounds(usual);
  const index = run.values.findIndex((value) => !holds(value, bounds));
  const point = index >= 0 && pointsOf(run)[index];
  if (!point) return [];
  return [
    [
      point,
      say('dossier.unusual', {
        name,
        text: showAmount(point.value, unit),
        usual: `${usual.source} ${unit.text}`.trim(),
      }),
    ],
  ];
}

/** Warns of slipped decimal points and units, and refuses a part that weighs more than its whole. */
export function checkPlausibility(rows: readonly MeasurementRow[], readers: readonly RowReader[]): void {
  const runs = runsOf(rows);
  const tell = (how: 'warn' | 'error', { cell, row }: Point, message: Message): unknown =>
    readers[row]?.[how](cell, message);
  for (const run of runs) {
    const slipped = slips(run);
    for (const [point, message] of slipped.length ? slipped : unusual(run)) tell('warn', point, message);

    const { name, atMost, unit } = run.reading;
    const others = atMost ? runs.filter(({ reading }) => reading.name === atMost) : [];
    // A row with no date or no sample can be judged together with one that has them.
    const meets = (a: string | null, b: string | null): boolean => !a || !b || a === b;
    const whole =
      others.find(({ date, sample }) => date === run.date && sample === run.sample) ??
      others.findLast(({ date, sample }) => meets(date, run.date) && meets(sample, run.sample));
    if (!whole) continue;
    const wholes = new Map(pointsOf(whole).map((point) => [placeOf(point), point.value]));
    for (const point of pointsOf(run)) {
      const limit = wholes.get(placeOf(point));
      if (limit && compare(point.value, limit) > 0)
        tell(
          'error',
          point,
          say('dossier.exceedsWhole', { name, whole: whole.reading.name, amount: showAmount(limit, unit) }),
        );
    }
  }
}
