import { PDFContext, type PDFRef, PngEmbedder } from 'pdf-lib';
import { Fount } from '../fonts/fount.ts';
import type { Family } from '../fonts/typeface.ts';
import type { Picture } from '../images/picture.ts';
import { type Bookmark, type Page, PAPER } from '../layout/page.ts';
import { addFont } from './fonts.ts';
import { addMetadata, type Metadata } from './metadata.ts';
import { addBookmarks, linksOf } from './navigation.ts';
import { addStream, type Entries, objectOf } from './objects.ts';
import { serialize } from './serialize.ts';
import { pageStream } from './stream.ts';

/** A document that has been laid out. */
export interface Proof {
  pages: Page[];
  bookmarks: Bookmark[];
  metadata: Metadata;
}

const MEDIA_BOX = objectOf([0, 0, PAPER.width, PAPER.height]);

async function addPicture(context: PDFContext, { width, height, data }: Picture): Promise<PDFRef> {
  if ('png' in data) return (await PngEmbedder.for(data.png)).embedIntoContext(context);
  const entries = { Type: 'XObject', Subtype: 'Image', Width: width, Height: height, ...data.entries };
  return addStream(context, data.stream, entries);
}

/** The file, or else the characters that the font lacks. */
export async function writePdf(family: Family, proof: Proof): Promise<{ bytes: Uint8Array } | { lacking: string[] }> {
  const context = PDFContext.create();
  const [catalogue, tree, fonts] = [context.nextRef(), context.nextRef(), context.nextRef()];
  const refs = new Map(proof.pages.map((page) => [page, context.nextRef()]));

  const pictures = new Map<Page, Entries>();
  for (const page of proof.pages.filter((each) => each.pictures.length > 0)) {
    const named: Entries = {};
    for (const [index, { picture }] of page.pictures.entries()) named[`P${index}`] = await addPicture(context, picture);
    pictures.set(page, named);
  }

  // From here on nothing may be awaited: the next document writes over the fount and its subsets.
  const fount = new Fount(family);
  for (const [page, ref] of refs) {
    const links = linksOf(refs, page).map((link) => context.register(link));
    const leaf = objectOf({
      Type: 'Page',
      Parent: tree,
      MediaBox: MEDIA_BOX,
      Resources: { Font: fonts, XObject: pictures.get(page) },
      Contents: addStream(context, pageStream(page, fount)),
      Annots: links.length > 0 ? links : undefined,
    });
    context.assign(ref, leaf);
  }
  if (fount.lacking.size > 0) return { lacking: [...fount.lacking] };

  const embedded = fount.subsets().map(([name, subset]) => [name, addFont(context, subset)] as const);
  context.assign(fonts, objectOf(Object.fromEntries(embedded)));
  context.assign(tree, objectOf({ Type: 'Pages', Kids: [...refs.values()], Count: refs.size }));
  const entries = { ...addBookmarks(context, refs, proof.bookmarks), ...addMetadata(context, proof.metadata) };
  context.assign(catalogue, objectOf({ Type: 'Catalog', Pages: tree, ...entries }));
  context.trailerInfo.Root = catalogue;
  return { bytes: serialize(context) };
}
