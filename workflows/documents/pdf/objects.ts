import type { PDFContext, PDFRef } from 'pdf-lib';

export type Entries = NonNullable<Parameters<PDFContext['stream']>[1]>;

/** For bytes that are deflated already, unless `entries` names another filter or none. */
export function addStream(context: PDFContext, bytes: Uint8Array, entries: Entries = {}): PDFRef {
  return context.register(context.stream(bytes, { Filter: 'FlateDecode', ...entries }));
}
