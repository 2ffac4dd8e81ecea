// A station's pattern for its numbers, such as JB{年}-{序号:3} for JB2026-007.

import type { Kind } from '../outline/outline.ts';

/** `{类别}` stands for the letter that certificates have for their kind of appraisal. */
const LETTERS: Record<Kind, string> = { 推广: 'T', 专项: 'Z' };
const YEAR = /^(?:年份?|yyyy)$/i;
const SERIAL = /^(?:序号(?::?([1-9]))?|(n+))$/i;

/** The places in braces stand at the odd positions. */
const partsOf = (pattern: string): string[] => pattern.normalize('NFKC').split(/\{([^{}]*)\}/);

function digitsOf(place: string): number {
  const [, given, letters] = SERIAL.exec(place) ?? [];
  return Number(given ?? letters?.length ?? 1);
}

export function isPattern(text: string): boolean {
  const places = partsOf(text).filter((_, at) => at % 2 === 1);
  const others = places.filter((place) => !SERIAL.test(place));
  return places.length - others.length === 1 && others.every((place) => YEAR.test(place) || place === '类别');
}

/** Gives a number's serial, or null if the number does not fit. Without a year, any year fits. */
export function serialIn(number: string, pattern: string, kind: Kind, year = '\\d{4}'): number | null {
  const parts = partsOf(pattern).map((part, at) => {
    if (at % 2 === 0) return part.replace(/[^\p{L}\p{N}]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
    return SERIAL.test(part)
      ? `(\\d{${digitsOf(part)}}|[1-9]\\d{${digitsOf(part)},})`
      : YEAR.test(part)
        ? year
        : LETTERS[kind];
  });
  const [, serial] = new RegExp(`^${parts.join('')}$`, 'iu').exec(number.normalize('NFKC')) ?? [];
  return serial === undefined ? null : Number(serial);
}

/** Gives the number after the highest of those in use that year. */
export function nextNumber(pattern: string, used: readonly string[], kind: Kind, year: string): string {
  const last = used.reduce((most, number) => Math.max(most, serialIn(number, pattern, kind, year) ?? 0), 0);
  const fill = (place: string): string =>
    SERIAL.test(place) ? String(last + 1).padStart(digitsOf(place), '0') : YEAR.test(place) ? year : LETTERS[kind];
  // The station's own brackets and dashes stay as they were typed.
  return pattern.replace(/[{｛]([^{}｛｝]*)[}｝]/g, (_, place: string) => fill(place.normalize('NFKC')));
}
