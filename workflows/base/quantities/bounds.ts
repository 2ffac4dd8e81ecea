import { place, roundTo, toNumber, toPlaces } from './decimal.ts';
import { compare, isBelow, type Real, subtract } from './real.ts';
import { inUnit, type Unit } from './units.ts';

/** A limit worked out to numbers. The ends are included unless it is `strict`. */
export interface Bounds {
  min: Real | null;
  max: Real | null;
  strict: boolean;
}

function inOrder(low: Real, high: Real, strict: boolean): boolean {
  return compare(low, high) < (strict ? 0 : 1);
}

/** The end that a value lies beyond, or null when it is within. */
export function breach(value: Real, { min, max, strict }: Bounds): { side: 'below' | 'above'; by: Real } | null {
  if (min && !inOrder(min, value, strict)) return { side: 'below', by: subtract(min, value) };
  if (max && !inOrder(value, max, strict)) return { side: 'above', by: subtract(value, max) };
  return null;
}

/** No value meets a limit such as 30～10. */
export function isEmpty({ min, max }: Bounds): boolean {
  return Boolean(min && max && compare(min, max) > 0);
}

export function holds(value: Real, { min, max, strict }: Bounds): boolean {
  return (!min || inOrder(min, value, strict)) && (!max || inOrder(value, max, strict));
}

/** The same as `holds`, but null when a value or an end is inexact and could lie on either side. */
export function meets(value: Real, { min, max, strict }: Bounds): boolean | null {
  const above = !min || isBelow(min, value, strict);
  const below = !max || isBelow(value, max, strict);
  return above === false || below === false ? false : above && below;
}

const MOST_PLACES = 60;

/** Rounds once for display, with more digits where the rounded figure would fall on the other side of the limit. */
export function showAgainst(value: Real, unit: Unit, bounds: Bounds | null, places: number): string {
  const shown = inUnit(value, unit);
  let enough = places;
  if (bounds) {
    const passes = holds(value, bounds);
    while (enough < MOST_PLACES && holds(roundTo(shown, place(enough)).mul(unit.factor), bounds) !== passes)
      enough += 1;
  }
  return toPlaces(shown, enough);
}

/** How far inside the nearest end, as a share of that end, or of the half width when there are two. */
export function margin(value: Real, { min, max }: Bounds): number | null {
  const at = toNumber(value);
  const low = min ? toNumber(min) : -Infinity;
  const high = max ? toNumber(max) : Infinity;
  const scale = min && max ? (high - low) / 2 : Math.abs(min ? low : high);
  return scale > 0 && scale < Infinity ? Math.min(at - low, high - at) / scale : null;
}
