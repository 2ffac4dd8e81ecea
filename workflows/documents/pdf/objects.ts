import { type PDFContext, PDFObject, type PDFRef } from 'pdf-lib';

/** As in pdf-lib, a string is a name. It is written as it is, so it is never a user's text. */
type Literal = PDFObject | string | number | boolean | null | undefined | Literal[] | Entries;
export interface Entries {
  [name: string]: Literal;
}

function sourceOf(literal: Literal): string {
  if (typeof literal === 'string') return `/${literal}`;
  if (typeof literal !== 'object' || literal === null) return String(literal ?? null);
  if (Array.isArray(literal)) return `[${literal.map(sourceOf).join(' ')}]`;
  if (literal instanceof PDFObject) return literal.toString();
  let source = '<<';
  for (const name in literal) {
    const value = literal[name];
    if (value !== undefined) source += `/${name} ${sourceOf(value)}`;
  }
  return `${source}>>`;
}

const encoder = new TextEncoder();

/** An object that is PDF syntax already, in ASCII. Building and walking pdf-lib's trees took a tenth of a report's time. */
export class Verbatim extends PDFObject {
  readonly #source: string;

  constructor(source: string) {
    super();
    this.#source = source;
  }

  override toString(): string {
    return this.#source;
  }

  override sizeInBytes(): number {
    return this.#source.length;
  }

  override copyBytesInto(buffer: Uint8Array, offset: number): number {
    return encoder.encodeInto(this.#source, buffer.subarray(offset)).written;
  }
}

export function objectOf(literal: Literal): PDFObject {
  return new Verbatim(sourceOf(literal));
}

/** Only `serialize` can write it. */
export class Stream extends PDFObject {
  readonly dictionary: string;
  readonly bytes: Uint8Array;

  constructor(entries: Entries, bytes: Uint8Array) {
    super();
    this.dictionary = sourceOf(entries);
    this.bytes = bytes;
  }
}

/** For bytes that are deflated already, unless `entries` names another filter or none. */
export function addStream(context: PDFContext, bytes: Uint8Array, entries: Entries = {}): PDFRef {
  return context.register(new Stream({ Filter: 'FlateDecode', ...entries, Length: bytes.length }, bytes));
}
