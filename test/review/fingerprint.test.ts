import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fingerprint } from '../../workflows/station/review/fingerprint.ts';
import { Dice } from '../support/dossiers/dice.ts';

const DEPTHS = [283, 311, 297, 305, 322, 290, 301, 314, 276, 308, 295];
const MASSES = [301.4, 288.2, 344.9, 259.3, 371.5, 310.8, 296.1, 333.7, 268.4, 352.2, 324.6, 279.9];

test('the place of the decimal point does not matter', () => {
  expect(fingerprint(DEPTHS)).toMatch(/^[\da-f]{16}$/);
  expect(fingerprint([28.3, 31.1, 29.7, 30.5, 32.2, 29, 30.1, 31.4, 27.6, 30.8, 29.5])).toBe(fingerprint(DEPTHS));
  expect(fingerprint(DEPTHS.map((mm) => mm / 1000))).toBe(fingerprint(DEPTHS));
});

test('one other reading gives another fingerprint', () => {
  expect(fingerprint(DEPTHS.with(4, 323))).not.toBe(fingerprint(DEPTHS));
});

test('varied readings are known in any order', () => {
  const shuffled = fc.shuffledSubarray(MASSES, { minLength: MASSES.length });
  expect(fingerprint(MASSES)).not.toBeNull();
  fc.assert(
    fc.property(shuffled, (readings) => fingerprint(readings) === fingerprint(MASSES)),
    { seed: 1 },
  );
});

test('a long count of seeds is known only in its own order', () => {
  const seeds = [...'213222122322123221222312232212232122231222132232122231222322'].map(Number);
  expect(fingerprint(seeds)).not.toBeNull();
  expect(fingerprint(seeds.toReversed())).not.toBe(fingerprint(seeds));
});

test.each([
  ['too few', MASSES.slice(0, 7)],
  ['all alike', Array(60).fill(2)],
  ['all zero', Array(20).fill(0)],
  ['alike but for an outlier', [...Array(29).fill(2), 900]],
  ['a short count of seeds', [2, 3, 2, 1, 2, 2, 3, 2, 1, 2]],
  ['coarse', [1.2, 0.9, 1.1, 1.3, 0.8, 1.1, 1.0, 1.2, 0.9]],
])('readings that are %s have none', (_, readings) => {
  expect(fingerprint(readings)).toBeNull();
});

test('unrelated series do not share one, however short or coarse', () => {
  const dice = new Dice(5);
  const prints = Array.from({ length: 20_000 }, () => {
    const spread = dice.pick([2, 4, 10, 30]);
    return fingerprint(Array.from({ length: dice.pick([8, 11, 22, 60]) }, () => 100 + dice.int(0, spread)));
  }).filter((print) => print !== null);
  expect(prints.length).toBeGreaterThan(8000);
  expect(new Set(prints).size).toBe(prints.length);
});
