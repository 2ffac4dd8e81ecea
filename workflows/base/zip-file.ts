// Reads single files from a zip on disk, however large it is. `zip.ts` reads zips in memory, and runs in browsers too.
import { crc32 } from 'node:zlib';
import { type Entry, openPromise, type ZipFile } from 'yauzl';

export class ZipOnDisk {
  readonly #zip: ZipFile;
  readonly #entries = new Map<string, Entry>();

  private constructor(zip: ZipFile) {
    this.#zip = zip;
  }

  /** It throws for a damaged zip, and for one with a name that is given twice, is absolute or leads upwards. */
  static async open(file: string): Promise<ZipOnDisk> {
    const opened = new ZipOnDisk(await openPromise(file, { lazyEntries: true, autoClose: false }));
    try {
      for await (const entry of opened.#zip.eachEntry()) {
        if (opened.#entries.has(entry.fileName)) throw new RangeError(`${entry.fileName} is in the zip twice`);
        if (!entry.fileName.endsWith('/')) opened.#entries.set(entry.fileName, entry);
      }
      return opened;
    } catch (error) {
      opened.close();
      throw error;
    }
  }

  /** The names of its files, without its folders. */
  get names(): string[] {
    return [...this.#entries.keys()];
  }

  /** A file's unpacked size, which reading enforces. It is undefined when the zip has no such file. */
  sizeOf(name: string): number | undefined {
    return this.#entries.get(name)?.uncompressedSize;
  }

  /** Gives a file piece by piece. It throws at the end if the pieces do not match the zip's checksum. */
  async *stream(name: string): AsyncGenerator<Buffer> {
    const entry = this.#entries.get(name);
    if (!entry) throw new RangeError(`${name} is not in the zip`);
    let checksum = 0;
    for await (const chunk of (await this.#zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new RangeError(`${name} does not match its checksum`);
  }

  /** Gives a whole file, or null when the zip has none of that name. It throws for one of more than `mostBytes`. */
  async read(name: string, mostBytes: number): Promise<Buffer | null> {
    const size = this.sizeOf(name);
    if (size === undefined) return null;
    if (size > mostBytes) throw new RangeError(`${name} is larger than ${mostBytes} bytes`);
    const chunks: Buffer[] = [];
    for await (const chunk of this.stream(name)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  close(): void {
    this.#zip.close();
  }
}
