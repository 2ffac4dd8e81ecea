import { create, type Font } from 'fontkitten';
import { EM, makeSubset, type Subset } from './subset.ts';
import type { Cut } from './subsetter.ts';

const UNKNOWN = -2;
const LACKING = -1;
const MOST_SUBSETS = 128;
const MOST_RECURRING = 24;

export interface SharedSubset {
  subset: Subset;
  /** By code point; 0 for a character that it lacks. */
  codes: Uint16Array;
}

function open(bytes: Uint8Array): Font {
  // It is declared to take a Buffer, and reads any Uint8Array.
  const font = create(bytes as Parameters<typeof create>[0]);
  if (font.isCollection) throw new Error('Expected a single font, not a collection');
  return font;
}

const MAXP = 0x6d617870;

/** From a TrueType file's `maxp` table. Opening the file for it would take as long as cutting it did. */
function glyphCount(file: Uint8Array): number {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  let entry = 12;
  while (view.getUint32(entry) !== MAXP) entry += 16;
  return view.getUint16(view.getUint32(entry + 8) + 4);
}

/** The least recently used is forgotten. */
function recent<T>(known: Map<string, T>, key: string, make: () => T): T {
  const value = known.get(key) ?? make();
  known.delete(key);
  known.set(key, value);
  const [oldest] = known.keys();
  if (oldest !== undefined && known.size > MOST_SUBSETS) known.delete(oldest);
  return value;
}

/** One weight of the font, with what has been learnt of it so far. No cache here can change a result. */
export class Typeface {
  readonly font: Font;
  readonly #cut: Cut;
  readonly #advances = new Int16Array(0x110000).fill(UNKNOWN);
  /** Of the glyphs whose advance is known. */
  readonly #ids = new Uint16Array(0x110000);
  readonly #shared = new Map<string, SharedSubset>();
  readonly #own = new Map<string, Subset>();

  constructor(bytes: Uint8Array, cut: Cut) {
    this.font = open(bytes);
    this.#cut = cut;
  }

  /** Negative when the font lacks the character. */
  advance(codePoint: number): number {
    const known = this.#advances[codePoint] ?? LACKING;
    if (known !== UNKNOWN) return known;
    if (!this.font.hasGlyphForCodePoint(codePoint)) return (this.#advances[codePoint] = LACKING);
    const { id, advanceWidth } = this.font.glyphForCodePoint(codePoint);
    this.#ids[codePoint] = id;
    return (this.#advances[codePoint] = Math.round((advanceWidth * EM) / this.font.unitsPerEm));
  }

  /** Outlines shrink by only a third, which is worth the time only for a subset that is used again. */
  #subset(codePoints: number[], compressed: boolean): Subset {
    const glyphs = codePoints.map((codePoint) => {
      const advance = this.advance(codePoint);
      return { codePoint, id: this.#ids[codePoint] ?? 0, advance };
    });
    // HarfBuzz keeps the glyphs' order, so if it adds none but the 0th, each one's new id is its rank.
    const kept = Uint16Array.from(new Set(glyphs.map(({ id }) => id))).sort();
    const file = this.#cut(codePoints);
    if (glyphCount(file) !== kept.length + 1) throw new Error('The subset has glyphs that were not asked for');
    for (const glyph of glyphs) glyph.id = kept.indexOf(glyph.id) + 1;
    return makeSubset(this.font, file, glyphs, compressed);
  }

  /** The subset for wording that many documents share. */
  sharedSubset(wording: string): SharedSubset {
    return recent(this.#shared, wording, () => this.#share(wording));
  }

  /** The subset for one document's further characters. In bold they are mostly the same marks each time. */
  ownSubset(codePoints: number[]): Subset {
    const make = (): Subset => this.#subset(codePoints, false);
    return codePoints.length > MOST_RECURRING ? make() : recent(this.#own, String.fromCodePoint(...codePoints), make);
  }

  #share(wording: string): SharedSubset {
    const codePoints = codePointsOf(wording).filter((codePoint) => this.advance(codePoint) >= 0);
    const codes = new Uint16Array((codePoints.at(-1) ?? 0) + 1);
    codePoints.forEach((codePoint, index) => (codes[codePoint] = index + 1));
    return { subset: this.#subset(codePoints, true), codes };
  }
}

/** Each once, in order. */
export function codePointsOf(text: string): number[] {
  return [...new Set(text)].map((character) => character.codePointAt(0) ?? 0).sort((a, b) => a - b);
}

export interface Family {
  regular: Typeface;
  /** It holds only the documents' own wording; any other character is set in the regular weight. */
  bold: Typeface;
}
