import { zlib } from 'libdeflate';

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
