import { ascii, concat } from '../../base/text/bytes.ts';
import { exifOrientation } from './exif.ts';
import { BROKEN, type ReadPicture, tooManyPixels, UNKNOWN_FORMAT } from './picture.ts';

const [END, SCAN, QUANTISATION, EXIF, ADOBE] = [0xd9, 0xda, 0xdb, 0xe1, 0xee];
/** PDF viewers decode baseline, extended and progressive frames. */
const FRAMES = [0xc0, 0xc1, 0xc2];
/** Decoding needs only these segments. Any other may name a place, a person or a device, and is dropped. */
const KEPT = new Set([...FRAMES, 0xc4, QUANTISATION, 0xdd, SCAN]);
const ADOBE_BYTES = 16;
const CHANNEL_COUNTS = [1, 3, 4];

interface Segment {
  marker: number;
  /** The bytes start at the marker, and include a scan's coded data. */
  bytes: Uint8Array;
}

function endOfScan(bytes: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const next = bytes[at + 1] ?? 0;
    const stuffedOrRestart = next === 0 || next === 0xff || (next >= 0xd0 && next <= 0xd7);
    if (!stuffedOrRestart) return at;
  }
  return bytes.length;
}

/** Gives null when the file stops before its end marker. What follows that, such as a phone's video, is dropped. */
function segmentsOf(bytes: Uint8Array): Segment[] | null {
  const segments: Segment[] = [];
  for (let at = 2; bytes[at] === 0xff;) {
    while (bytes[at + 1] === 0xff) at++;
    const [marker = 0, high = 0, low = 0] = bytes.subarray(at + 1, at + 4);
    if (marker === END) return segments;
    const headerEnd = at + 2 + Math.max(2, 256 * high + low);
    const end = marker === SCAN ? endOfScan(bytes, headerEnd) : headerEnd;
    segments.push({ marker, bytes: bytes.subarray(at, end) });
    at = end;
  }
  return null;
}

export function readJpeg(file: Uint8Array): ReadPicture {
  const segments = segmentsOf(file);
  const find = (markers: number[], signature = ''): Uint8Array | undefined =>
    segments?.find(({ marker, bytes }) => markers.includes(marker) && ascii(bytes, 4, signature.length) === signature)
      ?.bytes;
  if (!segments || !find([SCAN])) return BROKEN;

  const frame = find(FRAMES);
  const [precision, tall = 0, tallLow = 0, wide = 0, wideLow = 0, channels = 0] = frame?.subarray(4) ?? [];
  const [width, height] = [256 * wide + wideLow, 256 * tall + tallLow];
  if (precision !== 8 || !CHANNEL_COUNTS.includes(channels)) return UNKNOWN_FORMAT;
  if (width * height === 0 || !find([QUANTISATION])) return BROKEN;
  const huge = tooManyPixels(width, height);
  if (huge) return huge;

  // Adobe's segment says how the colours are coded, and its CMYK is stored inverted.
  const adobe = find([ADOBE], 'Adobe');
  const kept = segments.filter(
    ({ marker, bytes }) => KEPT.has(marker) || (bytes === adobe && bytes.length === ADOBE_BYTES),
  );
  const stream = concat([file.subarray(0, 2), ...kept.map(({ bytes }) => bytes), Uint8Array.of(0xff, END)]);
  const data = { format: 'jpeg', stream, channels, bitsPerChannel: 8, inverted: adobe && channels === 4 } as const;
  const exif = find([EXIF], 'Exif');
  return { width, height, orientation: exif ? exifOrientation(exif.subarray(10)) : 1, file: stream, data };
}
