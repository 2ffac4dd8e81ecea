import { type Message, say } from '../../base/messages/index.ts';
import { LIMITS, megabytes } from '../tables/index.ts';
import { ascii } from '../../base/text/bytes.ts';
import { decodeJpeg, decodePng, encodeJpeg } from './codecs.ts';
import { readHeic } from './heic.ts';
import { readJpeg } from './jpeg.ts';
import { BROKEN, type Decoded, type Picture, type ReadPicture, type Refused, UNKNOWN_FORMAT } from './picture.ts';
import { type Pixels, scaleDown, turnUpright } from './pixels.ts';
import { readPng } from './png.ts';
import { readWebp } from './webp.ts';

/** A report prints a photograph 8 cm wide, so this is some 500 pixels an inch. Four leave room for a long report within 1.5 MB. */
export const PHOTOGRAPH_SIZE = { side: 1600, bytes: 280_000 };

/** These sides and qualities are tried in turn. The last one holds even pure noise within the size. */
const ATTEMPTS = [[1600, 78], [1600, 62], [1280, 62], [1024, 55], [640, 50]] as const; // prettier-ignore

/** This file is upright, within `PHOTOGRAPH_SIZE`, and holds nothing but pixels. */
export interface PreparedPhotograph {
  bytes: Uint8Array;
  extension: 'jpg' | 'png';
  width: number;
  height: number;
}

/** A JPEG or a PNG is opened without decoding it. The other formats have no use until they are decoded. */
type Opened = { picture?: Picture; decode(): Promise<Decoded> } | Refused;

function opened(picture: ReadPicture, decoder: (file: Uint8Array) => Promise<Pixels | null>): Opened {
  if ('error' in picture) return picture;
  const decode = async (): Promise<Decoded> => {
    const pixels = await decoder(picture.file);
    return pixels ? { pixels, orientation: picture.orientation } : BROKEN;
  };
  return { picture, decode };
}

const isJpeg = (file: Uint8Array): boolean => file[0] === 0xff && file[1] === 0xd8;

/** A file is known by its content, since its name's ending is often wrong. */
function open(file: Uint8Array): Opened {
  if (file.length > LIMITS.photographBytes) {
    return { error: say('pdf.error.photographBytes', { megabytes: megabytes(LIMITS.photographBytes) }) };
  }
  if (isJpeg(file)) return opened(readJpeg(file), decodeJpeg);
  if (ascii(file, 0, 8) === '\x89PNG\r\n\x1a\n') return opened(readPng(file), decodePng);
  if (ascii(file, 0, 4) === 'RIFF' && ascii(file, 8, 4) === 'WEBP') return { decode: () => readWebp(file) };
  if (/^ftyp(hei[cxms]|hev[cx]|m[is]f1)/.test(ascii(file, 4, 8))) return { decode: () => readHeic(file) };
  return UNKNOWN_FORMAT;
}

/** A JPEG in printing inks is never scaled: the decoder cannot read it, and no camera writes one. */
function isKeptAsItIs({ width, height, file, data }: Picture): boolean {
  if ('channels' in data && data.channels === 4) return true;
  // A PNG that pdf-lib has to decode and pack again may grow several times over.
  const most = PHOTOGRAPH_SIZE.bytes / ('png' in data ? 6 : 1);
  return Math.max(width, height) <= PHOTOGRAPH_SIZE.side && file.length <= most;
}

async function shrink(decoded: Decoded): Promise<ReadPicture> {
  if ('error' in decoded) return decoded;
  const upright = turnUpright(scaleDown(decoded.pixels, PHOTOGRAPH_SIZE.side), decoded.orientation);
  let jpeg: Uint8Array = new Uint8Array();
  for (const [side, quality] of ATTEMPTS) {
    jpeg = await encodeJpeg(side < PHOTOGRAPH_SIZE.side ? scaleDown(upright, side) : upright, quality);
    if (jpeg.length <= PHOTOGRAPH_SIZE.bytes) break;
  }
  return readJpeg(jpeg);
}

/** Gives a photograph as a report holds it. A small JPEG or PNG keeps its pixels, and needs no codec. */
export async function readPicture(file: Uint8Array): Promise<ReadPicture> {
  const found = open(file);
  if ('error' in found) return found;
  return found.picture && isKeptAsItIs(found.picture) ? found.picture : shrink(await found.decode());
}

/** Says why `readPicture` would refuse a file, without the work of scaling it. */
export async function photographFault(file: Uint8Array): Promise<Message | null> {
  const found = open(file);
  if ('error' in found) return found.error;
  if (found.picture && isKeptAsItIs(found.picture)) return null;
  const decoded = await found.decode();
  return 'error' in decoded ? decoded.error : null;
}

/** Makes a phone's photograph fit to keep in a dossier. Preparing the result again, or printing it, changes nothing. */
export async function preparePhotograph(
  file: Uint8Array,
  { jpegOnly = false } = {},
): Promise<PreparedPhotograph | Refused> {
  const found = open(file);
  if ('error' in found) return found;
  const isReady = found.picture?.orientation === 1 && isKeptAsItIs(found.picture) && (!jpegOnly || isJpeg(file));
  const picture = isReady && found.picture ? found.picture : await shrink(await found.decode());
  if ('error' in picture) return picture;
  const { file: bytes, width, height } = picture;
  return { bytes, extension: isJpeg(bytes) ? 'jpg' : 'png', width, height };
}
