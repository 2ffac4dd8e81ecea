import { expect, test } from 'vitest';
import { render } from '../../workflows/base/messages/render.ts';
import { appraise } from '../../workflows/judge/appraisal/appraise.ts';
import { EVENT_NAMES } from '../../workflows/records/dossier/events.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { builtIn } from '../rules/judge.ts';
import { expectSaid } from '../rules/said.ts';
import { fail, orchard, peanut, type Records, subsoiler } from '../support/dossiers.ts';

const after = (event: string) => () => orchard().until(event);

/** Every event is logged next, with no 内容. Those that get the same answer are told together. */
test.each<[string, () => Records, string?]>([
  ['an empty log', () => orchard().drop('log'), '2025-03-03'],
  ...['申请', '材料审查', '性能试验', '综合判定', '出具报告', '送达报告', '公布', '发证'].map(
    (event): [string, () => Records] => [event, after(event)],
  ),
  ['an incomplete stage', () => orchard().until('安全性检查').drop('safety', '5.3.1.2')],
  ['a failed stage, with a backup', () => fail(peanut(), 'consistency').until('一致性检查')],
  ['the backup', () => peanut().until('样机确定').log('启用备用样机')],
  ['安全性检查 of a 推广 appraisal', () => subsoiler().until('安全性检查')],
  ['可靠性评价 before 适用性评价', () => subsoiler().until('安全性检查').log('可靠性评价')],
  ['终止', () => orchard().until('样机确定').log('终止')],
  ['a failing report', () => fail(orchard(), 'safety')],
  ['送达报告, a month ago', after('送达报告'), '2025-06-03'],
  ['申请复验', () => orchard().until('送达报告').log('申请复验')],
  ['the report of a re-test', () => orchard().until('送达报告').add('application', { 项目: '原项目编号', 内容: 'A' })],
  ['the certificate’s expiry', orchard, '2028-06-10'],
  ['撤销', () => orchard().log('撤销', { note: '第25条第1项' })],
])('what may follow %s', async (title, build, day) => {
  const records = build();
  const dossier = await readDossier({ id: records.id, files: records.files() }, builtIn);
  const date = day ?? dossier.log.at(-1)!.date;
  const cell = { table: 'log', file: 'log.csv', line: 99 } as const;
  const answerTo = (event: string) => {
    const { problems, timeline } = appraise(
      { ...dossier, log: [...dossier.log, { date, event, by: '甲', note: '', cell }] },
      date,
    );
    const refusal = problems.find(({ severity }) => severity === 'error');
    const step = timeline.find((each) => each.cell === cell);
    expect(Boolean(refusal)).toBe(!step);
    if (step) return `taken by ${step.guard}: ${step.from} → ${step.to}`;
    const { key, params } = refusal!.message;
    return render({ key, params: params?.event === event ? { ...params, event: '…' } : params }, 'en');
  };
  const answers = Map.groupBy(EVENT_NAMES, answerTo);
  expectSaid(
    'events',
    `After ${title}`,
    [...answers].map(([answer, events]) => `${events.join(' ')}: ${answer}`),
  );
});
