import { type PDFContext, type PDFRef, PDFString } from 'pdf-lib';
import { EM, type Subset } from '../fonts/subset.ts';
import { addStream, objectOf, Verbatim } from './objects.ts';

const SYMBOLIC = 4;
/** Outlines shrink by only a quarter, and are three times as much to deflate as all a report's pages. */
const PLAIN = { Filter: undefined };

export function addFont(context: PDFContext, subset: Subset): PDFRef {
  const { font, name } = subset;
  const scaled = (units: number): number => Math.round((units * EM) / font.unitsPerEm);
  const descriptor = objectOf({
    Type: 'FontDescriptor',
    FontName: name,
    Flags: SYMBOLIC,
    // The ideographic em box, and not the font's far taller line box, so that a selection covers just its own line.
    Ascent: 880,
    Descent: -120,
    FontBBox: [font.bbox.minX, font.bbox.minY, font.bbox.maxX, font.bbox.maxY].map(scaled),
    CapHeight: scaled(font.capHeight),
    ItalicAngle: 0,
    StemV: 80,
    FontFile2: addStream(context, subset.file, { ...PLAIN, Length1: subset.file.length }),
  });
  const glyphs = objectOf({
    Type: 'Font',
    Subtype: 'CIDFontType2',
    BaseFont: name,
    CIDSystemInfo: { Registry: PDFString.of('Adobe'), Ordering: PDFString.of('Identity'), Supplement: 0 },
    FontDescriptor: context.register(descriptor),
    DW: EM,
    W: new Verbatim(subset.widths),
    CIDToGIDMap: 'Identity',
  });
  return context.register(
    objectOf({
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: name,
      Encoding: 'Identity-H',
      DescendantFonts: [context.register(glyphs)],
      ToUnicode: addStream(context, subset.toUnicode, PLAIN),
    }),
  );
}
