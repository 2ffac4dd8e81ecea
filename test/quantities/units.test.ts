import { expect, test } from 'vitest';
import { meanings } from '../../workflows/base/quantities/units.ts';

function times(from: string, to: string) {
  const [target] = meanings(to);
  return meanings(from)
    .find(({ kind }) => kind === target!.kind)
    ?.factor.div(target!.factor)
    .toFraction();
}

test.each([
  ['厘米', 'mm', '10'],
  ['ＫＧ', '克', '1000'],
  ['m3', 'L', '1000'],
  ['立方米', 'm³', '1'],
  ['公里/小时', 'm/s', '5/18'],
  ['米每秒', 'm/s', '1'],
  ['转/分', 'r/min', '1'],
  ['rpm', 'r/min', '1'],
  ['Ah', 'A·h', '1'],
  ['亩/h', 'hm²/h', '1/15'],
  ['g/(kW·h)', 'kg/kWh', '1/1000'],
  ['分', 'h', '1/60'],
  ['°C', '℃', '1'],
  ['%RH', '%', '1'],
  ['个', '把', '1'],
])('one %s is %s × %s', (from, to, factor) => expect(times(from, to)).toBe(factor));

test.each([
  ['kg', 'mm'],
  ['%', '粒'],
  ['/', '%'],
  ['s/d', '%'],
  ['s', 's/d'],
  ['g/kg', 's/d'],
  ['箩', 'kg'],
  ['m/', 'm'],
])('%s is no kind of %s', (from, to) => expect(times(from, to)).toBeUndefined());
