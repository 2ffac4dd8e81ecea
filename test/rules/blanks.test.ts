import { describe } from 'vitest';
import { orchard, peanut, rice, subsoiler } from '../support/dossiers.ts';
import { stageCases } from './judge.ts';

describe('a blank is named, and never passes', () => {
  stageCases('materials', rice, [['no 机型', 'incomplete', (r) => r.drop('application', '机型')]]);
  stageCases('materials', subsoiler, [
    ['no 生产量', 'incomplete', (r) => r.drop('application', '生产量')],
    ['no 注册地址', 'incomplete', (r) => r.set('application', '注册地址', '')],
    ['a paper that came on the day', 'pass', (r) => r.set('materials', '承诺书', { 收到日期: r.day('材料审查') })],
  ]);
  stageCases('sampling', orchard, [
    [
      'a sample with no date, use or source',
      'incomplete',
      (r) => r.add('samples', { ...r.rows('samples')[0], 出厂编号: 'X', 用途: '', 生产日期: '', 获取方式: '' }),
    ],
    ['a sample made on the day', 'pass', (r) => r.set('samples', '试验', { 生产日期: r.day('样机确定') })],
  ]);
  stageCases('innovation', orchard, [
    ['a vote with no reviewer', 'incomplete', (r) => (r.rows('innovation')[0]!['评审人'] = '')],
    ['no method', 'incomplete', (r) => r.drop('application', '创新性评价方式')],
  ]);
  stageCases('safety', orchard, [
    ['a failure with a remark', 'fail', (r) => r.set('safety', '5.3.1.2', { 结果: '不符合', 说明: '护罩缺失' })],
  ]);
  stageCases('applicability', subsoiler, [
    ['a user with no region', 'incomplete', (r) => (r.rows('survey')[0]!['区域'] = '')],
    ['a user with no seasons', 'incomplete', (r) => (r.rows('survey')[0]!['作业季数'] = '')],
    ['a gauge with no date of calibration', 'incomplete', (r) => r.set('instruments', '土壤坚实度仪', '')],
    [
      'a gauge whose calibration ends on the day',
      'pass',
      (r) => r.set('instruments', '土壤坚实度仪', r.day('适用性评价')),
    ],
    ['a scale whose calibration ends on the day', 'pass', (r) => r.set('instruments', '电子天平', r.day('适用性评价'))],
    ['a scale with no accuracy', 'incomplete', (r) => r.set('instruments', '电子天平', { 准确度: '' })],
    ['a scale with no range', 'incomplete', (r) => r.set('instruments', '电子天平', { 量程: '' })],
  ]);
  stageCases('performance', peanut, [
    ['a gap among the readings', 'incomplete', (r) => r.set('measurements', '播种深度', { 2: '' })],
  ]);
});
