import { type PDFContext, PDFObject, type PDFRef } from 'pdf-lib';
import { utf8 } from './bytes.ts';

/** As in pdf-lib, a string is a name. It is written as it is, so it is never a user's text. */
type Literal = PDFObject | string | number | boolean | null | undefined | Literal[] | Entries;
export interface Entries {
  [name: string]: Literal;
}

function sourceOf(literal: Literal): string {
  if (typeof literal === 'string') return `/${literal}`;
  if (typeof literal !== 'object' || literal === null) return String(literal ?? null);
  if (literal instanceof PDFObject) return literal.toString();
  if (Array.isArray(literal)) return `[${literal.map(sourceOf).join(' ')}]`;
  let source = '<<';
  for (const name in literal) if (literal[name] !== undefined) source += `/${name} ${sourceOf(literal[name])}`;
  return `${source}>>`;
}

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
    const source = this.#source;
    for (let index = 0; index < source.length; index++) buffer[offset + index] = source.charCodeAt(index);
    return source.length;
  }
}

export function objectOf(literal: Literal): PDFObject {
  return new Verbatim(sourceOf(literal));
}

const END_STREAM = utf8('\nendstream');

class Stream extends Verbatim {
  readonly #bytes: Uint8Array;

  constructor(entries: Entries, bytes: Uint8Array) {
    super(`${sourceOf(entries)}\nstream\n`);
    this.#bytes = bytes;
  }

  override sizeInBytes(): number {
    return super.sizeInBytes() + this.#bytes.length + END_STREAM.length;
  }

  override copyBytesInto(buffer: Uint8Array, offset: number): number {
    const start = offset + super.copyBytesInto(buffer, offset);
    buffer.set(this.#bytes, start);
    buffer.set(END_STREAM, start + this.#bytes.length);
    return this.sizeInBytes();
  }
}

/** For bytes that are deflated already, unless `entries` names another filter or none. */
export function addStream(context: PDFContext, bytes: Uint8Array, entries: Entries = {}): PDFRef {
  return context.register(new Stream({ Filter: 'FlateDecode', ...entries, Length: bytes.length }, bytes));
}
