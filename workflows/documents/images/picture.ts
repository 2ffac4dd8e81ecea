import { type Message, say } from '../../messages/message.ts';
import type { Entries } from '../pdf/objects.ts';

/** A photograph with its metadata gone. */
export interface Picture {
  /** In pixels, as stored. */
  width: number;
  height: number;
  /** EXIF's 1 to 8. */
  orientation: number;
  /** A stream that a PDF can hold as it is, or a PNG that pdf-lib must decode first. */
  data: { stream: Uint8Array; entries: Entries } | { png: Uint8Array };
}

export type ReadPicture = Picture | { error: Message };

/** Above any phone's usual photograph. A viewer holds every pixel in memory. */
const MOST_PIXELS = 70_000_000;

export function tooManyPixels(width: number, height: number): { error: Message } | null {
  if (width * height <= MOST_PIXELS) return null;
  return { error: say('pdf.error.photographPixels', { width, height, most: MOST_PIXELS }) };
}

export function shownSize({ width, height, orientation }: Picture): { width: number; height: number } {
  return orientation > 4 ? { width: height, height: width } : { width, height };
}
