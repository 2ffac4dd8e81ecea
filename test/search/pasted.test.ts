import { describe, expect, test } from 'vitest';
import { search } from '../../workflows/station/search/search.ts';
import { AS_OF, certificate, certificates, indexOf } from './certificates.ts';

const YUFENG = '河南示例豫丰农业机械有限公司';
const QINGHE = '山东示例青禾机械有限公司';
const DAHUA = '山东示例大华机械有限公司';
const BAOLAI = '山东示例大华宝来机械有限公司';
const TRACTOR = '轮式拖拉机';

const entries = [
  { model: 'FY704', name: TRACTOR, producer: YUFENG },
  { model: 'FY704-1', name: TRACTOR, producer: QINGHE, validUntil: '2029-01-01' },
  { model: 'FY804-2', name: TRACTOR },
  { model: '2204', name: TRACTOR },
  { model: 'LX1604', name: TRACTOR },
  { model: 'LX16045', name: TRACTOR, validUntil: '2029-01-01' },
  { model: '3WZ-500', name: '喷雾机' },
  { model: 'WZ-500', name: '挖掘机' },
  { model: '9YF-2', name: '打捆机' },
  { model: '9YF-2×3', name: '打捆机' },
  { model: '2BYF-4', name: '4行播种机' },
  { model: '2BYF-4-4', name: '4行播种机' },
  { model: '示例红-MK904', name: TRACTOR },
  { model: 'MK904', name: TRACTOR, brand: '示例红' },
  { model: '2BHQF-8', name: '花生播种机', producer: YUFENG, brand: '豫丰' },
  { model: '2BQF-8', name: '播种机', validUntil: '2029-01-01' },
  { model: '5H-281', name: '烘干机' },
  { model: '1S-2.5/3', name: '深松机' },
  { model: '3WPZ-700H型自走式喷杆喷雾机', name: '喷杆式喷雾机', producer: '示例远航公司(原示例近岸机械厂)' },
  { model: '1GQN-250', name: '旋耕机', producer: BAOLAI, brand: '大华宝来' },
  { model: '1GQN-180', name: '旋耕机', producer: DAHUA, brand: '大华、示例洋' },
  { model: '1GQN-160', name: '旋耕机', producer: DAHUA },
  { model: '1GQN-200', name: '旋耕机', producer: YUFENG },
  { model: '1GQN-200', name: '旋耕机', producer: QINGHE, validUntil: '2029-01-01', kind: '推广' },
  { model: '1JH-150', name: '还田机', producer: '示例旧名机械厂' },
  { model: '1JH-150', name: '还田机', producer: '示例新名有限公司', formerProducers: ['示例旧名机械厂'] },
  { model: 'M2004', name: TRACTOR },
  { model: '9Z-4', name: '铡草机', producer: '示例青玉机械厂' },
  { model: '9Z-5', name: '铡草机', producer: '示例青原机械厂', validUntil: '2029-01-01' },
].map((fields, at) => certificate({ number: `T2025000000${10 + at}`, ...fields }));
const index = await indexOf(entries).open();

const ask = (text: string) => search(index, { text }, AS_OF);
const exactModels = async (text: string) =>
  (await ask(text)).hits.filter(({ exact }) => exact).map(({ model }) => model);
const shown = ([before, different, after]: string[]) => `${before}[${different}]${after}`;

