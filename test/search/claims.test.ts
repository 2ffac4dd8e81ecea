import { describe, expect, test } from 'vitest';
import { modelsIn } from '../../workflows/station/search/models.ts';
import { firmKey } from '../../workflows/station/search/names.ts';
import { search } from '../../workflows/station/search/search.ts';
import { AS_OF, certificate, indexOf } from './certificates.ts';
import { families } from './families.ts';
import { scoreForms } from './scores.ts';

const JINFENG = '河南示例金丰农业机械有限公司';
const JINFENGYUAN = '河南示例金丰源农业机械有限公司';

const index = await indexOf(
  [
    { model: '1GQX-235', name: '旋耕机', producer: JINFENG, brand: '耕牛' },
    { model: '1LFXY-435', name: '液压翻转犁', producer: JINFENGYUAN, brand: '金丰' },
    { model: '4LX-7.0', name: '全喂入联合收割机', category: '谷物联合收割机', factory: '山东示例临沂二厂' },
    { model: '4LX-7.5', name: '玉米收获机' },
    { model: '现:4LZ-8B(G4)(原:4LZ-8A)', name: '收割机' },
    { model: '4LZ-6(G4)', name: '收割机', formerModels: ['4LZ-6'], producer: '吉林省示例远航机械厂' },
    { model: '4LZ-9(G4)', name: '收割机', producer: '吉林市示例远航机械厂' },
    { model: '4LZ-5', name: '收割机', producer: '廣東示例華農機械廠' },
    { model: '2BX-6(A、B)', name: '播种机' },
    { model: '2BF-12/6', name: '播种机' },
    { model: '3W-500+', name: '喷雾机' },
    { model: '9YF-2×3', name: '打捆机' },
    { model: '示例红-LX904', name: '轮式拖拉机' },
    { model: '2BY-4加强型', name: '播种机' },
    { model: 'M 704 PRO', name: '轮式拖拉机' },
    { model: '5H-15', name: '烘干机', number: '示农鉴2025-1-14', report: '2025-03-12' },
    { model: '4LZ-4J(PRO988Q)(G4)', name: '收割机' },
    { model: '1JHG-400', name: '还田机' },
    { model: '1ZS-180型整地机', name: '整地机', producer: '兴国三和示例机械厂' },
    { model: '904', name: '轮式拖拉机' },
    { model: '1204-A', name: '轮式拖拉机' },
    { model: '6CHZ-Ⅱ', name: '茶叶杀青机' },
  ].map((fields, at) => certificate({ number: `T2025000000${10 + at}`, ...fields })),
).open();

const ask = (text: string) => search(index, { text }, AS_OF);
const first = async (text: string) => (await ask(text)).hits[0];

test.each(
  Object.entries({
    '1GQX-235': [
      ...['型号：1GQX-235', '产品型号1gqx235', '1GQX - 235', '1GQX一235型', '耕牛牌1GQX-235型旋耕机', '1GQX-235 1台'],
      ...['1GQX-235旋耕机两台 5800元', '河南省示例金丰农机 1GQX-235', '金丰农机1GQX-235', 'No. T202500000010 1GQX-235'],
      ...[
        '型號：1GQX-235 旋耕機',
        '1GQX-235 出厂编号：A1234 2025年3月',
        '请问1GQX-235的补贴是多少',
        '现:1GQX-235(原:1GQX-2)',
      ],
      ...['1GQX-235/旋耕机/耕牛', '品牌：耕牛 型号：1GQX-235', '证书编号T202500000010', '（1GQX-235）'],
    ],
    '4LX-7.0': ['4LX-7', '4LX-7.00', '4LX-7 联合收获机', '4lx7谷物联合收割机', '临沂二厂 4LX-7'],
    '现:4LZ-8B(G4)(原:4LZ-8A)': [
      ...[
        '现:4LZ-8B(G4)(原:4LZ-8A)',
        '现：4LZ-8B（国四）（原：4LZ-8A）',
        '4LZ-8B(G4)(原4LZ-8A)',
        '4LZ-8A',
        '4LZ-8B G4',
      ],
      ...[
        '4LZ-8B国四',
        '4LZ-8B 第四阶段',
        '国四 4LZ-8B',
        '4LZ-8B型国四收割机',
        '4LZ-8B 收割机 国Ⅳ',
        '4LZ-8B(G4) 国4',
        '4LZ-8BG4 收割机 国四',
        '4LZ-8A(现:4LZ-8B(G4))',
      ],
    ],
    '4LZ-6(G4)': ['4LZ-6', '现:4LZ-6(G4)(原:4LZ-6)', '吉林示例远航机械厂 4LZ-6'],
    '4LZ-5': ['广东示例华农机械厂 4LZ-5', '華農 4LZ-5'],
    '2BX-6(A、B)': ['2BX-6B', '2BX-6A型', '2BX-6（A、B）', '2BX-6A、B', '2BX-6 B', '2BX-6(B)'],
    '2BF-12/6': ['2BF-12/6', '２ＢＦ－１２／６', '2BF-12 / 6'],
    '3W-500+': ['3W-500+', '3W-500＋型打药机'],
    '9YF-2×3': ['9YF-2x3', '9YF-2X3', '9YF-2*3', '9YF-2 × 3'],
    '示例红-LX904': ['示例红-LX904', '示例红LX904轮式拖拉机'],
    '2BY-4加强型': ['2BY-4加强型', '2BY-4加强型播种机'],
    'M 704 PRO': ['M704PRO', 'm 704 pro 拖拉机'],
    '4LZ-4J(PRO988Q)(G4)': ['4LZ-4J(PRO988Q)(G4)', '4LZ-4J（PRO988Q）国四', '国四收割机 4LZ-4J(PRO988Q)'],
    '6CHZ-Ⅱ': ['6CHZ-II', '6CHZ-Ⅱ*2台'],
    '1ZS-180型整地机': ['1ZS-180', '1ZS-180型整地机', '兴国三和示例机械厂 1ZS-180'],
    '5H-15': ['示农鉴2025-1-14', '证书编号示农鉴2025-1-14号', '2025-03-12'],
  }).flatMap(([model, texts]) => texts.map((text) => [text, model])),
)('%s is an exact match for %s, and for nothing else', async (text, model) => {
  const { hits } = await ask(text!);
  expect(hits[0]).toMatchObject({ model, exact: true });
  expect(hits.filter(({ exact }) => exact)).toHaveLength(1);
});

