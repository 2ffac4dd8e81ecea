import { zlib } from 'libdeflate';

const encoder = new TextEncoder();

export function utf8(text: string): Uint8Array {
  return encoder.encode(text);
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function hex4(value: number): string {
  return `${HEX[value >> 8]}${HEX[value & 0xff]}`;
}

/** In WebAssembly, since native zlib's output differs between builds and processors, and browsers have their own. */
export function deflate(bytes: Uint8Array): Uint8Array {
  return zlib(bytes, 1);
}

export function concat(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
