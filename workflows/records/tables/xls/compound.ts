// A compound file is a small file system, as [MS-CFB] describes it. The libraries that read one follow a damaged file's
// chains of sectors for ever, so every walk here is bounded.

const HEADER_BYTES = 512;
const ENTRY_BYTES = 128;
const SMALL_SECTOR_BYTES = 64;
/** A stream under this size lies in small sectors, which together make the root's own stream. */
const SMALL_STREAM_BYTES = 4096;
const STREAM = 2;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

interface Sectors {
  bytes: Uint8Array;
  size: number;
  /** This table has the number of the sector that follows each, which is negative at the end of a chain. */
  next: DataView;
}

function join(numbers: number[], { bytes, size }: Omit<Sectors, 'next'>): Uint8Array {
  if (numbers.length > bytes.length / size + 1) throw new RangeError('A stream is longer than its file');
  const whole = new Uint8Array(numbers.length * size);
  numbers.forEach((sector, index) => {
    if (sector < 0 || sector * size >= bytes.length) throw new RangeError('The file is cut short');
    whole.set(bytes.subarray(sector * size, (sector + 1) * size), index * size);
  });
  return whole;
}

/** A stream of known length must be there to its last byte. */
function readChain(first: number, sectors: Sectors, length = Infinity): Uint8Array {
  const { bytes, size, next } = sectors;
  const numbers = new Set<number>();
  for (let sector = first; sector >= 0 && numbers.size * size < length; sector = next.getInt32(4 * sector, true)) {
    const isCut = length < Infinity && sector * size + Math.min(size, length - numbers.size * size) > bytes.length;
    if (isCut || numbers.has(sector)) throw new RangeError('A chain of sectors is broken');
    numbers.add(sector);
  }
  if (length < Infinity && numbers.size * size < length) throw new RangeError('A stream is cut short');
  return join([...numbers], sectors).subarray(0, length);
}

/** The header lists the first 109 sectors of the table, and further sectors list the rest. */
function mainSectors(file: Uint8Array, header: DataView): Sectors {
  const size = header.getUint16(30, true) === 12 ? 4096 : 512;
  const body = { bytes: file.subarray(size), size };
  const count = header.getUint32(44, true);
  if (count > file.length / size) throw new RangeError('The table is longer than its file');
  const numbers: number[] = [];
  let [list, more] = [viewOf(file.subarray(76, HEADER_BYTES)), header.getInt32(68, true)];
  for (let at = 0; numbers.length < count; at += 4) {
    if (at === list.byteLength) {
      const sector = join([more], body);
      [list, more, at] = [viewOf(sector.subarray(0, -4)), viewOf(sector).getInt32(size - 4, true), 0];
    }
    numbers.push(list.getInt32(at, true));
  }
  return { ...body, next: viewOf(join(numbers, body)) };
}

/** Gives a reader for each stream at the top of the file, by its name in lower case. An embedded file's are left out. */
export function openCompound(file: Uint8Array): Map<string, () => Uint8Array> {
  const header = viewOf(file.subarray(0, HEADER_BYTES));
  const main = mainSectors(file, header);
  const directory = readChain(header.getInt32(48, true), main);
  const field = (entry: number, at: number): number => viewOf(directory).getInt32(entry * ENTRY_BYTES + at, true);
  const small = (): Sectors => ({
    bytes: readChain(field(0, 116), main),
    size: SMALL_SECTOR_BYTES,
    next: viewOf(readChain(header.getInt32(60, true), main)),
  });

  const streams = new Map<string, () => Uint8Array>();
  // The root names one of its entries, and each entry names two more. A set visits what is added to it, once.
  const entries = new Set([field(0, 76)]);
  for (const entry of entries) {
    if (entry < 0) continue;
    entries.add(field(entry, 68)).add(field(entry, 72));
    const bytes = directory.subarray(entry * ENTRY_BYTES, (entry + 1) * ENTRY_BYTES);
    const [name = ''] = new TextDecoder('utf-16le').decode(bytes.subarray(0, 64)).toLowerCase().split('\0');
    const [first, length] = [field(entry, 116), field(entry, 120) >>> 0];
    if (bytes[66] === STREAM)
      streams.set(name, () => readChain(first, length < SMALL_STREAM_BYTES ? small() : main, length));
  }
  return streams;
}
