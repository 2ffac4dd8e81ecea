import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { TESTS } from '../../judge/machines/review.ts';
import { namesIn } from '../../records/dossier/registers.ts';
import type { Step } from '../../judge/results/index.ts';
import type { EventName } from '../../records/dossier/events.ts';
import type { Prompt } from './prompt.ts';

const APPROVALS: readonly EventName[] = ['综合判定', '出具报告', '发证'];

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
