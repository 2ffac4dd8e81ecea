import { sha256 } from '@noble/hashes/sha2.js';
import type { Font } from 'fontkitten';
import { deflate, hex4, utf8 } from '../pdf/bytes.ts';

interface Glyph {
  codePoint: number;
  /** In the subset's file. Two characters may share one. */
  id: number;
  advance: number;
}

/**
 * A font ready to embed. A character's code is its place in `glyphs`, counted from 1,
 * and not its glyph's id: so characters that share a glyph, as a radical and its ideograph do, still copy out apart.
 */
export interface Subset {
  font: Font;
  name: string;
  glyphs: Glyph[];
  /** By code point. */
  codes: Map<number, number>;
  /** Whether the three streams below are deflated. */
  compressed: boolean;
  file: Uint8Array;
  fileLength: number;
  glyphIds: Uint8Array;
  toUnicode: Uint8Array;
}

export function makeSubset(font: Font, file: Uint8Array, glyphs: Glyph[], compressed: boolean): Subset {
  const pack = (bytes: Uint8Array): Uint8Array => (compressed ? deflate(bytes) : bytes);
  const ids = new DataView(new ArrayBuffer(2 * (glyphs.length + 1)));
  glyphs.forEach(({ id }, index) => ids.setUint16(2 * (index + 1), id));
  const map = utf8(unicodeMap(glyphs));
  // Viewers cache fonts by name, so different subsets need different tags.
  const tag = String.fromCharCode(
    ...sha256(map)
      .slice(0, 6)
      .map((byte) => 65 + (byte % 26)),
  );
  return {
    font,
    name: `${tag}+${font.postscriptName}`,
    glyphs,
    codes: new Map(glyphs.map(({ codePoint }, index) => [codePoint, index + 1])),
    compressed,
    file: pack(file),
    fileLength: file.length,
    glyphIds: pack(new Uint8Array(ids.buffer)),
    toUnicode: pack(map),
  };
}

const MOST_IN_A_BLOCK = 100;

function unicodeMap(glyphs: Glyph[]): string {
  const entries = glyphs.map(({ codePoint }, index) => {
    const units = String.fromCodePoint(codePoint).split('');
    return `<${hex4(index + 1)}><${units.map((unit) => hex4(unit.charCodeAt(0))).join('')}>`;
  });
  const blocks: string[] = [];
  for (let start = 0; start < entries.length; start += MOST_IN_A_BLOCK) {
    const block = entries.slice(start, start + MOST_IN_A_BLOCK);
    blocks.push(`${block.length} beginbfchar`, ...block, 'endbfchar');
  }
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <ffff> endcodespacerange',
    ...blocks,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}
