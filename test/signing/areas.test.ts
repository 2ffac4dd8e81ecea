import { expect, test } from 'vitest';
import { STATION_LIMITS } from '../../workflows/documents/printable.ts';
import { SURE_TO_FIT } from '../../workflows/documents/screen.ts';
import { OPTIONS, renderer, STATION, traced } from '../documents/renderer.ts';
import { pour } from '../documents/blocks.ts';
import { cover, fail, peanut, subsoiler } from '../support/dossiers.ts';
import { pdfPixels } from '../support/pdf.ts';

const MM = 72 / 25.4;
const long = (character: string) => character.repeat(SURE_TO_FIT);

function crowded() {
  const records = cover(peanut({ producer: long('厂'), address: long('址') }), 4).set(
    'application',
    '产品名称',
    long('名'),
  );
  return records.log('换证', { date: '2026-03-02', note: `生产者=${long('新')}；产品型号=${long('型')}；原因=法规` });
}

test.each([
  ['report', 'the longest names', crowded()],
  ['certificate', 'the longest names', crowded()],
  ['report', 'a failure and a remark', fail(subsoiler(), 'reliability').log('更正报告', { note: '誊抄有误' })],
] as const)('a %s with %s keeps blank paper for a seal of 42 mm', async (kind, _, records) => {
  const station = { ...STATION, name: '站'.repeat(STATION_LIMITS.name) };
  const printed = await renderer[kind](await traced(records), { ...OPTIONS, station });
  if ('problems' in printed) throw new Error('It was not printed');
  const purposes = kind === 'report' ? ['seal', 'seal', 'lead', 'reviewer', 'approver'] : ['seal'];
  expect(printed.sealAreas.map(({ purpose }) => purpose)).toEqual(purposes);
  for (const [page, areas] of Map.groupBy(printed.sealAreas, ({ page }) => page)) {
    const pixels = await pdfPixels(printed.bytes, page, 2);
    for (const { purpose, x, y, width, height } of areas) {
      expect(Math.min(width, height)).toBeGreaterThan((purpose === 'seal' ? 49 : 21) * MM);
      const shades = new Set<number | undefined>();
      for (let row = Math.ceil(2 * (841.9 - y - height)); row < Math.floor(2 * (841.9 - y)); row++)
        for (let column = Math.ceil(2 * x); column < Math.floor(2 * (x + width)); column++)
          shades.add(pixels.data[4 * (row * pixels.width + column) + 2]);
      expect([...shades]).toEqual([255]);
    }
  }
});

test('a row with an area is never split or lost, wherever the text before it ends', () => {
  for (let lines = 1; lines < 90; lines++) {
    const text = Array.from({ length: lines }, () => '结论').join('\n');
    const rows = [
      { cells: [{ text }], keepWithNext: true },
      { cells: [{ text: '盖章\n日期', reserve: 'seal' as const }] },
    ];
    const { pages } = pour([
      { kind: 'table', columns: [{ share: 1, align: 'left' }], head: [], rows, density: 'form' },
    ]);
    expect(pages.flatMap(({ reserved }) => reserved)).toHaveLength(1);
    const { reserved, texts } = pages.at(-1)!;
    const { x, y, height } = reserved[0]!.box;
    expect(y + height).toBeLessThan(800);
    expect(texts.filter((each) => each.y > y).map((each) => [each.text, each.x < x])).toEqual([
      ['盖章', true],
      ['日期', true],
    ]);
  }
});
