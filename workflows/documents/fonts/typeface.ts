import { create, type Font } from 'fontkitten';
import { EM, type Glyph, makeSubset, type Subset } from './subset.ts';
import { type GlyphData, TrueType } from './truetype.ts';

const UNKNOWN = -2;
const LACKING = -1;

function open(bytes: Uint8Array): Font {
  // It is declared to take a Buffer, and reads any Uint8Array.
  const font = create(bytes as Parameters<typeof create>[0]);
  if (font.isCollection) throw new Error('Expected a single font, not a collection');
  return font;
}

/** One weight of the font, with what has been learnt of it so far. No cache here can change a result. */
export class Typeface {
  readonly font: Font;
  readonly #file: TrueType;
  /** Every font starts with it. */
  readonly #missing: GlyphData;
  readonly #advances = new Int16Array(0x110000).fill(UNKNOWN);
  readonly #glyphs: Glyph[] = [];
  /** By code point: its place among those, counted from 1. */
  readonly #places = new Uint32Array(0x110000);

  constructor(bytes: Uint8Array) {
    this.font = open(bytes);
    this.#file = new TrueType(bytes);
    this.#missing = this.#file.glyph(0);
  }

  /** Negative when the font lacks the character. */
  advance(codePoint: number): number {
    const known = this.#advances[codePoint] ?? LACKING;
    if (known !== UNKNOWN) return known;
    if (!this.font.hasGlyphForCodePoint(codePoint)) return (this.#advances[codePoint] = LACKING);
    const { advanceWidth } = this.font.glyphForCodePoint(codePoint);
    return (this.#advances[codePoint] = Math.round((advanceWidth * EM) / this.font.unitsPerEm));
  }

  /** Of characters that the font has. It is good until the next is made. */
  subset(codePoints: readonly number[]): Subset {
    const glyphs: Glyph[] = [];
    for (const codePoint of codePoints) {
      const place = this.#places[codePoint];
      glyphs.push((place && this.#glyphs[place - 1]) || this.#learn(codePoint));
    }
    return makeSubset(this.font, this.#file.assemble([this.#missing].concat(glyphs)), glyphs);
  }

  #learn(codePoint: number): Glyph {
    const { outline, sum, metrics } = this.#file.glyph(this.font.glyphForCodePoint(codePoint).id);
    const glyph = { outline, sum, metrics, codePoint, advance: this.advance(codePoint) };
    this.#places[codePoint] = this.#glyphs.push(glyph);
    return glyph;
  }
}

export interface Family {
  regular: Typeface;
  /** It holds only the documents' own wording; any other character is set in the regular weight. */
  bold: Typeface;
}
