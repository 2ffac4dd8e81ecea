import { expect, test } from 'vitest';
import { publicAppraisal } from '../../workflows/judge/appraisal/editions/public.ts';
import { bytesOf, OPTIONS, renderer } from '../documents/renderer.ts';
import { pdfText, squeezed } from '../support/pdf.ts';
import { example, judge } from './examples.ts';

async function reportOf(records: ReturnType<typeof example>) {
  return pdfText(bytesOf(await renderer.report((await judge(records)).appraisal, OPTIONS)));
}

test.each([
  [
    'tractor-pass',
    ['通过推广鉴定', '声级按能量平均', '扣除背景噪声', '上下界', '合并计算', '不小于作业时间', '[5, 3.5]'],
  ],
  ['tractor-fail', ['样机 T02：超出上限 0.9 dB(A)', '不符合的项目：耳旁噪声、最低区域满意度']],
  ['sprayer-pass', ['通过专项鉴定', '其中粗雾滴直径不符合，但未超过', '= 9.55 位', '0.3 MPa 对应 1.2']],
  ['sprayer-fail', ['不符合的是：粗雾滴直径、飘移率']],
  ['dryer-pass', ['通过专项鉴定', '最小二乘直线', '减去同组的前一个读数', '15 ℃ 对应 0.96']],
  ['dryer-fail', ['不符合的项目：绝缘电阻、单位耗热量']],
])('the report of %s explains its results', async (id, phrases) => {
  const text = await reportOf(example(id));
  expect(phrases.filter((phrase) => !text.includes(squeezed(phrase)))).toEqual([]);
  expect(text).not.toContain('丘陵区');
});

test("the public edition names no user's region", async () => {
  const { appraisal } = await judge(example('tractor-pass'));
  const named = (shown: typeof appraisal) => JSON.stringify(shown.stages).includes('丘陵区');
  expect([named(appraisal), named(publicAppraisal(appraisal))]).toEqual([true, false]);
});
