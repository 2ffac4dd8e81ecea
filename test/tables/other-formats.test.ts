import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPages } from '../../workflows/station/lists/grids.ts';
import { say } from '../../workflows/base/messages/message.ts';
import { everyLook, LONG_TEXTS, LOOKS, sheetsOf } from './every-look.ts';
import {
  compound,
  label,
  labels,
  ods,
  odsCell,
  odsRow,
  part,
  record,
  wide,
  workbookStream,
  xls,
} from './other-formats.ts';
import { pack, read } from './support.ts';

/** LibreOffice 7.4 saved these from `everyLook()`. test/external/workbooks.external.ts makes them again. */
const saved = (format: string) => readFileSync(new URL(`every-look.${format}`, import.meta.url));
const SAFETY = [
  ['条款', '结果'],
  ['5.1', '符合'],
];
const ODS_HEADER = odsRow(odsCell('条款') + odsCell('结果'));

describe.each([
  ['xlsx', everyLook()],
  ['xls', saved('xls')],
  ['ods', saved('ods')],
])('an .%s workbook', (_, bytes) => {
  test('gives each cell its text and its look', () => {
    const { contents } = sheetsOf(bytes)[0]!;
    expect(contents.map(([content = { text: '' }]) => content)).toEqual(LOOKS.map(([, content]) => content));
  });

  test('shows what is hidden, merged, or struck by a rule', () => {
    const [, sheet, long] = sheetsOf(bytes);
    expect(sheet).toMatchObject({ name: "it's laid out", hidden: false, hiddenLines: [2, 3], hiddenColumns: [1, 4] });
    expect(sheet).toMatchObject({ merges: [{ top: 4, bottom: 5, left: 2, right: 3 }], ruled: ['5:1', '6:1'] });
    expect(sheet!.contents.slice(3, 5).map((cells) => cells.map(({ text }) => text).join())).toEqual([
      '1,1,1,,3',
      '1,1,,,3',
    ]);
    expect(long).toMatchObject({ hidden: true, contents: LONG_TEXTS.map((text) => [{ text, struck: 'part' }]) });
  });

  test('is taken for a list too', async () => {
    const pages = await readPages({ name: '公告', bytes }, () => 0, say('lists.batch.empty'));
    expect(pages).toMatchObject([{ sheet: 'cells' }, { merges: [{ top: 4 }] }, { look: { hidden: true } }]);
  });
});

test.each(['记录.xls', '记录.ET', '记录.xlsx', 'safety.csv'])('%s is known by its content', async (name) => {
  for (const bytes of [
    xls('safety', labels(SAFETY)),
    ods('safety', ODS_HEADER + odsRow(odsCell('5.1') + odsCell('符合'))),
  ]) {
    expect(await read({ [name]: bytes })).toMatchObject({ cells: [['5.1', '符合']], problems: [] });
  }
});

test('text that a program exports under the name of an .xls file is read as text', async () => {
  expect(await read({ 'safety.xls': '条款\t结果\n5.1\t符合' })).toMatchObject({
    cells: [['5.1', '符合']],
    problems: [],
  });
});

test.each([
  ['an .xlsx with a password', compound({ EncryptedPackage: Buffer.alloc(9) }), 'encrypted'],
  ['an .xls with a password', xls('safety', [], [record(0x2f, 1)]), 'encrypted'],
  [
    'an .ods with a password',
    pack({ 'META-INF/manifest.xml': '<manifest:encryption-data/>', 'content.xml': '?' }),
    'encrypted',
  ],
  ['a file of Excel 95', compound({ Book: part([], 0x500) }), 'oldWorkbook'],
  ['a file of Excel 95 in a newer stream', compound({ Workbook: part([], 0x500) }), 'oldWorkbook'],
  ['an .xlsb', pack({ 'xl/_rels/workbook.bin.rels': '<Relationships/>' }), 'oldWorkbook'],
  ['a web page', '\ufeff<html><table>', 'oldWorkbook'],
  ['a text document', pack({ 'content.xml': '<office:text/>' }), 'brokenWorkbook'],
  ['an .xls cut short', saved('xls').subarray(0, 20_000), 'brokenWorkbook'],
  [
    'a sheet with no end',
    compound({ Workbook: workbookStream('safety', labels(SAFETY)).subarray(0, -4) }),
    'brokenWorkbook',
  ],
  ['an .xls over the limit', Buffer.concat([xls('safety', []), Buffer.alloc(5 * 2 ** 20)]), 'fileSize'],
])('%s is named as such', async (_, bytes, key) => {
  expect((await read({ '记录.xls': bytes })).problems).toEqual([`error 1 ${key}`]);
});

test('beside the tables, an .xls file that cannot be opened is only a warning', async () => {
  const others = { 'safety.csv': '条款,结果\n5.1,符合' };
  const locked = xls('x', [], [record(0x2f, 1)]);
  expect((await read({ ...others, '报价.xls': locked })).problems).toEqual(['warning 1 encrypted']);
  expect((await read({ ...others, '测量记录.xls': locked })).problems).toEqual(['error 1 encrypted']);
});