test.each([
  ['1GQX-23型旋耕机', '1GQX-23', '1GQX-23[5]'],
  ['1GQX-235A', '1GQX-235[A]', '1GQX-235'],
  ['1GQX-235 A', '1GQX-235 [A]', '1GQX-235'],
  ['1GQX-235+', '1GQX-235[+]', '1GQX-235'],
  ['1GQX-23.5', '1GQX-23[.]5', '1GQX-235'],
  ['1GQX-2-35', '1GQX-2[-]35', '1GQX-235'],
  ['1GQ-X235', '1GQ[-X]235', '1GQ[X-]235'],
  ['IGQX-235', '[I]GQX-235', '[1]GQX-235'],
  ['1LFX 435', '1LFX 435', '1LFX[Y]-435'],
  ['2BF-126', '2BF-126', '2BF-12[/]6'],
  ['3W-500', '3W-500', '3W-500[+]'],
  ['2BX-6C', '2BX-6[C]', '2BX-6[A]'],
  ['2BX-6', '2BX-6', '2BX-6[A]'],
  ['4LZ-9', '4LZ-9', '4LZ-9([G4])'],
  ['4LZ-5 国四', '4LZ-5 ([G4])', '4LZ-5'],
  ['1JHG-400 还田机 国四', '1JHG-400([G4])', '1JHG-400'],
  ['1204-B', '1204-[B]', '1204-[A]'],
  ['6CHZ-2', '6CHZ-[2]', '6CHZ-[II]'],
  ['LX904', 'LX904', '[示例红]-LX904'],
  ['现:4LZ-5(G4)(原:4LZ-5)', '4LZ-5([G4])', '4LZ-5'],
])('%s is only near, and the difference is marked', async (text, typed, recorded) => {
  const { hits } = await ask(text);
  const shown = ([before, different, after]: string[]) => before + (different && `[${different}]`)! + after;
  expect(hits.filter(({ exact }) => exact)).toEqual([]);
  expect([shown(hits[0]!.near!.typed), shown(hits[0]!.near!.recorded)]).toEqual([typed, recorded]);
});

test.each([
  ['1GQX-235 播种机', '播种机'],
  ['1GQX-235 无名牌', '无名牌'],
  ['1GQX-235 示例牌', '示例牌'],
  ['1GQX-235 T202500000011', 'T202500000011'],
  ['1GQX-235 T202599999999', 'T202599999999'],
  ['T202500000010 4LX-7', '4LX-7'],
  ['1GQX-235 MAXI', 'MAXI'],
  [`1GQX-235 ${JINFENGYUAN}`, JINFENGYUAN],
  [`1LFXY-435 ${JINFENG}`, JINFENG],
  ['1LFXY-435 金丰农机', '金丰农机'],
  ['4LZ-9(G4) 吉林省示例远航机械厂', '吉林省示例远航机械厂'],
  ['现:4LZ-8B(G4)(原:4LZ-3)', undefined],
])('in %s the rest of the query contradicts the model or number', async (text, unmatched) => {
  const { hits } = await ask(text);
  expect(hits.filter(({ exact }) => exact)).toEqual([]);
  if (unmatched) expect(hits.filter(({ same }) => same).flatMap((hit) => hit.unmatched)).toContain(unmatched);
});