describe('a quantity beside a model', () => {
  test.each([
    ['FY704\t1', 'FY704'],
    ['FY704 | 1', 'FY704'],
    ['FY704 1 台', 'FY704'],
    ['FY704\t台\t1', 'FY704'],
    ['FY704型 1', 'FY704'],
    ['FY704 轮式拖拉机 1 58000 12000', 'FY704'],
    [`3\t${YUFENG}\t轮式拖拉机\tFY704\t1\t58,000\t2204\t12,000.00`, 'FY704'],
    ['T202500000010 FY704 1', 'FY704'],
    ['T202500000010\t1', 'FY704'],
    ['FY704-1\t1', 'FY704-1'],
    ['FY704 1型', 'FY704-1'],
    ['2204\t1\t198000', '2204'],
    ['3\tWZ-500', 'WZ-500'],
    ...['FY704——1台', 'FY704……1台', 'FY704。1台', 'FY704/58000元', 'FY704。2025年3月', 'FY704 SN:12345'].map((text) => [
      text,
      'FY704',
    ]),
    ...['1.FY704', '（1）FY704', '①FY704', 'FY704\t-1\t-58000.00', 'FY704\t1\t13800000000'].map((text) => [
      text,
      'FY704',
    ]),
    ['3WZ 500', '3WZ-500'],
    ['9YF-2×3', '9YF-2×3'],
    ['2BYF-4 4行播种机', '2BYF-4'],
  ])('%j has one reading, which is %s', async (text, model) => {
    expect(await exactModels(text)).toEqual([model]);
    expect(await ask(text)).toMatchObject({ absent: { models: [], numbers: [] }, twoReadings: [] });
  });

  test.each([
    ['FY704 1', ['FY704', 'FY704-1']],
    ['FY704（1）', ['FY704', 'FY704-1']],
    ['FY704-1台', ['FY704', 'FY704-1']],
    ['FY704　1.00', ['FY704', 'FY704-1']],
    ['FY704 1 58000 12000', ['FY704', 'FY704-1']],
    ['FY704 (1)', ['FY704', 'FY704-1']],
    ['FY704：1', ['FY704', 'FY704-1']],
    ['FY704 1 2', ['FY704-1']],
    [`${QINGHE} FY704 1`, ['FY704-1', 'FY704']],
    ['2BHQF-8 2', ['2BHQF-8']],
    ['2BHQF 8 2', ['2BHQF-8']],
    ['2BHQF-8×2', ['2BHQF-8']],
    ['2204 1', ['2204']],
    ['9YF-2 ×3', ['9YF-2', '9YF-2×3']],
    ['9YF-2 × 3', ['9YF-2', '9YF-2×3']],
    ['3 WZ-500', ['WZ-500', '3WZ-500']],
    ['示例红 MK904', ['MK904', '示例红-MK904']],
  ])('%j has two readings, so it finds %j and none is exact', async (text, models) => {
    const { hits, absent, twoReadings } = await ask(text);
    expect(hits.map(({ model, exact }) => [model, exact])).toEqual(models.map((model) => [model, false]));
    expect(absent).toEqual({ models: [], numbers: [] });
    expect(twoReadings).toHaveLength(1);
  });

  test.each([
    ['FY804 2', []],
    ['FY804\t2', ['FY804']],
  ])('%j is only near the longer model, and lacks %j', async (text, lacking) => {
    const { hits, absent } = await ask(text);
    expect(hits[0]).toMatchObject({ model: 'FY804-2', exact: false, near: { recorded: ['FY804-', '2', ''] } });
    expect(absent.models).toEqual(lacking);
  });

  test("a price after a tractor's model does not make a certificate's number of it", async () => {
    expect(await ask('M2004 198000')).toMatchObject({
      hits: [{ model: 'M2004', same: 'own' }],
      absent: { numbers: [] },
    });
  });

  test.each(['T202500000010\t904', 'FY704\t0011', 'FY704\tT202500000011', '2204\t1604'])(
    'in %j the second cell may name another machine',
    async (text) => expect(await exactModels(text)).toEqual([]),
  );
});

describe('a long row', () => {
  const address = ['虚构省', '虚构市', '虚构县', '虚构镇', '虚构村', '虚构一组', '虚构农户'];

  test('is found by its firm and its model', async () => {
    const { hits, setAside } = await ask([YUFENG, ...address, '旋耕机', '1GQN-200', 1].join('\t'));
    expect(hits[0]).toMatchObject({ model: '1GQN-200', producer: YUFENG, exact: false });
    expect(setAside).toContain('虚构省');
  });

  test('is never cut inside a model, and is not exact while its end is unread', async () => {
    const start = '型号 '.repeat(65);
    expect((await ask(`${start}FY704-1`)).hits).toEqual([]);
    expect(await ask(`FY704 ${start}播种机`)).toMatchObject({ hits: { 0: { model: 'FY704', exact: false } } });
  });
});

describe('a name beside a model or a firm', () => {
  test.each([
    ...['3WPZ-700H', '3WPZ-700H型自走式喷杆喷雾机', '喷杆式喷雾机 3WPZ-700H', '示例近岸机械厂 3WPZ-700H'],
    ...['示例远航公司（原示例近岸机械厂） 3WPZ-700H', '示例远航公司，原示例近岸机械厂 3WPZ-700H'],
  ])('%s is exact', async (text) => expect(await exactModels(text)).toEqual(['3WPZ-700H型自走式喷杆喷雾机']));

  test('a former name that the register does not know is not held against the present one', async () => {
    const { hits } = await ask(`${YUFENG}(原虚构机械厂) 1GQN-200`);
    expect(hits).toMatchObject([{ producer: YUFENG, exact: true }]);
  });

  test('a present name that the register does not know finds the former one, and is not exact', async () => {
    const { hits } = await ask(`虚构有限公司(原${YUFENG}) 1GQN-200`);
    expect(hits).toMatchObject([{ producer: YUFENG, exact: false, same: 'own' }]);
  });

  test('a renamed firm finds the certificates of both its names', async () => {
    const { hits, incomplete } = await ask('示例新名有限公司(原示例旧名机械厂)');
    expect([hits.map(({ producer }) => producer), incomplete]).toEqual([['示例新名有限公司', '示例旧名机械厂'], false]);
  });
});

