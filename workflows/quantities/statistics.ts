import { add, compare, divide, Fraction, ratio, type Real, squareRoot, Surd, ZERO } from './real.ts';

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
  return values.filter((value) => value instanceof Surd).reduce<Real>(add, rational);
}

export function mean(values: readonly Real[]): Real {
  return divide(sum(values), ratio(values.length));
}

/** Divides by n − 1 for a sample, and by n for a population. */
export function standardDeviation(values: readonly Fraction[], of: 'sample' | 'population'): Real {
  const total = sumOfPowers(values, 1n);
  const squares = sumOfPowers(values, 2n).sub(total.mul(total).div(values.length));
  return squareRoot(squares.div(of === 'sample' ? values.length - 1 : values.length));
}

export function least<T extends Real>(values: readonly T[]): T {
  return values.reduce((a, b) => (compare(b, a) < 0 ? b : a));
}

export function greatest<T extends Real>(values: readonly T[]): T {
  return values.reduce((a, b) => (compare(b, a) > 0 ? b : a));
}

export function median(values: readonly Real[]): Real {
  const sorted = values.toSorted(compare);
  return mean([sorted[(sorted.length - 1) >> 1] ?? ZERO, sorted[sorted.length >> 1] ?? ZERO]);
}
