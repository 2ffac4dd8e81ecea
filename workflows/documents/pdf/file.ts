import { PDFDocument, PDFName, PDFPage } from 'pdf-lib';
import type { Unprintable } from '../content.ts';
import { FontSet } from '../fonts/font-set.ts';
import type { Family } from '../fonts/typeface.ts';
import { type Bookmark, type Page, PAPER } from '../layout/page.ts';
import { sealAreasOf } from '../layout/reserve.ts';
import type { SealArea } from '../seal-area.ts';
import { pageContent, pictureName } from './content.ts';
import { embedDrawnFont } from './drawn-fonts.ts';
import { embedFont } from './fonts.ts';
import { addMetadata, type Metadata } from './metadata.ts';
import { addBookmarks, addLinks, type PdfPages } from './navigation.ts';
import { embedPicture } from './pictures.ts';

export interface PdfFile {
  bytes: Uint8Array;
  sealAreas: SealArea[];
}

export type Written = PdfFile | Unprintable;

interface LaidOutDocument {
  pages: Page[];
  bookmarks: Bookmark[];
  metadata: Metadata;
}

/** Gives the file, or else the characters that the font lacks. */
export async function writePdf(family: Family, document: LaidOutDocument): Promise<Written> {
  // pdf-lib would otherwise put the clock's time into the metadata.
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const { context } = pdf;
  const fonts = new FontSet(family);
  const fontsRef = context.nextRef();

  const pages: PdfPages = new Map();
  for (const page of document.pages) {
    const images = context.obj({});
    for (const [index, { picture }] of page.pictures.entries()) {
      images.set(PDFName.of(pictureName(index)), await embedPicture(pdf, picture));
    }
    const added = pdf.addPage(PDFPage.create(pdf));
    added.setMediaBox(0, 0, PAPER.width, PAPER.height);
    added.node.set(PDFName.Resources, context.obj({ Font: fontsRef, XObject: images }));
    // Compressing the pages would take a quarter of a report's time, and save only an eighth of its size.
    added.node.set(PDFName.Contents, context.register(context.stream(pageContent(page, fonts))));
    pages.set(page, added);
  }
  if (fonts.lacking.size > 0) return { lacking: [...fonts.lacking] };

  // The fonts come last, because only now is it known which glyphs they need.
  const embedded = fonts.fontsInUse.map((font) => [font.name, embedFont(context, font)] as const);
  const drawn = fonts.drawnFonts.map((font) => [font.name, embedDrawnFont(context, font)] as const);
  context.assign(fontsRef, context.obj(Object.fromEntries([...embedded, ...drawn])));
  addLinks(pdf, pages);
  addBookmarks(pdf, pages, document.bookmarks);
  addMetadata(pdf, document.metadata);
  // Without object streams, the identity stays readable as plain text.
  const bytes = await pdf.save({ useObjectStreams: false, objectsPerTick: Infinity });
  return { bytes, sealAreas: sealAreasOf(document.pages) };
}
