import { describe, expect, test } from 'vitest';
import { fold } from '../../workflows/base/text/fold.ts';
import { oneLine } from '../../workflows/base/text/one-line.ts';
import { pack, read, workbook, workbookParts } from './support.ts';

const struck = (text) => [text, 0, 1];
const VOTES = ['评审人', '具有创新性', '作废', '备注'];
const sheet = (name, rows, options?) => read({ 'a.xlsx': workbook({ [name]: rows }, options) });
const votes = (row, options?) => sheet('innovation', [VOTES, ['甲', '否'], row], options);
const reading = (cell, unit = 'mm') =>
  sheet('measurements', [
    ['项目', '单位', '组', '1'],
    ['深度', unit, '', cell],
  ]);
const RETYPED = '<r><rPr><strike/></rPr><t>160</t></r><r><rPr><b/></rPr><t> 120</t></r>';

describe('struck text', () => {
  test.each([
    ['its cells', [struck('乙'), struck('是')], {}, ['error 3:1 struckVoidable']],
    ['its row', ['乙', '是'], { rows: { 3: 's="1" customFormat="1"' } }, ['error 3:1 struckVoidable']],
    ['one cell', ['乙', struck('是')], {}, ['error 3:2 struckVoidable']],
    ['one cell, with 未作废', ['乙', struck('是'), '未作废'], {}, ['error 3:2 struckVoidable']],
    ['one cell, with 否 under 作废', ['乙', struck('是'), '否'], {}, ['error 3:2 struckVoidable']],
  ])('a vote struck by %s is an error and no value', async (_, row, options, expected) => {
    const { cells, problems } = await votes(row, options);
    expect(problems).toEqual(expected);
    expect(cells.flat()).not.toContain('是');
  });

  test('a column’s style strikes its header and its cells', async () => {
    const { problems } = await votes(['乙', '是'], { before: '<cols><col min="2" max="2" style="1"/></cols>' });
    expect(problems).toEqual(['error 1:2 struckHeader', 'error 2:2 struckVoidable', 'error 3:2 struckVoidable']);
  });

  test('a row with a reason keeps what was struck', async () => {
    expect(await votes([struck('乙'), struck('是'), '回避'])).toMatchObject({
      cells: [
        ['甲', '否'],
        ['乙', '是', '回避'],
      ],
      problems: [],
    });
    expect((await votes(['乙', '是', '回避'].map(struck))).problems).toEqual(['warning 3:3 struckWithReason']);
  });

  test('a struck reason does not void a row that stands', async () => {
    expect(await votes(['乙', '否', struck('回避')])).toMatchObject({
      cells: [
        ['甲', '否'],
        ['乙', '否', ''],
      ],
      problems: ['error 3:3 struckReason'],
    });
  });

  test('a struck remark is nothing, and a table with no 作废 says to delete the row', async () => {
    expect((await votes(['乙', '是', '', struck('待定')])).problems).toEqual([]);
    expect(
      (
        await sheet('application', [
          ['项目', '内容'],
          ['机型', struck('甲')],
        ])
      ).problems,
    ).toEqual(['error 2:2 struck']);
  });

  test('a struck 无 does not say that there were no faults', async () => {
    const { problems } = await sheet('faults', [
      ['来源', '级别', '排除时间', '单位'],
      ['生产查定', struck('无')],
    ]);
    expect(problems).toEqual(['error 2:2 struckNoFaults']);
  });

  test.each([
    [{ type: 'inlineStr', xml: `<is>${RETYPED}</is>` }],
    [struck('<r><t>160</t></r><r><rPr><strike val="false"/></rPr><t>120</t></r>')],
    [{ type: 's', xml: '<v>0</v>' }],
  ])('what is left of a cell is its value', async (cell) => {
    const parts = workbookParts({
      measurements: [
        ['项目', '数值'],
        ['深度', cell],
      ],
    });
    parts['xl/sharedStrings.xml'] = `<sst><si>${RETYPED}</si></sst>`;
    const link = '<Relationship Id="t" Type="x/sharedStrings" Target="sharedStrings.xml"/>';
    parts['xl/_rels/workbook.xml.rels'] = parts['xl/_rels/workbook.xml.rels'].replace('</', `${link}</`);
    expect(await read({ 'a.xlsx': pack(parts) })).toMatchObject({
      cells: [['深度', '120']],
      problems: ['warning 2:2 struckPart'],
    });
  });

  test('only a 作废 that is really merged reaches the next row', async () => {
    const rows = [VOTES, ['甲', '是', '回避'], ['乙', '是'], ['丙', '否']];
    const { cells } = await sheet('innovation', rows, { after: '<mergeCells><mergeCell ref="C2:C3"/></mergeCells>' });
    expect(cells.map((row) => row[2] ?? '')).toEqual(['回避', '回避', '']);
  });
});

