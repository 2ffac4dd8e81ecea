import Fraction from 'fraction.js';
import { say } from '../../../base/messages/index.ts';
import { LIMITS } from '../limits.ts';
import type { Notation } from '../table.ts';
import { shown, type Parsed } from './parsed.ts';

const PLAIN = /^(?:\d+\.?\d*|\.\d+)$/;
const COMMA_GROUPS = /^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/;
const POINT_GROUPS = /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/;
const ONE_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** After an ordinary space only `1 408` is safe: `98 102` may be two readings in one cell. */
const SPACE_GROUPS = /^(?:[1-9]\d{0,2}(?:['’\u00a0\u2009\u202f]\d{3})+|[1-9](?: \d{3})+)(?:[.,]\d+)?$/;

/** The exact value of digits with at most one point. */
export function decimal(digits: string, exponent = 0): Fraction {
  const point = digits.indexOf('.');
  const power = exponent - (point < 0 ? 0 : digits.length - point - 1);
  const whole = BigInt(digits.replace('.', ''));
  return power < 0 ? new Fraction(whole, 10n ** BigInt(-power)) : new Fraction(whole * 10n ** BigInt(power), 1n);
}

/** The digits with no grouping and a point for the decimal mark; null when they are no number at all. */
function plainDigits(typed: string, mark: Notation['decimalMark']): Parsed<string> | null {
  const digits = SPACE_GROUPS.test(typed) ? typed.replace(/[^\d.,]/g, '') : typed;
  const [asDecimal, asGrouped] = [digits.replace(',', '.'), digits.replace(/[.,]/, '')];
  if (ONE_GROUP.test(digits)) {
    const comma = digits.includes(',');
    if (mark === (comma ? 'unknown' : ','))
      return { error: say('tables.eitherNumber', { text: typed, asDecimal, asGrouped }) };
    return { value: comma && mark === '.' ? asGrouped : asDecimal };
  }
  if (PLAIN.test(digits)) return { value: digits };
  if (COMMA_GROUPS.test(digits)) return { value: digits.replaceAll(',', '') };
  if (POINT_GROUPS.test(digits) && mark !== '.') return { value: digits.replaceAll('.', '').replace(',', '.') };
  if (!/^\d+,\d+$/.test(digits)) return null;
  return mark === '.' ? { error: say('tables.strayComma', { text: typed, meant: asDecimal }) } : { value: asDecimal };
}

/** `digits` is unsigned, with whatever marks were typed among them. */
export function parseNumber(digits: string, exponent: number, notation: Notation): Parsed<Fraction> | null {
  if (digits.replace(/\D/g, '').length + Math.abs(exponent) > LIMITS.digits) {
    return { error: say('tables.digits', { text: shown(digits), most: LIMITS.digits }) };
  }
  const plain = plainDigits(digits, notation.decimalMark);
  return plain && 'value' in plain ? { value: decimal(plain.value, exponent) } : plain;
}
