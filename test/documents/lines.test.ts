import fc from 'fast-check';
import { expect, test } from 'vitest';
import { wrap } from '../../workflows/documents/layout/lines.ts';
import { family } from './blocks.ts';

/** An ideograph is one em wide. */
const lines = (text: string, ems: number) =>
  wrap(family, text, { size: 10, leading: 15 }, 10 * ems).map(({ text }) => text);

test.each([
  ['Chinese breaks between any two characters', '果园用有机肥深施机', 5, ['果园用有机', '肥深施机']],
  ['a comma does not start a line', '传动部件外露，应有防护', 6, ['传动部件外', '露，应有防护']],
  [
    'an opening bracket does not end a line',
    '应符合《安全标志总则》的规定',
    4,
    ['应符合', '《安全标', '志总则》', '的规定'],
  ],
  ['a model stays whole', '主机型为2BHQF-4的机具', 7, ['主机型为', '2BHQF-4的', '机具']],
  ['a limit stays with its sign and unit', '开沟深度 ≥ 300 mm', 7, ['开沟深度', '≥ 300 mm']],
  ['a size that is too long breaks after ×', '4200×1800×1650', 6, ['4200×', '1800×1650']],
  ['one character is not left alone', '施肥均匀性变异系数', 8, ['施肥均匀性变异', '系数']],
  ['line ends break, and invisible marks go', '\ufeff甲\u200b乙\r\n丙\t丁\u2009戊\0', 9, ['甲乙', '丙 丁 戊']],
  ['a soft hyphen alone goes too', '甲\u00ad乙', 9, ['甲乙']],
])('%s', (_, text, ems, expected) => {
  expect(lines(text, ems)).toEqual(expected);
});

test.each([
  ['整机外形尺寸(长×宽×高)', ['整机外形尺寸', '(长×宽×高)']],
  ['审查日前收到，加盖公章', ['审查日前收到，', '加盖公章']],
  ['链传动（主，副机型）', ['链传动', '（主，副机型）']],
])('centred, %s breaks between phrases', (text, expected) => {
  expect(wrap(family, text, { size: 10, leading: 15 }, 90, true).map((line) => line.text)).toEqual(expected);
});

test('any text keeps all its characters and fits its width', () => {
  const text = fc.string({ unit: fc.constantFrom(...'机具𠅤，。（）《》()aW0-×%≤ '), maxLength: 80, size: 'max' });
  const property = fc.property(text, fc.integer({ min: 10, max: 200 }), fc.boolean(), (typed, room, centred) => {
    const set = wrap(family, typed, { size: 10, leading: 15 }, room, centred);
    expect(
      set
        .map((line) => line.text)
        .join('')
        .replaceAll(' ', ''),
    ).toBe(typed.replaceAll(' ', ''));
    for (const line of set) expect(line.width).toBeLessThanOrEqual(room + 1e-9);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test('a text that was broken before is broken anew for another size, weight, room or alignment', () => {
  const text = 'Wmax 整机外形尺寸(长×宽×高)';
  const settings = [
    [{ size: 10, leading: 15 }, 110, false],
    [{ size: 12, leading: 15 }, 110, false],
    [{ size: 10, leading: 15, bold: true }, 110, false],
    [{ size: 10, leading: 15 }, 60, false],
    [{ size: 10, leading: 15 }, 110, true],
  ] as const;
  const all = () => settings.map((setting) => JSON.stringify(wrap(family, text, ...setting)));
  const first = all();
  expect([new Set(first).size, all()]).toEqual([settings.length, first]);
});
