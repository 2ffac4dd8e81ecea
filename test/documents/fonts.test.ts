import fc from 'fast-check';
import { create, type Font } from 'fontkitten';
import { expect, test } from 'vitest';
import { startSubsetter } from '../../workflows/documents/fonts/subsetter.ts';
import { Typeface } from '../../workflows/documents/fonts/typeface.ts';
import { assets } from './press.ts';

/** A subsetter's memory is fixed, and holds only a few fonts. */
const open = async (font: Uint8Array) => (await startSubsetter(assets.subsetter))(font);
const fontOf = (bytes: Uint8Array) => create(Buffer.from(bytes)) as Font;

test.each(['regular', 'bold'] as const)(
  'no character of the %s weight brings another glyph with it',
  async (weight) => {
    const typeface = new Typeface(assets[weight], await open(assets[weight]));
    const known = typeface.font.characterSet.filter((codePoint) => typeface.advance(codePoint) >= 0);
    expect(known.length).toBeGreaterThan(300);
    // Neighbours, such as a bracket and its mirror image, go into different subsets.
    for (const part of Map.groupBy(known, (_, index) => index % 37).values()) typeface.ownSubset(part);
  },
);

test('a subset with a glyph too many is refused, since its codes would show other characters', async () => {
  const cut = await open(assets.regular);
  const typeface = new Typeface(assets.regular, (codePoints) => cut([...codePoints, 0x41]));
  expect(() => typeface.ownSubset([0x42])).toThrow('not asked for');
});

test.each(['regular', 'bold'] as const)("a %s subset's codes lead to its characters' glyphs", async (weight) => {
  const typeface = new Typeface(assets[weight], await open(assets[weight]));
  const known = typeface.font.characterSet.filter((codePoint) => typeface.advance(codePoint) >= 0);
  const check = (codePoints: number[]) => {
    const { file, glyphIds } = typeface.ownSubset(codePoints);
    const cut = fontOf(file);
    expect(codePoints.map((_, index) => Buffer.from(glyphIds).readUInt16BE(2 * (index + 1)))).toEqual(
      codePoints.map((codePoint) => cut.glyphForCodePoint(codePoint).id),
    );
  };
  const places = fc.uniqueArray(fc.nat(known.length - 1), { minLength: 1, maxLength: 40 });
  fc.assert(
    fc.property(places, (chosen) => check(chosen.map((place) => known[place]!))),
    { seed: 1, numRuns: 40 },
  );
  check([0x28, 0x3c, 0x41]);
  // The radical and the ideograph share a glyph.
  if (weight === 'regular') check([0x6728, 0x41, 0x2f4a, 0x4e00]);
});

test('a cut is the same before and after the font is indexed, and all of the font still fits', async () => {
  const cut = await open(assets.regular);
  const codePoints = [...'农鉴 Ab1±𠮷'].map((character) => character.codePointAt(0)!);
  const first = cut(codePoints);
  for (let count = 0; count < 250; count++) cut([0x4e00 + count]);
  expect(cut(codePoints)).toEqual(first);
  expect(cut(fontOf(assets.regular).characterSet).length).toBeGreaterThan(10_000_000);
});
