import type { PDFContext, PDFRef } from 'pdf-lib';
import type { DrawnFont } from '../fonts/font-set.ts';
import { EM } from '../fonts/typeface.ts';
import { unicodeMap } from './fonts.ts';

/**
 * Embeds a station's glyphs as a Type 3 font, which is made of their outlines alone. Any kind of font file can give
 * those, and no fault in that file can reach the PDF. The text can still be searched and copied.
 */
export function embedDrawnFont(context: PDFContext, { used }: DrawnFont): PDFRef {
  const names = used.map(({ codePoint }) => `u${codePoint.toString(16).toUpperCase().padStart(4, '0')}`);
  const drawings = used.map(({ glyph: { advance, box, path } }) =>
    context.register(context.stream(`${advance} 0 ${box.join(' ')} d1\n${path}\nf`)),
  );
  const edges = (side: number): number[] => used.map(({ glyph }) => glyph.box[side] ?? 0);
  return context.register(
    context.obj({
      Type: 'Font',
      Subtype: 'Type3',
      FontBBox: [Math.min(...edges(0)), Math.min(...edges(1)), Math.max(...edges(2)), Math.max(...edges(3))],
      FontMatrix: [1 / EM, 0, 0, 1 / EM, 0, 0],
      CharProcs: Object.fromEntries(names.map((name, index) => [name, drawings[index]])),
      Encoding: { Type: 'Encoding', Differences: [1, ...names] },
      FirstChar: 1,
      LastChar: used.length,
      Widths: used.map(({ glyph }) => glyph.advance),
      Resources: {},
      ToUnicode: context.register(context.stream(unicodeMap(used, 1))),
    }),
  );
}