describe('hidden things count, with a warning', () => {
  test.each([
    ['是', { rows: { 3: 'ht="0" customHeight="1"' } }, 'warning 3 hiddenRow'],
    ['是', { before: '<cols><col min="2" max="4" hidden="1"/></cols>' }, 'warning 2:2 hiddenColumn'],
    ['是', { before: '<cols><col min="2" max="2" width="0"/></cols>' }, 'warning 2:2 hiddenColumn'],
    [['是', ';;;'], {}, 'warning 3:2 hiddenCell'],
    [['是', 0, 2], {}, 'warning 3:2 hiddenCell'],
    [
      '是',
      { after: '<conditionalFormatting sqref="A3:B9"><cfRule dxfId="0"/></conditionalFormatting>' },
      'warning 3:1 struckByRule',
    ],
  ])('%j with %j', async (cell, options, warning) => {
    expect(await votes(['乙', cell], options)).toMatchObject({
      cells: [
        ['甲', '否'],
        ['乙', '是'],
      ],
      problems: [warning],
    });
  });

  test('a format hides only what its section hides', async () => {
    expect((await reading(['0', '0;-0;;@'])).problems).toEqual(['warning 2:4 hiddenCell']);
    expect((await reading(['7', '0;-0;;@'])).problems).toEqual([]);
  });

  test('a sheet', async () => {
    const parts = workbookParts({ innovation: [VOTES, ['甲', '是']] });
    parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('<sheet ', '<sheet state="veryHidden" ');
    expect(await read({ 'a.xlsx': pack(parts) })).toMatchObject({ lines: [2], problems: ['warning 1 hiddenSheet'] });
  });
});

describe('what a spreadsheet made of an entry', () => {
  test.each([
    [0.25, 'h:mm', 'h', '06:00:00', []],
    [26.5 / 24, '[h]:mm:ss', 'h', '26:30:00', []],
    [98.7 / 86_400, 'mm:ss.0', 's', '00:01:38.7', []],
    [98.7 / 86_400, 47, 's', '00:01:38.7', []],
    [98 / 1440, 'mm:ss', 's', '01:38:00', ['warning 2:4 hiddenDigits']],
    [98 / 1440, 'h:mm', 's', '', ['error 2:4 eitherTime']],
    [62 / 1440, 'h:mm', '/', '', ['error 2:4 takenAs.time']],
    [45_784, 58, 'mm', '', ['error 2:4 turnedDate']],
    [45_720, 14, 'mm', '', ['error 2:4 turnedDate']],
    [1180, 11, 'mm', '1180', []],
  ])('%d as %s in a row of %s', async (value, format, unit, text, expected) => {
    const { cells, problems } = await reading([String(value), format], unit);
    expect([cells[0][3], problems]).toEqual([text, expected]);
  });

  const LOG = ['日期', '事件', '经办人', '内容'];
  test.each([
    ['log', [LOG, ['2025-03-04', '发证', '甲', ['45720', 14]]], ['error 2:4 takenAs.date']],
    ['log', [LOG, ['2025-03-04', '出具报告', '甲', ['12000', 11]]], ['error 2:4 takenAs.exponent']],
    ['log', [LOG, [['45720.5', '[$-804]yyyy"年"m"月"d"日" h:mm'], '公布', '甲', ['45720', 14]]], []],
    ['log', [LOG, ['2025-03-04', '发证', '甲', '2025-3-14']], []],
    [
      'application',
      [
        ['项目', '内容'],
        ['产品型号', ['45784', 58]],
      ],
      ['error 2:2 takenAs.date'],
    ],
    [
      'safety',
      [
        ['条款', '结果', '样机'],
        ['5.1', '符合', ['45720', 14]],
      ],
      ['error 2:3 takenAs.date'],
    ],
  ])('an identifier in %s: %j', async (name, rows, expected) => {
    expect((await sheet(name, rows)).problems).toEqual(expected);
  });

  test('in a CSV file an identifier that reads as a date must be marked as text', async () => {
    const log = (number) => read({ 'log.csv': `${LOG}\n2025-03-04,发证,甲,${number}` });
    expect((await log('2025/3/14')).problems).toEqual(['error 2:4 identifierDate']);
    expect((await log('="2025/3/14"')).problems).toEqual([]);
  });
});

describe('text', () => {
  test('radicals are stored and compared as the characters that they look like', async () => {
    expect((await read({ 'application.csv': '项⽬,内容\n产品名称,⻮轮⼾⽤⻢⼒⻋' })).cells).toEqual([
      ['产品名称', '齿轮户用马力车'],
    ]);
    expect(fold('⻰⻄⻓')).toBe('龙西长');
  });

  test('a line break is a space only between words that need one', () => {
    expect(['示例农机\n有限公司', '2FK-30\n型', 'Demo\nMachines', '甲 乙'].map(oneLine)).toEqual([
      '示例农机有限公司',
      '2FK-30型',
      'Demo Machines',
      '甲 乙',
    ]);
  });

  test('a line that starts with a label stays apart', () => {
    expect(oneLine('生产者=示例农机\n注册地址=示例路')).toBe('生产者=示例农机 注册地址=示例路');
  });

  test('rows of separators are no rows, wherever and however many they are', async () => {
    const commas = ',\n'.repeat(21_000);
    const { lines, problems } = await read({
      'safety.csv': `${',\n'.repeat(100)}条款,结果\n---,---\n;;\n${commas}5.1,符合\n`,
    });
    expect([lines, problems]).toEqual([[21_104], []]);
  });
});
