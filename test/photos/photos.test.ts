import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import { photographFault, preparePhotograph, readPicture } from '../../workflows/records/photos/index.ts';
import { scaleDown } from '../../workflows/records/photos/pixels.ts';
import { exif, phoneJpeg, png, PRIVATE, quarters } from '../documents/images.ts';

/** libheif's `heif-enc` wrote this from `quarters(128, 96)`, with a location in its EXIF data. */
const HEIC = readFileSync(new URL('quarters.heic', import.meta.url));

/** An iPhone held upright says so in a box of this name, here in place of one that a decoder can do without. */
function turnedHeic(quarterTurnsLeft: number): Buffer {
  const file = Buffer.from(HEIC);
  file.set([...Buffer.from('irot'), quarterTurnsLeft], file.indexOf('pixi'));
  return file;
}

function webp(orientation: number): Buffer {
  const tags = Buffer.concat([exif(orientation, true), Buffer.alloc(1)]);
  const file = Buffer.concat([
    quarters().toBuffer('image/webp'),
    Buffer.from(`EXIF${String.fromCharCode(tags.length)}\0\0\0`),
    tags,
  ]);
  file.writeUInt32LE(file.length - 8, 4);
  return file;
}

async function prepared(file: Uint8Array) {
  const result = await preparePhotograph(file);
  if ('error' in result) throw new Error(render(result.error, 'en'));
  return { ...result, bytes: Buffer.from(result.bytes) };
}

/** The initials of the four quarters' colours in reading order, as another decoder sees them. */
async function quartersOf(file: Buffer): Promise<string> {
  const context = createCanvas(4, 4).getContext('2d');
  context.drawImage(await loadImage(file), 0, 0, 4, 4);
  const names = { '100': 'R', '010': 'G', '001': 'B', '110': 'Y', '111': 'W' } as Record<string, string>;
  const at = (x: number, y: number) => [...context.getImageData(x, y, 1, 1).data.subarray(0, 3)];
  return [at(0, 0), at(3, 0), at(0, 3), at(3, 3)]
    .map((rgb) => names[rgb.map((part) => +(part > 128)).join('')])
    .join('');
}

test.each([
  ...['RGBY', 'GRYB', 'YBGR', 'BYRG', 'RBGY', 'BRYG', 'YGBR', 'GYRB'].map(
    (colours, index) => [`a JPEG with orientation ${index + 1}`, phoneJpeg(index + 1), colours] as const,
  ),
  ['a PNG', png('rgb'), 'RGBY'],
  ['a turned PNG with a palette', png('indexed', { orientation: 6 }), 'BRYG'],
  ['a turned WebP', webp(8), 'GYRB'],
  ['a HEIC', HEIC, 'RGBY'],
  ['a turned HEIC', turnedHeic(3), 'BRYG'],
])('%s comes out upright and without its location, and stays so', async (_, file, colours) => {
  const { bytes } = await prepared(file);
  expect(await quartersOf(bytes)).toBe(colours);
  expect([file.includes(PRIVATE), bytes.includes(PRIVATE)]).toEqual([true, false]);
  expect((await prepared(bytes)).bytes).toEqual(bytes);
});

test('a large photograph is scaled, and a report holds the same pixels whether or not it was prepared', async () => {
  const file = phoneJpeg(6, quarters(2000, 500));
  const { bytes, ...rest } = await prepared(file);
  expect(rest).toEqual({ extension: 'jpg', width: 400, height: 1600 });
  expect(await quartersOf(bytes)).toBe('BRYG');
  expect(await readPicture(file)).toEqual(await readPicture(new Uint8Array(bytes)));
});

test('what is transparent becomes white', async () => {
  expect(await quartersOf((await prepared(createCanvas(1700, 8).toBuffer('image/png'))).bytes)).toBe('WWWW');
});

test('each new pixel is the mean of the area that it covers', () => {
  const greys = [0, 90, 180, 30, 120, 210, 60, 150, 240];
  const { data } = scaleDown({ width: 3, height: 3, data: Uint8Array.from(greys.flatMap((g) => [g, g, g, 255])) }, 2);
  // The first is (4 × 0 + 2 × 90 + 2 × 30 + 120) ÷ 9.
  expect([...data].filter((_, index) => index % 4 === 0)).toEqual([40, 160, 80, 200]);
});

test('the bytes are the same everywhere, so a change of codec is noticed', async () => {
  expect(
    createHash('sha256')
      .update((await prepared(HEIC)).bytes)
      .digest('hex'),
  ).toMatchInlineSnapshot(`"19b7efeffb0fb5e33eef638a7286baa086c95a337cb7c10389db008b4939080e"`);
});

const large = phoneJpeg(1, quarters(1700, 64));

test.each([
  ['a JPEG with a piece missing', Buffer.concat([large.subarray(0, -400), large.subarray(-40)]), 'damaged'],
  ['a HEIC cut short', HEIC.subarray(0, -60), 'damaged'],
  ['a WebP cut short', webp(1).subarray(0, -60), 'damaged'],
  [
    'a WebP that claims to be huge',
    Buffer.from('RIFF\x12\0\0\0WEBPVP8L\x05\0\0\0/\xff\xff\xff\x0f\0', 'latin1'),
    '16384×16384',
  ],
  ['an AVIF', Buffer.from('\0\0\0\x18ftypavif'), 'Save it as a JPEG'],
])('%s is refused, and no codec prints anything', async (_, file, reason) => {
  const spies = (['log', 'warn', 'error'] as const).map((name) => vi.spyOn(console, name));
  await expect(prepared(file)).rejects.toThrow(reason);
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
  vi.restoreAllMocks();
});

test('the quick check refuses just what printing would, however a file is damaged', async () => {
  const files = fc.constantFrom(large, webp(6), HEIC, quarters(1700, 8).toBuffer('image/png'));
  const property = fc.asyncProperty(files, fc.nat(), fc.nat(255), async (file, at, byte) => {
    const damaged = Uint8Array.from(file).with(at % file.length, byte);
    const picture = await readPicture(damaged);
    expect(await photographFault(damaged)).toEqual('error' in picture ? picture.error : null);
  });
  await fc.assert(property, { seed: 4, numRuns: 24 });
});
