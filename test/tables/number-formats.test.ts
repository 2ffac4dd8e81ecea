import { describe, expect, test } from 'vitest';
import { double, labels, ods, odsCell, odsRow, record, wide, xls } from './other-formats.ts';
import { pack, read, workbook, workbookParts } from './support.ts';

const HEADER = ['项目', '数值'];
const escaped = (code: string) => code.replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const inXlsx = (value: number | string, code: string) =>
  workbook({ measurements: [HEADER, ['深度', [String(value), escaped(code)]]] });

function inXls(value: number, code: string, more: Buffer[] = []) {
  const style = (format: number) => record(0xe0, 0, format, Buffer.alloc(16));
  const cells = [...labels([HEADER, ['深度']]), record(0x203, 1, 1, 1, double(value)), ...more];
  return xls('measurements', cells, [record(0x41e, 200, code.length, wide(code)), style(0), style(200)]);
}

/** `styles` define the number style N. */
function inOds(value: number, styles: string, cellStyle = '') {
  const cell = `<table:table-cell table:style-name="c" office:value-type="float" office:value="${value}"/>`;
  const rows = odsRow(HEADER.map((text) => odsCell(text)).join('')) + odsRow(odsCell('深度') + cell);
  const own = `<style:style style:name="c" style:family="table-cell" style:data-style-name="N">${cellStyle}</style:style>`;
  return ods('measurements', rows, styles + own);
}

/** The reading, or what a refused cell is said to hold and to show. */
async function outcome(bytes: Uint8Array) {
  const { cells, problems, messages } = await read({ 'a.xlsx': bytes });
  if (!problems.length) return cells[0][1];
  expect([problems, cells[0][1]]).toEqual([['error 2:2 shownOtherwise'], '']);
  return /holds (.*), but its number format shows (.*)\. Set/.exec(messages[0]!)!.slice(1).join(' shows ');
}

