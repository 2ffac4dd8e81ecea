import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Block } from '../../workflows/documents/content.ts';
import { readIdentity } from '../../workflows/documents/identity.ts';
import { dataTable } from '../../workflows/documents/report/tables.ts';
import { pdfPages, pdfPixels, pdfText } from '../support/pdf.ts';
import { blanks, collisions } from './inspect.ts';
import { FRAME, IDENTITY, pour, pdfOf } from './blocks.ts';

const table = (rows: string[][]) =>
  dataTable(
    '测量记录',
    [
      ['项目', 1],
      ['结果', 3],
    ],
    rows,
  );
const paragraph = (text: string): Block => ({ kind: 'paragraph', text });

test('a long table repeats its caption and head on every page', async () => {
  const rows = Array.from({ length: 80 }, (_, index) => [`行${index}`, '符合']);
  const pages = await pdfPages(await pdfOf([table(rows)]));
  expect(pages.map((page) => page.slice(0, page.indexOf('行')))).toEqual([
    '测量记录项目结果',
    '测量记录（续）项目结果',
    '测量记录（续）项目结果',
  ]);
  expect(pages.join('').match(/行\d+/g)).toEqual(rows.map(([name]) => name));
});

test('a row taller than a page runs on, and loses nothing', async () => {
  const bytes = await pdfOf([
    table([
      ['甲', '丙'],
      ['乙', '长'.repeat(5000)],
      ['丁', '戊'],
    ]),
  ]);
  const pages = await pdfPages(bytes);
  expect(pages.length).toBe(3);
  expect(pages.join('').match(/长/g)).toHaveLength(5000);
  expect(pages.at(-1)).toMatch(/^测量记录（续）项目结果长+丁戊$/);
  expect(await collisions(bytes)).toEqual([]);
});

test('whatever the blocks, all text is inside the frame and no page ends on a heading or a table head', () => {
  const text = fc
    .oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 2500 }))
    .map((length) => '字'.repeat(length));
  const body = fc.oneof(text.map(paragraph), fc.array(fc.tuple(fc.constant('字'), text), { minLength: 1 }).map(table));
  const property = fc.property(fc.array(body, { minLength: 1 }), (bodies) => {
    const { pages } = pour(bodies.flatMap((block): Block[] => [{ kind: 'heading', level: 2, text: '标题' }, block]));
    for (const { texts } of pages) {
      expect(Math.max(...texts.map(({ y }) => y))).toBeLessThan(FRAME.y + FRAME.height);
      expect(texts.at(-1)!.text).toContain('字');
    }
    expect(
      pages
        .flatMap(({ texts }) => texts)
        .map((one) => one.text)
        .join('')
        .match(/字/g),
    ).toHaveLength(JSON.stringify(bodies).match(/字/g)!.length);
  });
  fc.assert(property, { seed: 4, numRuns: 60 });
});

// 一 and the radical ⼀ share a glyph, as do U+F900 and U+8C48 in some fonts; 𠅤 is beyond 16 bits.
const AWKWARD = ['2BHQF-4', 'm³', 'hm²/h', '≤40%', '℃', '喆堃䶮𠅤', '一⼀', '\uf900\u8c48', '(a\\b)<c>%'];

test('text copies out as it was typed, and is drawn', async () => {
  const bytes = await pdfOf(AWKWARD.map(paragraph));
  expect(await pdfText(bytes)).toBe(AWKWARD.join(''));
  expect(await blanks(bytes, 1)).toEqual([]);
});

test('a character is drawn with its own shape, whatever else its subset holds', async () => {
  const firstLine = async (...texts: string[]) => {
    const { data, width } = await pdfPixels(await pdfOf(texts.map(paragraph)), 1, 1);
    return Buffer.from(data.subarray(0, 4 * width * (FRAME.y + 18)));
  };
  const alone = await firstLine('龙A农一鉴');
  expect(alone.equals(await firstLine('龙A农一鉴', '一丁七万农ABC龟'))).toBe(true);
  expect(alone.equals(await firstLine('农A龙一鉴'))).toBe(false);
});

test('a file is identified whichever one byte is changed', async () => {
  const bytes = await pdfOf([paragraph('甲')]);
  for (let at = 0; at < bytes.length; at++) {
    bytes[at]! ^= 1;
    expect(await readIdentity(bytes)).toEqual(IDENTITY);
    bytes[at]! ^= 1;
  }
});

test('other files have no identity', async () => {
  for (const text of ['', '%PDF-1.7', `nongjian:7b7d:${'0'.repeat(16)}`])
    expect(await readIdentity(Buffer.from(text))).toBeNull();
});
