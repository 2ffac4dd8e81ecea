import { unitAt } from '../characters.ts';

const [SPACE, MINUS, ZERO, BACKSLASH, RETURN] = [0x20, 0x2d, 0x30, 0x5c, 0x0d];
const [OPEN, CLOSE, LETTER_R, LESS, GREATER] = [0x28, 0x29, 0x72, 0x3c, 0x3e];
const HEX = new TextEncoder().encode('0123456789abcdef');
/** With its sign and the space after it. */
const LONGEST_INTEGER = 12;

/** A content stream's bytes. Joining strings and then encoding them took a seventh of a report's time. */
export class Operators {
  #bytes = new Uint8Array(1 << 14);
  #length = 0;

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  clear(): this {
    this.#length = 0;
    return this;
  }

  ascii(text: string): this {
    const { length } = text;
    const bytes = this.#room(length);
    let at = this.#length;
    for (let index = 0; index < length; index++) bytes[at++] = unitAt(text, index);
    this.#length = at;
    return this;
  }

  /** A whole number of 32 bits, and the space after it. */
  integer(value: number): this {
    const bytes = this.#room(LONGEST_INTEGER);
    let at = this.#length;
    if (value < 0) bytes[at++] = MINUS;
    let rest = Math.abs(value) | 0;
    for (let bound = 10; bound <= rest; bound *= 10) at++;
    bytes[at + 1] = SPACE;
    this.#length = at + 2;
    do bytes[at--] = ZERO + (rest % 10);
    while ((rest = (rest / 10) | 0) > 0);
    return this;
  }

  /** A character's two-byte code, inside a literal string. */
  code(value: number): void {
    const bytes = this.#room(4);
    this.#length = putEscaped(bytes, putEscaped(bytes, this.#length, value >> 8), value & 0xff);
  }

  /** A code point as a hexadecimal string, in UTF-16. */
  hex(codePoint: number): this {
    const bytes = this.#room(10);
    let at = this.#length;
    bytes[at++] = LESS;
    if (codePoint > 0xffff) at = putHex(bytes, at, 0xd7c0 + (codePoint >> 10));
    at = putHex(bytes, at, codePoint > 0xffff ? 0xdc00 + (codePoint & 0x3ff) : codePoint);
    bytes[at] = GREATER;
    this.#length = at + 1;
    return this;
  }

  #room(count: number): Uint8Array {
    if (this.#length + count > this.#bytes.length) {
      const larger = new Uint8Array(2 * (this.#length + count));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}

function putHex(bytes: Uint8Array, at: number, unit: number): number {
  for (let shift = 12; shift >= 0; shift -= 4) bytes[at++] = HEX[(unit >> shift) & 15] ?? 0;
  return at;
}

/** Gives the place after it. A reader would take a bare carriage return for a line feed. */
function putEscaped(bytes: Uint8Array, at: number, byte: number): number {
  if (byte === RETURN || byte === OPEN || byte === CLOSE || byte === BACKSLASH) bytes[at++] = BACKSLASH;
  bytes[at] = byte === RETURN ? LETTER_R : byte;
  return at + 1;
}
