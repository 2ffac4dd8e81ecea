import { type PDFContext, PDFCrossRefSection, PDFHeader, type PDFObject, PDFTrailer, PDFTrailerDict } from 'pdf-lib';
import { Verbatim } from './objects.ts';

type Part = Pick<PDFObject, 'sizeInBytes' | 'copyBytesInto'>;

/**
 * The bytes that pdf-lib's `PDFWriter` would give. Its asynchronous code keeps every object of every file alive until a
 * full collection.
 */
export function serialize(context: PDFContext): Uint8Array {
  const parts: Part[] = [];
  let size = 0;
  function add(part: Part | string): void {
    const sized = typeof part === 'string' ? new Verbatim(part) : part;
    parts.push(sized);
    size += sized.sizeInBytes();
  }

  add(PDFHeader.forVersion(1, 7));
  add('\n\n');
  const table = PDFCrossRefSection.create();
  for (const [ref, object] of context.enumerateIndirectObjects()) {
    table.addEntry(ref, size);
    add(`${ref.objectNumber} 0 obj\n`);
    add(object);
    add('\nendobj\n\n');
  }
  const tableStart = size;
  const { Root, Info, ID } = context.trailerInfo;
  const trailer = PDFTrailerDict.of(context.obj({ Size: context.largestObjectNumber + 1, Root, Info, ID }));
  for (const part of [table, '\n', trailer, '\n\n', PDFTrailer.forLastCrossRefSectionOffset(tableStart)]) add(part);

  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const part of parts) offset += part.copyBytesInto(bytes, offset);
  return bytes;
}
