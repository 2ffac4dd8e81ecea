import { expect, test } from 'vitest';
import { example, library } from '../outline/examples.ts';
import { accept, AS_OF, cover, orchard, peanut, type Records, rice, subsoiler } from '../support/dossiers.ts';
import { appraisalOf, builtIn } from './judge.ts';
import { expectSaid, lineOf } from './said.ts';

const REPORTED = { 施肥均匀性变异系数: '20', 开沟深度变异系数: '10' };

// A report prints every one of these findings. The other files of `said/` have only those that do not pass.
test.each<[string, () => Records, RegExp]>([
  ['an orchard applicator', orchard, /./],
  [
    'an orchard applicator on outside reports',
    () => accept(accept(orchard(), '安全性检查'), '性能试验', REPORTED).drop('measurements'),
    /safety|performance/,
  ],
  ['a rice tray layer', () => rice({ variant: '摆盘机' }), /consistency|innovation|performance/],
  ['a peanut planter', () => cover(peanut({ rows: 6 }), 4), /sampling|safety|performance|2BH/],
  ['a subsoiler', subsoiler, /materials|applicability|reliability/],
  ['tractor-pass', () => example('tractor-pass'), /consistency|safety|reliability/],
  ['sprayer-pass', () => example('sprayer-pass'), /safety|performance/],
])('the findings of %s', async (title, build, shown) => {
  const { verdict, stages, covered } = await appraisalOf(build(), AS_OF, title.endsWith('-pass') ? library : builtIn);
  expect(verdict).toBe('pass');
  const parts = [
    ...stages.map((each) => [each.stage, each] as const),
    ...covered.map((each) => [each.model, each] as const),
  ];
  for (const [name, { findings }] of parts)
    if (shown.test(name)) expectSaid('passing', `${title}, ${name}`, findings.map(lineOf));
});
