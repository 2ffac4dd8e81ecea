import fc from 'fast-check';
import { expect, test } from 'vitest';
import { showResult } from '../../workflows/judge/appraisal/trail/substitute.ts';
import { check, type Resolver } from '../../workflows/records/outline/formula/check.ts';
import { Scope } from '../../workflows/records/outline/formula/evaluate.ts';
import { FUNCTIONS } from '../../workflows/records/outline/formula/functions.ts';
import { parseFormula } from '../../workflows/records/outline/formula/parse.ts';
import { Mistake, type Type } from '../../workflows/records/outline/formula/syntax.ts';
import { amountType, displayUnit, NUMBER, TRUTH } from '../../workflows/records/outline/formula/typing.ts';
import {
  isReal,
  itemsOf,
  Series,
  Unknown,
  unknownIn,
  type Value,
} from '../../workflows/records/outline/formula/values.ts';
import { ratio } from '../../workflows/base/quantities/real.ts';
import { meanings } from '../../workflows/base/quantities/units.ts';

const metres = amountType(meanings('m')[0]!, true);
const numbers = (...values: number[]) => values.map((value) => ratio(value));
const missing = new Unknown('missing');
const regions = ['北', '南', '北'];
const INPUTS: Record<string, [Type, Value]> = {
  x: [metres, new Series(numbers(1, 3, 2, 6), ['a', 'a', 'b', 'b'])],
  swapped: [metres, new Series(numbers(20, 60, 10, 30), ['b', 'b', 'a', 'a'])],
  uneven: [metres, new Series(numbers(1, 1, 1, 1), ['a', 'b', 'b', 'b'])],
  gappy: [metres, new Series([ratio(9), missing])],
  short: [metres, new Series(numbers(9), [''], ['too few'])],
  none: [metres, new Series([])],
  levels: [amountType(meanings('dB')[0]!, true), new Series(numbers(85, 88, 91))],
  scores: [{ ...NUMBER, series: true }, new Series(numbers(5, 2, 4), undefined, [], { regions })],
  pooled: [{ ...NUMBER, series: true }, new Series(numbers(5, 3, 4, 4, 1, 4), [...'aaabbb'], [], { regions })],
  region: [{ ...TRUTH, of: 'text', series: true }, new Series(regions, undefined, [], { regions })],
  lost: [NUMBER, missing],
  maybe: [TRUTH, missing],
  word: [{ ...TRUTH, of: 'text', series: true, choices: ['优', '良', '差'] }, new Series(['优', '差'])],
};

const resolve: Resolver = ({ name }) => {
  if (!Object.hasOwn(INPUTS, name)) throw new Mistake({ key: 'formula.unknownName' });
  return { binding: { kind: 'variant', name }, type: INPUTS[name]![0] };
};

function evaluate(source: string) {
  const formula = parseFormula(source);
  const { type } = check(formula, resolve);
  return { type, value: new Scope(({ name }) => INPUTS[name]![1]).value(formula) };
}

function result(source: string) {
  const { type, value } = evaluate(source);
  return unknownIn([value]) ? '?' : showResult(value, displayUnit(type));
}

