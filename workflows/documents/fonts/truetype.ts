// Cutting each document's glyphs with HarfBuzz would be a twentieth of a build. A PDF needs few of a font's tables, and
// glyphs that refer to nothing else can be copied as they are. The tests hold this to HarfBuzz's outlines.

const TABLES = ['OS/2', 'glyf', 'head', 'hhea', 'hmtx', 'loca', 'maxp', 'post'] as const;
type Tag = (typeof TABLES)[number];

/** Where the fields that change are, in bytes from the start of their tables. */
const AT = { checksumAdjustment: 8, indexToLocFormat: 50, numberOfHMetrics: 34, numGlyphs: 4 };
const [HEADER, ENTRY] = [12, 16];
const WHOLE_FILE_SUM = 0xb1b0afba;

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const padded = (length: number): number => (length + 3) & ~3;

function sumOf(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let sum = 0;
  for (let at = 0; at < bytes.length; at += 4) sum = (sum + view.getInt32(at)) | 0;
  return sum;
}

function tablesOf(font: Uint8Array): Record<Tag, Uint8Array> {
  const view = viewOf(font);
  const found = new Map<string, Uint8Array>();
  for (let entry = HEADER; entry < HEADER + ENTRY * view.getUint16(4); entry += ENTRY) {
    const start = view.getUint32(entry + 8);
    const tag = String.fromCharCode(...font.subarray(entry, entry + 4));
    found.set(tag, font.subarray(start, start + view.getUint32(entry + 12)));
  }
  const lacking = TABLES.find((tag) => !found.has(tag));
  if (lacking) throw new Error(`Expected a TrueType font, with a ${lacking} table`);
  return Object.fromEntries(found) as Record<Tag, Uint8Array>;
}

export interface GlyphData {
  /** Padded to whole words. */
  outline: Uint8Array;
  sum: number;
  /** Its advance and its left bearing, as `hmtx` has them. */
  metrics: number;
}

/** A TrueType font whose glyphs have neither parts nor hints, nor names. */
export class TrueType {
  readonly #tables: Record<Tag, Uint8Array>;
  #scratch = new Uint8Array();

  constructor(font: Uint8Array) {
    this.#tables = tablesOf(font);
  }

  glyph(id: number): GlyphData {
    const { glyf, head, hhea, hmtx, loca } = this.#tables;
    const [starts, metrics] = [viewOf(loca), viewOf(hmtx)];
    const isLong = viewOf(head).getInt16(AT.indexToLocFormat) === 1;
    const startOf = (at: number): number => (isLong ? starts.getUint32(4 * at) : 2 * starts.getUint16(2 * at));
    const outline = new Uint8Array(padded(startOf(id + 1) - startOf(id)));
    outline.set(glyf.subarray(startOf(id), startOf(id + 1)));
    const contours = outline.length === 0 ? 0 : viewOf(outline).getInt16(0);
    if (contours < 0 || (contours > 0 && viewOf(outline).getUint16(10 + 2 * contours) > 0)) {
      throw new Error(`Glyph ${id} has parts or hints, and cannot be copied alone`);
    }
    // The glyphs after the last full entry share its advance.
    const full = viewOf(hhea).getUint16(AT.numberOfHMetrics);
    const advance = metrics.getUint16(4 * Math.min(id, full - 1));
    const bearing = metrics.getUint16(id < full ? 4 * id + 2 : 4 * full + 2 * (id - full));
    return { outline, sum: sumOf(outline), metrics: (advance << 16) | bearing };
  }

  /** A font of these glyphs, in this order. The next one is written over it. */
  assemble(glyphs: readonly GlyphData[]): Uint8Array {
    const count = glyphs.length;
    let outlines = 0;
    for (const { outline } of glyphs) outlines += outline.length;
    const made: Partial<Record<Tag, number>> = { glyf: outlines, hmtx: 4 * count, loca: 4 * (count + 1) };
    const lengths = TABLES.map((tag) => made[tag] ?? this.#tables[tag].length);
    const starts = [HEADER + ENTRY * TABLES.length];
    for (const length of lengths) starts.push((starts.at(-1) ?? 0) + padded(length));
    const [firstAt, glyfAt = 0, headAt = 0, hheaAt = 0, hmtxAt = 0, locaAt = 0, maxpAt = 0, , size = 0] = starts;
    if (size > this.#scratch.length) this.#scratch = new Uint8Array(2 * size);
    const file = this.#scratch.subarray(0, size).fill(0, 0, glyfAt).fill(0, headAt);
    const view = viewOf(file);

    let filled = 0;
    let glyfSum = 0;
    let index = 0;
    for (const { outline, sum, metrics } of glyphs) {
      file.set(outline, glyfAt + filled);
      view.setInt32(hmtxAt + 4 * index, metrics);
      view.setUint32(locaAt + 4 * ++index, (filled += outline.length));
      glyfSum = (glyfSum + sum) | 0;
    }
    TABLES.forEach((tag, index) => tag in made || file.set(this.#tables[tag], starts[index]));
    view.setUint32(headAt + AT.checksumAdjustment, 0);
    view.setUint16(headAt + AT.indexToLocFormat, 1);
    view.setUint16(hheaAt + AT.numberOfHMetrics, count);
    view.setUint16(maxpAt + AT.numGlyphs, count);

    // The version, the number of tables, and the three aids to a binary search among eight.
    [1, 0, TABLES.length, 128, 3, 0].forEach((field, index) => view.setUint16(2 * index, field));
    let total = 0;
    TABLES.forEach((tag, index) => {
      const [entry, start = 0] = [HEADER + ENTRY * index, starts[index]];
      const sum = tag === 'glyf' ? glyfSum : sumOf(file.subarray(start, starts[index + 1]));
      for (let at = 0; at < 4; at++) file[entry + at] = tag.charCodeAt(at);
      view.setInt32(entry + 4, sum);
      view.setUint32(entry + 8, start);
      view.setUint32(entry + 12, lengths[index] ?? 0);
      total += sum;
    });
    view.setInt32(headAt + AT.checksumAdjustment, (WHOLE_FILE_SUM - total - sumOf(file.subarray(0, firstAt))) | 0);
    return file;
  }
}
