import { type PDFContext, type PDFRef, PDFString } from 'pdf-lib';
import type { DocumentFont } from '../fonts/font-set.ts';
import { EM } from '../fonts/typeface.ts';
import { Operators } from './operators.ts';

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

/** Gives the ids of the glyphs to embed, each once and in ascending order. */
function glyphIds(used: Used): Uint16Array {
  const ids = new Uint16Array(used.length + 1).fill(MISSING_GLYPH);
  used.forEach(({ glyph }, index) => (ids[index] = glyph.id));
  return ids.sort().filter((id, index) => index === 0 || id !== ids[index - 1]);
}

/** Gives two bytes for each code, which hold its glyph's id in the subset. */
function glyphMap(used: Used, ids: Uint16Array): Uint8Array {
  const map = new DataView(new ArrayBuffer(2 * (used.length + 1)));
  used.forEach(({ glyph }, index) => map.setUint16(2 * (index + 1), ids.indexOf(glyph.id)));
  return new Uint8Array(map.buffer);
}

const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

function writeHex(operators: Operators, value: number, bytes: number): void {
  for (let place = bytes - 1; place >= 0; place--) operators.write(HEX_BYTES[(value >> (8 * place)) & 0xff] ?? '');
}

/** This map leads from each code back to its character, so that text can be searched and copied. */
export function unicodeMap(used: { codePoint: number }[], codeBytes = 2): Uint8Array {
  const map = new Operators().write(`/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <${'00'.repeat(codeBytes)}> <${'ff'.repeat(codeBytes)}> endcodespacerange
`);
  for (let start = 0; start < used.length; start += MOST_IN_A_BLOCK) {
    const block = used.slice(start, start + MOST_IN_A_BLOCK);
    map.operator('beginbfchar\n', block.length);
    block.forEach(({ codePoint }, index) => {
      writeHex(map.write('<'), start + index + 1, codeBytes);
      map.write('><');
      const utf16 = String.fromCodePoint(codePoint);
      for (let unit = 0; unit < utf16.length; unit++) writeHex(map, utf16.charCodeAt(unit), 2);
      map.write('>');
    });
    map.write('\nendbfchar\n');
  }
  return map.write('endcmap CMapName currentdict /CMap defineresource pop end end').bytes;
}

/** Embeds the glyphs that a document uses. They are not compressed, which would save only a quarter of their size. */
export function embedFont(context: PDFContext, { typeface, used }: DocumentFont): PDFRef {
  const { font } = typeface;
  const ids = glyphIds(used);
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
