import { Unzip, UnzipInflate, zipSync } from 'fflate';
import { Refusal, say } from './messages/index.ts';
import { ascii, concat } from './text/bytes.ts';
import { byText } from './text/group.ts';

/** Deflate expands about a thousand times at most, so one step cannot go far past the limit. */
const STEP_BYTES = 4096;

/** Unpacks a zip as its bytes arrive. They are counted as they come out, because a zip's stated sizes may lie. */
export class ZipReader {
  /** The wanted files that are whole so far, by their names in the zip. */
  readonly files = new Map<string, Uint8Array>();
  readonly #zip: Unzip;
  #unfinished = 0;

  constructor(isWanted: (name: string) => boolean, mostBytes: number) {
    let total = 0;
    this.#zip = new Unzip((entry) => {
      if (!isWanted(entry.name)) return;
      const chunks: Uint8Array[] = [];
      this.#unfinished += 1;
      entry.ondata = (error, chunk, last) => {
        if (error) throw error;
        total += chunk.length;
        if (total > mostBytes) throw new Refusal(say('tables.unpackedSize', { most: mostBytes / 2 ** 20 }), 1);
        chunks.push(chunk);
        if (!last) return;
        this.files.set(entry.name, concat(chunks));
        this.#unfinished -= 1;
      };
      entry.start();
    });
    this.#zip.register(UnzipInflate);
  }

  push(bytes: Uint8Array, isLast = false): void {
    for (let at = 0; at < bytes.length; at += STEP_BYTES)
      this.#zip.push(bytes.subarray(at, at + STEP_BYTES), isLast && at + STEP_BYTES >= bytes.length);
    if (isLast && this.#unfinished > 0) throw new RangeError('The zip is cut short');
  }
}

/** The record that closes a zip. Without it the zip was cut off, perhaps between two of its files. */
function hasEnd(bytes: Uint8Array): boolean {
  return bytes.subarray(-65_557).some((byte, at, tail) => byte === 0x50 && ascii(tail, at, 4) === 'PK\x05\x06');
}

/** Gives a zip's wanted files. It throws when they unpack to more than `mostBytes`, or when the zip is damaged. */
export function unzip(
  bytes: Uint8Array,
  isWanted: (name: string) => boolean,
  mostBytes: number,
): Map<string, Uint8Array> {
  const reader = new ZipReader(isWanted, mostBytes);
  reader.push(bytes, true);
  if (!hasEnd(bytes)) throw new RangeError('The zip is cut short');
  return reader.files;
}

/** The same files give the same bytes. A zip holds local time, so a date with no zone is the same in every zone. */
export function zip(files: Iterable<{ name: string; bytes: Uint8Array }>): Uint8Array<ArrayBuffer> {
  const entries = Object.fromEntries(Array.from(files, ({ name, bytes }) => [name, bytes]));
  return new Uint8Array(zipSync(entries, { mtime: '2000-01-15T12:00:00' }));
}

/** Packs a zip's wanted files again, in the order of their names and without their times. */
export function repack(
  bytes: Uint8Array,
  isWanted = (name: string) => name !== '',
  mostBytes = Infinity,
): Uint8Array<ArrayBuffer> {
  return zip(
    [...unzip(bytes, isWanted, mostBytes)]
      .map(([name, part]) => ({ name, bytes: part }))
      .sort(byText(({ name }) => name)),
  );
}
