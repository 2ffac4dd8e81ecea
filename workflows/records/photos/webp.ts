import { decodeWebp } from './codecs.ts';
import { exifOrientation } from './exif.ts';
import { BROKEN, type Decoded, tooManyPixels, UNKNOWN_FORMAT } from './picture.ts';
import { ascii } from '../../base/text/bytes.ts';

/** Gives null when the file stops before the length that it states. */
function chunksOf(file: Uint8Array): Map<string, Uint8Array> | null {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const end = 8 + view.getUint32(4, true);
  if (end > file.length) return null;
  const chunks = new Map<string, Uint8Array>();
  for (let at = 12; at + 8 <= end;) {
    const [type, length] = [ascii(file, at, 4), view.getUint32(at + 4, true)];
    if (!chunks.has(type)) chunks.set(type, file.subarray(at + 8, at + 8 + length));
    at += 8 + length + (length % 2);
  }
  return chunks;
}

/** The size is read before decoding, so that a small file cannot ask for a gigabyte. */
function sizeOf(chunks: Map<string, Uint8Array>): [number, number] {
  const word = (chunk: Uint8Array, at: number): number =>
    chunk.subarray(at, at + 4).reduceRight((sum, byte) => 256 * sum + byte, 0);
  const [lossy, lossless] = [chunks.get('VP8 '), chunks.get('VP8L')];
  if (lossy) return [word(lossy, 6) & 0x3fff, word(lossy, 8) & 0x3fff];
  return lossless ? [1 + (word(lossless, 1) & 0x3fff), 1 + ((word(lossless, 1) >>> 14) & 0x3fff)] : [0, 0];
}

export async function readWebp(file: Uint8Array): Promise<Decoded> {
  const chunks = chunksOf(file);
  if (!chunks) return BROKEN;
  if (chunks.has('ANIM')) return UNKNOWN_FORMAT;
  const huge = tooManyPixels(...sizeOf(chunks));
  if (huge) return huge;
  const pixels = await decodeWebp(file);
  const exif = chunks.get('EXIF');
  // Some programs copy the prefix that EXIF has in a JPEG.
  const orientation = exif ? exifOrientation(exif.subarray(ascii(exif, 0, 4) === 'Exif' ? 6 : 0)) : 1;
  return pixels ? { pixels, orientation } : BROKEN;
}
