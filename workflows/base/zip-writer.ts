// Writes a zip of any size straight to a file, as PKWARE's APPNOTE lays it out. fflate stops at 65,535 files and 4 GB,
// and yazl's time grows with the square of the number of files.
import { writeSync } from 'node:fs';
import { constants, crc32, deflateRawSync } from 'node:zlib';

const [MOST_16, MOST_32] = [0xffff, 0xffff_ffff];
/** Deflate can make a file slightly larger, so its sizes get 64 bits from somewhat below 4 GB. */
const LARGE = 0xff00_0000;
const [UTF8_NAMES, DEFLATED, PLAIN_VERSION, ZIP64_VERSION, FROM_UNIX] = [0x800, 8, 20, 45, 0x300];
/** Pieces are deflated one by one and left open. This empty block closes them. */
const LAST_BLOCK = Buffer.from([3, 0]);

type Field = [bytes: 2 | 4 | 8, value: number];

export interface ZipEntry {
  /** A folder's name ends with `/`. */
  name: string;
  /** The size that the content is expected to have. */
  size: number;
  modified: Date;
  /** The kind of file and its permissions, as in `stat`. */
  mode: number;
  compress: boolean;
}

function record(...fields: Field[]): Buffer {
  const bytes = Buffer.alloc(fields.reduce((sum, [length]) => sum + length, 0));
  let at = 0;
  for (const [length, value] of fields)
    at = length === 8 ? bytes.writeBigUInt64LE(BigInt(value), at) : bytes.writeUIntLE(value, at, length);
  return bytes;
}

/** The extra field that holds the numbers for which a header has no room. */
function zip64Field(values: number[]): Buffer {
  return values.length > 0
    ? record([2, 1], [2, 8 * values.length], ...values.map((value): Field => [8, value]))
    : record();
}

/** A zip holds local time, from 1980 to 2107. */
function timeFields(at: Date): Field[] {
  const year = Math.min(Math.max(at.getFullYear() - 1980, 0), 127);
  const time = (at.getHours() << 11) | (at.getMinutes() << 5) | (at.getSeconds() >> 1);
  return [
    [2, time],
    [2, (year << 9) | ((at.getMonth() + 1) << 5) | at.getDate()],
  ];
}

export class ZipWriter {
  readonly #descriptor: number;
  readonly #directory: Buffer[] = [];
  #end = 0;

  /** The caller opens the file, and closes it after `finish`. */
  constructor(descriptor: number) {
    this.#descriptor = descriptor;
  }

  add({ name, size: expected, modified, mode, compress }: ZipEntry, content: Iterable<Uint8Array>): void {
    const [start, encoded, isLarge] = [this.#end, Buffer.from(name), expected >= LARGE];
    // The header is written last, when the checksum and the sizes are known.
    const contentStart = (this.#end += 30 + encoded.length + (isLarge ? 20 : 0));
    let [checksum, size] = [0, 0];
    for (const piece of content) {
      [checksum, size] = [crc32(piece, checksum), size + piece.length];
      this.#append(compress ? deflateRawSync(piece, { finishFlush: constants.Z_SYNC_FLUSH }) : piece);
    }
    if (compress) this.#append(LAST_BLOCK);
    const packed = this.#end - contentStart;

    const [sizes, isFar] = [isLarge ? [size, packed] : [], start >= MOST_32];
    const header = (extra: Buffer): Buffer =>
      record(
        [2, isLarge || isFar ? ZIP64_VERSION : PLAIN_VERSION],
        [2, UTF8_NAMES],
        [2, compress ? DEFLATED : 0],
        ...timeFields(modified),
        [4, checksum],
        [4, isLarge ? MOST_32 : packed],
        [4, isLarge ? MOST_32 : size],
        [2, encoded.length],
        [2, extra.length],
      );
    const [local, central] = [zip64Field(sizes), zip64Field(isFar ? [...sizes, start] : sizes)];
    this.#write(Buffer.concat([record([4, 0x04034b50]), header(local), encoded, local]), start);
    const place = record([2, 0], [2, 0], [2, 0], [4, mode * 0x10000], [4, Math.min(start, MOST_32)]);
    this.#directory.push(
      Buffer.concat([
        record([4, 0x02014b50], [2, FROM_UNIX | ZIP64_VERSION]),
        header(central),
        place,
        encoded,
        central,
      ]),
    );
  }

  /** Writes the directory of the files, and the records that close a zip. */
  finish(): void {
    const [start, count] = [this.#end, this.#directory.length];
    this.#append(Buffer.concat(this.#directory));
    const [end, size] = [this.#end, this.#end - start];
    if (count >= MOST_16 || end >= MOST_32) {
      this.#append(
        record([4, 0x06064b50], [8, 44], [2, FROM_UNIX | ZIP64_VERSION], [2, ZIP64_VERSION], [4, 0], [4, 0]),
      );
      this.#append(record([8, count], [8, count], [8, size], [8, start]));
      this.#append(record([4, 0x07064b50], [4, 0], [8, end], [4, 1]));
    }
    const shortCount: Field = [2, Math.min(count, MOST_16)];
    this.#append(record([4, 0x06054b50], [2, 0], [2, 0], shortCount, shortCount));
    this.#append(record([4, Math.min(size, MOST_32)], [4, Math.min(start, MOST_32)], [2, 0]));
  }

  #append(bytes: Uint8Array): void {
    this.#write(bytes, this.#end);
    this.#end += bytes.length;
  }

  #write(bytes: Uint8Array, at: number): void {
    for (let done = 0; done < bytes.length;)
      done += writeSync(this.#descriptor, bytes, done, bytes.length - done, at + done);
  }
}
