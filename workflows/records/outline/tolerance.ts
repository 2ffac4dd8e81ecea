import type { Fraction, Unit } from '../../base/quantities/index.ts';
import { fromDecimal, inUnit, meanings, toPlain, withUnit, ZERO } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';

/** How far a value may lie on one side of its design value. */
export interface Allowance {
  /** It is in base units, or is a share of the design value when it is `relative`. */
  amount: Fraction;
  relative: boolean;
}

/** A side that is null has no limit. */
export interface Tolerance {
  below: Allowance | null;
  above: Allowance | null;
  /** Documents print this after the design value: `± 5 %`, `+2 cm / -1 cm`, or the sign of a one-sided tolerance. */
  text: string;
}

const NOTHING: Allowance = { amount: ZERO, relative: false };
const AMOUNT = /^(\d{1,9}(?:\.\d{1,6})?)\s*(.*)$/;

/** A percentage is always a share of the design value. A bare number has no unit to go by, unless the item has none. */
function readAllowance(text: string, unit: Unit): (Allowance & { text: string }) | null {
  const [, digits, written = ''] = AMOUNT.exec(text.trim()) ?? [];
  if (!digits) return null;
  const number = fromDecimal(digits);
  if (written === '%') return { amount: number.div(100), relative: true, text: `${toPlain(number)} %` };
  if (number.n === 0n) return { ...NOTHING, text: '0' };
  const own = meanings(written, unit.ownWords).find(({ kind }) => kind === unit.kind);
  const amount = own && number.mul(own.factor);
  return amount ? { amount, relative: false, text: withUnit(toPlain(inUnit(amount, own)), own) } : null;
}

/** Reads `±5%`, `±5 cm`, `+5%/-3%`, `≥设计值` or `≤设计值`. Null when it is none of these. */
export function readTolerance(cell: string, unit: Unit): Tolerance | null {
  if (/^(≥|>=|不[小低少]于)设计值$/.test(fold(cell))) return { below: NOTHING, above: null, text: '≥' };
  if (/^(≤|<=|不[大高多]于)设计值$/.test(fold(cell))) return { below: null, above: NOTHING, text: '≤' };
  const text = cell
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–]/g, '-')
    .trim();
  if (text.startsWith('±')) {
    const both = readAllowance(text.slice(1), unit);
    return both && { below: both, above: both, text: `± ${both.text}` };
  }
  const sides = text.split(/\s*[/~,]\s*(?=[+-]|0$)/);
  const [above, below] = ['+', '-'].map((sign) => {
    const side = sides.find((each) => each.startsWith(sign)) ?? (sides.includes('0') ? `${sign}0` : '');
    return readAllowance(side.slice(1), unit);
  });
  return sides.length === 2 && above && below ? { below, above, text: `+${above.text} / -${below.text}` } : null;
}

/** The share of a tolerance such as ±5%; null for any other kind. */
export function evenShare(tolerance: Tolerance | null): Fraction | null {
  return tolerance?.below?.relative && tolerance.below === tolerance.above ? tolerance.below.amount : null;
}
