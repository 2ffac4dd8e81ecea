import { type PDFContext, PDFCrossRefSection, PDFHeader, PDFTrailer, PDFTrailerDict } from 'pdf-lib';
import { Stream, Verbatim } from './objects.ts';

type Part = Pick<Verbatim, 'sizeInBytes' | 'copyBytesInto'>;

/**
 * The bytes that pdf-lib's `PDFWriter` would give. Its asynchronous code keeps every object of every file alive until a
 * full collection.
 */
export function serialize(context: PDFContext): Uint8Array {
  const parts: (Part | Uint8Array)[] = [];
  let size = 0;
  /** All the ASCII since the last part, which is copied at once. */
  let text = '';
  function add(part: Part | Uint8Array): void {
    parts.push(new Verbatim(text), part);
    size += text.length + (part instanceof Uint8Array ? part.length : part.sizeInBytes());
    text = '';
  }

  add(PDFHeader.forVersion(1, 7));
  text += '\n\n';
  const table = PDFCrossRefSection.create();
  for (const [ref, object] of context.enumerateIndirectObjects()) {
    table.addEntry(ref, size + text.length);
    text += `${ref.objectNumber} 0 obj\n`;
    if (object instanceof Verbatim) text += object.toString();
    else if (object instanceof Stream) {
      text += `${object.dictionary}\nstream\n`;
      add(object.bytes);
      text += '\nendstream';
    } else add(object);
    text += '\nendobj\n\n';
  }
  const tableStart = size + text.length;
  const { Root, Info, ID } = context.trailerInfo;
  add(table);
  text += '\n';
  add(PDFTrailerDict.of(context.obj({ Size: context.largestObjectNumber + 1, Root, Info, ID })));
  text += '\n\n';
  add(PDFTrailer.forLastCrossRefSectionOffset(tableStart));

  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const part of parts) {
    if (part instanceof Uint8Array) bytes.set(part, offset);
    offset += part instanceof Uint8Array ? part.length : part.copyBytesInto(bytes, offset);
  }
  return bytes;
}
