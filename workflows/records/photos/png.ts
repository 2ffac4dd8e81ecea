import { Unzlib } from 'fflate';
import { ascii, concat } from '../../base/text/bytes.ts';
import { exifOrientation } from './exif.ts';
import { BROKEN, type ReadPicture, tooManyPixels } from './picture.ts';

const SIGNATURE_BYTES = 8;
/** These chunks hold the pixels. The others may name a place, a person or a device. */
const KEPT = new Set(['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND']);
const [GREY, COLOUR, INDEXED] = [0, 2, 3];
const CHANNELS: Record<number, number> = { [GREY]: 1, [COLOUR]: 3, [INDEXED]: 1, 4: 2, 6: 4 };
/** Each pass of an interlaced image has a first column, a first row, and steps across and down. */
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]]; // prettier-ignore
const SLICE_BYTES = 16_384;

interface Chunk {
  type: string;
  whole: Uint8Array;
  data: Uint8Array;
}

/** Gives null when the file stops before its last chunk. */
function chunksOf(file: Uint8Array, view: DataView): Chunk[] | null {
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE_BYTES; at + 12 <= file.length;) {
    const type = ascii(file, at + 4, 4);
    const whole = file.subarray(at, (at += 12 + view.getUint32(at)));
    chunks.push({ type, whole, data: whole.subarray(8, -4) });
    if (type === 'IEND') return chunks;
  }
  return null;
}

function rawLength(width: number, height: number, bits: number, interlaced: boolean): number {
  return (interlaced ? ADAM7 : [[]]).reduce((sum, [left = 0, top = 0, across = 1, down = 1]) => {
    const columns = Math.ceil((width - left) / across);
    return columns > 0 ? sum + Math.ceil((height - top) / down) * (1 + Math.ceil((columns * bits) / 8)) : sum;
  }, 0);
}

/** pdf-lib's decoder trusts its input and may never return. Slices keep a small file from swelling without bound. */
function inflatesTo(stream: Uint8Array, expected: number): boolean {
  let length = 0;
  const inflater = new Unzlib((part) => (length += part.length));
  try {
    for (let at = 0; at < stream.length && length <= expected; at += SLICE_BYTES) {
      inflater.push(stream.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= stream.length);
    }
  } catch {
    return false;
  }
  return length === expected;
}

export function readPng(file: Uint8Array): ReadPicture {
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const chunks = chunksOf(file, view);
  if (chunks?.[0]?.type !== 'IHDR' || chunks[0].data.length !== 13) return BROKEN;
  const dataOf = (wanted: string): Uint8Array[] => chunks.filter(({ type }) => type === wanted).map(({ data }) => data);

  const [width, height] = [view.getUint32(16), view.getUint32(20)];
  const [depth = 0, colourType = 0, , , interlace = 0] = file.subarray(24);
  const channels = CHANNELS[colourType];
  const depths = colourType === GREY ? [1, 2, 4, 8, 16] : colourType === INDEXED ? [1, 2, 4, 8] : [8, 16];
  if (!channels || !depths.includes(depth) || interlace > 1 || width * height === 0) return BROKEN;
  if (dataOf('IHDR').length > 1 || (colourType === INDEXED && dataOf('PLTE').length === 0)) return BROKEN;
  const huge = tooManyPixels(width, height);
  if (huge) return huge;
  const stream = concat(dataOf('IDAT'));
  if (!inflatesTo(stream, rawLength(width, height, depth * channels, interlace === 1))) return BROKEN;

  const [exif] = dataOf('eXIf');
  const kept = chunks.filter(({ type }) => KEPT.has(type)).map(({ whole }) => whole);
  const stripped = concat([file.subarray(0, SIGNATURE_BYTES), ...kept]);
  const picture = { width, height, orientation: exif ? exifOrientation(exif) : 1, file: stripped };
  if ((colourType !== GREY && colourType !== COLOUR) || interlace === 1 || dataOf('tRNS').length > 0) {
    return { ...picture, data: { png: stripped } };
  }
  return { ...picture, data: { format: 'png', stream, channels, bitsPerChannel: depth } };
}
