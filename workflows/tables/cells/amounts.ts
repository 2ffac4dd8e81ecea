import { say } from '../../messages/message.ts';
import type { Notation } from '../table.ts';
import { parseAmount, type Amount } from './amount.ts';
import { narrow } from './characters.ts';
import { amountDamageOf } from './damage.ts';
import { decimal } from './number.ts';
import { shown, type Parsed } from './parsed.ts';

export interface Amounts {
  shape: 'single' | 'range' | 'size' | 'list';
  parts: Amount[];
}

export type Expected = 'single' | 'range' | 'size' | 'any';

const CLEAN = /^\d{1,9}(?:\.\d{1,9})?$/;
const LONGEST = 200;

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

function readShape(text: string, notation: Notation): Parsed<Amounts> | null {
  const [shape, separator] = SEPARATORS.find(([, pattern]) => pattern.test(text)) ?? ['single' as const];
  const parts: Amount[] = [];
  for (const piece of separator ? text.split(separator) : [text]) {
    const part = parseAmount(piece, notation);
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

/** A number, a range, a size or a list, exactly. Anything but the `expected` shape is an error. */
export function parseAmounts(text: string, notation: Notation, expected: Expected): Parsed<Amounts> {
  if ((expected === 'single' || expected === 'any') && notation.decimalMark !== ',' && CLEAN.test(text)) {
    return { value: { shape: 'single', parts: [{ value: decimal(text), unit: null }] } };
  }
  const typed = tidied(text.slice(0, LONGEST), expected);
  const damage = amountDamageOf(typed);
  if (damage) return { error: damage };
  const read = readShape(typed, notation);
  if (read && 'error' in read) return read;
  if (read && text.length <= LONGEST && (expected === 'any' || read.value.shape === expected)) return read;
  // A range that became a date shows as the date's serial number once the cell's format is cleared.
  if (expected === 'range' && /^4\d{4}$/.test(typed)) return { error: say('tables.turnedDate', { text }) };
  return { error: say(`tables.expected.${expected}`, { text: shown(text) }) };
}
