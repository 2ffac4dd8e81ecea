import fc from 'fast-check';
import { create, type Font } from 'fontkitten';
import { expect, test } from 'vitest';
import { FontSet } from '../../workflows/documents/fonts/font-set.ts';
import { UNCOMMON } from '../../workflows/documents/screen.ts';
import { family } from './blocks.ts';

const drawn = (glyph: ReturnType<Font['getGlyph']>) => [glyph.advanceWidth, glyph.path.toSVG()];

test.each(['regular', 'bold'] as const)('a %s subset holds the glyphs asked for, in their order', (weight) => {
  const { font } = family[weight];
  const sampled = fc.sample(fc.integer({ min: 1, max: font.numGlyphs - 1 }), { seed: 1, numRuns: 300 });
  const ids = Uint16Array.from(new Set([0, ...sampled])).sort();
  const subset = create(Buffer.from(family[weight].subset(ids))) as Font;
  // The glyph for a missing character is left empty.
  expect([...ids].map((_, index) => drawn(subset.getGlyph(index))).slice(1)).toEqual(
    [...ids].map((id) => drawn(font.getGlyph(id))).slice(1),
  );
});

// The parts of a composite glyph would join its subset, and move the ids of the glyphs after them.
test.each(['regular', 'bold'] as const)('no glyph of the %s weight brings another into a subset', (weight) => {
  const { numGlyphs } = family[weight].font;
  for (const remainder of [0, 1, 2]) {
    const ids = Uint16Array.from({ length: numGlyphs }, (_, id) => id).filter((id) => !id || id % 3 === remainder);
    expect((create(Buffer.from(family[weight].subset(ids))) as Font).numGlyphs).toBe(ids.length);
  }
});

test('a subset is made once for a set of glyphs, until many others have been made', () => {
  const subset = (id: number) => family.regular.subset(Uint16Array.of(0, id));
  const first = subset(100);
  expect(subset(100)).toBe(first);
  for (let id = 101; id < 200; id++) subset(id);
  expect(subset(100)).not.toBe(first);
  expect(subset(100)).toEqual(first);
});

test('a code that would end or change a string is escaped', () => {
  const fonts = new FontSet(family);
  const encoded = Array.from({ length: 0x5c }, (_, index) => fonts.encode(0x4e00 + index, false));
  const codes = [0x0d, 0x28, 0x29, 0x41, 0x5c].map((code) => encoded[code - 1]!.code);
  expect(codes).toEqual(['\0\\r', '\0\\(', '\0\\)', '\0A', '\0\\\\']);
});

test('the font has every character that the screen takes for common, and none is wider than an em', () => {
  const common = Array.from({ length: 0xffe0 }, (_, code) => String.fromCharCode(code + 0x20)).filter(
    (character) => !UNCOMMON.test(character),
  );
  const forms = new Set(common.flatMap((character) => [character, ...character.normalize('NFKC')]));
  expect(forms.size).toBeGreaterThan(20_000);
  expect([...forms].filter((each) => (family.regular.glyph(each.codePointAt(0)!)?.advance ?? Infinity) > 1000)).toEqual(
    [],
  );
});
