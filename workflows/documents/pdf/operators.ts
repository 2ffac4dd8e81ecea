const FIRST_CAPACITY = 8192;
const DIGIT_ZERO = 0x30;

/**
 * Collects the operators of one stream as bytes, which is the form that pdf-lib keeps. A page has thousands of operands,
 * and joining a string for each would take longer than laying the page out.
 */
export class Operators {
  #bytes = new Uint8Array(FIRST_CAPACITY);
  #length = 0;

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  /** Each character stands for one byte. */
  write(text: string): this {
    for (let index = 0; index < text.length; index++) this.#add(text.charCodeAt(index));
    return this;
  }

  /** Writes an operator after its operands, which are whole numbers. */
  operator(name: string, ...operands: number[]): this {
    for (const value of operands) {
      if (value < 0) this.write('-');
      this.#digits(Math.abs(value));
      this.write(' ');
    }
    return this.write(name);
  }

  #digits(value: number): void {
    if (value >= 10) this.#digits(Math.trunc(value / 10));
    this.#add(DIGIT_ZERO + (value % 10));
  }

  #add(byte: number): void {
    if (this.#length === this.#bytes.length) {
      const full = this.#bytes;
      this.#bytes = new Uint8Array(2 * full.length);
      this.#bytes.set(full);
    }
    this.#bytes[this.#length++] = byte;
  }
}
