import { expect, test } from 'vitest';
import { normalise } from '../../workflows/station/search/fold.ts';
import { modelsIn, modelsOf, productNamesIn } from '../../workflows/station/search/models.ts';
import { splitRenamed } from '../../workflows/station/search/renamed.ts';

test.each([
  ['3WPZ-700H型自走式喷杆喷雾机', '3WPZ-700H'],
  ['3WPZ-700H 型 自走式喷杆喷雾机', '3WPZ-700H'],
  ['1GQN-200旋耕机', '1GQN-200'],
  ['1LF-435 液压翻转犁', '1LF-435'],
  ['1BZ-3重型圆盘耙', '1BZ-3'],
  ['1WG-4微型耕耘机', '1WG-4'],
  ['旋耕机 1GQN-200', '1GQN-200'],
  ['旋耕机1GQN-200型', '1GQN-200'],
  ['旋耕机：1GQN-200', '1GQN-200'],
  ['旋耕机（1GQN-200）', '1GQN-200'],
  ['4行玉米播种机 2BYF-4', '2BYF-4'],
  ['2BYF-4型4行玉米播种机', '2BYF-4'],
  ['2BYF-4 4行玉米播种机', '2BYF-4'],
  ['2BYF-4型玉米（大豆）播种、施肥机', '2BYF-4'],
  ['BD-200型北斗GNSS辅助驾驶系统', 'BD-200'],
  ['4LZ-7国四收割机', '4LZ-7(G4)'],
  ['4LZ-7型国四收割机', '4LZ-7(G4)'],
  ['4LZ-7型收割机（国四）', '4LZ-7(G4)'],
  ['国四收割机 4LZ-7', '4LZ-7(G4)'],
  ['收割机（国四） 4LZ-7', '4LZ-7(G4)'],
  ['2BY-4加强型播种机', '2BY-4加强型'],
  ['2BY-4（加强型）播种机', '2BY-4(加强型)'],
  ['2BY-4型播种机（带施肥器）', '2BY-4(带施肥器)'],
  ['示例红-LX904轮式拖拉机', '示例红-LX904'],
  ['轮式拖拉机 示例红-LX904', '示例红-LX904'],
  ['1GQN-180、200旋耕机', '1GQN-180 1GQN-200'],
  ['2BX-6(A、B)型播种机', '2BX-6A 2BX-6B'],
  ['1GQN-180型旋耕机、1GQN-200型旋耕机', '1GQN-180 1GQN-200'],
])('the cell %s names %s', (cell, models) => {
  expect(modelsIn(cell)).toEqual({ current: models.split(' '), former: [] });
});

test.each([
  ...['2BY-4加强型', '2BY-4(带施肥器)', '2BY-4带施肥器', '1WG-4(柴油机)', '1WG-4柴油机', 'LX904四驱', '示例红-LX904'],
  ...['示例重机RK704', '示例机-504', '旋耕机', '4行播种机', '12行播种机', '收割机(G4)'],
])('%s stays whole', (cell) => expect(modelsIn(cell).current).toEqual([cell]));

test('the name that is left out of a cell can still be had', () => {
  expect(['1GQX-235播种机', '旋耕机 1GQN-200', '2BY-4加强型'].map(productNamesIn)).toEqual([
    ['播种机'],
    ['旋耕机'],
    [],
  ]);
});

test("a record's models are bare, whatever its product is called", () => {
  const model = '现：3WPZ-700H型自走式喷杆喷雾机（原：3WPZ-700型喷雾机）';
  expect(modelsOf({ name: '喷杆式喷雾机', model, covered: ['喷雾机 3WPZ-600'], formerModels: [] })).toEqual({
    own: ['3WPZ-700H'],
    covered: ['3WPZ-600'],
    former: ['3WPZ-700'],
  });
});

test.each([
  ['甲公司(原乙公司)', '甲公司', '乙公司'],
  ['甲公司（原：乙厂）', '甲公司', '乙厂'],
  ['甲公司(曾用名乙公司)', '甲公司', '乙公司'],
  ['甲公司 （原“乙厂”）', '甲公司', '乙厂'],
  ['甲公司，原乙农机合作社', '甲公司', '乙农机合作社'],
  ['甲公司(原生产企业：乙公司)', '甲公司', '乙公司'],
  ['甲公司(原乙公司，原丙厂)', '甲公司', '乙公司 丙厂'],
  ['乙厂(现甲公司)', '甲公司', '乙厂'],
  ['甲(原平)有限公司(原乙(山东)有限公司)', '甲(原平)有限公司', '乙(山东)有限公司'],
  ['原阳县甲公司(原原阳县乙厂)', '原阳县甲公司', '原阳县乙厂'],
  ['甲公司(原平顶山乙厂)', '甲公司', '平顶山乙厂'],
  ['甲公司(原阳谷县乙厂)', '甲公司', '阳谷县乙厂'],
])('%s is now %s, and was %s', (text, current, former) => {
  expect(splitRenamed(normalise(text))).toEqual({ current: [current], former: former.split(' ') });
});

test.each([
  ...['原阳县甲公司', '甲(原平)有限公司', '(原平)甲公司', '甲公司(原平)', '甲公司(原阳县分公司)', '甲公司(原平市乙厂)'],
  ...[
    '甲公司(原料分厂)',
    '甲公司(原装进口)',
    '甲公司(现代农装公司)',
    '中原甲公司',
    '甲公司原丰分厂',
    '甲公司 原阳县乙厂',
  ],
])('%s tells of no renaming', (text) => expect(splitRenamed(text)).toEqual({ current: [text], former: [] }));

test.each([
  ['3WP-650(自走式喷杆喷雾机)', ['3WP-650']],
  ['示例牌3WP-750型喷雾机', ['3WP-750']],
  ['1GKN-340 1GKN-350', ['1GKN-340', '1GKN-350']],
])('%s names %j', (cell, models) => expect(modelsIn(cell).current).toEqual(models));
