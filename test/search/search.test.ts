import { expect, test } from 'vitest';
import { isTooVague, search, type Query } from '../../workflows/station/search/search.ts';
import { AS_OF, certificate, certificates, indexOf } from './certificates.ts';

const index = await indexOf([
  certificate({
    ...{ number: 'Z202541410014', report: '豫鉴字〔2025〕014号', model: '2BHQF-6', covered: ['2BHQF-4'] },
    ...{ name: '花生起垄施肥播种机', producer: '河南省示例豫丰农机有限公司', formerProducers: ['郑州旧名机械厂'] },
  }),
  certificate({
    ...{ number: 'Z202541410025', model: '2BHQF-4A', name: '4行花生播种机', producer: '重庆长丰绿野农机有限公司' },
    validUntil: '2029-01-01',
  }),
  certificate({
    number: 'T202400000777',
    model: '1S-2.5',
    name: '秸秆还田机',
    producer: '𠮷祥机械厂',
    status: 'revoked',
  }),
  certificate({ number: 'T202400000888', model: '1S-25', name: '深松机', validUntil: '2027-03-01', kind: '推广' }),
]).open();

const ask = (text: string, more: Partial<Query> = {}, today = AS_OF) => search(index, { text, ...more }, today);
const models = async (...query: Parameters<typeof ask>) => (await ask(...query)).hits.map(({ model }) => model);

test.each(
  [
    ['Z202541410014', 'z202541410014', '41410014', '0014', 'Z2025 4141 0014', 'Ｚ２０２５４１４１００１４'],
    ['豫鉴字〔2025〕014号', '豫鉴字[2025]014', '2025-014'],
    ['豫丰', '起垄', '旧名', 'yufeng', 'yu feng', 'YFNJ', 'qilongshif', 'jiuming'],
    [
      '豫丰 播种机',
      '播种机豫丰',
      '河南豫丰播种机',
      'BHQF豫丰',
      '2BHQF-6型花生起垄施肥播种机',
      'yufengbozhongji',
      '豫丰 0014',
    ],
  ].flat(),
)('%s finds the one certificate', async (text) => {
  expect(await models(text)).toEqual(['2BHQF-6']);
});

test.each(['2BHQF-4', '2bhqf4', '２ＢＨＱＦ－４', '2BHQF 4', '2BHQF—4 农机'])(
  '%s puts the covered model before a longer one that lasts longer',
  async (text) => {
    const { hits } = await ask(text);
    expect(hits.map(({ model, exact }) => [model, exact])).toEqual([
      ['2BHQF-6', true],
      ['2BHQF-4A', false],
    ]);
  },
);

test.each([
  'chongqing',
  'zhongqing',
  'changfeng',
  'zhangfeng',
  'cqcf',
  'lvye',
  'luye',
  'lüye',
  'chóngqìng',
  '4hang',
  '4xing',
])('%s is one way to read the name', async (text) => expect(await models(text)).toEqual(['2BHQF-4A']));

test('pinyin starts at a syllable, and takes the reading that the trade uses', async () => {
  expect(await models('huantian')).toEqual(['1S-2.5']);
  expect(await models('uantian')).toEqual([]);
  expect(await models('𠮷祥')).toEqual(['1S-2.5']);
});

test('a decimal point tells two models apart', async () => {
  expect(await models('1S-2.5')).toEqual(['1S-2.5']);
  expect(await models('1s25')).toEqual(['1S-25']);
});

test.each([
  ['Z202541410015', 'Z202541410014'],
  ['Z20254141001', 'Z202541410014'],
  ['Z202541510014', 'Z202541410014'],
  ['Z2O254141OO14', 'Z202541410014'],
  ['T202541410014', 'Z202541410014'],
  ['豫鉴字〔2025〕015号', '豫鉴字〔2025〕014号'],
  ['深耘机', '深松机'],
])('%s is no match, and %s is suggested', async (text, suggestion) => {
  const { total, hits, suggestions } = await ask(text);
  expect([total, hits]).toEqual([0, []]);
  expect(suggestions).toContain(suggestion);
});

test('a number like none has no suggestion', async () => {
  expect(await ask('Z209999999999')).toMatchObject({ total: 0, suggestions: [] });
});

test('results made of pieces say so', async () => {
  expect((await ask('播种机豫丰')).pieced).toBe(true);
  expect((await ask('播种机 豫丰')).pieced).toBe(false);
});

test('a certificate is valid through its last day, in the results and in the filter', async () => {
  expect(await models('1S', { status: 'valid' }, '2027-03-01')).toEqual(['1S-25']);
  expect(await models('1S', { status: 'valid' }, '2027-03-02')).toEqual([]);
  expect((await ask('1S', {}, '2027-03-02')).hits.map(({ status }) => status)).toEqual(['expired', 'revoked']);
});

test('a match that the filters hide is still counted', async () => {
  expect(await ask('0014', { kind: '推广' })).toMatchObject({ total: 0, unfiltered: 1, suggestions: [] });
});

test('one character or bare punctuation is too little to look for', () => {
  expect(['机', '𠮷', '--', '', '农机', '2 B'].map(isTooVague)).toEqual([true, true, true, false, false, false]);
});

test('an empty register finds nothing, and a very long name is still found by its end', async () => {
  expect((await search(await indexOf([]).open(), { text: '农机', status: 'valid' }, AS_OF)).total).toBe(0);
  const long = await indexOf([certificate({ name: `${'重行长'.repeat(200)}播种机` })]).open();
  for (const text of ['长播种', 'changbozhong', '重行长'.repeat(50)]) {
    expect((await search(long, { text }, AS_OF)).total).toBe(1);
  }
});

test('a word that every certificate has costs no more to look for than a rare one', async () => {
  const { read, open } = indexOf(certificates(3000));
  for (const text of ['有限公司', '农机', '2B', 'ji', 'youxiangongsi']) {
    read.bytes = 0;
    expect((await search(await open(), { text }, AS_OF)).total).toBeGreaterThan(300);
    expect(read.bytes).toBeLessThan(100_000);
  }
});
