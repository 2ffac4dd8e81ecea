const [SPACE, MINUS, ZERO, BACKSLASH, RETURN] = [0x20, 0x2d, 0x30, 0x5c, 0x0d];
const [OPEN, CLOSE] = [0x28, 0x29];

/** A content stream's bytes. Joining strings and then encoding them took a seventh of a report's time. */
export class Operators {
  #bytes = new Uint8Array(1 << 14);
  #length = 0;

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  ascii(text: string): this {
    for (let index = 0; index < text.length; index++) this.#push(text.charCodeAt(index));
    return this;
  }

  /** A whole number and the space after it. */
  integer(value: number): this {
    if (value < 0) this.#push(MINUS);
    this.#digits(Math.abs(value));
    this.#push(SPACE);
    return this;
  }

  /** A character's two-byte code, inside a literal string. */
  code(value: number): void {
    this.#escaped(value >> 8);
    this.#escaped(value & 0xff);
  }

  #digits(value: number): void {
    if (value >= 10) this.#digits(Math.floor(value / 10));
    this.#push(ZERO + (value % 10));
  }

  #escaped(byte: number): void {
    // A reader would take a bare carriage return for a line feed.
    if (byte === RETURN) return void this.ascii('\\r');
    if (byte === OPEN || byte === CLOSE || byte === BACKSLASH) this.#push(BACKSLASH);
    this.#push(byte);
  }

  #push(byte: number): void {
    if (this.#length === this.#bytes.length) {
      const larger = new Uint8Array(2 * this.#length);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes[this.#length++] = byte;
  }
}
