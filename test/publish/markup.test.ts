import { expect, test } from 'vitest';
import { escapeMarkup } from '../../workflows/publish/pages/markup.ts';

test('of all code units, only those that markup gives a meaning or forbids are changed', () => {
  const units = Array.from({ length: 0x10000 }, (_, unit) => unit);
  const changed = units.filter((unit) => escapeMarkup(String.fromCharCode(unit)) !== String.fromCharCode(unit));
  const control = (unit: number) => unit < 0x20 && ![9, 10, 13].includes(unit);
  const unpaired = (unit: number) => unit >= 0xd800 && unit <= 0xdfff;
  const marks = (unit: number) => '&<>"'.includes(String.fromCharCode(unit));
  expect(changed).toEqual(units.filter((unit) => control(unit) || unpaired(unit) || marks(unit) || unit > 0xfffd));
  expect(escapeMarkup('𠮷<a b="c">&\0')).toBe('𠮷&lt;a b=&quot;c&quot;&gt;&amp; ');
});
