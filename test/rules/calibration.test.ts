import { describe, expect, test } from 'vitest';
import { orchard, type Records, subsoiler } from '../support/dossiers.ts';
import { judge, stageCases, times } from './judge.ts';
import { on } from './rows.ts';

describe('instruments', () => {
  const expired = (r: Records, parameter: string, day: string) =>
    r.rows('instruments', { 被测参数: parameter }).forEach((row) => (row['有效期至'] = day));
  const run = (r: Records, hours: object, fault: object) => {
    expired(r, '时间', '2025-04-13');
    Object.assign(r.readings('作业时间', 18.4, { ...hours }).rows('faults')[0]!, fault);
  };
  stageCases('reliability', subsoiler, [
    ['in calibration on the day of the run, and not on the day of signing', 'pass', (r) => run(r, on(13), on(13))],
    ['not on the day of the run', 'incomplete', (r) => run(r, on(14), on(13))],
    ['not on the day of a repair', 'incomplete', (r) => run(r, on(13), on(14))],
    ['an undated reading is of its stage’s day', 'incomplete', (r) => run(r, {}, on(13))],
  ]);
  const tapeRanOut = (r: Records) => expired(r, '长度', '2025-04-10');
  stageCases('safety', orchard, [
    ['a tape out of calibration', 'incomplete', tapeRanOut],
    ['fails no machine', 'incomplete', (r) => tapeRanOut(r.readings('装载台宽度', 200))],
    [
      'served on its last day',
      'pass',
      (r) => (tapeRanOut(r), r.rows('measurements').forEach((row) => Object.assign(row, on(10)))),
    ],
  ]);

  test('a reading that none of them could have taken is a warning, outside the table too', async () => {
    const weighing = (grams: number) => orchard().until('性能试验').readings('小段肥料质量', times(20, grams));
    expect((await judge(weighing(6000))).problems).toEqual([]);
    expect(await judge(weighing(6001))).toMatchObject({
      stages: { performance: 'pass' },
      problems: [{ code: 'warning.beyondInstruments' }],
    });
    const balance = { 名称: '地磅', 被测参数: '重量', 量程: '0～50 kg', 准确度: '10 g', 有效期至: '2026-01-01' };
    expect((await judge(weighing(6001).add('instruments', balance))).problems).toEqual([]);
    expect((await judge(weighing(6001).add('instruments', { ...balance, 量程: '10～50 kg' }))).problems).toHaveLength(
      1,
    );
  });
});
