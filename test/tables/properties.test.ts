import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import { parseAmounts, parseDay } from '../../workflows/records/tables/cells/index.ts';
import { fold } from '../../workflows/base/text/fold.ts';
import { readTables } from '../../workflows/records/tables/read.ts';
import { pack, read, sources, workbook, workbookParts } from './support.ts';

const SEEDED = { seed: 20250304, numRuns: 300 };
const HEADER = ['项目', '单位', '组', '1', '2'];
const SHEETS = { 测量记录: [HEADER, ['深度', 'mm', '往', ['301'], ['0.12', 9]], ['', '', '返', ['45720', 14]]] };
const from = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(''));

async function expectTableOrLocatedError(name, content) {
  const { tables, problems } = await readTables(sources({ [name]: content }));
  if (!tables.measurements && name.endsWith('.csv'))
    expect(problems.map(({ severity }) => severity)).toContain('error');
  for (const { file, line, message } of problems) {
    expect([file, Number.isInteger(line) && line >= 1]).toEqual([name, true]);
    expect(render(message, 'zh')).not.toBe('');
  }
  const { rows = [], columns = [] } = tables.measurements ?? {};
  expect(rows.filter(({ cells }) => cells.length > columns.length)).toEqual([]);
}

test('any bytes give a table or a located error', async () => {
  const body = from([...',,,;\t\n\n\r"" 019.注：=\0', '项目', '深度', '数值', 'sep=', '\ufeff'], 80);
  const content = fc.oneof(
    fc.uint8Array({ maxLength: 200 }),
    body,
    body.map((text) => `${HEADER}\n${text}`),
  );
  await fc.assert(
    fc.asyncProperty(content, (bytes) => expectTableOrLocatedError('measurements.csv', bytes)),
    { ...SEEDED, numRuns: 1000 },
  );
});

test('a workbook with damaged bytes or XML never throws', async () => {
  const sound = workbook(SHEETS);
  const parts = workbookParts(SHEETS, { after: '<mergeCell ref="A2:A3"/>' });
  const flipped = fc.tuple(fc.nat(sound.length - 1), fc.nat(255)).map(([at, byte]) => sound.with(at, byte));
  const spliced = fc
    .tuple(fc.constantFrom(...Object.keys(parts)), fc.nat(600), fc.nat(8), from([...'<>/"&-09AZ:', '1e999', '<c/>'], 4))
    .map(([path, at, cut, put]) =>
      pack({ ...parts, [path]: parts[path].slice(0, at) + put + parts[path].slice(at + cut) }),
    );
  await fc.assert(
    fc.asyncProperty(fc.oneof(flipped, spliced), (bytes) => expectTableOrLocatedError('a.xlsx', bytes)),
    SEEDED,
  );
});

test('cells and their lines survive any way of saving', async () => {
  const remark = from([...'雨后𠮷 "', '\n测'], 6).map((text) => `见,;${text}图`);
  const saving = fc.record({
    remarks: fc.array(remark, { minLength: 1, maxLength: 5 }),
    encoding: fc.constantFrom('utf8', 'gb18030', 'utf16le', 'utf16be'),
    mark: fc.boolean(),
    delimiter: fc.constantFrom(',', ';', '\t'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    quoted: fc.boolean(),
  });
  const property = fc.asyncProperty(saving, async ({ remarks, encoding, mark, delimiter, end, quoted }) => {
    const rows = remarks.map((text, index) => [`条${index}`, '符合', text]);
    const text = stringify([['条款', '结果', '说明'], ...rows], { delimiter, quoted });
    const bytes = iconv.encode((mark ? '\ufeff' : '') + text.replaceAll('\n', end), encoding);
    const lines = rows.map(([clause]) => text.split('\n').findIndex((line) => line.includes(clause)) + 1);
    expect(await read({ 'safety.csv': bytes })).toMatchObject({ cells: rows, lines, problems: [] });
  });
  await fc.assert(property, SEEDED);
});

test('a number formatted for a locale is read as itself or refused, never as another', () => {
  const marks = { en: '.', de: ',', fr: ',' };
  const property = fc.property(
    fc.integer({ min: -1e9, max: 1e9 }),
    fc.nat(4),
    fc.constantFrom('en', 'de', 'fr'),
    (whole, places, locale) => {
      const text = (whole / 10 ** places).toLocaleString(locale, { maximumFractionDigits: places });
      const parsed = parseAmounts(text, { decimalMark: marks[locale], dateOrder: 'unknown' }, 'single');
      if ('error' in parsed) expect([locale, parsed.error.key]).toEqual(['de', 'tables.eitherNumber']);
      else expect(parsed.value.parts[0].value.mul(10 ** places).toString()).toBe(String(whole));
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

test('any cell gives a value or a message', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), from([...'00129.,,-+±×/~eE %mO年月日:()十 \u00a0'], 12));
  const notation = fc.record({
    decimalMark: fc.constantFrom('.', ',', 'unknown'),
    dateOrder: fc.constantFrom('day-first', 'unknown'),
  });
  const property = fc.property(text, notation, (cell, used) => {
    for (const parsed of [parseAmounts(cell, used, 'any'), parseDay(cell, used)]) {
      expect('error' in parsed ? render(parsed.error, 'en') : parsed.value).toBeTruthy();
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
});

test('an invisible mark never changes how a name folds', () => {
  const name = fc.oneof(fc.string(), from([...'Az09-.()%×深度（Ａ—−'], 8));
  fc.assert(
    fc.property(name, (text) => fold(text) === fold(`${text}\u200b`)),
    SEEDED,
  );
});
