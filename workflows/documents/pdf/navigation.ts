import { type PDFContext, PDFHexString, type PDFObject, type PDFRef } from 'pdf-lib';
import { type Bookmark, type Destination, type Page, PAPER } from '../layout/page.ts';
import { type Entries, objectOf } from './objects.ts';

export type PageRefs = Map<Page, PDFRef>;

const ABOVE_HEADING = 8;

function destination(refs: PageRefs, { page, y }: Destination): PDFObject {
  return objectOf([refs.get(page), 'XYZ', null, Math.round(PAPER.height - Math.max(0, y - ABOVE_HEADING)), null]);
}

export function linksOf(refs: PageRefs, page: Page): PDFObject[] {
  return page.links.map(({ box: { x, y, width, height }, to }) =>
    objectOf({
      Type: 'Annot',
      Subtype: 'Link',
      Rect: [x, PAPER.height - y - height, x + width, PAPER.height - y].map(Math.round),
      Border: [0, 0, 0],
      Dest: destination(refs, to),
    }),
  );
}

function addChildren(context: PDFContext, refs: PageRefs, parent: PDFRef, bookmarks: Bookmark[]): Entries {
  if (bookmarks.length === 0) return {};
  const items = bookmarks.map((bookmark) => ({ bookmark, ref: context.nextRef() }));
  for (const [index, { bookmark, ref }] of items.entries()) {
    const item = objectOf({
      Title: PDFHexString.fromText(bookmark.title),
      Parent: parent,
      Prev: items[index - 1]?.ref,
      Next: items[index + 1]?.ref,
      Dest: destination(refs, bookmark),
      ...addChildren(context, refs, ref, bookmark.children),
    });
    context.assign(ref, item);
  }
  const visible = bookmarks.reduce((sum, { children }) => sum + 1 + children.length, 0);
  return { First: items[0]?.ref, Last: items.at(-1)?.ref, Count: visible };
}

/** The catalogue's entries for the bookmarks. */
export function addBookmarks(context: PDFContext, refs: PageRefs, bookmarks: Bookmark[]): Entries {
  if (bookmarks.length === 0) return {};
  const root = context.nextRef();
  context.assign(root, objectOf({ Type: 'Outlines', ...addChildren(context, refs, root, bookmarks) }));
  return { Outlines: root, PageMode: 'UseOutlines' };
}
