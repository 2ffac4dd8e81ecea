/** This is the part of HarfBuzz's C interface that is used here. Every argument is a number or a pointer. */
export interface HarfBuzz {
  memory: WebAssembly.Memory;
  _initialize(): void;
  malloc(size: number): number;
  hb_blob_create(data: number, length: number, mode: number, user: number, destroy: number): number;
  hb_blob_destroy(blob: number): void;
  hb_blob_get_data(blob: number, length: number): number;
  hb_blob_get_length(blob: number): number;
  hb_face_create(blob: number, index: number): number;
  hb_face_destroy(face: number): void;
  hb_face_reference_blob(face: number): number;
  hb_set_add(set: number, value: number): void;
  hb_subset_input_create_or_fail(): number;
  hb_subset_input_destroy(input: number): void;
  hb_subset_input_glyph_set(input: number): number;
  hb_subset_input_set(input: number, which: number): number;
  hb_subset_input_set_flags(input: number, flags: number): void;
  hb_subset_input_unicode_set(input: number): number;
  hb_subset_or_fail(face: number, input: number): number;
  hb_subset_preprocess(face: number): number;
}

const MEMORY_MODE_WRITABLE = 2;
const SET_OF_DROPPED_TABLES = 3;
const FLAG_NO_HINTING = 1;
/** Without this flag, a bracket brings its mirror image into the subset. */
const FLAG_NO_BIDI_CLOSURE = 0x800;

/** Documents are neither shaped nor set vertically, so they need none of these tables. */
const UNUSED_TABLES = ['BASE', 'GDEF', 'GPOS', 'GSUB', 'STAT', 'gasp', 'vhea', 'vmtx'];
/** A PDF picks glyphs by their ids and names the font itself, so an embedded font can do without these too. */
const NOT_EMBEDDED = [...UNUSED_TABLES, 'cmap', 'name'];

function tagNumber(tag: string): number {
  return [...tag].reduce((number, letter) => 256 * number + letter.charCodeAt(0), 0);
}

/** Starts the subsetter of harfbuzzjs, which the package ships as bare WebAssembly. */
export async function startHarfBuzz(wasm: Uint8Array): Promise<HarfBuzz> {
  const { instance } = await WebAssembly.instantiate(new Uint8Array(wasm));
  const hb = instance.exports as unknown as HarfBuzz;
  hb._initialize();
  return hb;
}

/** Makes subsets of one font. */
export class Subsetter {
  readonly #hb: HarfBuzz;
  readonly #face: number;

  constructor(hb: HarfBuzz, font: Uint8Array) {
    const data = hb.malloc(font.length);
    new Uint8Array(hb.memory.buffer).set(font, data);
    this.#hb = hb;
    const face = hb.hb_face_create(hb.hb_blob_create(data, font.length, MEMORY_MODE_WRITABLE, 0, 0), 0);
    // HarfBuzz indexes the font once here, and would otherwise do so for every subset.
    this.#face = hb.hb_subset_preprocess(face);
  }

  /** Gives a complete font that has only these characters. */
  ofCharacters(characters: string): Uint8Array {
    const codePoints = [...characters].map((character) => character.codePointAt(0) ?? 0);
    return this.#subset(this.#hb.hb_subset_input_unicode_set, codePoints, UNUSED_TABLES);
  }

  /** Gives a font to embed. Its glyphs keep their order, and are numbered again from 0. */
  ofGlyphs(ids: Iterable<number>): Uint8Array {
    return this.#subset(this.#hb.hb_subset_input_glyph_set, ids, NOT_EMBEDDED);
  }

  #subset(setOf: (input: number) => number, members: Iterable<number>, droppedTables: string[]): Uint8Array {
    const hb = this.#hb;
    const input = hb.hb_subset_input_create_or_fail();
    const wanted = setOf(input);
    for (const member of members) hb.hb_set_add(wanted, member);
    const dropped = hb.hb_subset_input_set(input, SET_OF_DROPPED_TABLES);
    for (const tag of droppedTables) hb.hb_set_add(dropped, tagNumber(tag));
    hb.hb_subset_input_set_flags(input, FLAG_NO_HINTING | FLAG_NO_BIDI_CLOSURE);

    const subset = hb.hb_subset_or_fail(this.#face, input);
    hb.hb_subset_input_destroy(input);
    if (subset === 0) throw new Error('HarfBuzz could not subset the font');
    const blob = hb.hb_face_reference_blob(subset);
    const start = hb.hb_blob_get_data(blob, 0);
    const font = new Uint8Array(hb.memory.buffer, start, hb.hb_blob_get_length(blob)).slice();
    hb.hb_blob_destroy(blob);
    hb.hb_face_destroy(subset);
    return font;
  }
}
