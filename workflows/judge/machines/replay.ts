import type { Step } from '../results/appraisal.ts';
import type { Day } from '../../base/calendar/day.ts';
import { judgeChange } from '../checks/changes.ts';
import type { Examiner } from '../checks/examiner.ts';
import type { LogRow } from '../../records/dossier/dossier.ts';
import { EVENTS } from '../../records/dossier/log.ts';
import { namesOf } from '../../records/dossier/outline-names.ts';
import { problemAt } from '../../records/dossier/problem-at.ts';
import { type Message, say } from '../../base/messages/message.ts';
import type { Problem } from '../../base/messages/problem.ts';
import { stageNamed } from '../../records/outline/vocabulary.ts';
import { Lifecycle } from './appraisal-run.ts';
import { whyRefused } from './refusals.ts';

export interface Replay {
  lifecycle: Lifecycle;
  steps: Step[];
  problems: Problem[];
}

/** A certificate's number names a folder and is printed in a QR code. */
export const UNFIT_NUMBER = /\.\.|\\|^[./]|^.{61}/u;

function take(row: LogRow, lifecycle: Lifecycle): Step | Message {
  const { date, by, cell, note } = row;
  const event = EVENTS.find(row.event);
  if (!event) return EVENTS.unknown(row.event);
  if (event === '发证' && UNFIT_NUMBER.test(note)) return say('refused.unfitNumber', { number: note });
  const item = event === '变更确认' && namesOf(lifecycle.examiner.outline).specification.find(note);
  const moved = lifecycle.send(event, date, item ? item.name : note);
  if (!moved) return whyRefused(event, row, lifecycle);
  const stage = stageNamed(event);
  const outcome = (stage && lifecycle.appraisal.snapshot.context.judged[stage]?.outcome) ?? null;
  return { date, event, by, note, cell, ...moved, outcome };
}

/** Sends the log, and the product changes by their dates, up to `asOf`. It stops at the first event that is refused. */
export function replay(examiner: Examiner, asOf: Day): Replay {
  const { dossier, outline } = examiner;
  const lifecycle = new Lifecycle(examiner);
  const steps: Step[] = [];
  const problems: Problem[] = [];
  const changes = dossier.changes
    .filter(({ date }) => date <= asOf)
    .sort((a, b) => (a.date < b.date ? -1 : Number(a.date > b.date)));
  const sendChanges = (due: (date: Day) => boolean): void => {
    for (let change = changes[0]; change && due(change.date); changes.shift(), change = changes[0]) {
      if (lifecycle.change(judgeChange(change, dossier, outline))) continue;
      problems.push(problemAt(dossier, 'error', change.cell, say('refused.change', { date: change.date })));
    }
  };

  let refused = false;
  for (const [index, row] of dossier.log.entries()) {
    // Order is checked past `asOf` too: a year mistyped into the future would otherwise hide all the rows below it.
    const above = dossier.log[index - 1];
    const backwards = above && row.date < above.date && say('refused.backwards', { date: row.date, above: above.date });
    if (!backwards && row.date > asOf) continue;
    // A change made on the day of an event comes after 发证, and before anything else.
    sendChanges((date) => date < row.date || (date === row.date && lifecycle.certificate?.state === 'valid'));
    const step = backwards || take(row, lifecycle);
    refused = 'key' in step;
    if ('key' in step) {
      problems.push(problemAt(dossier, 'error', row.cell, step));
      break;
    }
    steps.push(step);
  }
  if (!refused || lifecycle.certificate?.state === 'valid') sendChanges(() => true);
  lifecycle.passTime(asOf);
  return { lifecycle, steps, problems };
}
