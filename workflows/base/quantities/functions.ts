import { Decimal } from 'decimal.js';
import type { Real } from './real.ts';
import {
  add,
  compare,
  enclose,
  floor,
  Fraction,
  fromDecimal,
  Inexact,
  multiply,
  negate,
  ONE,
  quotient,
  ratio,
  squareRoot,
  tenTo,
  within,
  ZERO,
} from './real.ts';

/*
 * Each function here gives an exact result where a simple one exists, so that lg 100 or sin 30° can lie on a limit
 * and pass. Otherwise it gives bounds. Null means that the function has no value there.
 */

const Precise = Decimal.clone({ precision: 60 });
/** The library is good to about 60 digits. The bounds allow for an error in the 40th. */
const ERROR = ratio(1n, tenTo(40));
/** No measurement is beyond this power of ten, and the digits of one that was would fill the memory. */
const LARGEST_EXPONENT = 300;

function toDecimal({ s, n, d }: Fraction): Decimal {
  return new Precise((s * n).toString()).div(d.toString());
}

function toFraction(value: Decimal): Fraction {
  return fromDecimal(value.toSignificantDigits(48).toFixed());
}

/** Bounds on a result of the library. `leastError` allows for results near zero, whose error is not relative. */
function around(result: Decimal, leastError = ERROR): Inexact | null {
  if (!result.isFinite() || Math.abs(result.e) > LARGEST_EXPONENT) return null;
  const value = toFraction(result);
  const error = value.abs().mul(ERROR).add(leastError);
  return new Inexact(value.sub(error), value, value.add(error));
}

/** Extends a rising function of rationals to any number, by applying it to the bounds. */
function ofAny(apply: (value: Fraction) => Real | null): (value: Real) => Real | null {
  return (number) => {
    if (number instanceof Fraction) return apply(number);
    const bounds = enclose(number);
    const [low, value, high] = [bounds.low, bounds.value, bounds.high].map(apply);
    return low && value && high ? within(enclose(low).low, enclose(value).value, enclose(high).high) : null;
  };
}

export const PI = around(new Precise('3.14159265358979323846264338327950288419716939937510582097494')) as Inexact;
const RADIANS_A_DEGREE = toDecimal(PI.value).div(180);

export const root = ofAny((value) => (value.s < 0n ? null : squareRoot(value)));

export const ln = ofAny((value) => {
  if (compare(value, ZERO) <= 0) return null;
  return value.equals(ONE) ? ZERO : around(toDecimal(value).ln());
});

export const log10 = ofAny((value) => {
  if (compare(value, ZERO) <= 0) return null;
  const [top, bottom] = [value.n.toString(), value.d.toString()];
  if (/^10*$/.test(top) && /^10*$/.test(bottom)) return ratio(top.length - bottom.length);
  return around(toDecimal(value).log(10));
});

export const exp = ofAny((value) => {
  if (value.abs().gt(LARGEST_EXPONENT)) return null;
  return value.n === 0n ? ONE : around(toDecimal(value).exp(), ZERO);
});

const MOST_EXACT_FACTORS = 64n;

function wholePower(base: Real, count: bigint): Real | null {
  if (count < 0n) {
    const inverse = wholePower(base, -count);
    return inverse && quotient(ONE, inverse);
  }
  let result: Real = ONE;
  for (let done = 0n; done < count; done += 1n) result = multiply(result, base);
  return result;
}

/** The rational whose power of the given degree is `value`, if there is one. */
function rationalRoot(value: Fraction, degree: bigint): Fraction | null {
  const [top = 0, bottom = 0] = [value.n, value.d].map((whole) => Math.round(Number(whole) ** (1 / Number(degree))));
  if (!Number.isSafeInteger(top) || !Number.isSafeInteger(bottom)) return null;
  return BigInt(top) ** degree === value.n && BigInt(bottom) ** degree === value.d ? ratio(top, bottom) : null;
}

export function power(base: Real, exponent: Real): Real | null {
  if (exponent instanceof Fraction && exponent.n <= MOST_EXACT_FACTORS && exponent.d <= MOST_EXACT_FACTORS) {
    const { s, n, d } = exponent;
    const rational = d > 2n && base instanceof Fraction && base.s > 0n ? rationalRoot(base, d) : null;
    const rooted = d === 1n ? base : d === 2n ? root(base) : rational;
    if (rooted) return wholePower(rooted, s * n);
  }
  if (base instanceof Fraction && base.n === 0n) return compare(exponent, ZERO) > 0 ? ZERO : null;
  const logarithm = ln(base);
  return logarithm && exp(multiply(exponent, logarithm));
}

/** The squares of the sines that are rational, by their angle in degrees. */
const SQUARED_SINES = new Map([
  ['0', ZERO],
  ['30', ratio(1, 4)],
  ['45', ratio(1, 2)],
  ['60', ratio(3, 4)],
  ['90', ONE],
]);

/** The sine of an angle in degrees. */
export function sin(degrees: Real): Real | null {
  if (!(degrees instanceof Fraction)) {
    // A sine changes by less than its angle does, so the angle's uncertainty bounds its own.
    const { low, value, high } = enclose(degrees);
    const [centre, spread] = [sin(value), high.sub(low)];
    return centre && add(centre, within(spread.neg(), ZERO, spread));
  }
  const halfTurns = floor(degrees.div(180));
  const rest = degrees.sub(ratio(halfTurns * 180n));
  const acute = rest.gt(90) ? rest.neg().add(180) : rest;
  const square = SQUARED_SINES.get(acute.toFraction());
  const size = square ? squareRoot(square) : around(toDecimal(acute).mul(RADIANS_A_DEGREE).sin());
  return size && (halfTurns % 2n === 0n ? size : negate(size));
}

export function cos(degrees: Real): Real | null {
  return sin(add(degrees, ratio(90)));
}

export function tan(degrees: Real): Real | null {
  const [sine, cosine] = [sin(degrees), cos(degrees)];
  return sine && cosine && quotient(sine, cosine);
}

/** The angle, in degrees, that has this tangent. */
export const atan = ofAny((value) => {
  if (value.n === 0n || value.n === value.d) return value.mul(45);
  // The library's series is slow near 1, and halving the angle keeps it well away from there.
  const tangent = toDecimal(value);
  const half = tangent.div(tangent.pow(2).add(1).sqrt().add(1));
  const quarter = half.div(half.pow(2).add(1).sqrt().add(1));
  return around(quarter.atan().mul(4).div(RADIANS_A_DEGREE));
});
