import { describe } from 'vitest';
import { orchard, peanut, rice, subsoiler, type Records } from '../support/dossiers.ts';
import { stageCases, times } from './judge.ts';

const tool = (name: string, cells: Record<string, string>) => (records: Records) =>
  records.set('instruments', name, cells);

describe('orchard', () => {
  // 一致性检查 is on 2025-04-07, and 性能试验 on 2025-04-15.
  stageCases('consistency', orchard, [
    ['the tape in calibration through the day', 'pass', tool('钢卷尺', { 有效期至: '2025-04-07' })],
    ['the tape out of it the day before', 'incomplete', tool('钢卷尺', { 有效期至: '2025-04-06' })],
    [
      'a miss measured with such a tape',
      'incomplete',
      (r) => r.set('instruments', '钢卷尺', '2025-04-06').design('轮距', 1400, 1500),
    ],
    ['a tape good to 2 mm', 'incomplete', tool('钢卷尺', { 准确度: '2 mm' })],
    ['a tape good to 0.1 cm', 'pass', tool('钢卷尺', { 准确度: '0.1 cm' })],
    ['a tape shorter than the machine', 'incomplete', tool('钢卷尺', { 量程: '0～3 m' })],
    ['no long tape, and nothing over 5 m', 'pass', (r) => r.drop('instruments', '纤维卷尺')],
    [
      'no long tape, and a length of 5.2 m',
      'incomplete',
      (r) => r.drop('instruments', '纤维卷尺').design('工作状态外形尺寸(长×宽×高)', '5200×1800×1600'),
    ],
  ]);
  const heavy = (records: Records) => records.readings('小段肥料质量', [...times(10, 620), ...times(10, 700)]);
  stageCases('performance', orchard, [
    ['the tape lapses between the two stages', 'incomplete', tool('钢卷尺', { 有效期至: '2025-04-14' })],
    ['a calibration that is not known', 'incomplete', tool('电子天平', { 有效期至: '' })],
    ['masses under 500 g, weighed to 1 g', 'incomplete', (r) => r.drop('instruments', '电子天平')],
    ['masses over 500 g, weighed to 1 g', 'pass', (r) => heavy(r).drop('instruments', '电子天平')],
    [
      'masses over 500 g, weighed to 2 g',
      'incomplete',
      (r) => heavy(r).drop('instruments', '电子天平').set('instruments', '电子台秤', { 准确度: '2 g' }),
    ],
    ['a balance whose range starts above the readings', 'incomplete', tool('电子天平', { 量程: '600～3000 g' })],
    ['no thermometer, which no indicator needs', 'pass', (r) => r.drop('instruments', '数字温度计')],
  ]);
});

describe('the other outlines', () => {
  stageCases('performance', rice, [['no accuracy table and no instruments', 'pass', (r) => r.drop('instruments')]]);
  stageCases('performance', peanut, [['seeds weighed to 0.2 g', 'incomplete', tool('电子天平', { 准确度: '0.2 g' })]]);
  const heavy = (records: Records) =>
    records
      .readings('地表以上植被质量', times(3, 600))
      .readings('地表以下植被质量', times(3, 2400))
      .drop('instruments', '电子天平');
  stageCases('applicability', subsoiler, [
    ['plants under 500 g weighed to 1 g', 'incomplete', (r) => r.drop('instruments', '电子天平')],
    ['plants over 500 g weighed to 10 g', 'pass', (r) => heavy(r).set('instruments', '电子台秤', { 准确度: '10 g' })],
    [
      'plants over 500 g weighed to 20 g',
      'incomplete',
      (r) => heavy(r).set('instruments', '电子台秤', { 准确度: '20 g' }),
    ],
  ]);
  stageCases('reliability', subsoiler, [
    ['a watch good to 0.5 s/d', 'pass', tool('电子秒表', { 准确度: '0.5 s/d' })],
    ['a watch good to 1 s/d', 'incomplete', tool('电子秒表', { 准确度: '1 s/d' })],
  ]);
});