test.each([JINFENG, '旋耕机', '耕牛牌', '1GQX', '00000010', '示农鉴2025-11-4'])(
  '%s is not a whole model or number on record, so it is never exact',
  async (text) => {
    const { hits } = await ask(text);
    expect(hits.length).toBeGreaterThan(0);
    expect(hits.filter(({ exact }) => exact)).toEqual([]);
  },
);

test.each([
  ['耕牛牌', '1GQX-235'],
  ['gengniu', '1GQX-235'],
  ['金丰牌', '1LFXY-435'],
  ['金丰农机', '1GQX-235'],
  ['河南省示例金丰农业机械有限责任公司', '1GQX-235'],
  ['远航牌 国四 吉林省示例远航机械厂', '4LZ-6(G4)'],
  ['联合收获机', '4LX-7.0'],
  ['玉米收割机', '4LX-7.5'],
  ['谷物', '4LX-7.0'],
  ['⼭东示例临沂', '4LX-7.0'],
  ['液壓翻轉犁', '1LFXY-435'],
])('%s finds %s first, with nothing set aside', async (text, model) => {
  expect(await ask(text)).toMatchObject({ hits: { 0: { model } }, setAside: [], incomplete: false });
});

describe('what matches nothing', () => {
  test('is set aside and named', async () => {
    expect(await ask('旋耕机 1台')).toMatchObject({ total: 1, setAside: ['1台'], incomplete: false });
    expect(await ask('紫色旋耕机')).toMatchObject({ total: 1, setAside: ['紫色'], incomplete: true });
  });

  test('is called absent when it is a model or a number', async () => {
    expect((await ask('1GQX-23 旋耕机')).absent).toEqual({ models: ['1GQX-23'], numbers: [] });
    expect((await ask('T202599999999 旋耕机')).absent).toEqual({ models: [], numbers: ['T202599999999'] });
  });

  test('leaves no results when only words that every firm has are left', async () => {
    for (const text of ['无名农机有限公司', '1台', '型号：', '9ZZ-999']) expect((await ask(text)).total).toBe(0);
  });
});

test("a number outranks a model, and a brand's model a bare figure", async () => {
  expect(await first('4LZ-5 T202500000010')).toMatchObject({ model: '1GQX-235', same: 'number', exact: false });
  expect(await first('示例红 904')).toMatchObject({ model: '示例红-LX904', exact: false });
});

test('a number with O for 0 is only suggested', async () => {
  expect(await ask('T2O25OOOOOO1O')).toMatchObject({ total: 0, suggestions: ['T202500000010'] });
});

test('a result says when the model is one that the certificate covers or once had', async () => {
  expect((await first('4LZ-6'))?.same).toBe('former');
  expect((await first('4LZ-6 国四'))?.same).toBe('own');
});

test.each([
  ['现：4LZ-7（国四）（原：4LZ-7）', ['4LZ-7(G4)'], ['4LZ-7']],
  ['原:A-1;现:A-2', ['A-2'], ['A-1']],
  ['现:2BX-6(A、B)(原:2BX-5、2BX-4)', ['2BX-6A', '2BX-6B'], ['2BX-5', '2BX-4']],
  ['2BX-6（A，B）(G4)', ['2BX-6A(G4)', '2BX-6B(G4)'], []],
  ['2B(X、Y)-6', ['2BX-6', '2BY-6'], []],
  ['1GQN-180(200、230)', ['1GQN-180', '1GQN-200', '1GQN-230'], []],
  ['1GQN-180、200', ['1GQN-180', '1GQN-200'], []],
  ['1GQN-200/1GQN-230', ['1GQN-200', '1GQN-230'], []],
  ['中原1GQN-200', ['中原1GQN-200'], []],
  ['/', [], []],
])('%s names its models', (text, current, former) => expect(modelsIn(text)).toEqual({ current, former }));

test('the spellings of a firm share a key, and another firm has its own', () => {
  expect(firmKey('河南省示例金丰农机')).toBe(firmKey(JINFENG));
  expect(firmKey(JINFENGYUAN)).not.toBe(firmKey(JINFENG));
});

test('among families of near models, every form finds its record first and nothing is overclaimed', async () => {
  const members = families(600);
  const opened = await indexOf(
    members.map(({ entry }) => entry),
    2000,
  ).open();
  const scores = await scoreForms(members, async () => opened, 15);
  expect(
    scores.filter(({ asked, missed, overclaimed }) => asked < 15 || missed.length + overclaimed.length > 0),
  ).toEqual([]);
});
