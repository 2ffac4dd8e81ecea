import type { Day } from '../../base/calendar/day.ts';
import type { Calendar } from '../../base/calendar/working-days.ts';
import { type Message, say, type Text } from '../../base/messages/index.ts';
import type { EventName } from '../../records/dossier/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import { TIME_LIMITS } from '../machines/law.ts';
import type { Deadline, Step } from '../results/index.ts';

/** The event that starts each count, and those that stop it. */
const SPANS: Record<Deadline['kind'], [EventName, ...EventName[]]> = {
  review: ['申请', '材料审查', '补正', '不予受理'],
  report: ['综合判定', '出具报告'],
  retest: ['送达报告', '申请复验'],
  certificate: ['公布', '发证'],
};

export function showDue({ due, estimated }: Deadline): Text {
  return estimated ? say('due.estimated', { due }) : due;
}

export function deadlinesOf(steps: readonly Step[], asOf: Day, isRetest: boolean, calendar: Calendar): Deadline[] {
  const dayOf = (...events: EventName[]): Day | null => steps.find(({ event }) => events.includes(event))?.date ?? null;
  return (Object.keys(SPANS) as Deadline['kind'][]).flatMap((kind) => {
    const [start, ...ends] = SPANS[kind];
    const [from, doneOn] = [dayOf(start), dayOf(...ends)];
    if (!from || (kind === 'retest' && isRetest) || (!doneOn && dayOf('终止'))) return [];
    const { due, estimated } = calendar.workingDaysAfter(from, TIME_LIMITS[kind].workingDays);
    const late = (doneOn ?? asOf) > due;
    const status = doneOn ? (late ? 'missed' : 'met') : !late ? 'open' : kind === 'retest' ? 'lapsed' : 'overdue';
    return { kind, ...TIME_LIMITS[kind], from, due, doneOn, status, estimated };
  });
}

/** A missed deadline is told at the row that came late, and an overdue one at the row that started the count. */
export function deadlineWarnings(deadlines: readonly Deadline[], steps: readonly Step[]): [Cell, Message][] {
  return deadlines.flatMap((deadline): [Cell, Message][] => {
    const { kind, status, doneOn, article, workingDays } = deadline;
    const step = steps.find(({ event }) => SPANS[kind].slice(doneOn ? 1 : 0).includes(event));
    if (!step || (status !== 'missed' && status !== 'overdue')) return [];
    const facts = { what: say(`deadline.${kind}`), due: showDue(deadline), article, days: workingDays };
    return [[step.cell, doneOn ? say('warning.missed', { ...facts, done: doneOn }) : say('warning.overdue', facts)]];
  });
}
