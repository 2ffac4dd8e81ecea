import { PDFArray, PDFDict, type PDFDocument, PDFName, PDFNumber, type PDFObject } from 'pdf-lib';

export const entry = (dict: PDFDict, key: string): PDFObject | undefined => dict.lookup(PDFName.of(key));
const hasActions = (dict: PDFDict): boolean => entry(dict, 'A') !== undefined || entry(dict, 'AA') !== undefined;

/** A widget is either its field or a child of it. */
function fieldEntry(widget: PDFDict, key: string): PDFObject | undefined {
  const parent = entry(widget, 'Parent');
  return entry(widget, key) ?? (parent instanceof PDFDict ? entry(parent, key) : undefined);
}

/** The widget of a signature may show a seal, but it may run no script. */
export function isSignatureWidget(annotation: PDFObject | undefined): annotation is PDFDict {
  if (!(annotation instanceof PDFDict) || entry(annotation, 'Subtype') !== PDFName.of('Widget')) return false;
  return fieldEntry(annotation, 'FT') === PDFName.of('Sig') && !hasActions(annotation);
}

/** Gives the form's fields, or null when the form has anything in it but signatures. */
export function signatureFields({ catalog }: PDFDocument): PDFDict[] | null {
  const form = catalog.AcroForm();
  if (!form) return [];
  // A viewer shows an XFA form in place of the pages.
  if (entry(form, 'XFA')) return null;
  const fields =
    catalog
      .getAcroForm()
      ?.getAllFields()
      .map(([{ dict }]) => dict) ?? [];
  return fields.every((field) => fieldEntry(field, 'FT') === PDFName.of('Sig') && !hasActions(field)) ? fields : null;
}

/** Says whether the field holds a signature that claims to cover the file's first `length` bytes. */
export function signsFirstBytes(field: PDFDict, length: number): boolean {
  const signature = entry(field, 'V');
  if (!(signature instanceof PDFDict) || !entry(signature, 'Contents')) return false;
  const range = entry(signature, 'ByteRange');
  if (!(range instanceof PDFArray)) return false;
  return range.lookup(0, PDFNumber).asNumber() === 0 && range.lookup(1, PDFNumber).asNumber() >= length;
}

/** A widget, and the page that lists it, from 1. Some viewers also show a widget that only the form lists. */
export interface PlacedWidget {
  widget: PDFDict;
  page: number | null;
}

function dictsIn(array: PDFObject | undefined): PDFDict[] {
  if (!(array instanceof PDFArray)) return [];
  return array
    .asArray()
    .map((_, index) => array.lookup(index))
    .filter((each) => each instanceof PDFDict);
}

/** Gives the widgets of signatures: those of each page, and then those that the form's `fields` alone lead to. */
export function signatureWidgets(pdf: PDFDocument, fields: readonly PDFDict[]): PlacedWidget[] {
  const placed = pdf.getPages().flatMap(({ node }, index) =>
    dictsIn(node.Annots())
      .filter(isSignatureWidget)
      .map((widget) => ({ widget, page: index + 1 })),
  );
  const strays = fields
    .flatMap((field) => [field, ...dictsIn(entry(field, 'Kids'))])
    .filter((each) => entry(each, 'Rect') && !placed.some(({ widget }) => widget === each));
  return [...placed, ...strays.map((widget) => ({ widget, page: null }))];
}
