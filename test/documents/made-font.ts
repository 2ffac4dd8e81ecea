const shorts = (...numbers: number[]) => Buffer.from(Int16Array.from(numbers).buffer).swap16();
const longs = (...numbers: number[]) => Buffer.from(Uint32Array.from(numbers).buffer).swap32();
const zeros = (count: number) => Array<number>(count).fill(0);

/**
 * A TrueType font of 2,048 units to the em, in which each of `characters` is a black block that stands on the baseline
 * and fills `share` of the em's width. `rights` are the bits of its licence to embed.
 */
export function blockFont(characters: string, { share = 1, rights = 0 } = {}): Buffer {
  const [width, height] = [2048 * share, 1638];
  const points = Buffer.concat([Buffer.from([1, 1, 1, 1]), shorts(0, 0, width, 0, 0, height, 0, -height)]);
  const block = share ? Buffer.concat([shorts(1, 0, 0, width, height, 3, 0), points]) : Buffer.alloc(0);
  const codes = [...characters].map((character) => character.codePointAt(0)!).sort((a, b) => a - b);
  const groups = longs(16 + 12 * codes.length, 0, codes.length, ...codes.flatMap((code) => [code, code, 1]));
  const tables = Object.entries({
    'OS/2': shorts(0, 0, 400, 5, rights, ...zeros(34)),
    cmap: Buffer.concat([shorts(0, 1, 3, 10, 0, 12, 12, 0), groups]),
    glyf: block,
    head: shorts(1, ...zeros(8), 2048, ...zeros(17)),
    hhea: shorts(1, ...zeros(16), 2),
    hmtx: shorts(2048, 0, 2048, 0),
    loca: shorts(0, 0, block.length / 2),
    maxp: shorts(1, 0, 2, ...zeros(13)),
  });
  let end = 12 + 16 * tables.length;
  const directory = tables.flatMap(([tag, { length }]) => [
    Buffer.from(tag),
    longs(0, (end += length) - length, length),
  ]);
  return Buffer.concat([shorts(1, 0, tables.length, 0, 0, 0), ...directory, ...tables.map(([, bytes]) => bytes)]);
}
