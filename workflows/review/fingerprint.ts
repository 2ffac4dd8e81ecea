import { digestOf } from '../outline/digest.ts';

const LEAST_READINGS = 8;
/** Two honest series agree about once in 2^40 pairs, and 10,000 dossiers make about 2^29 pairs. */
const LEAST_BITS = 40;
/** The count of unordered series overstates their variety, most of all when there are few different values. */
const UNORDERED = { bits: 46, distinct: 10 };

function log2Factorial(count: number): number {
  let bits = 0;
  for (let factor = 2; factor <= count; factor += 1) bits += Math.log2(factor);
  return bits;
}

/** The same for 29.1 cm as for 291 mm: whole numbers, of which the largest has nine digits. */
function digitsOf(values: readonly number[]): number[] {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const scale = 10 ** (8 - Number(largest.toExponential().split('e')[1]));
  return values.map((value) => Math.round(value * scale));
}

function commonDivisor(one: number, other: number): number {
  return other === 0 ? one : commonDivisor(other, one % other);
}

/** The instrument's step. Past six digits a conversion has blurred it (minutes to hours), and the least gap stands in. */
function stepOf(distinct: readonly number[]): number {
  const gaps = distinct.slice(1).map((value, at) => value - (distinct[at] ?? 0));
  const step = gaps.reduce(commonDivisor, 0);
  return step >= 1000 ? step : gaps.reduce((least, gap) => Math.min(least, gap), Infinity);
}

function digest(digits: readonly number[]): string {
  return digestOf(digits.join()).slice(0, 16);
}

/**
 * Equal for equal readings, and null for readings so few or so alike that two tests could share them by chance. Readings
 * varied enough to be known in any order are sorted first, so that regrouping them changes nothing.
 */
export function fingerprint(values: readonly number[]): string | null {
  if (values.length < LEAST_READINGS) return null;
  const digits = digitsOf(values);
  const sorted = [...digits].sort((one, other) => one - other);
  const counts = new Map<number, number>();
  for (const value of sorted) counts.set(value, (counts.get(value) ?? 0) + 1);

  // How many values a reading might as well have had. The middle half is measured, so an outlier adds nothing.
  const quarter = Math.floor(sorted.length / 4);
  const middle = (sorted.at(-1 - quarter) ?? 0) - (sorted[quarter] ?? 0);
  const choices = 1 + Math.round((2 * middle) / stepOf([...counts.keys()]));

  const unordered = sorted.reduce((bits, _, at) => bits + Math.log2((choices + at) / (at + 1)), 0);
  if (counts.size >= UNORDERED.distinct && unordered >= UNORDERED.bits) return digest(sorted);
  const orders = [...counts.values()].reduce(
    (bits, count) => bits - log2Factorial(count),
    log2Factorial(digits.length),
  );
  return Math.max(orders, digits.length * Math.log2(choices)) >= LEAST_BITS ? digest(digits) : null;
}
