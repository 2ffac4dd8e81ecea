import fc from 'fast-check';
import { expect, test } from 'vitest';
import { showAgainst } from '../../workflows/base/quantities/bounds.ts';
import { roundTo, toPlaces, toSignificant } from '../../workflows/base/quantities/decimal.ts';
import {
  add,
  compare,
  floor,
  fromDecimal,
  multiply,
  negate,
  ratio,
  squareRoot,
  subtract,
} from '../../workflows/base/quantities/real.ts';
import { standardDeviation } from '../../workflows/base/quantities/statistics.ts';
import { meanings } from '../../workflows/base/quantities/units.ts';

const root = (value: number) => squareRoot(ratio(value));

test('roots that cancel leave a rational', () => {
  expect(subtract(add(root(2), root(18)), root(32))).toEqual(ratio(0));
  expect(multiply(root(6), root(24))).toEqual(ratio(12));
});

test('a root is told from a decimal that agrees with it to 30 places', () => {
  expect(compare(root(2), fromDecimal('1.414213562373095048801688724209'))).toBe(1);
  expect(compare(root(2), fromDecimal('1.414213562373095048801688724210'))).toBe(-1);
  expect(floor(negate(root(2)))).toBe(-2n);
});

test('sums of roots order as floating point does, where that can tell', () => {
  const side = fc.array(fc.integer({ min: 0, max: 500 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(side, side, (a, b) => {
      const apart =
        a.reduce((sum, each) => sum + Math.sqrt(each), 0) - b.reduce((sum, each) => sum + Math.sqrt(each), 0);
      fc.pre(Math.abs(apart) > 1e-9);
      expect(compare(a.map(root).reduce(add), b.map(root).reduce(add))).toBe(Math.sign(apart));
    }),
    { seed: 3 },
  );
});

test('a tiny spread on a large mean loses nothing', () => {
  const readings = ['900000000.1', '900000000.2', '900000000.3'].map(fromDecimal);
  expect(standardDeviation(readings, 'sample')).toEqual(ratio(1, 10));
});

test.each([
  ['0.25', '0.2'],
  ['0.35', '0.4'],
  ['0.2501', '0.3'],
  ['-0.25', '-0.2'],
  ['-0.35', '-0.4'],
  ['-0.04', '0.0'],
])('%s rounds to %s', (value, rounded) => expect(toPlaces(fromDecimal(value), 1)).toBe(rounded));

test('rounding to a half unit goes to the even multiple', () => {
  expect(['60.25', '60.75'].map((text) => roundTo(fromDecimal(text), ratio(1, 2)).toString())).toEqual(['60', '61']);
});

test('decimals are rounded half to even, whatever the sign', () => {
  const halves = [-35, -25, -5, 5, 15, 25].map((hundredths) => toPlaces(ratio(hundredths, 100), 1));
  expect(halves).toEqual(['-0.4', '-0.2', '0.0', '0.0', '0.2', '0.2']);
  fc.assert(
    fc.property(
      fc.integer({ min: -99999, max: 99999 }),
      fc.integer({ min: 1, max: 400 }),
      fc.nat(3),
      (n, d, places) => {
        const scaled = BigInt(toPlaces(ratio(n, d), places).replace('.', ''));
        const off = ratio(n * 10 ** places, d)
          .sub(ratio(scaled))
          .abs()
          .compare(ratio(1, 2));
        expect(off < 0 || (off === 0 && scaled % 2n === 0n)).toBe(true);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test('significant digits need no exponent', () => {
  expect([ratio(1, 3e12), ratio(1200), ratio(200, 3), root(2)].map((value) => toSignificant(value, 5))).toEqual([
    ...['0.00000000000033333', '1200', '66.667', '1.4142'],
  ]);
});

test('a figure is never shown on the wrong side of its limit', () => {
  const percent = meanings('%')[0]!;
  const shown = (text: string, strict = false) =>
    showAgainst(fromDecimal(text), percent, { min: null, max: ratio(2, 5), strict }, 1);
  expect([shown('0.40004'), shown('0.39996'), shown('0.39996', true), shown('0.41234')]).toEqual([
    '40.004',
    '40.0',
    '39.996',
    '41.2',
  ]);
});
