import { create, type Font } from 'fontkitten';
import { type HarfBuzz, Subsetter } from './harfbuzz.ts';

/** Widths are in thousandths of the type size, as in a PDF. */
export const EM = 1000;

const MOST_CACHED_SUBSETS = 32;

export interface Glyph {
  id: number;
  advance: number;
}

/** This glyph is from a station's own font. Lengths are in thousandths of the type size. */
export interface StationGlyph {
  advance: number;
  box: [left: number, bottom: number, right: number, top: number];
  /** These are the PDF operators of its outline. */
  path: string;
}

export function openFont(bytes: Uint8Array): Font {
  // fontkitten is declared to take a Buffer, but reads any Uint8Array.
  const font = create(bytes as Parameters<typeof create>[0]);
  if (font.isCollection) throw new Error('Expected a single font, not a collection');
  return font;
}

/** A typeface is one weight of the font. What it caches saves time, and cannot change a result. */
export class Typeface {
  readonly font: Font;
  readonly #subsetter: Subsetter;
  readonly #glyphs = new Map<number, Glyph | null>();
  /** Text is measured so often that the widths of the basic plane have a table of their own. */
  readonly #advances = new Uint16Array(0x10000);
  readonly #subsets = new Map<string, Uint8Array>();

  constructor(bytes: Uint8Array, harfBuzz: HarfBuzz) {
    this.font = openFont(bytes);
    this.#subsetter = new Subsetter(harfBuzz, bytes);
  }

  /** Gives null when the font lacks the character. */
  glyph(codePoint: number): Glyph | null {
    let glyph = this.#glyphs.get(codePoint);
    if (glyph === undefined) this.#glyphs.set(codePoint, (glyph = this.#readGlyph(codePoint)));
    return glyph;
  }

  /** Gives 0 when the font lacks the character. */
  advance(codePoint: number): number {
    return this.#advances[codePoint] || (this.#advances[codePoint] = this.glyph(codePoint)?.advance ?? 0);
  }

  /** Gives a font file of the glyphs with these ids, which are in ascending order. */
  subset(ids: Uint16Array): Uint8Array {
    const key = ids.join();
    const file = this.#subsets.get(key) ?? this.#subsetter.ofGlyphs(ids);
    // A map keeps its order of insertion, so its first key is the one that was used least recently.
    this.#subsets.delete(key);
    this.#subsets.set(key, file);
    const [oldest = key] = this.#subsets.keys();
    if (this.#subsets.size > MOST_CACHED_SUBSETS) this.#subsets.delete(oldest);
    return file;
  }

  #readGlyph(codePoint: number): Glyph | null {
    if (!this.font.hasGlyphForCodePoint(codePoint)) return null;
    const { id, advanceWidth } = this.font.glyphForCodePoint(codePoint);
    return { id, advance: Math.round((advanceWidth * EM) / this.font.unitsPerEm) };
  }
}

export interface Family {
  regular: Typeface;
  /** The bold weight has only the documents' own wording. Any other character is set in the regular weight. */
  bold: Typeface;
  /** The station's own fonts give what the regular weight lacks. */
  station?: { glyph(codePoint: number): StationGlyph | null };
}
