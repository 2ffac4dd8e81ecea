import type { Family, Glyph, StationGlyph, Typeface } from './typeface.ts';

/** These bytes would end a PDF string or be changed in it, unless they are escaped. */
const ESCAPES: Record<number, string> = { 0x0d: '\\r', 0x28: '\\(', 0x29: '\\)', 0x5c: '\\\\' };
const inString = (byte: number): string => ESCAPES[byte] ?? String.fromCharCode(byte);

/**
 * Collects the characters that one document uses from one weight. A character's code is its place in the order of first
 * use, counted from 1. Two characters that share a glyph, as a radical and its ideograph do, thus still copy out apart.
 */
export class DocumentFont {
  /** The pages' resources know the font by this name. */
  readonly name: string;
  readonly typeface: Typeface;
  readonly used: { codePoint: number; glyph: Glyph }[] = [];
  readonly #codes = new Map<number, string>();

  constructor(name: string, typeface: Typeface) {
    this.name = name;
    this.typeface = typeface;
  }

  /** Gives the character's two-byte code as it stands in a PDF string, or null when this weight lacks the character. */
  code(codePoint: number): string | null {
    const known = this.#codes.get(codePoint);
    if (known) return known;
    const glyph = this.typeface.glyph(codePoint);
    if (!glyph) return null;
    const place = this.used.push({ codePoint, glyph });
    const code = inString(place >> 8) + inString(place & 0xff);
    this.#codes.set(codePoint, code);
    return code;
  }
}

/** Collects characters from the station's fonts. A code is one byte, so a document may need several of these. */
export interface DrawnFont {
  name: string;
  used: { codePoint: number; glyph: StationGlyph }[];
}

const MOST_IN_A_DRAWN_FONT = 255;

/** A run is a stretch of text in one font. */
interface Run {
  font: DocumentFont | DrawnFont;
  codes: string;
}

/** Holds the fonts of one document, and turns its text into their codes. */
export class FontSet {
  /** These characters were asked for, and no font has them. */
  readonly lacking = new Set<string>();
  readonly drawnFonts: DrawnFont[] = [];
  readonly #drawn = new Map<number, Run>();
  readonly #station: Family['station'];
  readonly #regular: DocumentFont;
  readonly #bold: DocumentFont;

  constructor({ regular, bold, station }: Family) {
    this.#station = station;
    this.#regular = new DocumentFont('R', regular);
    this.#bold = new DocumentFont('B', bold);
  }

  get fontsInUse(): DocumentFont[] {
    return [this.#regular, this.#bold].filter(({ used }) => used.length > 0);
  }

  encode(text: string, bold: boolean): Run[] {
    const runs: Run[] = [];
    let run: Run | undefined;
    for (let index = 0; index < text.length; index++) {
      const codePoint = text.codePointAt(index) ?? 0;
      if (codePoint > 0xffff) index++;
      const own = bold && this.#bold.typeface.glyph(codePoint) ? this.#bold : this.#regular;
      const ownCode = own.code(codePoint);
      const drawn = ownCode === null ? this.#draw(codePoint) : undefined;
      const font = drawn?.font ?? own;
      const code = drawn?.codes ?? ownCode;
      if (code === null) this.lacking.add(String.fromCodePoint(codePoint));
      else if (run?.font === font) run.codes += code;
      else runs.push((run = { font, codes: code }));
    }
    return runs;
  }

  #draw(codePoint: number): Run | undefined {
    const glyph = this.#station?.glyph(codePoint);
    if (glyph && !this.#drawn.has(codePoint)) {
      const number = Math.floor(this.#drawn.size / MOST_IN_A_DRAWN_FONT);
      const font = (this.drawnFonts[number] ??= { name: `S${number}`, used: [] });
      this.#drawn.set(codePoint, { font, codes: inString(font.used.push({ codePoint, glyph })) });
    }
    return this.#drawn.get(codePoint);
  }
}