describe('a slip', () => {
  test.each([
    ['2BQHF-8', '2B[HQ]F-8'],
    ['B2HQF-8', '[2B]HQF-8'],
    ['2bhq8f', '2BHQ[F-8]'],
    ['H5-281', '[5H]-281'],
    ['5H-218', '5H-2[81]'],
    ['*农业机械*轮式拖拉机 1604', '[LX]1604'],
  ])('%s is near %s', async (text, recorded) => {
    const { hits } = await ask(text);
    expect([shown(hits[0]!.near!.recorded), await exactModels(text)]).toEqual([recorded, []]);
  });

  test('a swap in the middle is found when the model is filed far from what was typed', async () => {
    const crowded = await indexOf([...certificates(300), certificate({ model: '2BBZF-8' })], 60).open();
    expect((await search(crowded, { text: '2BZBF-8' }, AS_OF)).hits[0]?.model).toBe('2BBZF-8');
  });

  test.each([
    ['玉丰 1GQN-200', '[豫]丰'],
    ['玉丰牌1GQN-200', '[豫]丰'],
    ['裕峰农机 1GQN-200', '[豫丰]'],
    ['玉丰旋耕机 1GQN-200', '[豫]丰'],
    ['河南省示例玉丰农业机械有限公司 1GQN-200', '河南示例[豫]丰'],
    ['玉丰', '[豫]丰'],
  ])('%s finds the maker that sounds the same, and says so', async (text, recorded) => {
    const { hits, incomplete } = await ask(text);
    expect(hits[0]).toMatchObject({ producer: YUFENG, exact: false });
    expect([shown(hits[0]!.homophone!.recorded), incomplete]).toEqual([recorded, true]);
  });

  test('a homophone has whole syllables, so 清雨 is 青玉 and not 青原', async () => {
    expect((await ask('清雨')).hits.map(({ producer }) => producer)).toEqual(['示例青玉机械厂']);
  });

  test.each([
    ['2BHQF杠8', '2BHQF-8'],
    ['2BHQF 横杠 8', '2BHQF-8'],
    ['2BHQF槓8', '2BHQF-8'],
    ['FY704杠1', 'FY704-1'],
    ['1S杠2点5斜杠3', '1S-2.5/3'],
    ['9YF杠2乘3', '9YF-2×3'],
    ['*农业机械*轮式拖拉机 2204', '2204'],
    ['＊拖拉机＊轮式拖拉机FY704 台 1 53,211.01 9% 4788.99', 'FY704'],
  ])('%s has one reading, which is %s', async (text, model) => expect(await exactModels(text)).toEqual([model]));

  test("a maker between stars is not an invoice's class", async () => {
    expect(await exactModels('*青禾*2BHQF-8')).toEqual([]);
  });
});

describe('makers', () => {
  test.each([
    ['大华 1GQN-250', '大华'],
    ['大华牌1GQN-250', '大华'],
    ['大华旋耕机 1GQN-250', '大华'],
    ['dahua 1GQN-250', 'dahua'],
  ])("%s is not exact, since it names another firm's brand", async (text, word) => {
    const [first] = (await ask(text)).hits;
    expect(first).toMatchObject({ producer: BAOLAI, same: 'own', exact: false });
    expect([...first!.namesakes, ...first!.unmatched].join()).toContain(word);
  });

  test.each([
    ['大华宝来 1GQN-250', '1GQN-250'],
    ['宝来 1GQN-250', '1GQN-250'],
    [`大华 ${BAOLAI} 1GQN-250`, '1GQN-250'],
    ['大华 1GQN-180', '1GQN-180'],
    ['大华 1GQN-160', '1GQN-160'],
  ])('%s names no other firm', async (text, model) => expect(await exactModels(text)).toEqual([model]));

  test('a model of several firms is named, even when a filter hides all but one', async () => {
    expect(await search(index, { text: '1GQN-200', kind: '推广' }, AS_OF)).toMatchObject({
      total: 1,
      sharedModels: ['1GQN-200'],
    });
  });

  test.each(['1GQN-250', '1JH-150', 'T202500000032 1GQN-200'])('%s leaves one firm', async (text) => {
    expect(await ask(text)).toMatchObject({ hits: { 0: { exact: true } }, sharedModels: [] });
  });
});