test.each([
  ['1 + 2 * 3 - 4 / 8', '6.5'],
  ['10 - 3 - 2', '5'],
  ['-2 * -3', '6'],
  ['０．１ ＋ 0.2 = 0.3', '是'],
  ['400 mm + 12 cm', '520 mm'],
  ['36 km/h = 10 m/s', '是'],
  ['80% * 132 kW', '105.6 kW'],
  ['not 1 > 2 and 2 ≥ 2', '是'],
  ['sum(x)', '12 m'],
  ['median(x)', '2.5 m'],
  ['max(x, 7 m)', '7 m'],
  ['sd(x)', '2.16025 m'],
  ['sdp(x)', '1.87083 m'],
  ['sd(x) * sd(x)', '4.66667 m²'],
  ['cv(x)', '72.0082 %'],
  ['groupMeans(x)', '[2, 4] m'],
  ['groupSds(x)', '[1.41421, 2.82843] m'],
  ['mean(groupCvs(x)) = sqrt(0.5)', '是'],
  ['groupShares(x > 1 m)', '[50, 100] %'],
  ['x - ownGroupMean(x)', '[-1, 1, -2, 2] m'],
  ['count(x ≥ 2 m)', '3'],
  ['share(between(x, 2 m, 3 m))', '50 %'],
  ['mean(where(x, x < 6 m))', '2 m'],
  ['share(oneOf(word, "优", "良"))', '50 %'],
  ['if(x > 2 m, 1, 0)', '[0, 1, 0, 1]'],
  ['floor(-2.5) + ceil(2.1)', '0'],
  ['round(2.5, 1) + round(3.5, 1)', '6'],
  ['swapped / x', '[10, 10, 10, 10]'],
  // The inexact values below were worked out with Python's math and statistics modules.
  ['dbMean(levels)', '88.6651 dB'],
  ['dbSum(levels)', '93.4363 dB'],
  ['dbCorrect(85 dB, 80 dB)', '83.3491 dB'],
  ['log10(2)', '0.30103'],
  ['ln(10) + exp(1)', '5.02087'],
  ['2^10 - 2^3^2 + -2^2', '508'],
  ['2^0.3', '1.23114'],
  ['pi * (2 m)^2', '12.5664 m²'],
  ['2 m^2', '2 m^2'],
  ['sin(20°) + cos(200°) + tan(-20°)', '-0.961643'],
  ['atan(0.2)', '11.3099 °'],
  ['percentile(x, 95)', '5.55 m'],
  ['percentile(x, 25%)', '1.75 m'],
  ['last(x) - first(x)', '5 m'],
  ['diff(x)', '[2, 4] m'],
  ['slope(swapped, x)', '10'],
  ['slope(x * x, x)', '7.28571 m'],
  ['mean(inGroup(x, "b"))', '4 m'],
  ['groupCounts(where(x, x > 3 m))', '[1, 0]'],
  ['count(where(x, x > 9 m))', '0'],
  ['1 / cv(x)', '1.38873'],
  ['sd(groupSds(x))', '1 m'],
  ['mtbf(300 h, 4)', '75 h'],
  ['2 * pi * 540 r/min * 1000 N·m > 56.54 kW and 1000 N·m * 540 rpm * 2 * 3.1416 < 56.55 kW', '是'],
  ['540 r/min * 20 mL/r * 10 MPa = 1.8 kW', '是'],
  ['300 lx > 20 lm/m² and 30 滴/cm² = 300000 滴/m² and 1 MΩ > 5 mΩ', '是'],
  ['groupMeans(scores)', '[4.5, 2]'],
  ['groupMeans(pooled)', '[4, 3]'],
  ['groupMeans(groupBy(pooled, region))', '[4.25, 2]'],
  ['mean(where(pooled, region = "南"))', '2'],
])('%s is %s', (source, expected) => expect(result(source)).toBe(expected));

test.each([
  ...['lost + 1', 'mean(gappy)', 'max(short)', 'count(short)', 'mean(none)', 'x / uneven', '1 / 0', 'sqrt(-1)'],
  ...[
    'maybe and 1 < 2',
    'not maybe',
    'if(maybe, 1, 1)',
    'any(gappy > 10 m)',
    'all(short > 1 m)',
    'sum(where(gappy, gappy > 10 m))',
  ],
  ...['sum(none)', 'all(none > 1 m)', 'not any(where(x, x > 9 m) > 1 m)', 'count(where(x, x > 9 m) > 1 m)'],
  ...['min(groupMeans(where(x, x > 3 m)))', 'max(inGroup(x, "c"))', 'slope(x, x - x)', 'max(diff(uneven))'],
  ...['log10(0)', 'tan(90°)', '0^-1', '10^1000', 'dbCorrect(82.9 dB, 80 dB)', 'mtbf(99 h, 0) ≥ 100 h'],
  // Each of these is true on paper, but only the last digit of a rounding would say so.
  ...['ln(exp(2)) ≥ 2', 'ln(exp(2)) ≤ 2', 'sin(20°)^2 + cos(20°)^2 = 1', 'floor(10^log10(7)) = 7'],
])('%s is not known', (source) => expect(result(source)).toBe('?'));

