import type { PDFDocument, PDFObject } from 'pdf-lib';
import { PDFArray, PDFDict, PDFHexString, PDFName, PDFNull, PDFNumber, PDFRawStream, PDFString } from 'pdf-lib';
import { isSignatureWidget } from './fields.ts';

/** Signing may set these entries of the catalogue. None of them draws anything, and the form is examined apart. */
const SET_BY_SIGNING = ['AcroForm', 'DSS', 'Extensions', 'Metadata', 'Perms', 'Version'];
/** A signing program may write out these boxes of a page, which are its media box when they are absent. */
const PAGE_BOXES = ['CropBox', 'BleedBox', 'TrimBox', 'ArtBox'];

type Entries = Map<string, PDFObject | undefined>;

function entriesOf(dict: PDFDict): Entries {
  return new Map(dict.keys().map((key) => [key.decodeText(), dict.lookup(key)]));
}

/** Gives a page's entries with their defaults filled in, and without the widgets of signatures. */
function pageEntries(page: PDFDict): Entries {
  const { context } = page;
  const entries = entriesOf(page);
  for (const box of PAGE_BOXES) if (!entries.has(box)) entries.set(box, entries.get('MediaBox'));
  if (!entries.has('Rotate')) entries.set('Rotate', PDFNumber.of(0));
  entries.delete('Tabs');
  const annotations = page.lookupMaybe(PDFName.Annots, PDFArray)?.asArray() ?? [];
  return entries.set('Annots', context.obj(annotations.filter((each) => !isSignatureWidget(context.lookup(each)))));
}

function catalogueEntries({ catalog }: PDFDocument): Entries {
  const entries = entriesOf(catalog);
  for (const key of SET_BY_SIGNING) entries.delete(key);
  return entries;
}

/** Compares all that can be reached from two catalogues, however the objects are numbered, but for their signatures. */
export function hasSameContent(original: PDFDocument, copy: PDFDocument): boolean {
  // Pages and bookmarks point back at their parents, so a pair that has been met is not compared again.
  const met = new Map<PDFDict, Set<PDFDict>>();

  function sameEntries(ours: Entries, theirs: Entries): boolean {
    return [...new Set([...ours.keys(), ...theirs.keys()])].every((key) => same(ours.get(key), theirs.get(key)));
  }

  function sameDict(ours: PDFDict, theirs: PDFDict): boolean {
    const partners = met.get(ours) ?? new Set();
    if (partners.has(theirs)) return true;
    met.set(ours, partners.add(theirs));
    const entries = ours.lookup(PDFName.Type) === PDFName.Page ? pageEntries : entriesOf;
    return sameEntries(entries(ours), entries(theirs));
  }

  function same(ours: PDFObject = PDFNull, theirs: PDFObject = PDFNull): boolean {
    if (ours instanceof PDFDict) return theirs instanceof PDFDict && sameDict(ours, theirs);
    if (ours instanceof PDFRawStream) {
      if (!(theirs instanceof PDFRawStream)) return false;
      return Buffer.compare(ours.contents, theirs.contents) === 0 && sameDict(ours.dict, theirs.dict);
    }
    if (ours instanceof PDFArray) {
      if (!(theirs instanceof PDFArray) || ours.size() !== theirs.size()) return false;
      return ours.asArray().every((_, index) => same(ours.lookup(index), theirs.lookup(index)));
    }
    return plainValue(ours) === plainValue(theirs);
  }

  return sameEntries(catalogueEntries(original), catalogueEntries(copy));
}

/** A string may be written again in hexadecimal, or with other escapes, and still be the same string. */
function plainValue(object: PDFObject): string {
  const isString = object instanceof PDFString || object instanceof PDFHexString;
  return isString ? `<${Buffer.from(object.asBytes()).toString('hex')}>` : object.toString();
}
