import Fraction from 'fraction.js';

export { Fraction };

interface Root {
  coefficient: Fraction;
  /** Never a square, and never a square multiple of another root's in the same sum. */
  radicand: bigint;
}

/** A rational plus rational multiples of square roots. Such roots are independent, so a surd is never rational. */
export class Surd {
  readonly rational: Fraction;
  readonly roots: readonly Root[];

  constructor(rational: Fraction, roots: readonly Root[]) {
    this.rational = rational;
    this.roots = roots;
  }
}

/** An exact number. A standard deviation stays a root, so it is compared with its limit exactly. */
export type Real = Fraction | Surd;

export const ZERO = new Fraction(0);
export const ONE = new Fraction(1);

export function ratio(numerator: bigint | number, denominator: bigint | number = 1n): Fraction {
  return new Fraction(BigInt(numerator), BigInt(denominator));
}

const POWERS_OF_TEN = Array.from({ length: 32 }, (_, power) => 10n ** BigInt(power));

export function tenTo(power: number): bigint {
  return POWERS_OF_TEN[power] ?? 10n ** BigInt(power);
}

/** Digits with an optional point, as in `12.50`. */
export function fromDecimal(text: string): Fraction {
  const [whole = '', places = ''] = text.split('.');
  return ratio(BigInt(whole + places), tenTo(places.length));
}

function integerRoot(square: bigint): bigint {
  if (square < 2n) return square;
  const estimate = Math.sqrt(Number(square));
  let root =
    estimate < Infinity ? BigInt(Math.ceil(estimate * (1 + 1e-15))) : 1n << BigInt(square.toString(16).length * 2);
  for (let next = (root + square / root) >> 1n; next < root; next = (root + square / root) >> 1n) root = next;
  return root;
}

function exactRoot(square: bigint): bigint | null {
  const root = integerRoot(square);
  return root * root === square ? root : null;
}

function parts(value: Real): Surd {
  return value instanceof Surd ? value : new Surd(value, []);
}

/** Adds roots to a sum that is already in order, joining those that are multiples of each other. */
function join(start: Surd, more: readonly Root[]): Real {
  let rational = start.rational;
  const roots = start.roots.map((root) => ({ ...root }));
  next: for (const { coefficient, radicand } of more) {
    const whole = exactRoot(radicand);
    if (whole !== null) {
      rational = rational.add(coefficient.mul(ratio(whole)));
      continue;
    }
    for (const known of roots) {
      const shared = exactRoot(known.radicand * radicand);
      if (shared === null) continue;
      known.coefficient = known.coefficient.add(coefficient.mul(ratio(shared, known.radicand)));
      continue next;
    }
    roots.push({ coefficient, radicand });
  }
  const left = roots.filter((root) => root.coefficient.n !== 0n);
  return left.length ? new Surd(rational, left) : rational;
}

function scale(value: Real, by: Fraction): Real {
  if (!(value instanceof Surd)) return value.mul(by);
  if (by.n === 0n) return ZERO;
  const roots = value.roots.map((root) => ({ ...root, coefficient: root.coefficient.mul(by) }));
  return new Surd(value.rational.mul(by), roots);
}

export function add(a: Real, b: Real): Real {
  if (!(a instanceof Surd) && !(b instanceof Surd)) return a.add(b);
  const [long, short] = a instanceof Surd ? [a, parts(b)] : [parts(b), parts(a)];
  return join(new Surd(long.rational.add(short.rational), long.roots), short.roots);
}

export function negate(value: Real): Real {
  return value instanceof Surd ? scale(value, ONE.neg()) : value.neg();
}

export function subtract(a: Real, b: Real): Real {
  return a instanceof Surd || b instanceof Surd ? add(a, negate(b)) : a.sub(b);
}

export function multiply(a: Real, b: Real): Real {
  if (!(b instanceof Surd)) return scale(a, b);
  if (!(a instanceof Surd)) return scale(b, a);
  const terms = (value: Surd): Root[] => [{ coefficient: value.rational, radicand: 1n }, ...value.roots];
  const products = terms(a).flatMap((x) =>
    terms(b).map((y) => ({ coefficient: x.coefficient.mul(y.coefficient), radicand: x.radicand * y.radicand })),
  );
  return join(parts(ZERO), products);
}

export function divide(a: Real, b: Fraction): Real {
  return a instanceof Surd ? scale(a, b.inverse()) : a.div(b);
}

export function squareRoot(value: Fraction): Real {
  return join(parts(ZERO), [{ coefficient: ratio(1n, value.d), radicand: value.n * value.d }]);
}

function floorOf(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  return numerator < 0n && quotient * denominator !== numerator ? quotient - 1n : quotient;
}

/** A surd is never whole, so narrowing each term between neighbouring integer roots must settle it. */
export function floor(value: Real): bigint {
  if (!(value instanceof Surd)) return floorOf(value.s * value.n, value.d);
  for (let bits = 16n; ; bits *= 2n) {
    let low = floorOf((value.rational.s * value.rational.n) << bits, value.rational.d);
    for (const { coefficient, radicand } of value.roots) {
      const size = integerRoot(((coefficient.n ** 2n * radicand) << (2n * bits)) / coefficient.d ** 2n);
      low += coefficient.s < 0n ? -size - 1n : size;
    }
    if (low >> bits === (low + BigInt(value.roots.length + 1)) >> bits) return low >> bits;
  }
}

/** Negative, zero or positive as `a` is below, equal to or above `b`. */
export function compare(a: Real, b: Real): number {
  if (a instanceof Surd || b instanceof Surd) {
    const apart = subtract(a, b);
    return apart instanceof Surd ? (floor(apart) < 0n ? -1 : 1) : compare(apart, ZERO);
  }
  if (a.s !== b.s) return a.s < b.s ? -1 : 1;
  const alike = a.d === b.d;
  const left = alike ? a.n : a.n * b.d;
  const right = alike ? b.n : b.n * a.d;
  return left === right ? 0 : left < right === a.s > 0n ? -1 : 1;
}

export function abs(value: Real): Real {
  const negative = value instanceof Surd ? compare(value, ZERO) < 0 : value.s < 0n;
  return negative ? negate(value) : value;
}
