import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { create, type Font } from 'fontkitten';
import { expect, test } from 'vitest';
import { cutFont } from '../../workflows/documents/fonts/cut.ts';
import { TrueType } from '../../workflows/documents/fonts/truetype.ts';
import { Typeface } from '../../workflows/documents/fonts/typeface.ts';
import { assets } from './press.ts';

const HARFBUZZ = readFileSync(createRequire(import.meta.url).resolve('harfbuzzjs/dist/harfbuzz-subset.wasm'));
const fontOf = (bytes: Uint8Array) => create(Buffer.from(bytes)) as Font;
const drawn = (glyph: ReturnType<Font['getGlyph']>) => [glyph.advanceWidth, glyph.path.toSVG()];

function tablesOf(font: Uint8Array) {
  const file = Buffer.from(font);
  return Array.from({ length: file.readUInt16BE(4) }, (_, index) => {
    const [sum, start, length] = [4, 8, 12].map((field) => file.readUInt32BE(12 + 16 * index + field));
    const tag = file.toString('latin1', 12 + 16 * index, 16 + 16 * index);
    return { tag, sum, start, bytes: file.subarray(start, start + 4 * Math.ceil(length / 4)) };
  });
}

function checksum(bytes: Buffer) {
  let sum = 0;
  for (let at = 0; at < bytes.length; at += 4) sum = (sum + bytes.readUInt32BE(at)) >>> 0;
  return sum;
}

test.each(['regular', 'bold'] as const)('every glyph of the %s weight can be copied alone', (weight) => {
  const [file, { numGlyphs }] = [new TrueType(assets[weight]), fontOf(assets[weight])];
  const glyphs = Array.from({ length: numGlyphs }, (_, id) => file.glyph(id));
  expect(glyphs.filter(({ outline }) => outline.length > 0).length).toBeGreaterThan(0.95 * numGlyphs);
});

test('a glyph that is made of others, or has hints, is refused', () => {
  const { id } = fontOf(assets.bold).glyphForCodePoint(0x41);
  const outline = Buffer.from(new TrueType(assets.bold).glyph(id).outline);
  const at = Buffer.from(assets.bold).indexOf(outline.subarray(0, 20));
  for (const field of [0, 10 + 2 * outline.readInt16BE(0)]) {
    expect(() => new TrueType(assets.bold.with(at + field, 0xff)).glyph(id)).toThrow('parts or hints');
  }
});

test.each(['regular', 'bold'] as const)("a %s subset's codes lead to the glyphs that HarfBuzz cuts", async (weight) => {
  const typeface = new Typeface(assets[weight]);
  const known = typeface.font.characterSet.filter((codePoint) => typeface.advance(codePoint) >= 0);
  const sampled = fc.sample(fc.constantFrom(...known), { seed: 1, numRuns: 600 });
  // A space has no outline, the last glyphs have no advance of their own, and a radical shares its ideograph's glyph.
  const special = [0x20, ...known.slice(-5), ...(weight === 'regular' ? [0x6728, 0x2f4a] : [])];
  const codePoints = [...new Set([...sampled, ...special])];
  const ours = fontOf(typeface.subset(codePoints).file);
  const theirs = fontOf(await cutFont(HARFBUZZ, assets[weight], String.fromCodePoint(...codePoints)));
  expect(ours.numGlyphs).toBe(codePoints.length + 1);
  expect(codePoints.map((_, index) => drawn(ours.getGlyph(index + 1)))).toEqual(
    codePoints.map((codePoint) => drawn(theirs.glyphForCodePoint(codePoint))),
  );
});

test('a subset has the tables that a PDF needs, aligned and with the right checksums', () => {
  const { file } = new Typeface(assets.regular).subset([0x519c, 0x9274, 0x41]);
  const tables = tablesOf(file);
  expect(tables.map(({ tag, start }) => [tag, start % 4])).toEqual(
    ['OS/2', 'glyf', 'head', 'hhea', 'hmtx', 'loca', 'maxp', 'post'].map((tag) => [tag, 0]),
  );
  expect(checksum(Buffer.from(file))).toBe(0xb1b0afba);
  tables.find(({ tag }) => tag === 'head').bytes.writeUInt32BE(0, 8);
  expect(tables.map(({ bytes }) => checksum(bytes))).toEqual(tables.map(({ sum }) => sum));
});

test('a subset is named by its characters and their order, and maps its codes back in blocks of a hundred', () => {
  const typeface = new Typeface(assets.regular);
  const names = ['农鉴', '鉴农', '农'].map(
    (text) => typeface.subset([...text].map((each) => each.codePointAt(0))).name,
  );
  expect(new Set(names.filter((name) => /^[A-Z]{6}\+NotoSansSC/.test(name))).size).toBe(3);
  const codePoints = [...Array.from({ length: 100 }, (_, index) => 0x4e00 + index), 0x20164];
  expect(String(Buffer.from(typeface.subset(codePoints).toUnicode))).toMatch(
    /\n100 beginbfchar\n<0001><4e00>.*<0064><4e63>\nendbfchar\n1 beginbfchar\n<0065><d840dd64>\nendbfchar\n/,
  );
});
