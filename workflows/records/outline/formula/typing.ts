import { type Message, say, type Text } from '../../../base/messages/index.ts';
import { DIMENSIONLESS } from '../../../base/quantities/unit-names.ts';
import { combine, NO_UNIT, sameDimension, type Unit } from '../../../base/quantities/index.ts';
import { type Expression, Mistake, type Rotation, type Type } from './syntax.ts';

/** An expression that has been checked, with its text for messages. */
export interface Typed {
  node: Expression;
  type: Type;
  text: string;
}

export const TRUTH: Type = { of: 'truth', series: false, dimension: DIMENSIONLESS, unit: null };
export const NUMBER: Type = { ...TRUTH, of: 'number' };

export function amountType(unit: Unit, series: boolean): Type {
  const { revolutions = 0, force = false } = unit;
  return { ...NUMBER, series, unit, dimension: unit.dimension, rotation: { revolutions, force, pi: false } };
}

const BASE_UNITS = ['m', 'kg', 's', 'A', '℃', '°', 'dB', 'lm', 'cd'];

/** The unit to show a value of this type in: the suggested one, the result's if it fits, or else SI base units. */
export function displayUnit({ unit, dimension }: Type, result?: Unit): Unit {
  if (unit) return unit;
  if (result && sameDimension(result.dimension, dimension)) return result;
  const side = (sign: number): string =>
    dimension
      .flatMap((power, index) =>
        power * sign > 0
          ? [BASE_UNITS[index] + (['²', '³'][power * sign - 2] ?? (power * sign > 3 ? `^${power * sign}` : ''))]
          : [],
      )
      .join('·');
  const text = side(-1) ? `${side(1) || '1'}/${side(-1)}` : side(1);
  return { ...NO_UNIT, text, dimension };
}

function unitName(type: Type): Text {
  return displayUnit(type).text || say('formula.noUnit');
}

export function need(operand: Typed, of: Type['of'], shape?: 'series' | 'single'): void {
  const { type, text } = operand;
  if (type.of !== of) throw new Mistake(say(`formula.needs.${of}`, { text }));
  if (shape && type.series !== (shape === 'series')) throw new Mistake(say(`formula.needs.${shape}`, { text }));
}

function isBare({ node }: Typed): boolean {
  return node.kind === 'number' && !node.unit;
}

const STILL: Rotation = { revolutions: 0, force: false, pi: false };
export const WITH_PI: Type = { ...NUMBER, rotation: { ...STILL, pi: true } };

/** A revolution counts as 1, which is right for seeds a turn. Beside a torque it is 2π, and the formula must say so. */
function lacksPi({ rotation: a = STILL }: Type, { rotation: b = STILL }: Type): boolean {
  return a.revolutions !== b.revolutions && (a.force || b.force) && !a.pi && !b.pi;
}

function mismatch(a: Typed, b: Typed): Message | null {
  if (a.type.of !== b.type.of) return say(`formula.needs.${a.type.of}`, { text: b.text });
  if (b.node.kind === 'text' && a.type.choices && !a.type.choices.includes(b.node.text)) {
    return say('formula.notAChoice', { text: b.node.text, name: a.text, choices: a.type.choices });
  }
  if (b.node.kind === 'text') a.type.mentioned?.add(b.node.text);
  const zero = [a, b].some((side) => side.node.kind === 'number' && isBare(side) && side.node.value.n === 0n);
  if (zero) return null;
  if (!sameDimension(a.type.dimension, b.type.dimension)) {
    return say('formula.dimensions', { a: a.text, aUnit: unitName(a.type), b: b.text, bUnit: unitName(b.type) });
  }
  return lacksPi(a.type, b.type) ? say('formula.revolution') : null;
}

/** The type shared by operands that are added, compared or chosen between. A bare 0 fits any unit. */
export function common(operands: readonly Typed[]): Type {
  const lead = operands.find((operand) => operand.type.unit ?? !isBare(operand)) ?? operands[0];
  if (!lead) return NUMBER;
  for (const operand of operands) {
    const reason = mismatch(lead, operand) ?? mismatch(operand, lead);
    if (reason) throw new Mistake(reason);
  }
  return {
    ...lead.type,
    unit: operands.find(({ type }) => type.unit)?.type.unit ?? null,
    series: operands.some(({ type }) => type.series),
  };
}

export function product(a: Type, b: Type, power: number): Type {
  const dimension = combine(a.dimension, b.dimension, power);
  const [left, right] = [a.rotation ?? STILL, b.rotation ?? STILL];
  const cancels = power < 0 && a.unit?.kind === b.unit?.kind;
  const fits = [a.unit, power > 0 ? b.unit : null].find((unit) => unit && sameDimension(unit.dimension, dimension));
  return {
    ...NUMBER,
    dimension,
    unit: cancels ? null : (fits ?? null),
    series: a.series || b.series,
    rotation: {
      revolutions: left.revolutions + right.revolutions * power,
      force: left.force || right.force,
      pi: left.pi || right.pi,
    },
  };
}

/** Logarithms and exponents take pure numbers. */
export function needPure(operand: Typed): void {
  need(operand, 'number');
  if (sameDimension(operand.type.dimension, DIMENSIONLESS)) return;
  throw new Mistake(say('formula.needsPure', { text: operand.text, unit: displayUnit(operand.type).text }));
}

/** A quantity with a unit can only be raised to a written number that leaves whole powers of the unit. */
export function raised(base: Typed, exponent: Typed): Type {
  needPure(exponent);
  const series = base.type.series || exponent.type.series;
  if (sameDimension(base.type.dimension, DIMENSIONLESS)) return { ...NUMBER, series };
  const type = exponent.node.kind === 'number' ? product(NUMBER, base.type, exponent.node.value.valueOf()) : null;
  if (type?.dimension.every(Number.isInteger)) return { ...type, series };
  throw new Mistake(say('formula.needsPure', { text: base.text, unit: displayUnit(base.type).text }));
}
