/** The part of HarfBuzz's C interface that is used here. Every argument is a number or a pointer. */
interface HarfBuzz {
  memory: WebAssembly.Memory;
  _initialize(): void;
  malloc(size: number): number;
  hb_blob_create(data: number, length: number, mode: number, user: number, destroy: number): number;
  hb_blob_get_data(blob: number, length: number): number;
  hb_blob_get_length(blob: number): number;
  hb_face_create(blob: number, index: number): number;
  hb_face_reference_blob(face: number): number;
  hb_set_add(set: number, value: number): void;
  hb_subset_input_create_or_fail(): number;
  hb_subset_input_set(input: number, which: number): number;
  hb_subset_input_set_flags(input: number, flags: number): void;
  hb_subset_input_unicode_set(input: number): number;
  hb_subset_or_fail(face: number, input: number): number;
}

const MEMORY_MODE_WRITABLE = 2;
const SET_OF_DROPPED_TABLES = 3;
const FLAG_NO_HINTING = 1;
/** Or a bracket would bring its mirror image. */
const FLAG_NO_BIDI_CLOSURE = 0x800;

/** Nothing is shaped or set vertically, and following the substitutions would be most of a subset's cost. */
const UNUSED_TABLES = ['BASE', 'GDEF', 'GPOS', 'GSUB', 'STAT', 'gasp', 'vhea', 'vmtx'].map((tag) =>
  new DataView(new TextEncoder().encode(tag).buffer).getUint32(0),
);

/** A whole font of these characters alone, by harfbuzzjs's subsetter `wasm`. */
export async function cutFont(wasm: Uint8Array, font: Uint8Array, characters: string): Promise<Uint8Array> {
  const { instance } = await WebAssembly.instantiate(new Uint8Array(wasm));
  const hb = instance.exports as unknown as HarfBuzz;
  hb._initialize();
  const data = hb.malloc(font.length);
  new Uint8Array(hb.memory.buffer).set(font, data);
  const face = hb.hb_face_create(hb.hb_blob_create(data, font.length, MEMORY_MODE_WRITABLE, 0, 0), 0);

  const input = hb.hb_subset_input_create_or_fail();
  const wanted = hb.hb_subset_input_unicode_set(input);
  for (const character of characters) hb.hb_set_add(wanted, character.codePointAt(0) ?? 0);
  const dropped = hb.hb_subset_input_set(input, SET_OF_DROPPED_TABLES);
  for (const tag of UNUSED_TABLES) hb.hb_set_add(dropped, tag);
  hb.hb_subset_input_set_flags(input, FLAG_NO_HINTING | FLAG_NO_BIDI_CLOSURE);

  const subset = hb.hb_subset_or_fail(face, input);
  if (subset === 0) throw new Error('HarfBuzz could not subset the font');
  const blob = hb.hb_face_reference_blob(subset);
  const start = hb.hb_blob_get_data(blob, 0);
  return new Uint8Array(hb.memory.buffer, start, hb.hb_blob_get_length(blob)).slice();
}
