import { describe, expect, test } from 'vitest';
import { orchard, peanut, rice, type Records } from '../support/dossiers.ts';
import { judge, stageCases } from './judge.ts';

const WORDS: Record<string, string> = { y: '是', n: '否', a: '弃权', '?': '' };

/** One letter a member: yes, no, abstains, not known. */
const votes = (method: string, letters: string) => (records: Records) => {
  records.tables.innovation = [...letters].map((letter, at) => ({
    评审人: `虚构专家${at}`,
    具有创新性: WORDS[letter]!,
  }));
  return records.set('application', '创新性评价方式', method);
};
const panel = (letters: string) => votes('专家组评价', letters);

describe.each([orchard, rice, peanut].map((build) => [build.name, build] as const))('%s', (_name, build) => {
  stageCases('innovation', build, [
    ['2 of 3', 'pass', panel('yyn')],
    ['1 of 3', 'fail', panel('ynn')],
    ['4 of 5', 'pass', panel('yyyyn')],
    ['3 of 5', 'fail', panel('yyynn')],
    ['5 of 7', 'pass', panel('yyyyynn')],
    ['4 of 7', 'fail', panel('yyyynnn')],
    ['6 of 9', 'pass', panel('yyyyyynnn')],
    ['5 of 9', 'fail', panel('yyyyynnnn')],
    ['3 of 5 with two abstaining', 'fail', panel('yyyaa')],
    ['2 of 3 with one abstaining', 'pass', panel('yya')],
    ['a panel of one', 'incomplete', panel('y')],
    ['a panel of four, all for', 'incomplete', panel('yyyy')],
    ['a panel of four, all against', 'incomplete', panel('nnnn')],
    ['a deciding vote not known', 'incomplete', panel('yn?')],
    ['one reviewer says yes', 'pass', votes('材料评审', 'y')],
    ['two of three reviewers say yes', 'fail', votes('材料评审', 'yyn')],
    ['a reviewer abstains', 'fail', votes('材料评审', 'ya')],
    ["a reviewer's answer is not known", 'incomplete', votes('材料评审', 'y?')],
    ['no reviewer', 'incomplete', votes('材料评审', '')],
  ]);
});

test.each(['虚构专家0', '虚构 专家０'])(
  'a member listed again as "%s" does not make a panel of three',
  async (评审人) => {
    const records = panel('yy')(orchard()).add('innovation', { 评审人, 具有创新性: '是' });
    expect((await judge(records)).verdict).toBeNull();
  },
);

test('only the latest panel counts', async () => {
  // 创新性评价 is on 2025-04-09.
  const records = panel('yyyy')(orchard().until('创新性评价'));
  for (const row of records.rows('innovation')) row['日期'] = '2025-04-09';
  [...'ynn'].forEach((letter, at) => {
    records.add('innovation', { 评审人: `虚构委员${at}`, 具有创新性: WORDS[letter]!, 日期: '2025-04-15' });
  });
  records.log('创新性评价', { date: '2025-04-15' });
  expect((await judge(records, '2025-04-14')).stages.innovation).toBe('incomplete');
  expect(await judge(records)).toMatchObject({ stages: { innovation: 'fail' }, errors: [] });
});
