import { fold } from '../text/fold.ts';
import { toPlain } from './decimal.ts';
import { divide, Fraction, ONE, type Real } from './real.ts';
import { COUNTERS, type Dimension, DIMENSIONLESS, MEASURES, RATIOS } from './unit-names.ts';

export interface Unit {
  /** As written; empty for a bare number. */
  text: string;
  /** Values are held in SI base units, and this is the unit's size in them. */
  factor: Fraction;
  dimension: Dimension;
  /** Units convert when this is equal. Unlike the dimension, it tells a count from a percentage and from s/d. */
  kind: string;
}

export const NO_UNIT: Unit = { text: '', factor: ONE, dimension: DIMENSIONLESS, kind: 'count' };

export function combine(a: Dimension, b: Dimension, power: number): Dimension {
  return a.map((own, index) => own + (b[index] ?? 0) * power);
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return a.every((power, index) => power === b[index]);
}

const SIMPLE = new Map<string, Unit[]>();

function learn(sizes: Record<string, string>, dimension: Dimension, kind: string): void {
  for (const [spellings, size] of Object.entries(sizes)) {
    for (const text of spellings.split(' ')) {
      SIMPLE.set(fold(text), [
        ...(SIMPLE.get(fold(text)) ?? []),
        { text, factor: new Fraction(size), dimension, kind },
      ]);
    }
  }
}

learn({ [COUNTERS]: '1' }, DIMENSIONLESS, 'count');
learn(RATIOS, DIMENSIONLESS, 'ratio');
for (const [dimension, sizes] of MEASURES) learn(sizes, dimension, dimension.join());

/** One factor of a compound unit, with its power. There 分 is a minute, the last meaning learnt. */
function readFactor(text: string): { unit: Unit; power: number } | null {
  const whole = SIMPLE.get(text)?.at(-1);
  if (whole) return { unit: whole, power: 1 };
  const [, word, name = '', digit] = /^(平方|立方)?(.+?)(?:\^?(-?[1-4]))?$/.exec(text) ?? [];
  const unit = SIMPLE.get(name)?.at(-1);
  return unit ? { unit, power: word ? (word === '平方' ? 2 : 3) : Number(digit ?? 1) } : null;
}

function readCompound(text: string): Unit[] {
  let { factor, dimension } = NO_UNIT;
  let top = dimension;
  const sides = text.split(/[/每]/);
  if (sides.length > 3) return [];
  for (const [side, product] of sides.entries()) {
    for (const name of product.replace(/^\((.*)\)$/, '$1').split(/[·•⋅∙*.]/)) {
      const read = readFactor(name);
      if (!read) return [];
      const power = side ? -read.power : read.power;
      factor = factor.mul(read.unit.factor.pow(power));
      dimension = combine(dimension, read.unit.dimension, power);
    }
    if (!side) top = dimension;
  }
  const cancels = sameDimension(dimension, DIMENSIONLESS);
  const kind = !cancels ? dimension.join() : sameDimension(top, DIMENSIONLESS) ? 'count' : `${top.join()} per itself`;
  return [{ text, factor, dimension, kind }];
}

const known = new Map<string, Unit[]>();
const LONGEST = 24;

/** What a unit's name can mean: 分 is a score or a minute. Empty when it is no unit. */
export function meanings(text: string): Unit[] {
  let units = known.get(text);
  if (!units) {
    const name = fold(text);
    if (name === '' || name === '/') return [NO_UNIT];
    units = (SIMPLE.get(name) ?? (name.length > LONGEST ? [] : readCompound(name))).map((unit) => ({ ...unit, text }));
    if (units.length) known.set(text, units);
  }
  return units;
}

export function inUnit(value: Real, { factor }: Unit): Real {
  return factor.n === factor.d ? value : divide(value, factor);
}

export function withUnit(number: string, unit: Unit): string {
  return unit.text ? `${number} ${unit.text}` : number;
}

export function showAmount(value: Real, unit: Unit): string {
  return withUnit(toPlain(inUnit(value, unit)), unit);
}