test.each([
  ['maybe or 1 < 2', '是'],
  ['maybe and 1 > 2', '否'],
  ['any(gappy > 8 m)', '是'],
  ['all(short < 8 m)', '否'],
  ['if(1 < 2, 5, lost)', '5'],
  ['mtbf(100 h, 0) ≥ 100 h', '是'],
  ['log10(1000) = 3 and sin(30°) = 0.5 and tan(45°) = 1 and cos(30°)^2 = 0.75 and 8^(1/3) = 2', '是'],
  ['dbMean(levels - levels + 85 dB) = 85 dB', '是'],
  ['pi > 3.1415926535897932384626433832 and pi < 3.1415926535897932384626433833', '是'],
])('%s is settled by what is known', (source, expected) => expect(result(source)).toBe(expected));

test('a misspelt answer is refused, since it could never match', () => {
  expect(() => evaluate('any(word = "忧")')).toThrow('formula.notAChoice');
});

test.each([
  ['540 r/min * 1000 N·m > 5 kW', 'formula.revolution'],
  ['50 kW / 540 rpm > 5 N·m', 'formula.revolution'],
  ['2 kN * 0.5 m * 540 r/min / 9550 > 5 kW', 'formula.revolution'],
  ['sin(30)', 'formula.needsAngle'],
  ['log10(x)', 'formula.needsPure'],
  ['x^0.5', 'formula.needsPure'],
  ['dbMean(x)', 'formula.needsLevel'],
  ['percentile(x, 0.95)', 'formula.notARank'],
  ['5 箩', 'formula.notAUnit'],
  ['asin(1)', 'formula.noSuchFunction'],
  ['mode(x)', 'formula.noSuchFunction'],
  ['AVERAGE(x)', 'formula.unknownFunction'],
])('%s is refused as %s', (source, key) => expect(() => evaluate(source)).toThrow(key));

test('a number that grows without bound stops being worked out', () => {
  const tower = Array.from({ length: 10 }).reduce<string>((inner) => `(${inner} * ${inner})`, '987654321987654321');
  expect(result(tower)).toBe('?');
});

const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.constantFrom(...Object.keys(INPUTS), 'x', 'x', '0', '2', '1.5 m', '5%', '30°', '"优"'),
    fc
      .tuple(tie('expression'), fc.constantFrom('+', '-', '*', '/', '^', '<', '=', 'and', 'or'), tie('expression'))
      .map((parts) => `(${parts.join(' ')})`),
    fc
      .tuple(
        fc.constantFrom(...FUNCTIONS.keys(), 'not', '-'),
        fc.array(tie('expression'), { minLength: 1, maxLength: 3, size: 'xsmall' }),
      )
      .map(([name, args]) => `${name}(${args.join(', ')})`),
  ),
}));

test('any text gives a value of its checked type or a mistake, never a crash', () => {
  let sound = 0;
  fc.assert(
    fc.property(fc.oneof(expression, expression, expression, fc.string({ unit: 'binary' })), (source) => {
      try {
        const { type, value } = evaluate(source);
        sound += 1;
        if (value instanceof Unknown) return;
        expect(value instanceof Series).toBe(type.series);
        for (const item of itemsOf(value).filter((each) => !(each instanceof Unknown))) {
          expect(isReal(item) ? 'number' : typeof item === 'string' ? 'text' : 'truth').toBe(type.of);
        }
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
      }
    }),
    { seed: 11, numRuns: 20_000 },
  );
  expect(sound).toBeGreaterThan(2500);
});
