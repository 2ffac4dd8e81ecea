import { hexToBytes } from '@noble/hashes/utils.js';
import type { Font } from 'fontkitten';
import { digestOf } from '../../outline/digest.ts';
import { deflate, hex4, utf8 } from '../pdf/bytes.ts';

/** Widths are in thousandths of the type size, as in a PDF. */
export const EM = 1000;

interface Glyph {
  codePoint: number;
  /** In the subset's file. Two characters may share one. */
  id: number;
  advance: number;
}

/**
 * A font ready to embed. A character's code is its place among those asked for, counted from 1,
 * and not its glyph's id: so characters that share a glyph, as a radical and its ideograph do, still copy out apart.
 */
export interface Subset {
  font: Font;
  name: string;
  /** As a PDF array. */
  widths: string;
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
  // Viewers cache fonts by name, so different subsets need different tags.
  const digest = digestOf(String.fromCodePoint(...glyphs.map(({ codePoint }) => codePoint)));
  const tag = String.fromCharCode(...hexToBytes(digest.slice(0, 12)).map((byte) => 65 + (byte % 26)));
  return {
    font,
    name: `${tag}+${font.postscriptName}`,
    widths: widthArray(glyphs),
    compressed,
    file: pack(file),
    fileLength: file.length,
    glyphIds: pack(new Uint8Array(ids.buffer)),
    toUnicode: pack(utf8(unicodeMap(glyphs))),
  };
}

/** Runs of widths for the codes that are not one em wide. */
function widthArray(glyphs: Glyph[]): string {
  const runs: { code: number; advances: number[] }[] = [];
  let run: number[] | null = null;
  for (const [index, { advance }] of glyphs.entries()) {
    if (advance === EM) run = null;
    else if (run) run.push(advance);
    else runs.push({ code: index + 1, advances: (run = [advance]) });
  }
  return `[${runs.map(({ code, advances }) => `${code}[${advances.join(' ')}]`).join('')}]`;
}

const MOST_IN_A_BLOCK = 100;

function utf16(codePoint: number): string {
  if (codePoint <= 0xffff) return hex4(codePoint);
  const pair = String.fromCodePoint(codePoint);
  return hex4(pair.charCodeAt(0)) + hex4(pair.charCodeAt(1));
}

function unicodeMap(glyphs: Glyph[]): string {
  const entries = glyphs.map(({ codePoint }, index) => `<${hex4(index + 1)}><${utf16(codePoint)}>`);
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
