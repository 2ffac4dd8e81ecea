import type { PDFArray, PDFContext, PDFDocument, PDFPage, PDFRef } from 'pdf-lib';
import { AnnotationFlags, PDFHexString, PDFName } from 'pdf-lib';
import { type Bookmark, type Destination, type Page, PAPER } from '../layout/page.ts';

/** This map leads from each page of the layout to its page in the PDF. */
export type PdfPages = Map<Page, PDFPage>;

const ABOVE_HEADING = 8;

function destination(context: PDFContext, pages: PdfPages, { page, y }: Destination): PDFArray {
  const top = Math.round(PAPER.height - Math.max(0, y - ABOVE_HEADING));
  return context.obj([pages.get(page)?.ref, 'XYZ', null, top, null]);
}

export function addLinks({ context }: PDFDocument, pages: PdfPages): void {
  for (const [{ links }, { node }] of pages) {
    const annotations = links.map(({ box: { x, y, width, height }, to }) => {
      const link = context.obj({
        Type: 'Annot',
        Subtype: 'Link',
        // PDF/A requires this flag of every annotation, even of one that shows nothing.
        F: AnnotationFlags.Print,
        Rect: [x, PAPER.height - y - height, x + width, PAPER.height - y].map(Math.round),
        Border: [0, 0, 0],
        Dest: destination(context, pages, to),
      });
      return context.register(link);
    });
    if (annotations.length > 0) node.set(PDFName.Annots, context.obj(annotations));
  }
}

/** Adds the bookmarks under `parent`, and gives the entries by which the parent points at them. */
function addChildren(
  context: PDFContext,
  pages: PdfPages,
  parent: PDFRef,
  bookmarks: Bookmark[],
): { First?: PDFRef; Last?: PDFRef; Count?: number } {
  if (bookmarks.length === 0) return {};
  const items = bookmarks.map((bookmark) => ({ bookmark, ref: context.nextRef() }));
  for (const [index, { bookmark, ref }] of items.entries()) {
    const item = context.obj({
      Title: PDFHexString.fromText(bookmark.title),
      Parent: parent,
      Prev: items[index - 1]?.ref,
      Next: items[index + 1]?.ref,
      Dest: destination(context, pages, bookmark),
      ...addChildren(context, pages, ref, bookmark.children),
    });
    context.assign(ref, item);
  }
  const visible = bookmarks.reduce((sum, { children }) => sum + 1 + children.length, 0);
  return { First: items[0]?.ref, Last: items.at(-1)?.ref, Count: visible };
}

export function addBookmarks({ context, catalog }: PDFDocument, pages: PdfPages, bookmarks: Bookmark[]): void {
  if (bookmarks.length === 0) return;
  const root = context.nextRef();
  context.assign(root, context.obj({ Type: 'Outlines', ...addChildren(context, pages, root, bookmarks) }));
  catalog.set(PDFName.of('Outlines'), root);
  catalog.set(PDFName.of('PageMode'), PDFName.of('UseOutlines'));
}