describe('an .xls file', () => {
  const formula = record(0x06, 1, 1, 0, 0, 0, 0, 0xffff);
  const withResult = (...cells: Buffer[]) =>
    read({ 'a.xls': xls('safety', [...labels([SAFETY[0]!, ['5.1']]), ...cells]) });

  test('may go on with a text in the next record, in characters of another width', async () => {
    const text = [record(0x207, 4, Buffer.from('\0OK')), record(0x3c, wide('符合'))];
    expect((await withResult(formula, ...text)).cells).toEqual([['5.1', 'OK符合']]);
  });

  test('with a formula that lacks its result, or was not worked out again, says so', async () => {
    expect((await withResult(formula)).problems).toEqual(['error 2:2 uncalculated']);
    expect((await withResult(record(0x5e, 0), formula, record(0x207, 2, wide('符合')))).problems).toEqual([
      'error 2:2 uncalculated',
    ]);
  });

  test('does not take the cells of a chart, or of an embedded workbook', async () => {
    const Workbook = workbookStream('safety', [...labels(SAFETY), part([label(1, 1, '不符合')])]);
    const embedded = workbookStream('safety', labels([SAFETY[0]!, ['5.1', '不符合']]));
    const file = compound({ Workbook, 'A/Workbook': embedded, 'MBD0001234/Workbook': embedded });
    expect((await read({ 'a.xls': file })).cells).toEqual([['5.1', '符合']]);
  });

  test('whose sectors run in a circle is refused', async () => {
    const file = saved('xls');
    const table = 512 * (1 + file.readInt32LE(76));
    file.writeInt32LE(10, table + 4 * 12);
    expect((await read({ 'a.xls': file })).problems).toEqual(['error 1 brokenWorkbook']);
  });
});

describe('an .ods file', () => {
  const withRow = (cells: string, attributes = '', styles = '') =>
    read({ 'a.ods': ods('safety', ODS_HEADER + odsRow(cells, attributes), styles) });

  test('repeats its rows and cells, and its empty rest costs nothing', async () => {
    const rest = '<table:table-cell table:number-columns-repeated="16000"/>';
    const rows = odsRow(odsCell('5.1', 'table:number-columns-repeated="2"') + rest, 'table:number-rows-repeated="2"');
    const file = ods('safety', ODS_HEADER + rows + odsRow(rest, 'table:number-rows-repeated="1048000"'));
    expect(await read({ 'a.ods': file })).toMatchObject({ lines: [2, 3], cells: Array(2).fill(['5.1', '5.1']) });
  });

  test.each([
    ['rows', odsCell('x'), 'table:number-rows-repeated="999999999"'],
    ['cells', odsCell('x', 'table:number-columns-repeated="999999999"'), ''],
    ['cells', odsCell('x', 'table:number-columns-repeated="400"'), 'table:number-rows-repeated="9999"'],
  ])('cannot repeat its way past the limit of %s', async (key, cells, attributes) => {
    expect((await withRow(cells, attributes)).problems).toEqual([`error 1 ${key}`]);
  });

  test('has comments that are not the text of their cells', async () => {
    const comment = '<office:annotation><text:p>不</text:p></office:annotation><text:p>';
    expect((await withRow(odsCell('5.1') + odsCell('符合').replace('<text:p>', comment))).cells).toEqual([
      ['5.1', '符合'],
    ]);
  });

  test('strikes a cell through by a style that it inherits, from its column too', async () => {
    const styles = `<style:style style:name="void" style:family="table-cell"><style:text-properties style:text-line-through-style="solid"/></style:style><style:style style:name="ce1" style:family="table-cell" style:parent-style-name="void"/>`;
    const header = odsRow(odsCell('条款') + odsCell('结果', 'table:style-name="Default"'));
    const columns = '<table:table-column/><table:table-column table:default-cell-style-name="ce1"/>';
    const file = ods('safety', columns + header + odsRow(odsCell('5.1') + odsCell('符合')), styles);
    expect((await read({ 'a.ods': file })).problems).toEqual(['error 2:2 struckVoidable']);
  });

  test('with a formula that lacks its result says so', async () => {
    const { problems } = await withRow(`${odsCell('5.1')}<table:table-cell table:formula="of:=1+1"/>`);
    expect(problems).toEqual(['error 2:2 uncalculated']);
  });
});

test('a damaged file gives its cells or an error, and never a crash or a long wait', async () => {
  const content = strFromU8(unzipSync(saved('ods'))['content.xml']!).replace(/xmlns:\S+/g, '');
  const changed = (file: Uint8Array, changes: [number, number][]) => {
    const copy = Uint8Array.from(file);
    for (const [at, byte] of changes) copy[at % copy.length] = byte;
    return copy;
  };
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(changes, async (some) => {
    const files = [saved('xls'), xls('safety', labels(SAFETY))].map((file) => changed(file, some));
    for (const bytes of [...files, pack({ 'content.xml': changed(Buffer.from(content), some) })]) {
      const pages = await readPages({ name: 'a.ods', bytes }, () => 0, say('lists.batch.empty'));
      if (!Array.isArray(pages)) expect(pages).toMatchObject({ severity: 'error', file: 'a.ods', line: 1 });
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 60 });
});