describe.each([
  ['xlsx', inXlsx],
  ['xls', inXls],
])('in an .%s file', (_, file) => {
  test.each([
    [1500, '0.0,', '1.5'],
    [1500, '0,.0', '1.5'],
    [2_500_000, '#,##0.0,,"t"', '2.5t'],
    [1500, '0"."0', '150.0'],
    [1500, '0\\.0', '150.0'],
    [1500, '0!.0', '150.0'],
    [5, '0\\.00', '0.05'],
    [15, '0"0"', '150'],
    [15, '"1"0', '115'],
    [15, '"0."0', '0.15'],
    [15, '0".5"', '15.5'],
    [15, '0"e3"', '15e3'],
    [15_000, '0\\.0,"万"', '1.5万'],
    [12_345, '0"."0000"万"', '1.2345万'],
    [1500, '[>1000]0.0,;0', '1.5'],
    [250, '[>100]"100";0', '100'],
    [250, '[>100]"超限";0', '超限'],
    [-2.5, '0.0;0.0', '2.5'],
    [-2.5, '0.0;[Red]0.0', '2.5'],
    [-2.5, '[<0]0.0;0.0', '2.5'],
    [2.5, '-0.0', '-2.5'],
    [2.5, '\\(0.0\\)', '(2.5)'],
    [0, '0;-0;"未测"', '未测'],
    [0, '0;-0;"-"', '-'],
    [7, '"合格"', '合格'],
    [0.5, '0%%', '5000%%'],
    [0.75, '# ?/?', '3/4'],
    [1.3, '# ?/?', '1 2/7'],
    [1.5, '?/8', '12/8'],
  ])('%d as %s shows %s, and is refused', async (value, code, shown) => {
    expect(await outcome(file(value, code))).toBe(`${value} shows ${shown}`);
  });

  test.each([
    [1500, 'General', '1500'],
    [1500, '#,##0.00', '1500.00'],
    [1500, '#\\ ##0', '1500'],
    [1500, '[$-zh-CN]0', '1500'],
    [-2.5, '[Red]0.0', '-2.5'],
    [-2.5, '[Blue]', '-2.5'],
    [-2.5, '0.0;[Red]\\-0.0', '-2.5'],
    [-2.5, '0.0_);\\(0.0\\)', '-2.5'],
    [-2.5, '[Red][<=100]0.0;[Blue][>100]0.0', '-2.5'],
    [-2.5, '0.0"mm";-0.0"cm"', '-2.5cm'],
    [-2.5, '_ * #,##0.00_ ;_ * \\-#,##0.00_ ;_ * "-"??_ ;_ @_ ', '-2.50'],
    [0, '_ * #,##0.00_ ;_ * \\-#,##0.00_ ;_ * "-"??_ ;_ @_ ', '0.00'],
    [0, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', '0'],
    [150, '[>100]0"cm";0"mm"', '150cm'],
    [100, '[>100]0"cm";0"mm"', '100mm'],
    [900, '[>1000]0.0,;0', '900'],
    [5, '[>100]0"cm"', '5'],
    [12, '0"%"', '12%'],
    [12, '0\\%', '12%'],
    [0.12, '0%', '12%'],
    [12, '0"a;b"', '12a;b'],
    [12, '0\\ [$kg-804]', '12kg'],
    [1.5, '0.0" m3/h"', '1.5m3/h'],
    [1.5, '0.0"m³"', '1.5m³'],
    [1180, '0.00E+00"cm"', '1180cm'],
    [2, '# ?/?', '2'],
    [30, '@"cm"', '30cm'],
  ])('%d as %s is read as %s', async (value, code, text) => {
    expect(await outcome(file(value, code))).toBe(text);
  });
});

test('the built-in fractions are refused too', async () => {
  expect(await outcome(workbook({ measurements: [HEADER, ['深度', ['0.375', 13]]] }))).toBe('0.375 shows 3/8');
});

test.each([
  ['@"cm"', '150cm'],
  ['0"cm"', '150'],
  ['@"0"', '150 shows 1500'],
  ['"-"@', '150 shows -150'],
  ['0;0;0;"合格"', '150 shows 合格'],
])('the text 150 as %s gives %s', async (code, expected) => {
  expect(await outcome(inXlsx('<t>150</t>', code))).toBe(expected);
});

test('a format may write out an identifier, a day or an answer', async () => {
  const safety = [
    ['条款', '结果', '样机', '日期'],
    [['51', '0"."0'], ['1', '[=1]"符合";"不符合"'], ['2025007', '"XJ"0000\\-000'], ['20250304', '0000\\-00\\-00']], // prettier-ignore
  ];
  expect(await read({ 'a.xlsx': workbook({ safety }) })).toMatchObject({
    cells: [['5.1', '符合', 'XJ2025-007', '2025-03-04']],
    problems: [],
  });
});

test('a count is a figure, and a telephone number is not', async () => {
  const survey = [
    ['用户', '区域', '作业季数', '电话'],
    ['甲', '山东', ['1500', '0,'], ['13800000000', '000\\-0000\\-0000']],
  ];
  expect((await read({ 'a.xlsx': workbook({ survey }) })).problems).toEqual(['error 2:3 shownOtherwise']);
});

describe('in an .ods file', () => {
  const style = (inner: string, name = 'N', kind = 'number') =>
    `<number:${kind}-style style:name="${name}">${inner}</number:${kind}-style>`;
  const number = (places: number, attributes = '', inner = '') =>
    `<number:number number:decimal-places="${places}" ${attributes}>${inner}</number:number>`;
  const text = (words: string) => `<number:text>${words}</number:text>`;
  const embedded = (at: number, words: string) =>
    `<number:embedded-text number:position="${at}">${words}</number:embedded-text>`;
  const when = (condition: string, other: string, own: string) =>
    style(other, 'P') + style(`${own}<style:map style:condition="${escaped(condition)}" style:apply-style-name="P"/>`);
  const IN_CM = when('value()>100', number(0) + text('cm'), number(0) + text('mm'));

  test.each([
    [1500, style(number(1, 'number:display-factor="1000"')), '1500 shows 1.5'],
    [1500, style(number(1, 'number:display-factor="10"')), '1500 shows 150.0'],
    [1500, style(number(1, 'number:display-factor="1"')), '1500.0'],
    [1500, style(number(0, '', embedded(1, '.'))), '1500 shows 150.0'],
    [1.25, style(number(2, '', embedded(-2, '0'))), '1.25 shows 1.205'],
    [15, style(`<number:currency-symbol>¥</number:currency-symbol>${number(0)}`, 'N', 'currency'), '15'],
    [15, style(number(0) + text('0')), '15 shows 150'],
    [15, style(number(0) + text('a"b;c')), '15a"b;c'],
    [0.5, style(number(0) + text('%%'), 'N', 'percentage'), '0.5 shows 5000%%'],
    [0.75, style('<number:fraction number:min-integer-digits="0"/>'), '0.75 shows 3/4'],
    [150, IN_CM, '150cm'],
    [-5, IN_CM, '-5mm'],
    [-2.5, when('value()>=0', number(1), number(1)), '-2.5 shows 2.5'],
    [-2.5, when('value()>=0', number(1), text('-') + number(1)), '-2.5'],
    [7, when('value()!=0', text('有'), text('无')), '7 shows 有'],
    [7, when('is-odd()', number(0), number(0)), '7 shows ###'],
  ])('%d as %s gives %s', async (value, styles, expected) => {
    expect(await outcome(inOds(value, styles))).toBe(expected);
  });

  test('a condition of the cell’s style may scale it', async () => {
    const scaled = `${style(number(1, 'number:display-factor="1000"'), 'K')}<style:style style:name="k" style:family="table-cell" style:data-style-name="K"/>`;
    const file = inOds(1500, scaled, '<style:map style:condition="cell-content()&gt;9" style:apply-style-name="k"/>');
    expect((await read({ 'a.ods': file })).problems).toEqual(['error 2:2 shownByRule']);
  });
});

test.each([
  ['0.0,', ['error 2:2 shownByRule']],
  ['0%', ['error 2:2 shownByRule']],
  ['0.00', []],
])('a conditional format that applies %s gives %j', async (code, expected) => {
  const after = '<conditionalFormatting sqref="B2:B9"><cfRule dxfId="0"/></conditionalFormatting>';
  const parts = workbookParts({ measurements: [HEADER, ['深度', ['1500']]] }, { after });
  const rule = `<dxf><numFmt numFmtId="300" formatCode="${code}"/></dxf>`;
  parts['xl/styles.xml'] = parts['xl/styles.xml'].replace(/<dxf>.*<\/dxf>/, rule);
  const ranges = record(0x1b0, 1, 0, Buffer.alloc(8), 1, 1, 8, 1, 1);
  const format = record(0x1b1, Buffer.alloc(6), 0, 0x200, 1, 5 + 2 * code.length, code.length, wide(code));
  for (const bytes of [pack(parts), inXls(1500, 'General', [ranges, format])]) {
    expect((await read({ 'a.xlsx': bytes })).problems).toEqual(expected);
  }
});
