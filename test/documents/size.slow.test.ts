import { expect, test } from 'vitest';
import { type PreparedPhotograph, preparePhotograph } from '../../workflows/records/photos/index.ts';
import { cover, peanut } from '../support/dossiers.ts';
import { phoneJpeg, quarters } from './images.ts';
import { reportOf } from './renderer.ts';

test('a report with four large photographs of pure noise is under 1.5 MB', async () => {
  const canvas = quarters(1700, 1275);
  const noise = canvas.getContext('2d').createImageData(1700, 1275);
  let seed = 1;
  noise.data.forEach((_, at) => (noise.data[at] = at % 4 === 3 ? 255 : (seed = (seed * 16807) % 2147483647) & 0xff));
  canvas.getContext('2d').putImageData(noise, 0, 0);
  const file = phoneJpeg(6, canvas);
  const { bytes } = (await preparePhotograph(file)) as PreparedPhotograph;
  const records = cover(peanut(), 4);
  const rows = records
    .rows('materials')
    .filter((row) => row['材料']!.endsWith('照片'))
    .slice(0, 4);
  rows.forEach((row, index) => (row['文件'] = `${index}.jpg`));
  const photographs = new Map(rows.map((row, index) => [row['文件']!, index ? bytes : file]));
  const { length } = await reportOf(records, { photographs });
  expect(length).toBeGreaterThan(4 * bytes.length);
  expect(length).toBeLessThan(1_500_000);
});
