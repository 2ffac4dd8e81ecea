import type { Day } from '../../../base/calendar/day.ts';
import { say, showPlaces, type Text } from '../../../base/messages/index.ts';
import { partnersOf } from '../behind.ts';
import type { Evidence } from '../evidence.ts';
import type { Test } from './tests.ts';

/** One test on the two sides of an event that found its stage not valid. */
export interface Tries {
  day: Day;
  earlier: Test;
  later: Test;
}

/** A repeat replaces all of a test or none of it. Later hours or votes that are not whole continue the earlier ones. */
export function isRepeated({ earlier, later }: Tries): boolean {
  return earlier.items.length > 0 && later.isWhole(earlier.items);
}

/** Readings that only show the other tests to be valid, such as a speed, cannot be repeated without those tests. */
export function servesOtherTests({ subject }: Test): boolean {
  return subject.conditions.length > 0 && subject.indicators.length === 0;
}

/**
 * Later rows that are no whole repeat continue an earlier try that was short. This says why they cannot: that try was
 * whole, or they would pair with its readings. `voided` has the earlier rows that a bad day has already taken out.
 */
export function unfinishedRepeat({ day, earlier, later }: Tries, voided: readonly Evidence[]): Text | undefined {
  const missing = partnersOf(earlier.items, earlier.subject.indicators);
  const names = [...new Set([...earlier.items, ...missing, ...voided.map(({ item }) => item)])].sort();
  const again = later.rows.filter(({ item }) => names.includes(item));
  if (!again.length) return undefined;
  const cannotJoin = missing.length > 0 || earlier.isWhole(names) || earlier.isUnpaired;
  return cannotJoin
    ? say('lack.unfinishedRepeat', { day, names, rows: showPlaces(again.map(({ cell }) => cell)) })
    : undefined;
}
