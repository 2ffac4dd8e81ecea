import { expect, test } from 'vitest';
import { appraisalOf, judge } from '../rules/judge.ts';
import { orchard, peanut, rice, subsoiler, type Records } from '../support/dossiers.ts';

function change(
  records: Records,
  项目: string,
  单位: string,
  变更后: string,
  原因 = '自主',
  日期 = '2026-03-02',
): Records {
  return records.add('changes', { 日期, 项目, 单位, 变更后, 原因 });
}

const outcomes = async (records: Records) => (await judge(records)).changes.map(({ outcome }) => outcome);

test.each([
  [peanut, '配套动力范围', 'kW', '50～70', '45～77', '50～77.1'],
  [peanut, '整机外形尺寸(长×宽×高)', 'mm', '2500×2800×1300', '2750×2520×1430', '2500×2519×1300'],
  [peanut, '种/肥箱容积', 'L', '100/200', '110/180', '100/179.9'],
  [subsoiler, '配套动力', 'kW', '100～150', '110～135', '89.9～150'],
  [subsoiler, '工作状态外形尺寸(长×宽×高)', 'cm', '400×300×150', '440×270×165', '400×300×165.1'],
])('each part may change by 10 %% (%#)', async (build, item, unit, design, within, past) => {
  const changed = (to: string, reason?: string) =>
    outcomes(change(build().design(item, design), item, unit, to, reason));
  expect(
    [await changed(within), await changed(within, '法规'), await changed(past), await changed(past, '法规')].flat(),
  ).toEqual(['self', 'self', 'reappraise', 'confirm']);
});

test.each([
  [
    'peanut',
    peanut,
    '型号名称 结构型式 播种行数 播种行距 工作幅宽 排种器型式 排种器数量 排肥器型式 排肥器数量 排种开沟器型式 排种开沟器数量 排肥开沟器型式 排肥开沟器数量 播种部分传动方式 地轮型式 起垄器型式 起垄器数量 起垄行数 起垄器位置 旋耕部分传动方式 旋耕刀型号 总安装旋耕刀数',
  ],
  [
    'subsoiler',
    subsoiler,
    '型号名称 结构型式 深松部件结构型式 深松部件间距 深松部件数量 浅翻部件(犁体)类型 浅翻部件(犁体)数量 浅翻部件(犁体)幅宽 犁铧类型 犁壁类型 总工作幅宽 限深轮(运输轮)结构型式 限深轮(运输轮)数量',
  ],
])('%s: a small change needs a new appraisal for just the items that its table fixes', async (_name, build, fixed) => {
  const records = build();
  for (const { 项目 = '', 单位 = '', 设计值 = '' } of records.rows('specification')) {
    change(
      records,
      项目,
      单位,
      /^[\d.×～/]*\d$/.test(设计值) ? 设计值.replace(/\d+$/, (end) => `${+end + 1}`) : '另一种',
    );
  }
  const { changes, certificate, errors } = await judge(records);
  expect(changes.filter(({ outcome }) => outcome !== 'self')).toEqual(
    fixed.split(' ').map((item) => ({ item, outcome: 'reappraise' })),
  );
  expect([certificate!.status, errors]).toEqual(['valid', []]);
});

test('a change is measured from the certified value, in any unit', async () => {
  const item = '整机外形尺寸(长×宽×高)';
  const records = peanut().design(item, '2500×2800×1300');
  change(records, item, 'm', '2.7×2.8×1.3');
  change(records, item, 'cm', '290×280×130', '自主', '2026-04-01');
  change(records, item, 'mm', '2300×2800×1300', '自主', '2026-05-06');
  expect(await outcomes(records)).toEqual(['self', 'reappraise', 'self']);
});

test("the subsoiler's 配套动力范围 is its 配套动力", async () => {
  expect(await outcomes(change(subsoiler({ shanks: 5 }), '配套动力范围', 'kW', '100～166'))).toEqual(['reappraise']);
});

test('adding or removing a fixed part needs a new appraisal', async () => {
  expect(await outcomes(change(peanut({ variant: '不带施肥功能' }), '排肥器数量', '个', '3'))).toEqual(['reappraise']);
  expect(await outcomes(change(peanut(), '排肥器数量', '个', '/'))).toEqual(['reappraise']);
});

test('a misspelt item is an error, not an unlisted change', async () => {
  expect((await judge(change(peanut(), '播种行巨', 'cm', '40'))).errors).toEqual(['changes.csv:2']);
});

test('under an outline with no change table, every change is to be confirmed', async () => {
  expect(await outcomes(change(orchard(), '轮距', 'mm', '1401'))).toEqual(['confirm']);
  expect(await outcomes(change(rice(), '蓄电池容量', 'A·h', '70', '法规'))).toEqual(['confirm']);
});

test('a change and its confirmation show from their own days', async () => {
  const records = change(orchard(), '轮距', 'mm', '1500').log('变更确认', { date: '2026-03-16', note: '轮距' });
  const confirmed = async (day: string) =>
    (await appraisalOf(records, day)).changes.map(({ confirmedOn }) => confirmedOn);
  expect([await confirmed('2026-03-01'), await confirmed('2026-03-15'), await confirmed('2026-03-16')]).toEqual([
    [],
    [null],
    ['2026-03-16'],
  ]);
});

test('a change that needs a new appraisal cannot be confirmed instead', async () => {
  const records = change(peanut(), '播种行距', 'cm', '40').log('变更确认', { date: '2026-03-16', note: '播种行距' });
  expect(await judge(records)).toMatchObject({ changes: [{ outcome: 'reappraise' }], errors: ['log.csv:14'] });
});

test.each(['座椅型式', '划行器型式', '轮胎气压'])(
  '%s only shares a word with a listed item, and is unlisted',
  async (item) => {
    expect(await judge(change(peanut(), item, '/', '新式'))).toMatchObject({
      errors: [],
      changes: [{ outcome: 'self' }],
    });
  },
);
