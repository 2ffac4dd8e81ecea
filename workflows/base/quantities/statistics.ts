import { root } from './functions.ts';
import type { Real } from './real.ts';
import {
  abs,
  add,
  enclose,
  compare,
  divide,
  floor,
  Fraction,
  Inexact,
  multiply,
  quotient,
  ratio,
  rising,
  subtract,
  ZERO,
} from './real.ts';

/** Readings mostly share a denominator, so the sum is reduced once, at the end. */
function sumOfPowers(values: readonly Fraction[], power: 1n | 2n): Fraction {
  let numerator = 0n;
  let denominator = 1n;
  for (const { s, n, d } of values) {
    const top = power === 2n ? n * n : s < 0n ? -n : n;
    const bottom = power === 2n ? d * d : d;
    if (bottom === denominator) {
      numerator += top;
      continue;
    }
    if (denominator % bottom !== 0n) {
      const widen = ratio(denominator, bottom).d;
      numerator *= widen;
      denominator *= widen;
    }
    numerator += top * (denominator / bottom);
  }
  return ratio(numerator, denominator);
}

/** Up to this many values are always added exactly. */
const ALWAYS_EXACT = 5_000;
const MOST_DENOMINATORS = 200;
const GRID = 1n << 128n;

/**
 * The exact sum of a logger's quotients has a denominator of a million digits. Such a series is moved onto a fine grid,
 * each value between its two neighbours there.
 */
function onGrid(values: readonly Real[]): readonly Real[] {
  if (values.length <= ALWAYS_EXACT) return values;
  const denominators = new Set(
    values.map((value) => (value instanceof Fraction ? value.d : value instanceof Inexact ? value.low.d : {})),
  );
  if (denominators.size <= MOST_DENOMINATORS) return values;
  const below = ({ s, n, d }: Fraction): bigint => (s * n * GRID) / d - 1n;
  const step = (count: bigint): Fraction => ratio(count, GRID);
  return values
    .map(enclose)
    .map(({ low, value, high }) => new Inexact(step(below(low)), step(below(value) + 1n), step(below(high) + 2n)));
}

export function sum(series: readonly Real[]): Real {
  const values = onGrid(series);
  if (values.some((value) => value instanceof Inexact)) return rising(values, (bounds) => sumOfPowers(bounds, 1n));
  const rational = sumOfPowers(
    values.filter((value) => value instanceof Fraction),
    1n,
  );
  return values.filter((value) => !(value instanceof Fraction)).reduce<Real>(add, rational);
}

export function mean(values: readonly Real[]): Real {
  return divide(sum(values), ratio(values.length));
}

function areRational(values: readonly Real[]): values is readonly Fraction[] {
  return values.every((value) => value instanceof Fraction);
}

/** The sum of the products of two series' deviations from their means. */
function coSpread(xs: readonly Real[], ys: readonly Real[]): Real {
  if (xs === ys && areRational(xs)) return sumOfPowers(xs, 2n).sub(sumOfPowers(xs, 1n).pow(2).div(xs.length));
  const products =
    xs === ys
      ? rising(xs.map(abs), (sizes) => sumOfPowers(sizes, 2n))
      : sum(xs.map((x, index) => multiply(x, ys[index] ?? ZERO)));
  return subtract(products, multiply(sum(xs), mean(ys)));
}

/** Sums of many different roots are slow to multiply, so such series are worked out between bounds. */
function manageable(values: readonly Real[]): readonly Real[] {
  return onGrid(areRational(values) ? values : values.map(enclose));
}

/** Divides by n − 1 for a sample, and by n for a population. */
export function standardDeviation(values: readonly Real[], of: 'sample' | 'population'): Real {
  const series = manageable(values);
  const variance = divide(coSpread(series, series), ratio(of === 'sample' ? values.length - 1 : values.length));
  // The lower bound of an inexact variance can stray below zero, which the variance itself cannot.
  return root(variance instanceof Inexact ? ranked([variance, ZERO], greatest) : variance) ?? ZERO;
}

/** The slope of the least-squares line of `ys` on `xs`; null when all of `xs` are equal. */
export function slope(ys: readonly Real[], xs: readonly Real[]): Real | null {
  const along = manageable(xs);
  return quotient(coSpread(along, manageable(ys)), coSpread(along, along));
}

export function least<T extends Real>(values: readonly T[]): T {
  return values.reduce((a, b) => (compare(b, a) < 0 ? b : a));
}

export function greatest<T extends Real>(values: readonly T[]): T {
  return values.reduce((a, b) => (compare(b, a) > 0 ? b : a));
}

/** Applies a statistic that rests on the order of the values. Inexact values are ranked by each bound in turn. */
export function ranked(values: readonly Real[], statistic: (values: readonly Real[]) => Real): Real {
  if (!values.some((value) => value instanceof Inexact)) return statistic(values);
  return rising(values, (bounds) => statistic(bounds) as Fraction);
}

/** The two neighbours of a percentile in the sorted values, the rank of the lower, and how far on it lies. */
export function percentilePlace(
  values: readonly Real[],
  share: Fraction,
): { rank: number; below: Real; above: Real; part: Fraction } {
  const sorted = values.toSorted(compare);
  const position = share.mul(sorted.length - 1);
  const index = Number(floor(position));
  const below = sorted[index] ?? ZERO;
  return { rank: index + 1, below, above: sorted[index + 1] ?? below, part: position.sub(index) };
}

/** Interpolates at rank 1 + (n − 1) × share, as a spreadsheet's PERCENTILE.INC does. */
export function percentile(values: readonly Real[], share: Fraction): Real {
  return ranked(values, (exact) => {
    const { below, above, part } = percentilePlace(exact, share);
    return add(below, multiply(subtract(above, below), part));
  });
}

export function median(values: readonly Real[]): Real {
  return percentile(values, ratio(1, 2));
}
