import { say } from '../../../base/messages/index.ts';
import { boundedCache } from '../../../base/text/memo.ts';
import type { Notation } from '../table.ts';
import { parseAmount, type Amount } from './amount.ts';
import { narrow } from './characters.ts';
import { amountDamageOf } from './damage.ts';
import { decimal } from './number.ts';
import { shown, type Parsed } from './parsed.ts';
import { splitQualifiers, type Qualifiers } from './qualifiers.ts';

export interface Amounts extends Qualifiers {
  shape: 'single' | 'range' | 'size' | 'list';
  parts: Amount[];
}

export type Expected = 'single' | 'range' | 'size' | 'any';

export interface AmountOptions {
  /** The unit that the row or its header gives. It settles whether `1:30` is hours, minutes or no time at all. */
  unit?: string;
  /** Whether `≥36.8` is an answer here, as it is for a design value and never for a reading. */
  bounds?: boolean;
}

const CLEAN = /^\d{1,9}(?:\.\d{1,9})?$/;
const LONGEST = 200;
/** A station's instruments and a producer's design values come again in dossier after dossier. */
const remembered = boundedCache<Parsed<Amounts>>(5_000);

const SEPARATORS = [
  ['band', /\s*(?:±|\+\/?-)\s*/],
  ['size', /\s*[×xX*✕✖╳⨯∗乘]\s*(?=[\d.])/],
  ['range', /\s*(?:[~∼˜至到]+|\.{2,3}|…+| to )\s*/],
  // A hyphen is a sign at the start and in an exponent.
  ['range', /(?<=[^\s\-eE])\s*-\s*(?=-?[\d.])/],
  ['list', /\s*(?:[/、;]|(?<=[^eE])\+|, )\s*(?=[\d.])/],
] as const;

function tidied(text: string, expected: Expected): string {
  // Among several amounts, a Chinese comma parts them.
  return narrow((expected === 'any' ? text.replaceAll('，', '、') : text).replaceAll('——', '—'))
    .trim()
    .replace(/^'/, '')
    .replace(/(?<=\d)。(?=\d)/g, '.')
    .replace(/^\(([^()]*[~±×*xX/-][^()]*)\)/, '$1')
    .replace(/^长(.+)宽(.+)高/, '$1$2');
}

function band([centre, width, ...more]: Amount[]): Amounts | null {
  if (!centre || !width || more.length || width.value.lt(0)) return null;
  const relative = width.unit === '%' && centre.unit !== '%';
  if (!relative && width.unit !== centre.unit) return null;
  const half = relative ? centre.value.abs().mul(width.value).div(100) : width.value;
  const ends = [centre.value.sub(half), centre.value.add(half)];
  return { shape: 'range', parts: ends.map((value) => ({ value, unit: centre.unit })) };
}

function readShape(text: string, notation: Notation, rowUnit?: string): Parsed<Amounts> | null {
  const [shape, separator] = SEPARATORS.find(([, pattern]) => pattern.test(text)) ?? ['single' as const];
  const parts: Amount[] = [];
  for (const piece of separator ? text.split(separator) : [text]) {
    const part = parseAmount(piece, notation, rowUnit);
    if (!part || 'error' in part) return part;
    parts.push(part.value);
  }
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return null;
  for (const part of parts) part.unit ??= last.unit;
  if (shape === 'band') {
    // In `15mm±2` the unit comes first.
    last.unit ??= first.unit;
    const value = band(parts);
    return value && { value };
  }
  if (parts.some((part) => part.unit !== null) && last.unit === null) return null;
  if (shape === 'range' && parts.length !== 2) return null;
  if (shape === 'range' && first.unit === last.unit && first.value.gt(last.value)) {
    return { error: say('tables.backwards', { text: shown(text) }) };
  }
  return { value: { shape, parts } };
}

function readQualified(text: string, notation: Notation, options: AmountOptions): Parsed<Amounts> | null {
  const { rest, qualifiers } = splitQualifiers(text);
  if (splitQualifiers(rest).qualifiers.bound) return null;
  const read = readShape(rest, notation, options.unit);
  if (!read || 'error' in read) return read;
  if (qualifiers.bound && read.value.shape !== 'single') return null;
  if (qualifiers.bound && !options.bounds) return { error: say('tables.bound', { text: shown(text) }) };
  if (qualifiers.current) for (const part of read.value.parts) part.unit ??= 'V';
  return { value: { ...read.value, ...qualifiers } };
}

/** Reads a number, a range, a size or a list, exactly. Anything but the `expected` shape is an error. */
export function parseAmounts(
  text: string,
  notation: Notation,
  expected: Expected,
  options: AmountOptions = {},
): Parsed<Amounts> {
  if ((expected === 'single' || expected === 'any') && notation.decimalMark !== ',' && CLEAN.test(text)) {
    return { value: { shape: 'single', parts: [{ value: decimal(text), unit: null }] } };
  }
  const key = JSON.stringify([notation.decimalMark, expected, options, text]);
  return remembered(key, () => parseTyped(text, notation, expected, options));
}

function parseTyped(text: string, notation: Notation, expected: Expected, options: AmountOptions): Parsed<Amounts> {
  const typed = tidied(text.slice(0, LONGEST), expected);
  const damage = amountDamageOf(typed);
  if (damage) return { error: damage };
  const read = readQualified(typed, notation, options);
  if (read && 'error' in read) return read;
  // A bound is a range that is open at one end.
  const fits = expected === 'any' || read?.value.shape === expected || (expected === 'range' && read?.value.bound);
  if (read && fits && text.length <= LONGEST) return read;
  // A range that became a date shows as the date's serial number once the cell's format is cleared.
  if (expected === 'range' && /^4\d{4}$/.test(typed)) return { error: say('tables.turnedDate', { text }) };
  return { error: say(`tables.expected.${expected}`, { text: shown(text) }) };
}
