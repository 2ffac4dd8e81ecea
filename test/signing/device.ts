import { PDFDocument, PDFHexString, PDFName, PDFString } from 'pdf-lib';
import type { Area } from '../../workflows/documents/seal-area.ts';

interface Options {
  /** Where the seal is drawn, as a page from 0 and a rectangle. The signature is invisible without it. */
  seal?: [page: number, left: number, bottom: number, right: number, top: number];
  /** Whatever else the update does to the document. */
  also?: (pdf: PDFDocument) => void;
}

/** A seal that fills an area, but for `inset` points on each side. */
export function sealIn({ page, x, y, width, height }: Area, inset = 0): Required<Pick<Options, 'seal'>> {
  return { seal: [page - 1, x + inset, y + inset, x + width - inset, y + height - inset] };
}

const written = (object: { sizeInBytes(): number; copyBytesInto(buffer: Uint8Array, at: number): number }) => {
  const bytes = Buffer.alloc(object.sizeInBytes());
  object.copyBytesInto(bytes, 0);
  return bytes.toString('latin1');
};

/** Appends a signature as a station's SM2 device would. Its value is not a real one, since nothing checks it. */
export async function signedOnDevice(original: Uint8Array, { seal = [0, 0, 0, 0, 0], also }: Options = {}) {
  const pdf = await PDFDocument.load(original, { updateMetadata: false });
  const { context, catalog } = pdf;
  const before = new Map(context.enumerateIndirectObjects().map(([ref, object]) => [ref, written(object)]));
  const [page, ...Rect] = seal;
  const signature = { Type: 'Sig', SubFilter: 'GM.sm2seal', ByteRange: [0, original.length + 9, 0, 0] };
  const picture = context.stream('1 0 0 RG 4 w 5 5 90 90 re S', { Subtype: 'Form', BBox: [0, 0, 100, 100] });
  const widget = context.register(
    context.obj({
      ...{ Type: 'Annot', Subtype: 'Widget', FT: 'Sig', T: PDFString.of('Seal'), F: 132, Rect },
      AP: { N: context.register(picture) },
      V: context.register(context.obj({ ...signature, Contents: PDFHexString.of('3000') })),
    }),
  );
  const { node } = pdf.getPage(page);
  node.set(PDFName.Annots, context.obj([...(node.Annots()?.asArray() ?? []), widget]));
  node.set(PDFName.of('Rotate'), context.obj(0));
  catalog.set(PDFName.of('AcroForm'), context.obj({ Fields: [widget], SigFlags: 3 }));
  also?.(pdf);

  let file = `${Buffer.from(original).toString('latin1')}\n`;
  const previous = Number([...file.matchAll(/startxref\s+(\d+)/g)].at(-1)![1]);
  let table = 'xref\n';
  for (const [ref, object] of context.enumerateIndirectObjects()) {
    if (before.get(ref) === written(object)) continue;
    table += `${ref.objectNumber} 1\n${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${ref.objectNumber} 0 obj\n${written(object)}\nendobj\n`;
  }
  const trailer = context.obj({ ...context.trailerInfo, Size: context.largestObjectNumber + 1, Prev: previous });
  return Buffer.from(`${file}${table}trailer\n${trailer}\nstartxref\n${file.length}\n%%EOF\n`, 'latin1');
}
