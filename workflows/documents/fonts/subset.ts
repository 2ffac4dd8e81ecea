import type { Font } from 'fontkitten';
import { Operators } from '../pdf/operators.ts';
import type { GlyphData } from './truetype.ts';

/** Widths are in thousandths of the type size, as in a PDF. */
export const EM = 1000;

export interface Glyph extends GlyphData {
  codePoint: number;
  advance: number;
}

/**
 * A font ready to embed. A character's code, and its glyph's id, is its place among those asked for, counted from 1. So
 * characters that share a glyph, as a radical and its ideograph do, have a copy each and still copy out apart.
 */
export interface Subset {
  font: Font;
  name: string;
  /** As a PDF array. */
  widths: string;
  file: Uint8Array;
  toUnicode: Uint8Array;
}

export function makeSubset(font: Font, file: Uint8Array, glyphs: readonly Glyph[]): Subset {
  const name = `${tagOf(glyphs)}+${font.postscriptName}`;
  return { font, name, widths: widthArray(glyphs), file, toUnicode: unicodeMap(glyphs) };
}

/** Viewers cache fonts by name, so different subsets need different tags. This is FNV-1a in six letters. */
function tagOf(glyphs: readonly Glyph[]): string {
  let hash = 0x811c9dc5;
  for (const { codePoint } of glyphs) hash = Math.imul(hash ^ codePoint, 0x01000193);
  const letters = [0, 1, 2, 3, 4, 5].map((place) => 65 + (Math.floor((hash >>> 0) / 26 ** place) % 26));
  return String.fromCharCode(...letters);
}

/** Runs of widths for the codes that are not one em wide. */
function widthArray(glyphs: readonly Glyph[]): string {
  let runs = '';
  let inRun = false;
  glyphs.forEach(({ advance }, index) => {
    if (advance !== EM) runs += inRun ? ` ${advance}` : `${index + 1}[${advance}`;
    else if (inRun) runs += ']';
    inRun = advance !== EM;
  });
  return `[${runs}${inRun ? ']' : ''}]`;
}

const MOST_IN_A_BLOCK = 100;
const MAP_START = `/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
`;
const MAP_END = 'endcmap CMapName currentdict /CMap defineresource pop end end';

/** Each map is written over the last. */
const scratch = new Operators();

function unicodeMap(glyphs: readonly Glyph[]): Uint8Array {
  const out = scratch.clear().ascii(MAP_START);
  glyphs.forEach(({ codePoint }, index) => {
    const left = glyphs.length - index;
    if (index % MOST_IN_A_BLOCK === 0) out.integer(Math.min(left, MOST_IN_A_BLOCK)).ascii('beginbfchar\n');
    out.hex(index + 1).hex(codePoint);
    if (left === 1 || (index + 1) % MOST_IN_A_BLOCK === 0) out.ascii('\nendbfchar\n');
  });
  return out.ascii(MAP_END).bytes.slice();
}
