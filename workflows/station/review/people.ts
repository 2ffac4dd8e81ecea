import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { memoised } from '../../base/text/memo.ts';
import type { Step } from '../../judge/results/index.ts';
import type { EventName } from '../../records/dossier/events.ts';
import type { Prompt } from './prompt.ts';

/** Innovation is left out: the panel decides it, and whoever logs it has tested nothing. */
const TESTS: readonly EventName[] = ['一致性检查', '安全性检查', '性能试验', '适用性评价', '可靠性评价'];
const APPROVALS: readonly EventName[] = ['综合判定', '出具报告', '发证'];

/** A space parts two Chinese names (张三 李四), but not the halves of one (张 三, Li Si). */
const namesIn = memoised(1000, (cell): readonly string[] =>
  cell
    .normalize('NFKC')
    .replace(/\([^()]*\)/g, '')
    .split(/[、,;/&+\n]|(?<=\p{Script=Han}{2})\s+(?=\p{Script=Han}{2})/u)
    .map((name) => name.trim())
    .filter((name) => /[\p{L}\p{N}]/u.test(name)),
);

export function testersWhoApproved(timeline: readonly Pick<Step, 'event' | 'by'>[]): Prompt[] {
  const people = new Map<string, { name: string; events: Set<EventName> }>();
  for (const { event, by } of timeline) {
    for (const name of namesIn(by)) {
      const person = people.get(fold(name)) ?? { name, events: new Set() };
      people.set(fold(name), person);
      person.events.add(event);
    }
  }
  return [...people.values()].flatMap(({ name, events }): Prompt[] => {
    const [tests = [], approvals = []] = [TESTS, APPROVALS].map((role) =>
      role.filter((event) => events.has(event)).map((event) => say(`event.${event}`)),
    );
    if (tests.length === 0 || approvals.length === 0) return [];
    return [{ kind: 'same-person', text: say('review.same-person', { name, tests, approvals }), href: '#process' }];
  });
}
