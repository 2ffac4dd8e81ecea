import { digestOf } from '../../records/outline/digest.ts';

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

/** Scales readings to whole numbers of which the largest has nine digits, so that 29.1 cm and 291 mm are the same. */
function digitsOf(values: readonly number[]): number[] {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const scale = 10 ** (8 - Number(largest.toExponential().split('e')[1]));
  return values.map((value) => Math.round(value * scale));
}

function commonDivisor(one: number, other: number): number {
  return other === 0 ? one : commonDivisor(other, one % other);
}

/** Finds the instrument's step. Where a conversion has blurred it, as from minutes to hours, the least gap is used. */
function stepOf(distinct: readonly number[]): number {
  const gaps = distinct.slice(1).map((value, at) => value - (distinct[at] ?? 0));
  const step = gaps.reduce(commonDivisor, 0);
  return step >= 1000 ? step : gaps.reduce((least, gap) => Math.min(least, gap), Infinity);
}

function digest(digits: readonly number[]): string {
  return digestOf(digits.join()).slice(0, 16);
}

/**
 * Equal readings have equal fingerprints. Readings that two tests could share by chance have none. Readings that are
 * varied enough to be known in any order are sorted first, so that regrouping them changes nothing.
 */
export function fingerprint(values: readonly number[]): string | null {
  if (values.length < LEAST_READINGS) return null;
  const digits = digitsOf(values);
  const sorted = [...digits].sort((one, other) => one - other);
  const counts = new Map<number, number>();
  for (const value of sorted) counts.set(value, (counts.get(value) ?? 0) + 1);

  // This estimates how many values a reading could have had. It uses the middle half, so an outlier adds nothing.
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
