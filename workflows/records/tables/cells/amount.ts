import type Fraction from 'fraction.js';
import { say } from '../../../base/messages/index.ts';
import type { Notation } from '../table.ts';
import { chineseNumber } from './characters.ts';
import { parseDuration } from './duration.ts';
import { decimal, parseNumber } from './number.ts';
import { shown, type Parsed } from './parsed.ts';

export interface Amount {
  value: Fraction;
  /** The unit is as it was typed, but in half-width characters. */
  unit: string | null;
}

const AMOUNT = /^([-+]?) ?(\.?\d(?:[\d.,'’\s]*\d)?\.?)(?:e([-+]?\d{1,4}))?\s*(.*)$/is;
/** No digits but a power, so that `3O2` and `1m20` are not taken for a number and a unit. */
const UNIT = /^[\p{L}%‰°℃℉\u3380-\u33df](?:[\p{L}%°℃²³·./() \u3380-\u33df]|(?<=m)\^?[23]|(?<=\p{L})⁻[¹²³])*$/u;
const LOOKALIKES: Record<string, string> = { O: '0', o: '0', О: '0', Ο: '0', I: '1', l: '1' };

/** A last `l` is litres. */
function lookalike(text: string): Parsed<never> | null {
  const digits = /^[-+]?[\d.OoОΟIl]+(?![a-z])/.exec(text)?.[0].replace(/l$/, '') ?? '';
  const letter = /[^-+\d.]/.exec(digits)?.[0];
  if (!letter || !/\d/.test(digits)) return null;
  const meant = digits.replace(/[^-+\d.]/g, (typed) => LOOKALIKES[typed] ?? typed) + text.slice(digits.length);
  return { error: say('tables.letter', { text: shown(text), letter, meant: shown(meant) }) };
}

/** One number with its unit, if it has one; null when the text is nothing of the kind. */
export function parseAmount(text: string, notation: Notation, rowUnit?: string): Parsed<Amount> | null {
  const duration = parseDuration(text, rowUnit);
  if (duration) return 'error' in duration ? duration : { value: { value: duration.value, unit: 's' } };

  const slip = lookalike(text);
  if (slip) return slip;

  const [, numeral, measure] = /^([零一二两三四五六七八九十]{1,3})([个台行组把片只件套季粒]?)$/.exec(text) ?? [];
  const count = numeral === undefined ? null : chineseNumber(numeral);
  if (count !== null) return { value: { value: decimal(String(count)), unit: measure || null } };

  const [, sign, digits, exponent, rest] = AMOUNT.exec(text) ?? [];
  if (digits === undefined) return null;
  const unit = rest?.replace(/^\((.+)\)$/, '$1') || null;
  if (unit !== null && !UNIT.test(unit)) return null;
  const number = parseNumber(digits.replace(/ ?\. ?/, '.'), Number(exponent ?? 0), notation);
  if (!number || 'error' in number) return number;
  return { value: { value: sign === '-' ? number.value.neg() : number.value, unit } };
}
