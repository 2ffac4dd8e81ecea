import { describe, expect, test } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import {
  damageOf,
  isNotApplicable,
  parseAmounts,
  parseDay,
  parseYesNo,
} from '../../workflows/records/tables/cells/index.ts';

const code = (message) => message.key.replace('tables.', '');

function amounts(text, expected = 'any', decimalMark = '.') {
  const read = parseAmounts(text, { decimalMark, dateOrder: 'unknown' }, expected);
  if ('error' in read) return code(read.error);
  return `${read.value.shape} ${read.value.parts.map(({ value, unit }) => `${value}${unit ?? ''}`).join(' ')}`;
}

function day(text, dateOrder = 'unknown') {
  const read = parseDay(text, { decimalMark: '.', dateOrder });
  return 'error' in read ? code(read.error) : read.value;
}

describe('amounts', () => {
  test('a text that was read before is read anew under another mark, unit or expectation', () => {
    const read = (text, expected, options, decimalMark = '.') => {
      const result = parseAmounts(text, { decimalMark, dateOrder: 'unknown' }, expected, options);
      return 'error' in result ? code(result.error) : String(result.value.parts[0].value);
    };
    expect(['.', ','].map((mark) => read('1,408', 'single', {}, mark))).toEqual(['1408', '1.408']);
    expect(['h', 'min'].map((unit) => read('1:30', 'single', { unit }))).toEqual(['5400', 'eitherTime']);
    expect([true, false].map((bounds) => read('≥5', 'single', { bounds }))).toEqual(['5', 'bound']);
    expect(['range', 'size'].map((expected) => read('5~7', expected, {}))).toEqual(['5', 'expected.size']);
  });

  test.each([
    ['302', 'single 302'],
    ['３０２．５', 'single 302.5'],
    ['12。5', 'single 12.5'],
    ['12. 5', 'single 12.5'],
    ['.5', 'single 0.5'],
    ['+3', 'single 3'],
    ['−2.5', 'single -2.5'],
    ["'302", 'single 302'],
    ['1,408.5', 'single 1408.5'],
    ['1 408', 'single 1408'],
    ['12\u00a0500', 'single 12500'],
    ['1.18E+03', 'single 1180'],
    ['5e-3', 'single 0.005'],
    ['12.4 ％', 'single 12.4%'],
    ['303毫米', 'single 303毫米'],
    ['2.0m³', 'single 2m³'],
    ['0.6hm2/h', 'single 0.6hm2/h'],
    ['0.5 s/d', 'single 0.5s/d'],
    ['18℃', 'single 18℃'],
    ['90l', 'single 90l'],
    ['540 (r/min)', 'single 540r/min'],
    ['两个', 'single 2个'],
    ['十二', 'single 12'],
    ['36.8～58.8', 'range 36.8 58.8'],
    ['36.8 - 58.8 kW', 'range 36.8kW 58.8kW'],
    ['36.8kW—58.8kW', 'range 36.8kW 58.8kW'],
    ['（36.8〜58.8）kW', 'range 36.8kW 58.8kW'],
    ['13至17', 'range 13 17'],
    ['-10--2', 'range -10 -2'],
    ['-20~50℃', 'range -20℃ 50℃'],
    ['15±2', 'range 13 17'],
    ['15mm±2', 'range 13mm 17mm'],
    ['200mm±10%', 'range 180mm 220mm'],
    ['4236 * 1785 * 1662', 'size 4236 1785 1662'],
    ['4200mmx1800mmX1650mm', 'size 4200mm 1800mm 1650mm'],
    ['4,200×1,800×1,650 mm', 'size 4200mm 1800mm 1650mm'],
    ['长4200×宽1800×高1650', 'size 4200 1800 1650'],
    ['90L/240L', 'list 90L 240L'],
    ['90，240', 'list 90 240'],
  ])('%s is %s', (text, meaning) => expect(amounts(text)).toBe(meaning));

  test.each([
    ['1.234', 'single 1.234', 'eitherNumber', 'single 1.234'],
    ['1,234', 'single 1234', 'single 1.234', 'eitherNumber'],
    ['12,5', 'strayComma', 'single 12.5', 'single 12.5'],
    ['0,123', 'strayComma', 'single 0.123', 'single 0.123'],
    ['1.234,5', 'expected.single', 'single 1234.5', 'single 1234.5'],
  ])('%s under a decimal point, a decimal comma and neither', (text, ...meanings) => {
    expect(['.', ',', 'unknown'].map((mark) => amounts(text, 'single', mark))).toEqual(meanings);
  });

  test.each([
    'NaN',
    'Infinity',
    '0x1F',
    '10²',
    '1.2×10³',
    '98 102',
    '1.2.3',
    '1,40,8',
    '1m20',
    '1分30',
    '(5)',
    '<5',
    '5-7',
    '--5',
    '=A1',
    '',
  ])('"%s" is not one number', (text) => expect(amounts(text, 'single')).toBe('expected.single'));

  test('a letter among the digits is named, with the likely number', () => {
    const { error } = parseAmounts('3O2', { decimalMark: '.', dateOrder: 'unknown' }, 'single');
    expect(render(error, 'en')).toBe('"3O2" is not a number: it has the letter O. Did you mean 302?');
    expect(['30o', 'l2.5', '１Ｏ', '3O2mm'].map((text) => amounts(text))).toEqual(Array(4).fill('letter'));
  });

  test.each(['5月7日', '7-May', 'Aug-36', '2025/5/7', '2025-05-07', '5/7/2025', '1936年8月'])(
    '%s was a range before a spreadsheet had it',
    (text) => expect(amounts(text)).toBe('turnedDate'),
  );

  test('other amounts that cannot be trusted', () => {
    expect(amounts('45784', 'range')).toBe('turnedDate');
    expect(amounts('1.23E+11')).toBe('scientific');
    expect(amounts('#DIV/0!')).toBe('formulaError');
    expect(amounts('58.8～36.8')).toBe('backwards');
    expect(amounts('1.5m±2cm')).toBe('expected.any');
    expect(amounts('9'.repeat(31))).toBe('digits');
    expect(amounts('1e9999')).toBe('digits');
    expect(amounts('9'.repeat(30))).toBe(`single ${'9'.repeat(30)}`);
  });
});

