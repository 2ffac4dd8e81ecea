import type { Family, Glyph, StationGlyph, Typeface } from './typeface.ts';

/** These bytes would end a PDF string or be changed in it, unless they are escaped. */
const ESCAPES = new Map([
  [0x0d, '\\r'],
  [0x28, '\\('],
  [0x29, '\\)'],
  [0x5c, '\\\\'],
]);
const BYTES = Array.from({ length: 256 }, (_, byte) => ESCAPES.get(byte) ?? String.fromCharCode(byte));

/**
 * Collects the characters that one document uses from one weight. A character's code is its place in the order of first
 * use, counted from 1. Two characters that share a glyph, as a radical and its ideograph do, thus still copy out apart.
 */
export interface DocumentFont {
  /** The pages' resources know the font by this name. */
  name: string;
  typeface: Typeface;
  used: { codePoint: number; glyph: Glyph }[];
}

/** Collects characters from the station's fonts. A code is one byte, so a document may need several of these. */
export interface DrawnFont {
  name: string;
  used: { codePoint: number; glyph: StationGlyph }[];
}

const MOST_IN_A_DRAWN_FONT = 255;

interface Encoded {
  /** This is the name of the font that has the character. */
  font: string;
  /** The code's bytes are written as they stand in a PDF string. */
  code: string;
}

function addTo({ name, typeface, used }: DocumentFont, codePoint: number): Encoded | null {
  const glyph = typeface.glyph(codePoint);
  if (!glyph) return null;
  const place = used.push({ codePoint, glyph });
  return { font: name, code: `${BYTES[place >> 8]}${BYTES[place & 0xff]}` };
}

/** Holds the fonts of one document, and turns its characters into their codes. */
export class FontSet {
  /** These characters were asked for, and no font has them. */
  readonly lacking = new Set<string>();
  readonly drawnFonts: DrawnFont[] = [];
  readonly #station: Family['station'];
  readonly #regular: DocumentFont;
  readonly #bold: DocumentFont;
  readonly #regularCodes = new Map<number, Encoded | null>();
  readonly #boldCodes = new Map<number, Encoded | null>();

  constructor({ regular, bold, station }: Family) {
    this.#station = station;
    this.#regular = { name: 'R', typeface: regular, used: [] };
    this.#bold = { name: 'B', typeface: bold, used: [] };
  }

  get fontsInUse(): DocumentFont[] {
    return [this.#regular, this.#bold].filter(({ used }) => used.length > 0);
  }

  /** Gives null for a character that no font has. */
  encode(codePoint: number, bold: boolean): Encoded | null {
    const codes = bold ? this.#boldCodes : this.#regularCodes;
    let encoded = codes.get(codePoint);
    if (encoded === undefined) codes.set(codePoint, (encoded = this.#add(codePoint, bold)));
    return encoded;
  }

  #add(codePoint: number, bold: boolean): Encoded | null {
    if (bold) return addTo(this.#bold, codePoint) ?? this.encode(codePoint, false);
    const encoded = addTo(this.#regular, codePoint) ?? this.#addDrawn(codePoint);
    if (!encoded) this.lacking.add(String.fromCodePoint(codePoint));
    return encoded;
  }

  #addDrawn(codePoint: number): Encoded | null {
    const glyph = this.#station?.glyph(codePoint);
    if (!glyph) return null;
    let font = this.drawnFonts.at(-1);
    if (!font || font.used.length === MOST_IN_A_DRAWN_FONT)
      this.drawnFonts.push((font = { name: `S${this.drawnFonts.length}`, used: [] }));
    return { font: font.name, code: BYTES[font.used.push({ codePoint, glyph })] ?? '' };
  }
}
