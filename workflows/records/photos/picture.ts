import { type Message, say } from '../../base/messages/index.ts';
import type { Pixels } from './pixels.ts';

/** A picture is a photograph without its metadata. */
export interface Picture {
  /** The size is in pixels, before the picture is turned upright. */
  width: number;
  height: number;
  /** The orientation is EXIF's, from 1 to 8. */
  orientation: number;
  /** This is the JPEG or PNG file with nothing left in it but the pixels. */
  file: Uint8Array;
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

export interface Refused {
  error: Message;
}

export type ReadPicture = Picture | Refused;
export type Decoded = { pixels: Pixels; orientation: number } | Refused;

export const BROKEN: Refused = { error: say('pdf.error.photographBroken') };
export const UNKNOWN_FORMAT: Refused = { error: say('pdf.error.photographFormat') };

/** A decoder holds every pixel in memory. This limit is above what a phone usually takes. */
const MOST_PIXELS = 70_000_000;

export function tooManyPixels(width: number, height: number): Refused | null {
  if (width * height <= MOST_PIXELS) return null;
  return { error: say('pdf.error.photographPixels', { width, height, most: MOST_PIXELS }) };
}

export function shownSize({ width, height, orientation }: Picture): { width: number; height: number } {
  return orientation > 4 ? { width: height, height: width } : { width, height };
}
