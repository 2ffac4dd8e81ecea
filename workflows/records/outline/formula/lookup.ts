import { say } from '../../../base/messages/index.ts';
import type { Real } from '../../../base/quantities/index.ts';
import {
  add,
  compare,
  divide,
  enclose,
  Fraction,
  greatest,
  least,
  meets,
  multiply,
  showAmount,
  subtract,
  within,
} from '../../../base/quantities/index.ts';
import { type LookupTable, Mistake, type Type } from './syntax.ts';
import { common, displayUnit, type Typed } from './typing.ts';
import { type Known, type Scalar, Unknown } from './values.ts';
import { sameWord } from './words.ts';

export interface Point {
  x: Fraction;
  y: Fraction;
}

/** The rows of a table that give a value for one number, in rising order. */
export function pointsOf({ rows }: LookupTable): Point[] {
  return rows
    .flatMap(({ key, value }) =>
      typeof key !== 'string' && key.min instanceof Fraction && key.min === key.max ? { x: key.min, y: value } : [],
    )
    .sort((a, b) => compare(a.x, b.x));
}

export function lookupType(call: string, table: LookupTable, key: Typed): Type {
  const { name, rows, input, output } = table;
  common([key, { node: { kind: 'name', name, spec: false, start: 0, end: 0 }, type: input, text: name }]);
  for (const row of rows) if (typeof row.key === 'string') key.type.mentioned?.add(row.key);
  if (call === 'interpolate' && pointsOf(table).length < Math.max(2, rows.length)) {
    throw new Mistake(say('formula.needsPoints', { name }));
  }
  return { ...output, series: key.type.series };
}

function notListed(table: LookupTable, key: Known): Unknown {
  const value = typeof key === 'object' ? showAmount(key, displayUnit(table.input)) : String(key);
  return new Unknown(say('lack.notInTable', { name: table.name, value }));
}

/** The value of the first row that fits. A key that no row holds has no value, however near it is to one. */
export function lookUp(table: LookupTable, key: Known): Scalar {
  for (const row of table.rows) {
    const fits = typeof row.key === 'string' ? sameWord(row.key, key as string) : meets(key as Real, row.key);
    if (fits) return row.value;
    if (fits === null) return new Unknown(say('lack.undecided', { formula: table.name }));
  }
  return notListed(table, key);
}

/** The two neighbouring points between which a number lies. */
export function segmentOf(points: readonly Point[], x: Real): [Point, Point] | null {
  const index = points.findIndex((point, at) => at > 0 && compare(x, point.x) <= 0);
  const [from, to] = [points[index - 1], points[index]];
  return from && to && compare(x, from.x) >= 0 ? [from, to] : null;
}

function onLine(points: readonly Point[], x: Real): Real | null {
  const [from, to] = segmentOf(points, x) ?? [];
  if (!from || !to) return null;
  return add(from.y, divide(multiply(subtract(x, from.x), to.y.sub(from.y)), to.x.sub(from.x)));
}

/** Reads along the straight line between two neighbouring rows. It never goes beyond the first row or the last. */
export function interpolate(table: LookupTable, key: Real): Scalar {
  const points = pointsOf(table);
  if (!('low' in key)) return onLine(points, key) ?? notListed(table, key);
  // The line may turn at a row that lies between the bounds of an inexact key.
  const corners = points.map(({ x }) => x).filter((x) => x.gt(key.low) && x.lt(key.high));
  const values = [key.value, key.low, key.high, ...corners].map((x) => onLine(points, x));
  if (!values.every((value) => value !== null)) return notListed(table, key);
  const heights = values.map((value) => enclose(value).value);
  return within(least(heights), heights[0] as Fraction, greatest(heights));
}
