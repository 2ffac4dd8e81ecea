import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../workflows/records/tables/limits.ts';
import { pack, read, workbook, workbookParts } from './support.ts';

const HEADER = ['项目', '单位', '组', '1', '2'];
const SAFETY = [
  ['条款', '结果'],
  ['5.1', '符合'],
];
const withReading = (cell, options?) =>
  read({ '记录.xlsx': workbook({ 测量记录: [HEADER, ['深度', 'mm', '', cell]] }, options) });

describe('cells', () => {
  test.each([
    [['4.4000000000000004'], '4.4'],
    [['0.30000000000000004'], '0.3'],
    [['2', '0.0_ '], '2.0'],
    [['1408', 3], '1408'],
    [['0.124', '0.0%'], '12.4%'],
    [['0.07', 9], '7%'],
    [['30', '0"cm"'], '30cm'],
    [['30', 'General\\ "mm"'], '30mm'],
    [['-2.5', '0.0;[Red]-0.0'], '-2.5'],
    [['42', '000000'], '000042'],
    [['241220123456'], '241220123456'],
    [['2.41220123456789E+17'], '2.41220E+17'],
    [{ type: 'e', xml: '<f>1/0</f><v>#DIV/0!</v>' }, '#DIV/0!'],
    [{ xml: '<f>300+2</f><v>302</v>' }, '302'],
    [{ type: 'b', xml: '<v>1</v>' }, 'TRUE'],
    [{ type: 'inlineStr', xml: '<is><r><t>&#134071;</t></r><r><t>&amp;田</t></r><rPh><t>ji</t></rPh></is>' }, '𠮷&田'],
  ])('%j is %s', async (cell, text) => {
    const { cells, problems } = await withReading(cell);
    expect([cells[0][3], problems]).toEqual([text, []]);
  });

  test('digits that the format hides are read, with a warning', async () => {
    const { cells, messages } = await withReading(['40.04', '0.0']);
    expect(cells[0][3]).toBe('40.04');
    expect(messages).toEqual(['The cell shows 40.0 but holds 40.04, and 40.04 is read. If 40.0 is right, type it in.']);
  });

  test('a formula with no result is not an empty cell', async () => {
    expect((await withReading({ xml: '<f>A1</f>' })).problems).toEqual(['error 2:4 uncalculated']);
  });

  test('dates may count from 1904, and keep their year when it is not shown', async () => {
    const log = [
      ['日期', '事件', '经办人'],
      [['44258', 58], '申请', '甲'],
    ];
    const { cells } = await read({ 'a.xlsx': workbook({ log }, { properties: '<workbookPr date1904="1"/>' }) });
    expect(cells[0][0]).toBe('2025-03-04');
  });

  test('merged labels hold for each row, and a merged reading counts once', async () => {
    const rows = [HEADER, ['深度', 'mm', '往', '301', '302'], ['', '', '旧值', '', '303']];
    const after = `<mergeCells>${['A2:A3', 'C2:C3', 'D2:D3'].map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells>`;
    expect((await read({ 'a.xlsx': workbook({ 测量记录: rows }, { after }) })).cells[1]).toEqual([
      '深度',
      '',
      '往',
      '',
      '303',
    ]);
  });

  test('a hidden row counts, with a warning', async () => {
    const parts = workbookParts({ safety: SAFETY });
    parts['xl/worksheets/sheet0.xml'] = parts['xl/worksheets/sheet0.xml'].replace('r="2"', 'r="2" hidden="1"');
    expect(await read({ 'a.xlsx': pack(parts) })).toMatchObject({ lines: [2], problems: ['warning 2 hiddenRow'] });
  });
});

describe('files and sheets', () => {
  test('a sheet’s rows keep their numbers, and other sheets are left alone', async () => {
    const { table, problems } = await read({
      'a.xlsx': workbook({ 草稿: [['x']], 安全性检查: [['标题'], [], ...SAFETY] }),
    });
    expect(table).toMatchObject({ file: 'a.xlsx', sheet: '安全性检查', headerLine: 3, rows: [{ line: 4 }] });
    expect(problems).toEqual([]);
  });

  test.each(['safety.xlsx', 'safety.csv'])('%s may be a workbook of one table', async (name) => {
    expect(await read({ [name]: workbook({ Sheet1: SAFETY, Sheet2: [] }) })).toMatchObject({
      cells: [['5.1', '符合']],
      problems: [],
    });
  });

  test('a misnamed sheet is an error', async () => {
    expect((await read({ 'a.xlsx': workbook({ safety: SAFETY, 测量纪录: [HEADER] }) })).problems).toEqual([
      'error 1 nameSlip',
    ]);
  });

  test('an applicant’s own form of the same name does not displace the table', async () => {
    const files = { '申请表.xlsx': workbook({ Sheet1: [['鉴定申请']] }), 'application.csv': '项目,内容\n大纲,x' };
    expect(await read(files)).toMatchObject({ cells: [['大纲', 'x']], problems: ['warning 1 unreadCopy'] });
  });

  test('a workbook that is cut short is refused', async () => {
    const bytes = workbook({ safety: SAFETY });
    expect((await read({ 'a.xlsx': bytes.subarray(0, bytes.length / 2) })).problems).toEqual([
      'error 1 brokenWorkbook',
    ]);
  });

  test('a zip bomb is refused, whatever size it claims', async () => {
    const path = 'xl/worksheets/sheet0.xml';
    const bytes = pack({ ...workbookParts({ safety: SAFETY }), [path]: new Uint8Array(LIMITS.unpackedBytes + 1) });
    new DataView(bytes.buffer).setUint32(22, 100, true);
    expect((await read({ 'a.xlsx': bytes })).problems).toEqual(['error 1 unpackedSize']);
  });

  test('a cell a million rows down is refused', async () => {
    const parts = workbookParts({ safety: SAFETY });
    parts['xl/worksheets/sheet0.xml'] = parts['xl/worksheets/sheet0.xml'].replace('r="2"', 'r="1048576"');
    expect((await read({ 'a.xlsx': pack(parts) })).problems).toEqual(['error 1 rows']);
  });
});
