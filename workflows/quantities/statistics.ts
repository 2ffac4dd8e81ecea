import { root } from './functions.ts';
import {
  add,
  compare,
  divide,
  floor,
  Fraction,
  Inexact,
  multiply,
  quotient,
  ratio,
  type Real,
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

export function sum(values: readonly Real[]): Real {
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
  const products = sum(xs.map((x, index) => multiply(x, ys[index] ?? ZERO)));
  return subtract(products, multiply(sum(xs), mean(ys)));
}

/** Sums of many different roots are slow to multiply, so such series are worked out between bounds. */
function manageable(values: readonly Real[]): readonly Real[] {
  return areRational(values) ? values : values.map((value) => rising([value], ([bound = ZERO]) => bound));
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