describe('days', () => {
  test.each([
    '2025-03-04',
    '2025/3/4',
    '2025.3.4',
    '２０２５－０３－０４',
    '2025年3月4日',
    '2025 年 03 月 04 号',
    '25年3月4日',
    '二〇二五年三月四日',
    '2025年3月4日 星期二',
    '20250304',
    '45720',
    '2025/3/4 0:00',
    '2025-03-04T09:30:00+08:00',
    '4-Mar-25',
    'Tuesday, March 4, 2025',
  ])('%s is 4 March 2025', (text) => expect(day(text)).toBe('2025-03-04'));

  test('day and month are never guessed', () => {
    expect(day('03/04/2025')).toBe('eitherDate');
    expect(day('03/04/2025', 'day-first')).toBe('2025-04-03');
    expect(day('03/04/2025', 'month-first')).toBe('2025-03-04');
    expect(day('14.03.2025')).toBe('2025-03-14');
    expect(day('3/3/2025')).toBe('2025-03-03');
  });

  test.each([
    ['2025-02-30', 'noSuchDay'],
    ['2025-02-29', 'noSuchDay'],
    ['2025-13-01', 'noSuchDay'],
    ['0225-03-04', 'noSuchDay'],
    ['3月4日', 'expected.day'],
    ['2025年3月', 'expected.day'],
    ['25/3/4', 'expected.day'],
    ['2025', 'expected.day'],
    ['2025-03-03T16:00:00Z', 'zonedDate'],
    ['########', 'hashes'],
  ])('%s is refused', (text, reason) => expect(day(text)).toBe(reason));
});

test('yes, no and not applicable are three things', () => {
  expect(['是', '有', '符合', '√', '✔️', 'Ｙ', 'TRUE'].map(parseYesNo)).toEqual(Array(7).fill(true));
  expect(['否', '无', '不符合', '×', 'X', 'No', '不 合格'].map(parseYesNo)).toEqual(Array(7).fill(false));
  expect(['', '/', '弃权', '基本符合', '是否'].map(parseYesNo)).toEqual(Array(5).fill(null));
  expect(['/', '／', '—', '——', 'N/A', '不适用'].every(isNotApplicable)).toBe(true);
  expect(['', '0', '无', '-1'].some(isNotApplicable)).toBe(false);
});

test('damaged text is recognised, and ordinary text is not', () => {
  const damaged = ['2.41220E+11', '#REF!', '示例\ufffd', '???', '6月12日'];
  expect(damaged.map((text) => code(damageOf(text)))).toEqual([
    'scientific',
    'formulaError',
    'garbled',
    'garbled',
    'turnedDate',
  ]);
  expect(['1E5', '2BHQF-4', '7.50-16', '#3', '2025-03-04'].map(damageOf)).toEqual(Array(5).fill(null));
});
