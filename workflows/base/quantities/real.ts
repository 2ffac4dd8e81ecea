import Fraction from 'fraction.js';

export { Fraction };

interface Root {
  coefficient: Fraction;
  /** It is never a square, and never a square multiple of another root's in the same sum. */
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

/** A number that is known only to lie from `low` to `high`, as a logarithm is. `value` is the figure to show. */
export class Inexact {
  readonly low: Fraction;
  readonly value: Fraction;
  readonly high: Fraction;

  constructor(low: Fraction, value: Fraction, high: Fraction) {
    this.low = low;
    this.value = value;
    this.high = high;
  }
}

/** A number is exact wherever it can be. A standard deviation stays a root, so it meets its limit exactly. */
export type Real = Fraction | Surd | Inexact;
type Exact = Fraction | Surd;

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

/** The bounds of an inexact number keep this many binary digits, which is about 48 decimal ones. */
const BOUND_BITS = 160;

/** Rounds down or up to `BOUND_BITS`, so that a long calculation does not make the bounds ever longer. */
function shortened(value: Fraction, direction: 1n | -1n): Fraction {
  if (value.d >> BigInt(2 * BOUND_BITS) === 0n) return value;
  const shift = BigInt(Math.max(0, BOUND_BITS + value.d.toString(2).length - value.n.toString(2).length));
  return ratio(-direction * floorOf((-direction * value.s * value.n) << shift, value.d), 1n << shift);
}

/** A number between two bounds. It is exact when they are equal. */
export function within(low: Fraction, value: Fraction, high: Fraction): Fraction | Inexact {
  return low.equals(high) ? low : new Inexact(shortened(low, -1n), shortened(value, 1n), shortened(high, 1n));
}

/** Rational bounds on any number. */
export function enclose(value: Real): Inexact {
  if (value instanceof Inexact) return value;
  if (!(value instanceof Surd)) return new Inexact(value, value, value);
  const denominator = 1n << BigInt(BOUND_BITS);
  const below = floor(scale(value, ratio(denominator)));
  return new Inexact(ratio(below, denominator), ratio(below, denominator), ratio(below + 1n, denominator));
}

/** Applies a function that never falls when one of its arguments rises. */
export function rising(values: readonly Real[], apply: (values: Fraction[]) => Fraction): Real {
  const bounds = values.map(enclose);
  const at = (part: 'low' | 'value' | 'high'): Fraction => apply(bounds.map((each) => each[part]));
  return within(at('low'), at('value'), at('high'));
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

function parts(value: Exact): Surd {
  return value instanceof Surd ? value : new Surd(value, []);
}

/** Adds roots to a sum that is already in order, joining those that are multiples of each other. */
function join(start: Surd, more: readonly Root[]): Exact {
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

function scale(value: Exact, by: Fraction): Exact {
  if (!(value instanceof Surd)) return value.mul(by);
  if (by.n === 0n) return ZERO;
  const roots = value.roots.map((root) => ({ ...root, coefficient: root.coefficient.mul(by) }));
  return new Surd(value.rational.mul(by), roots);
}

export function add(a: Real, b: Real): Real {
  if (a instanceof Fraction && b instanceof Fraction) return a.add(b);
  if (a instanceof Inexact || b instanceof Inexact) return rising([a, b], ([x = ZERO, y = ZERO]) => x.add(y));
  const [long, short] = a instanceof Surd ? [a, parts(b)] : [parts(b), parts(a)];
  return join(new Surd(long.rational.add(short.rational), long.roots), short.roots);
}

export function negate(value: Real): Real {
  if (value instanceof Inexact) return new Inexact(value.high.neg(), value.value.neg(), value.low.neg());
  return value instanceof Surd ? scale(value, ONE.neg()) : value.neg();
}

export function subtract(a: Real, b: Real): Real {
  return a instanceof Fraction && b instanceof Fraction ? a.sub(b) : add(a, negate(b));
}

function multiplyBounds(a: Inexact, b: Inexact): Real {
  if (b.low === b.high && b.low.s > 0n) return within(a.low.mul(b.low), a.value.mul(b.low), a.high.mul(b.low));
  if (a.low === a.high && a.low.s > 0n) return multiplyBounds(b, a);
  const corners = [a.low.mul(b.low), a.low.mul(b.high), a.high.mul(b.low), a.high.mul(b.high)].sort(compare);
  return within(corners[0] ?? ZERO, a.value.mul(b.value), corners[3] ?? ZERO);
}

export function multiply(a: Real, b: Real): Real {
  if (a instanceof Inexact || b instanceof Inexact) return multiplyBounds(enclose(a), enclose(b));
  if (!(b instanceof Surd)) return scale(a, b);
  if (!(a instanceof Surd)) return scale(b, a);
  const terms = (value: Surd): Root[] => [{ coefficient: value.rational, radicand: 1n }, ...value.roots];
  const products = terms(a).flatMap((x) =>
    terms(b).map((y) => ({ coefficient: x.coefficient.mul(y.coefficient), radicand: x.radicand * y.radicand })),
  );
  return join(parts(ZERO), products);
}

export function divide(a: Real, b: Fraction): Real {
  return a instanceof Fraction ? a.div(b) : multiply(a, b.inverse());
}

/** Divides by any number. The result is null when the divisor is zero, or might be. */
export function quotient(a: Real, b: Real): Real | null {
  if (b instanceof Fraction) return b.n === 0n ? null : divide(a, b);
  if (b instanceof Surd && b.roots.length === 1) {
    // Multiplying both sides by the conjugate makes the divisor rational, so the result stays exact.
    const conjugate = add(negate(b), b.rational.mul(2));
    return quotient(multiply(a, conjugate), multiply(b, conjugate));
  }
  const { low, value, high } = enclose(b);
  if (compare(low, ZERO) <= 0 && compare(high, ZERO) >= 0) return null;
  return multiply(a, within(high.inverse(), value.inverse(), low.inverse()));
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
  if (value instanceof Inexact) return floor(value.value);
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

/**
 * Negative, zero or positive as `a` is below, equal to or above `b`. An inexact number counts as the figure that is
 * shown for it, so a judgement must use `isBelow`.
 */
export function compare(a: Real, b: Real): number {
  if (a instanceof Inexact) return compare(a.value, b);
  if (b instanceof Inexact) return compare(a, b.value);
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

/** Whether `a < b`, or `a ≤ b` unless it is `strict`. It is null when the bounds of an inexact number allow either. */
export function isBelow(a: Real, b: Real, strict: boolean): boolean | null {
  const most = strict ? -1 : 0;
  if (!(a instanceof Inexact || b instanceof Inexact)) return compare(a, b) <= most;
  const end = (value: Real, part: 'low' | 'high'): Real => (value instanceof Inexact ? value[part] : value);
  if (compare(end(a, 'high'), end(b, 'low')) <= most) return true;
  return compare(end(a, 'low'), end(b, 'high')) <= most ? null : false;
}

export function abs(value: Real): Real {
  if (value instanceof Inexact) {
    if (value.low.s > 0n) return value;
    if (value.high.s < 0n) return negate(value);
    return within(ZERO, value.value.abs(), value.high.gt(value.low.neg()) ? value.high : value.low.neg());
  }
  const negative = value instanceof Surd ? compare(value, ZERO) < 0 : value.s < 0n;
  return negative ? negate(value) : value;
}
