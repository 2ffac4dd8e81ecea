import { AnnotationFlags, PDFArray, PDFDict, type PDFDocument, PDFName, PDFNumber, type PDFObject } from 'pdf-lib';

/** An area is measured in points from its page's bottom left corner. Pages count from 0. */
export interface Area {
  page: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

const entry = (dict: PDFDict, key: string): PDFObject | undefined => dict.lookup(PDFName.of(key));
const hasActions = (dict: PDFDict): boolean => entry(dict, 'A') !== undefined || entry(dict, 'AA') !== undefined;

/** A widget is either its field or a child of it. */
function fieldEntry(widget: PDFDict, key: string): PDFObject | undefined {
  const parent = entry(widget, 'Parent');
  return entry(widget, key) ?? (parent instanceof PDFDict ? entry(parent, key) : undefined);
}

/**
 * The widget of a signature may show a seal, but it may run no script, and may not grow when the page is zoomed out.
 */
export function isSignatureWidget(annotation: PDFObject | undefined): annotation is PDFDict {
  if (!(annotation instanceof PDFDict) || entry(annotation, 'Subtype') !== PDFName.of('Widget')) return false;
  const flags = entry(annotation, 'F');
  if (flags instanceof PDFNumber && flags.asNumber() & AnnotationFlags.NoZoom) return false;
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

/** Gives the areas in which signatures are drawn. An invisible signature has none. */
export function visibleSignatures(pdf: PDFDocument): Area[] {
  return pdf.getPages().flatMap(({ node }, page) => {
    const widgets = (node.Annots()?.asArray() ?? []).map((each) => pdf.context.lookup(each)).filter(isSignatureWidget);
    return widgets.flatMap((widget) => {
      // A rectangle may be given by either pair of opposite corners.
      const { x, y, width, height } = widget.lookup(PDFName.of('Rect'), PDFArray).asRectangle();
      if (width === 0 || height === 0) return [];
      return {
        page,
        x: Math.min(x, x + width),
        y: Math.min(y, y + height),
        width: Math.abs(width),
        height: Math.abs(height),
      };
    });
  });
}
