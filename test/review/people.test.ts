import { expect, test } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import type { EventName } from '../../workflows/records/dossier/events.ts';
import { testersWhoApproved } from '../../workflows/station/review/people.ts';

const prompts = (...log: [EventName, string][]) =>
  testersWhoApproved(log.map(([event, by]) => ({ event, by }))).map(({ text }) => render(text, 'zh'));

test('names the person once, with all that they did in each role', () => {
  expect(prompts(['安全性检查', '张三'], ['性能试验', '张三'], ['综合判定', '李四'], ['发证', '张三'])).toEqual([
    '张三既经办安全性检查、性能试验，又经办发证。',
  ]);
});

test.each([
  ['张 三', '张三'],
  ['李四、张三', '张三'],
  ['李四，张三', '张三（站长）'],
  ['李四 张三', '张三'],
  ['Ｚｈａｎｇ San', 'zhang san'],
])('%s tested and %s approved', (tester, approver) => {
  expect(prompts(['性能试验', tester], ['综合判定', approver])).toHaveLength(1);
});

test.each([
  ['张三', '张三丰'],
  ['Zhang San', 'Zhang Si'],
  ['', ''],
  ['/', '/'],
  ['—', '—'],
])('"%s" and "%s" are not one person', (tester, approver) => {
  expect(prompts(['性能试验', tester], ['综合判定', approver])).toEqual([]);
});

test('office work is neither testing nor approving', () => {
  expect(prompts(['材料审查', '张三'], ['综合判定', '张三'], ['性能试验', '李四'], ['送达报告', '李四'])).toEqual([]);
});
