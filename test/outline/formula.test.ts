import fc from 'fast-check';
import { expect, test } from 'vitest';
import { showResult } from '../../workflows/appraisal/trail/substitute.ts';
import { check, type Resolver } from '../../workflows/outline/formula/check.ts';
import { Scope } from '../../workflows/outline/formula/evaluate.ts';
import { FUNCTIONS } from '../../workflows/outline/formula/functions.ts';
import { parseFormula } from '../../workflows/outline/formula/parse.ts';
import { Mistake, type Type } from '../../workflows/outline/formula/syntax.ts';
import { amountType, displayUnit, NUMBER, TRUTH } from '../../workflows/outline/formula/typing.ts';
import { isReal, itemsOf, Series, Unknown, unknownIn, type Value } from '../../workflows/outline/formula/values.ts';
import { ratio } from '../../workflows/quantities/real.ts';
import { meanings } from '../../workflows/quantities/units.ts';

const metres = amountType(meanings('m')[0]!, true);
const numbers = (...values: number[]) => values.map((value) => ratio(value));
const missing = new Unknown('missing');
const INPUTS: Record<string, [Type, Value]> = {
  x: [metres, new Series(numbers(1, 3, 2, 6), ['a', 'a', 'b', 'b'])],
  swapped: [metres, new Series(numbers(20, 60, 10, 30), ['b', 'b', 'a', 'a'])],
  uneven: [metres, new Series(numbers(1, 1, 1, 1), ['a', 'b', 'b', 'b'])],
  gappy: [metres, new Series([ratio(9), missing])],
  short: [metres, new Series(numbers(9), [''], ['too few'])],
  none: [metres, new Series([])],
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
  ['sum(none)', '0 m'],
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
])('%s is not known', (source) => expect(result(source)).toBe('?'));

test.each([
  ['maybe or 1 < 2', '是'],
  ['maybe and 1 > 2', '否'],
  ['any(gappy > 8 m)', '是'],
  ['all(short < 8 m)', '否'],
  ['if(1 < 2, 5, lost)', '5'],
])('%s is settled by what is known', (source, expected) => expect(result(source)).toBe(expected));

test('a misspelt answer is refused, since it could never match', () => {
  expect(() => evaluate('any(word = "忧")')).toThrow('formula.notAChoice');
});

test('a number that grows without bound stops being worked out', () => {
  const tower = Array.from({ length: 10 }).reduce<string>((inner) => `(${inner} * ${inner})`, '987654321987654321');
  expect(result(tower)).toBe('?');
});

const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.constantFrom(...Object.keys(INPUTS), 'x', 'x', '0', '2', '1.5 m', '5%', '"优"'),
    fc
      .tuple(tie('expression'), fc.constantFrom('+', '-', '*', '/', '<', '=', 'and', 'or'), tie('expression'))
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
  expect(sound).toBeGreaterThan(3000);
});
