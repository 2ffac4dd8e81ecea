import { type PDFContext, type PDFRef, PDFString } from 'pdf-lib';
import type { DocumentFont } from '../fonts/font-set.ts';
import { EM } from '../fonts/typeface.ts';

type Used = DocumentFont['used'];

const SYMBOLIC = 4;
/** Every font starts with the glyph that stands for a missing character. */
const MISSING_GLYPH = 0;
const MOST_IN_A_BLOCK = 100;

/** Viewers cache fonts by name, so different subsets need different tags. This is the FNV-1a hash in six letters. */
function subsetTag(used: Used): string {
  let hash = 0x811c9dc5;
  for (const { codePoint } of used) hash = Math.imul(hash ^ codePoint, 0x01000193);
  const letters = [0, 1, 2, 3, 4, 5].map((place) => 65 + (Math.floor((hash >>> 0) / 26 ** place) % 26));
  return String.fromCharCode(...letters);
}

/** Lists each run of codes that are not one em wide, as its first code and then its widths. */
function widthRuns(used: Used): (number | number[])[] {
  const runs: (number | number[])[] = [];
  let run: number[] | null = null;
  for (const [index, { glyph }] of used.entries()) {
    if (glyph.advance === EM) run = null;
    else if (run) run.push(glyph.advance);
    else runs.push(index + 1, (run = [glyph.advance]));
  }
  return runs;
}

/** Gives two bytes for each code, which hold its glyph's id in the subset. */
function glyphMap(used: Used, ids: Uint16Array): Uint8Array {
  const newIds = new Map<number, number>();
  ids.forEach((id, newId) => newIds.set(id, newId));
  const map = new DataView(new ArrayBuffer(2 * (used.length + 1)));
  used.forEach(({ glyph }, index) => map.setUint16(2 * (index + 1), newIds.get(glyph.id) ?? MISSING_GLYPH));
  return new Uint8Array(map.buffer);
}

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));
const hex4 = (value: number): string => `${HEX_BYTES[value >> 8]}${HEX_BYTES[value & 0xff]}`;

function utf16Hex(codePoint: number): string {
  if (codePoint <= 0xffff) return hex4(codePoint);
  const pair = String.fromCodePoint(codePoint);
  return hex4(pair.charCodeAt(0)) + hex4(pair.charCodeAt(1));
}

/** This map leads from each code back to its character, so that text can be searched and copied. */
export function unicodeMap(used: { codePoint: number }[], codeBytes = 2): string {
  const code = (value: number): string => hex4(value).slice(-2 * codeBytes);
  let blocks = '';
  for (let start = 0; start < used.length; start += MOST_IN_A_BLOCK) {
    const block = used.slice(start, start + MOST_IN_A_BLOCK);
    const pairs = block.map(({ codePoint }, index) => `<${code(start + index + 1)}><${utf16Hex(codePoint)}>`);
    blocks += `${block.length} beginbfchar\n${pairs.join('')}\nendbfchar\n`;
  }
  return `/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <${code(0)}> <${code(0xffff)}> endcodespacerange
${blocks}endcmap CMapName currentdict /CMap defineresource pop end end`;
}

/** Embeds the glyphs that a document uses. They are not compressed, which would save only a quarter of their size. */
export function embedFont(context: PDFContext, { typeface, used }: DocumentFont): PDFRef {
  const { font } = typeface;
  const ids = Uint16Array.from(new Set([MISSING_GLYPH, ...used.map(({ glyph }) => glyph.id)])).sort();
  const file = typeface.subset(ids);
  const name = `${subsetTag(used)}+${font.postscriptName}`;
  const scaled = (units: number): number => Math.round((units * EM) / font.unitsPerEm);
  const descriptor = context.obj({
    Type: 'FontDescriptor',
    FontName: name,
    Flags: SYMBOLIC,
    // These give the ideographic em box, not the font's far taller line box, so a selection covers only its own line.
    Ascent: 880,
    Descent: -120,
    FontBBox: [font.bbox.minX, font.bbox.minY, font.bbox.maxX, font.bbox.maxY].map(scaled),
    CapHeight: scaled(font.capHeight),
    ItalicAngle: 0,
    StemV: 80,
    FontFile2: context.register(context.stream(file, { Length1: file.length })),
  });
  const glyphs = context.obj({
    Type: 'Font',
    Subtype: 'CIDFontType2',
    BaseFont: name,
    CIDSystemInfo: { Registry: PDFString.of('Adobe'), Ordering: PDFString.of('Identity'), Supplement: 0 },
    FontDescriptor: context.register(descriptor),
    DW: EM,
    W: widthRuns(used),
    CIDToGIDMap: context.register(context.stream(glyphMap(used, ids))),
  });
  return context.register(
    context.obj({
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: name,
      Encoding: 'Identity-H',
      DescendantFonts: [context.register(glyphs)],
      ToUnicode: context.register(context.stream(unicodeMap(used))),
    }),
  );
}
