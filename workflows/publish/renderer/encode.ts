import { transcode } from 'node:buffer';

let scratch = Buffer.alloc(0);

/** The parts joined, as UTF-8. For Chinese text, going by way of UTF-16 is several times as fast as `Buffer.from`. */
export function encodeParts(parts: readonly string[]): Buffer {
  const size = 2 * parts.reduce((sum, { length }) => sum + length, 0);
  if (size > scratch.length) scratch = Buffer.alloc(2 * size);
  let filled = 0;
  for (const part of parts) filled += scratch.write(part, filled, 'utf16le');
  try {
    return transcode(scratch.subarray(0, filled), 'utf16le', 'utf8');
  } catch {
    // Half a surrogate pair.
    return Buffer.from(parts.join(''));
  }
}
