import type { Real } from './real.ts';
import {
  abs,
  add,
  compare,
  divide,
  floor,
  Fraction,
  Inexact,
  multiply,
  ratio,
  rising,
  Surd,
  tenTo,
  ZERO,
} from './real.ts';

const HALF = ratio(1, 2);

function nearestInteger(value: Real): bigint {
  if (value instanceof Inexact) return nearestInteger(value.value);
  return value instanceof Surd ? floor(add(value, HALF)) : nearestQuotient(value.s, value.n, value.d);
}

/** A tie goes to the even neighbour. The fraction need not be reduced, and reducing is what takes the time. */
function nearestQuotient(sign: bigint, numerator: bigint, denominator: bigint): bigint {
  const down = numerator / denominator;
  const twiceRest = 2n * (numerator - down * denominator);
  const up = twiceRest > denominator || (twiceRest === denominator && down % 2n === 1n);
  return sign * (up ? down + 1n : down);
}

/** Rounds to a multiple of `interval`, half to even (GB/T 8170). */
export function roundTo(value: Real, interval: Fraction): Fraction {
  return interval.mul(ratio(nearestInteger(divide(value, interval))));
}

/** Rounds for a judgement. The result stays inexact when the bounds of the value round differently. */
export function roundSafely(value: Real, interval: Fraction): Real {
  if (!(value instanceof Inexact)) return roundTo(value, interval);
  return rising([value], ([bound = ZERO]) => roundTo(bound, interval));
}

/** One unit in the given decimal place. */
export function place(places: number): Fraction {
  return ratio(1n, tenTo(places));
}

function withPoint(scaled: bigint, places: number): string {
  const digits = (scaled < 0n ? -scaled : scaled).toString().padStart(places + 1, '0');
  const sign = scaled < 0n ? '-' : '';
  return places ? `${sign}${digits.slice(0, -places)}.${digits.slice(-places)}` : sign + digits;
}

export function toPlaces(value: Real, places: number): string {
  if (places === 0 && value instanceof Fraction && value.d === 1n) return (value.s * value.n).toString();
  const power = tenTo(places);
  if (!(value instanceof Fraction)) return withPoint(nearestInteger(multiply(value, ratio(power))), places);
  return withPoint(nearestQuotient(value.s, value.n * power, value.d), places);
}

/** Writes a number with no exponent and no trailing zeros. A whole part is never cut. */
export function toSignificant(value: Real, digits: number): string {
  if (value instanceof Inexact) return value.low.s === value.high.s ? toSignificant(value.value, digits) : '0';
  if (compare(value, ZERO) === 0) return '0';
  if (!(value instanceof Surd) && value.d === 1n) return toPlaces(value, 0);
  const size = abs(value);
  let shifted = 0;
  let leading = floor(size);
  while (leading === 0n) leading = floor(divide(size, place((shifted += 8))));
  const places = Math.max(0, digits - leading.toString().length + shifted);
  return places ? toPlaces(value, places).replace(/\.?0+$/, '') : toPlaces(value, 0);
}

/** How many decimals write the value in full; null when they never end. */
export function exactPlaces(value: Real): number | null {
  if (!(value instanceof Fraction)) return null;
  if (value.d === 1n) return 0;
  let rest = value.d;
  let places = 0;
  for (; rest % 10n === 0n; rest /= 10n) places += 1;
  for (; rest % 5n === 0n; rest /= 5n) places += 1;
  for (; rest % 2n === 0n; rest /= 2n) places += 1;
  return rest === 1n ? places : null;
}

/** Writes a number in full where its decimals end, and otherwise to six significant digits. */
export function toPlain(value: Real): string {
  const places = exactPlaces(value);
  return places === null ? toSignificant(value, 6) : toPlaces(value, places);
}

/** This is only for plotting and ranking, since nothing is judged in floating point. */
export function toNumber(value: Real): number {
  const quick = value instanceof Fraction ? value.valueOf() : NaN;
  return Number.isFinite(quick) ? quick : Number(toSignificant(value, 12));
}
