import { crc32, deflateSync } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';

/** Four quarters: red and green above, blue and yellow below. */
export function quarters(width = 64, height = 48) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  ['#f00', '#0f0', '#00f', '#ff0'].forEach((colour, index) => {
    context.fillStyle = colour;
    context.fillRect(((index % 2) * width) / 2, (Math.floor(index / 2) * height) / 2, width / 2, height / 2);
  });
  return canvas;
}

export const PRIVATE = 'GPS 43.82N 87.61E';

export function exif(orientation: number, little: boolean): Buffer {
  const tiff = little
    ? [0x49, 0x49, 42, 0, 8, 0, 0, 0, 1, 0, 0x12, 1, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0, 0, 0, 0, 0]
    : [0x4d, 0x4d, 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0];
  return Buffer.concat([Buffer.from(tiff), Buffer.from(PRIVATE)]);
}

/** As a phone writes it: EXIF, a comment, and more after the image's end. */
export function phoneJpeg(orientation = 1, canvas = quarters()): Buffer {
  const segment = (marker: number, data: Buffer) =>
    Buffer.concat([Buffer.from([0xff, marker, 0, data.length + 2]), data]);
  const plain = canvas.toBuffer('image/jpeg');
  const tags = segment(0xe1, Buffer.concat([Buffer.from('Exif\0\0'), exif(orientation, orientation % 2 === 0)]));
  return Buffer.concat([
    plain.subarray(0, 2),
    tags,
    segment(0xfe, Buffer.from(PRIVATE)),
    plain.subarray(2),
    Buffer.from(PRIVATE),
  ]);
}

function chunk(type: string, data: Uint8Array): Buffer {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  whole.writeUInt32BE(data.length);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}

const PALETTE = [[255, 0, 0], [0, 255, 0], [0, 0, 255], [255, 255, 0]]; // prettier-ignore

/** The same quarters, 32 pixels square, whatever size its header claims. */
export function png(colours: 'rgb' | 'rgba' | 'indexed', { claimed = 32, orientation = 1 } = {}): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, { rgb: 2, rgba: 6, indexed: 3 }[colours], 0, 0, 0]);
  for (const offset of [0, 4]) header.writeUInt32BE(claimed, offset);
  const pixel = (quarter: number) =>
    ({ rgb: PALETTE[quarter]!, rgba: [...PALETTE[quarter]!, 254], indexed: [quarter] })[colours];
  const rows = Array.from({ length: 32 }, (_, y) => [
    0,
    ...Array.from({ length: 32 }, (_, x) => pixel(2 * (y >> 4) + (x >> 4))).flat(),
  ]);
  return Buffer.concat([
    Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]),
    chunk('IHDR', header),
    chunk('PLTE', Buffer.from(PALETTE.flat())),
    chunk('tEXt', Buffer.from(`Comment\0${PRIVATE}`)),
    chunk('eXIf', exif(orientation, true)),
    chunk('IDAT', deflateSync(Buffer.from(rows.flat()))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** The same quarters in printing inks, 16 pixels square, in CMYK as Adobe's programs store it. Canvas cannot write that. */
export const CMYK_JPEG = Buffer.from(
  '/9j/7gAOQWRvYmUAZAAAAAAA/9sAQwAUDg8SDw0UEhASFxUUGB4yIR4cHB49LC4kMklATEtHQEZFUFpzYlBVbVZFRmSIZW13e4GCgU5gjZeMfZZzfoF8/8AAFAgAEAAQBEMRAE0RAFkRAEsRAP/EABkAAQEBAAMAAAAAAAAAAAAAAAcGAQACBf/EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAOBEMATQBZAEsAAD8As0YjFmNjM7seSMTG0uk4OuP/2Q==',
  'base64',
);
