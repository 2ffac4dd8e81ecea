import { fold } from '../text/fold.ts';
import { toPlain } from './decimal.ts';
import { divide, Fraction, ONE, type Real } from './real.ts';
import { COUNTERS, type Dimension, DIMENSIONLESS, FORCES, MEASURES, RATIOS, REVOLUTIONS } from './unit-names.ts';

export interface Unit {
  /** This is the unit as it was written. It is empty for a bare number. */
  text: string;
  /** Values are held in SI base units, and this is the unit's size in them. */
  factor: Fraction;
  dimension: Dimension;
  /** Units convert when this is equal. Unlike the dimension, it tells a count from a percentage and from s/d. */
  kind: string;
  /** The power to which it counts revolutions: 1 for r/min, and −1 for mL/r. */
  revolutions?: number;
  /** It is written with a force, as N·m is. */
  force?: boolean;
  /** The counting words that its outline declares, which a record may use in writing it. */
  ownWords?: readonly string[];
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
      const unit: Unit = { text, factor: new Fraction(size), dimension, kind };
      if (REVOLUTIONS.split(' ').includes(text)) unit.revolutions = 1;
      if (FORCES.split(' ').includes(text)) unit.force = true;
      SIMPLE.set(fold(text), [...(SIMPLE.get(fold(text)) ?? []), unit]);
    }
  }
}

learn({ [COUNTERS]: '1' }, DIMENSIONLESS, 'count');
learn(RATIOS, DIMENSIONLESS, 'ratio');
for (const [dimension, sizes] of MEASURES) learn(sizes, dimension, dimension.join());

/** One factor of a compound unit, with its power. There 分 is a minute, the last meaning learnt. */
function readFactor(text: string): { unit: Unit; power: number } | null {
  const whole = text === '1' ? NO_UNIT : SIMPLE.get(text)?.at(-1);
  if (whole) return { unit: whole, power: 1 };
  const [, word, name = '', digit] = /^(平方|立方)?(.+?)(?:\^?(-?[1-4]))?$/.exec(text) ?? [];
  const unit = SIMPLE.get(name)?.at(-1);
  return unit ? { unit, power: word ? (word === '平方' ? 2 : 3) : Number(digit ?? 1) } : null;
}

function readCompound(text: string): Unit[] {
  let { factor, dimension } = NO_UNIT;
  let top = dimension;
  let revolutions = 0;
  let force = false;
  const sides = text.split(/[/每]/);
  if (sides.length > 3 || text === '1') return [];
  for (const [side, product] of sides.entries()) {
    for (const name of product.replace(/^\((.*)\)$/, '$1').split(/[·•⋅∙*.]/)) {
      const read = readFactor(name);
      if (!read) return [];
      const power = side ? -read.power : read.power;
      factor = factor.mul(read.unit.factor.pow(power));
      revolutions += (read.unit.revolutions ?? 0) * power;
      force ||= Boolean(read.unit.force);
      dimension = combine(dimension, read.unit.dimension, power);
    }
    if (!side) top = dimension;
  }
  // A speed of rotation is also written with no word for the revolution.
  if (/^(1[/每](min|分钟?)|min\^?-1)$/.test(text)) revolutions = 1;
  const cancels = sameDimension(dimension, DIMENSIONLESS);
  const kind = !cancels ? dimension.join() : sameDimension(top, DIMENSIONLESS) ? 'count' : `${top.join()} per itself`;
  return [{ text, factor, dimension, kind, revolutions, force }];
}

const known = new Map<string, Unit[]>();
const LONGEST = 24;

/** Reads a unit in which an outline's own counting words may stand. Each counts as 个 does. */
function withOwnWords(text: string, ownWords: readonly string[]): Unit[] {
  const own = ownWords.map(fold);
  const plain = fold(text).replace(/[^/每·•⋅∙*.()]+/g, (word) => (own.includes(word) ? '个' : word));
  return meanings(plain === fold(text) ? text : plain).map((unit) => ({ ...unit, text: unit.text && text, ownWords }));
}

/** What a unit's name can mean: 分 is a score or a minute. Empty when it is no unit. */
export function meanings(text: string, ownWords?: readonly string[]): Unit[] {
  if (ownWords?.length) return withOwnWords(text, ownWords);
  let units = known.get(text);
  if (!units) {
    // Case is folded away, but it is all that tells a milliohm from a megohm.
    const name = fold(text.normalize('NFKC').replace('mΩ', '毫欧'));
    if (name === '' || name === '/') return [NO_UNIT];
    units = (SIMPLE.get(name) ?? (name.length > LONGEST ? [] : readCompound(name))).map((unit) => ({ ...unit, text }));
    if (units.length) known.set(text, units);
  }
  return units;
}

/** The parts of a written unit that are no unit: 蔸 in 蔸/m². */
export function unknownParts(text: string, ownWords?: readonly string[]): string[] {
  return text.split(/[/每·•⋅∙*()（）]/).filter((part) => part.trim() && !meanings(part, ownWords).length);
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
