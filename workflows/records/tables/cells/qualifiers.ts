/** What may stand around an amount and add to its meaning. */
export interface Qualifiers {
  /** `≥36.8` gives the least value, and `≤36.8` the most. The end is included. */
  bound?: 'min' | 'max';
  /** Direct or alternating current, as in `DC48`. */
  current?: 'DC' | 'AC';
}

const BOUNDS = [
  ['min', /^(?:[≥≧⩾]|> ?=|不[小低少]于|大于或?等于|至少)\s*|\s*\(?[及或]?以上\)?$/],
  ['max', /^(?:[≤≦⩽]|< ?=|不[大高多]于|不超过|小于或?等于|至多)\s*|\s*\(?[及或]?以[下内]\)?$/],
] as const;

const CURRENTS = [
  ['DC', /^(?:dc|直流电?)[\s:]*(?=[\d.])|(?<=[\dv伏\s])\(?(?:dc|直流电?)\)?$/i],
  ['AC', /^(?:ac|交流电?)[\s:]*(?=[\d.])|(?<=[\dv伏\s])\(?(?:ac|交流电?)\)?$/i],
] as const;

/** Takes the qualifiers off a cell's half-width text. */
export function splitQualifiers(text: string): { rest: string; qualifiers: Qualifiers } {
  const [bound, boundWords = ''] = BOUNDS.find(([, pattern]) => pattern.test(text)) ?? [];
  const unbounded = text.replace(boundWords, '');
  const [current, currentWords = ''] = CURRENTS.find(([, pattern]) => pattern.test(unbounded)) ?? [];
  return {
    rest: unbounded.replace(currentWords, '').trim(),
    qualifiers: { ...(bound && { bound }), ...(current && { current }) },
  };
}
