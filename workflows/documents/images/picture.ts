import { type Message, say } from '../../messages/message.ts';

/** A picture is a photograph without its metadata. */
export interface Picture {
  /** The size is in pixels, before the picture is turned upright. */
  width: number;
  height: number;
  /** The orientation is EXIF's, from 1 to 8. */
  orientation: number;
  /** A PNG with a palette, transparency or interlacing is kept whole, for pdf-lib to decode. */
  data: EncodedPixels | { png: Uint8Array };
}

/** A PDF can hold these pixels as they are, without decoding them. */
export interface EncodedPixels {
  format: 'jpeg' | 'png';
  stream: Uint8Array;
  /** There is 1 channel for grey, 3 for RGB and 4 for CMYK. */
  channels: number;
  bitsPerChannel: number;
  /** Adobe's programs store CMYK inverted. */
  inverted?: boolean;
}

export type ReadPicture = Picture | { error: Message };

/** A viewer holds every pixel in memory. This limit is above what a phone usually takes. */
const MOST_PIXELS = 70_000_000;

export function tooManyPixels(width: number, height: number): { error: Message } | null {
  if (width * height <= MOST_PIXELS) return null;
  return { error: say('pdf.error.photographPixels', { width, height, most: MOST_PIXELS }) };
}

export function shownSize({ width, height, orientation }: Picture): { width: number; height: number } {
  return orientation > 4 ? { width: height, height: width } : { width, height };
}
