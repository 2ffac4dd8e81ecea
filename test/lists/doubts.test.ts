import { expect, test } from 'vitest';
import { Lookup } from '../../workflows/station/lists/batch/lookup.ts';
import { readLists } from '../../workflows/station/lists/read.ts';
import { sources } from '../tables/support.ts';
import { checkTable } from './support.ts';

const AS_OF = '2026-12-25';
const HEADER = '证书编号,产品名称,产品型号,生产者,发证日期,有效期至';
const ROW = 'T202201,旋耕机,1GQN-230,示例青禾机械有限公司,2022-03-15,2027-03-14';
const GRANT = { '2022.csv': `${HEADER},涵盖机型\n${ROW},1GQN-200` };
const later = (text, name = 'b.csv') => ({ ...GRANT, [name]: text });
const alone = (heading, cell) => ({ 'a.csv': `${HEADER},${heading}\n${ROW},${cell}` });
const ENDING = '证书编号,产品名称\nT202201,旋耕机';

/** Gives the first error of the lists, or else the answer to the table's first row. */
async function outcomeOf(files, table = '证书编号,购机日期\nT202201,2026-07-01') {
  const { certificates, problems } = await readLists(sources(files), { asOf: AS_OF });
  const error = problems.find(({ severity }) => severity === 'error');
  if (error) return error.message.key.replace('lists.', '');
  const lookup = new Lookup((text) => text);
  certificates.forEach((each) => lookup.add(each));
  return (await checkTable(table, lookup, AS_OF)).answers[0].outcome;
}

test.each([
  '撤销（公示中）',
  '撤销（待定）',
  '注销（未批准）',
  '撤销（部分型号）',
  '撤销（误）',
  '注销（涵盖机型1GQN-200）',
  '注册（审核中）',
])('the status %s decides nothing', async (status) =>
  expect(await outcomeOf(later(`证书编号,状态,日期\nT202201,${status},2025-06-01`))).toBe('hedged'),
);

test.each([
  ['hedged', later('证书编号,状态,日期,有效期至,备注\nT202201,注册,2026-11-01,2032-03-14,已驳回')],
  ['hedged', later(`注销涵盖机型名单（2025年6月1日）\n${ENDING}`)],
  ['hedged', later(`撤销证书名单（2025年6月1日）\n${ENDING}\n注：本名单为公示稿。`)],
  ['hedged', later(ENDING, '草稿/撤销证书名单2025-06-01.csv')],
  ['hedged', { 'a.csv': `鉴定申请受理名单\n${HEADER}\n${ROW}` }],
  ['hedged', later(`申请注销证书名单（2025年6月1日）\n${ENDING}`)],
  ['notExpired', later(`证书失效产品名单（2025年6月1日）\n${HEADER}\n${ROW}`)],
  ['unclear', later(`停止使用证书名单\n${HEADER}\n${ROW}`)],
  ['unclear', alone('失效日期', '2025-06-01')],
  ['unclear', alone('撤销原因', '质量问题')],
  ['unreadName', alone('涵盖机型1', '1GQN-180')],
  ['unreadName', later('证书编号,状态,日期,变更内容\nT202201,换证,2025-06-01,增加1GQN-180')],
  ['unreadName', later('证书编号,状态,日期,变更后\nT202201,换证,2025-06-01,示例金穗有限公司')],
  ['disagree', { ...later(`有效证书名单（2026年6月1日）\n${HEADER}\n${ROW}`), '撤销2025-06-01.csv': ENDING }],
  ['certified', alone('失效日期', '2027年3月14日')],
  ['certified', alone('发动机型号', 'YC4108')],
  ['certified', later('证书编号,状态,日期,变更内容\nT202201,换证,2025-06-01,注册地址变更')],
  ['certified', later('撤销证书名单（2026年6月1日）\n证书编号,生效日期\nT202201,2026-09-01')],
  ['not-certified', later('证书编号,状态,日期\nT202201,撤销（质量问题）,2025-06-01')],
  ['not-certified', later('企业申请注销证书的产品\n证书编号,状态,日期,备注\nT202201,注销,2025-06-01,企业申请注销')],
  ['not-certified', { 'a.csv': `${HEADER}\n${ROW}\n附件2\n撤销证书名单（2025年6月1日）\n${HEADER}\n${ROW}` }],
])('%s: %j', async (expected, files) => expect(await outcomeOf(files)).toBe(expected));

test.each([
  ['1GQN-200、180', 'certified'],
  ['1GQN-200 1GQN-180', 'certified'],
  ['1GQN-200/180', 'unsure'],
  ['增加1GQN-180', 'unsure'],
  ['1GQN-200/160', 'not-certified'],
])('where the covered models are %s, 1GQN-180 is %s', async (cell, expected) =>
  expect(await outcomeOf(alone('涵盖机型', cell), '证书编号,型号\nT202201,1GQN-180')).toBe(expected),
);

test('one row that tells a history leaves open what it does not date', async () => {
  const spanning = (lastDay) => ({ 'a.csv': `${HEADER}\n${ROW.replace(/2022-03.*/, `2020-03-15,${lastDay}`)}` });
  const between = '证书编号,购机日期\nT202201,2025-06-01';
  expect(await outcomeOf(spanning('2030-09-30'), between)).toBe('unsure');
  expect(await outcomeOf(spanning('2030-03-14'), between)).toBe('certified');
  const reissued = alone('涵盖机型,换证日期', '1GQN-180,2025-06-01');
  expect(await outcomeOf(reissued, '型号,购机日期\n1GQN-180,2023-01-01')).toBe('unsure');
  expect(await outcomeOf(reissued, '型号,购机日期\n1GQN-180,2025-06-01')).toBe('certified');
});

test.each([
  ...['44317', '21.5.1', '210501', '1-May-21'].map((day) => ['提车', day]),
  ...['同上', '不详', '#N/A', '示例农机销售有限公司'].map((firm) => ['企业名称', firm]),
  ['规格', 'LX904'],
  ['购机者所购型号', '1GQN-250'],
  ['生产（经销）企业', '示例远山机械有限公司'],
])('a purchase with %s %s is put to a person', async (heading, cell) =>
  expect(await outcomeOf(GRANT, `证书编号,${heading}\nT202201,${cell}`)).toBe('unsure'),
);
