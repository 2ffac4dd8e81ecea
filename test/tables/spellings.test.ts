import { expect, test } from 'vitest';
import { parseAmounts } from '../../workflows/records/tables/cells/index.ts';

function read(text, options = {}) {
  const parsed = parseAmounts(text, { decimalMark: '.', dateOrder: 'unknown' }, 'any', options);
  if ('error' in parsed) return parsed.error.key.replace('tables.', '');
  const { bound, current, parts } = parsed.value;
  return [bound, current, ...parts.map(({ value, unit }) => `${value}${unit ?? ''}`)].filter(Boolean).join(' ');
}

test.each([
  ['1分36.4秒', '', '96.4s'],
  ['1分零6秒', 'min', '66s'],
  ['1′41.2″', 's', '101.2s'],
  ['1\'41.2"', '', '101.2s'],
  ['1’41.2”', '', '101.2s'],
  ['1:38.7', '', '98.7s'],
  ['１：３８．７', 'min', '98.7s'],
  ['6小时12分', 'h', '22320s'],
  ['6 h 12 min', '', '22320s'],
  ['1小时5秒', '', '3605s'],
  ['6:12:00', 'min', '22320s'],
  ['6:12', '小时', '22320s'],
  ['6:12', 's', '372s'],
  ['1分36秒、1分38秒', 's', '96s 98s'],
  ['36分', '', '36分'],
  ['6:12', '', 'eitherTime'],
  ['6:12', 'min', 'eitherTime'],
  ['1:38.7', 'h', 'eitherTime'],
  ['1分76秒', 's', 'expected.any'],
  ['1.5小时12分', 'h', 'expected.any'],
  ['1:38.7', 'mm', 'expected.any'],
  ['1′41.2″', '°', 'expected.any'],
])('the time %s in a row of "%s" is %s', (text, unit, expected) => {
  expect(read(text, { unit })).toBe(expected);
});

test.each([
  ['DC48', 'DC 48V'],
  ['dc 48V', 'DC 48V'],
  ['48VDC', 'DC 48V'],
  ['48V（直流）', 'DC 48V'],
  ['AC220', 'AC 220V'],
  ['交流220伏', 'AC 220伏'],
  ['DC12/24', 'DC 12V 24V'],
  ['AC220/DC48', 'expected.any'],
])('the voltage %s is %s', (text, expected) => {
  expect(read(text)).toBe(expected);
});

test.each([
  ['≥36.8', 'min 36.8'],
  ['＞＝ 36.8 kW', 'min 36.8kW'],
  ['36.8kW及以上', 'min 36.8kW'],
  ['不小于36.8', 'min 36.8'],
  ['≤5', 'max 5'],
  ['5以下', 'max 5'],
])('%s is %s where a bound is allowed, and an error elsewhere', (text, expected) => {
  expect(read(text, { bounds: true })).toBe(expected);
  expect(read(text)).toBe('bound');
});

test.each(['≥5～7', '≥5以下', '>5', '≥'])('%s is no bound', (text) => {
  expect(read(text, { bounds: true })).toMatch(/^(expected.any|bound)$/);
});
