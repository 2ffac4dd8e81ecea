import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPhotographs } from '../../workflows/documents/photographs.ts';
import { render } from '../../workflows/base/messages/render.ts';
import { LIMITS } from '../../workflows/records/tables/limits.ts';
import { pdfPixels } from '../support/pdf.ts';
import { CMYK_JPEG, phoneJpeg, png, PRIVATE } from './images.ts';
import { colourAt } from './inspect.ts';
import { FRAME, pdfOf } from './blocks.ts';

const cell = { table: 'materials', file: '材料清单.csv', line: 7, column: 4 } as const;

function read(file: Uint8Array) {
  return readPhotographs([{ caption: '正后方', model: '', path: 'a.jpg', cell }], new Map([['a.jpg', file]]));
}

const printed = async (file: Uint8Array) => pdfOf([{ kind: 'gallery', figures: (await read(file)).photographs }]);

/** The initials of the four quarters' colours as printed, in reading order. */
async function quartersOf(file: Uint8Array): Promise<string> {
  const pixels = await pdfPixels(await printed(file), 1, 0.5);
  const [x, y] = [FRAME.x + FRAME.width / 2, FRAME.y + 86];
  const names = { '100': 'R', '010': 'G', '001': 'B', '110': 'Y' } as Record<string, string>;
  const colours = [-40, 40].flatMap((down) =>
    [-30, 30].map((across) => colourAt(pixels, (x + across) / 2, (y + down) / 2)),
  );
  return colours.map((colour) => names[colour.map((part) => Number(part > 128)).join('')] ?? '?').join('');
}

// From EXIF's definitions: 6 says that the stored top row is the picture's right side, and its left column the top.
test.each([
  [1, 'RGBY'],
  [2, 'GRYB'],
  [3, 'YBGR'],
  [4, 'BYRG'],
  [5, 'RBGY'],
  [6, 'BRYG'],
  [7, 'YGBR'],
  [8, 'GYRB'],
])('a JPEG with orientation %i is printed upright', async (orientation, expected) => {
  expect(await quartersOf(phoneJpeg(orientation))).toBe(expected);
});

test.each(['rgb', 'rgba', 'indexed'] as const)('a PNG in %s colour is printed upright', async (colours) => {
  expect(await quartersOf(png(colours, { orientation: 6 }))).toBe('BRYG');
});

test('a JPEG in CMYK is printed in its colours', async () => {
  expect(await quartersOf(CMYK_JPEG)).toBe('RGBY');
});

test('where a photograph was taken does not reach the PDF', async () => {
  for (const file of [phoneJpeg(), png('rgb'), png('rgba')]) {
    expect(file.includes(PRIVATE)).toBe(true);
    expect(Buffer.from(await printed(file)).includes(PRIVATE)).toBe(false);
  }
});

test.each([
  ['a JPEG cut short', phoneJpeg().subarray(0, -60), 'damaged or cut short'],
  ['a PNG cut short', png('rgba').subarray(0, -30), 'damaged or cut short'],
  ['a PNG with fewer pixels than it claims', png('rgba', { claimed: 33 }), 'damaged or cut short'],
  ['a PNG with more pixels than it claims', png('rgb', { claimed: 2 }), 'damaged or cut short'],
  ['a huge PNG', png('rgb', { claimed: 30_000 }), '30000×30000 is over the limit'],
  ['a huge file', new Uint8Array(LIMITS.photographBytes + 1), 'is over 50 MB'],
  ['a HEIC file cut short', Buffer.from('\0\0\0\x18ftypheic'), 'damaged or cut short'],
  ['an empty file', new Uint8Array(), 'not an ordinary JPEG, PNG, WebP or HEIC'],
])('%s is an error at its cell', async (_, file, reason) => {
  const { problems } = await read(file);
  expect(problems).toMatchObject([{ severity: 'error', file: '材料清单.csv', line: 7, column: 4 }]);
  expect(render(problems[0]!.message, 'en')).toContain(reason);
});

test('a damaged image gives a PDF or an error, never a crash', async () => {
  const files = fc.constantFrom(phoneJpeg(6), png('rgb'), png('rgba'), png('indexed'));
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(files, damage, async (file, changes) => {
    const damaged = Uint8Array.from(file);
    for (const [at, byte] of changes) damaged[at % file.length] = byte;
    const { photographs, problems } = await read(damaged);
    expect(photographs.length + problems.length).toBe(1);
    if (photographs.length > 0) expect((await printed(damaged)).length).toBeGreaterThan(1000);
  });
  await fc.assert(property, { seed: 4, numRuns: 200 });
});
