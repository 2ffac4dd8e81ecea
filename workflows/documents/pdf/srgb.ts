// PDF/A asks for an ICC profile that says what a document's RGB values mean. This file writes one for sRGB
// (IEC 61966-2-1), as a display profile of ICC.1 version 4.2. All of its numbers are big-endian.

type Bytes = number[];

const HEADER_BYTES = 128;
const TAG_ENTRY_BYTES = 12;

/** These are the white point and the three primaries of sRGB as XYZ, adapted to the D50 light that ICC uses. */
const D50 = [0.9642, 1, 0.82491];
const PRIMARIES = {
  rXYZ: [0.43604, 0.22249, 0.01392],
  gXYZ: [0.38511, 0.7169, 0.09707],
  bXYZ: [0.14305, 0.06061, 0.71392],
};
/** This is the Bradford matrix from D65 to D50. */
const ADAPTATION = [1.04788, 0.02292, -0.05022, 0.02959, 0.99048, -0.01708, -0.00925, 0.01508, 0.75168];
/** The tone curve is (ax + b)^g from x = d on, and cx below that. These are g, a, b, c and d. */
const TONE_CURVE = [2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045];
const TONE_CURVE_TYPE = 3;

const ascii = (text: string): Bytes => [...text].map((character) => character.charCodeAt(0));
const zeros = (count: number): Bytes => Array<number>(count).fill(0);
const uint16 = (value: number): Bytes => [(value >> 8) & 0xff, value & 0xff];
const uint32 = (value: number): Bytes => [...uint16(value >> 16), ...uint16(value)];
const fixedPoint = (values: number[]): Bytes => values.flatMap((value) => uint32(Math.round(value * 0x10000)));
const tagOfType = (type: string, ...parts: Bytes[]): Bytes => [...ascii(type), ...zeros(4), ...parts.flat()];

function textTag(text: string): Bytes {
  const [records, recordBytes, textOffset] = [1, 12, 28];
  const record = [...ascii('enUS'), ...uint32(2 * text.length), ...uint32(textOffset)];
  return tagOfType('mluc', uint32(records), uint32(recordBytes), record, ascii(text).flatMap(uint16));
}

function header(profileBytes: number): Bytes {
  const version = [4, 0x20, 0, 0];
  const createdOn = [2026, 1, 1, 0, 0, 0].flatMap(uint16);
  const fields = [uint32(profileBytes), zeros(4), version, ascii('mntrRGB XYZ '), createdOn, ascii('acsp'), zeros(28)];
  const start = [...fields.flat(), ...fixedPoint(D50)];
  return [...start, ...zeros(HEADER_BYTES - start.length)];
}

function writeProfile(): Uint8Array {
  const curve = tagOfType('para', uint16(TONE_CURVE_TYPE), zeros(2), fixedPoint(TONE_CURVE));
  const tags: [name: string, content: Bytes][] = [
    ['desc', textTag('sRGB')],
    ['cprt', textTag('No copyright')],
    ['wtpt', tagOfType('XYZ ', fixedPoint(D50))],
    ['chad', tagOfType('sf32', fixedPoint(ADAPTATION))],
    ...Object.entries(PRIMARIES).map(([name, xyz]): [string, Bytes] => [name, tagOfType('XYZ ', fixedPoint(xyz))]),
    ...['rTRC', 'gTRC', 'bTRC'].map((name): [string, Bytes] => [name, curve]),
  ];
  // Each tag's length is a multiple of four, as ICC requires of their offsets.
  let offset = HEADER_BYTES + 4 + TAG_ENTRY_BYTES * tags.length;
  const table = tags.flatMap(([name, { length }]) => {
    const entry = [...ascii(name), ...uint32(offset), ...uint32(length)];
    offset += length;
    return entry;
  });
  const contents = tags.flatMap(([, content]) => content);
  return Uint8Array.from([...header(offset), ...uint32(tags.length), ...table, ...contents]);
}

export const SRGB_PROFILE = writeProfile();
