import { create, type Font } from 'fontkitten';
import { makeSubset, type Subset } from './subset.ts';
import type { Cut } from './subsetter.ts';

/** Widths are in thousandths of the type size, as in a PDF. */
export const EM = 1000;

const UNKNOWN = -2;
const LACKING = -1;
const MOST_SUBSETS = 128;

function open(bytes: Uint8Array): Font {
  // It is declared to take a Buffer, and reads any Uint8Array.
  const font = create(bytes as Parameters<typeof create>[0]);
  if (font.isCollection) throw new Error('Expected a single font, not a collection');
  return font;
}

/** One weight of the font, with what has been learnt of it so far. No cache here can change a result. */
export class Typeface {
  readonly font: Font;
  readonly #cut: Cut;
  readonly #advances = new Int16Array(0x110000).fill(UNKNOWN);
  readonly #subsets = new Map<string, Subset>();

  constructor(bytes: Uint8Array, cut: Cut) {
    this.font = open(bytes);
    this.#cut = cut;
  }

  /** Negative when the font lacks the character. */
  advance(codePoint: number): number {
    const known = this.#advances[codePoint] ?? LACKING;
    if (known !== UNKNOWN) return known;
    const advance = this.font.hasGlyphForCodePoint(codePoint)
      ? Math.round((this.font.glyphForCodePoint(codePoint).advanceWidth * EM) / this.font.unitsPerEm)
      : LACKING;
    this.#advances[codePoint] = advance;
    return advance;
  }

  /** Outlines shrink by only a third, which is worth the time only for a subset that is used again. */
  subset(codePoints: number[], compressed: boolean): Subset {
    const file = this.#cut(codePoints);
    const cut = open(file);
    const glyphs = codePoints.map((codePoint) => ({
      codePoint,
      id: cut.glyphForCodePoint(codePoint).id,
      advance: this.advance(codePoint),
    }));
    return makeSubset(this.font, file, glyphs, compressed);
  }

  /** The subset for wording that many documents share. The least recently used is forgotten. */
  sharedSubset(wording: string): Subset {
    const subset = this.#subsets.get(wording) ?? this.subset(this.#repertoire(wording), true);
    this.#subsets.delete(wording);
    this.#subsets.set(wording, subset);
    const [oldest] = this.#subsets.keys();
    if (oldest !== undefined && this.#subsets.size > MOST_SUBSETS) this.#subsets.delete(oldest);
    return subset;
  }

  #repertoire(text: string): number[] {
    return codePointsOf(text).filter((codePoint) => this.advance(codePoint) >= 0);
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
