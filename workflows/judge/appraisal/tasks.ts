import type { Day } from '../../base/calendar/day.ts';
import { hasErrors, say, type Text } from '../../base/messages/index.ts';
import type { EventName } from '../../records/dossier/index.ts';
import { STAGE_NAMES } from '../../records/outline/index.ts';
import { type Appraisal, awaitsMending, isLawful } from '../results/index.ts';
import { showDue } from './deadlines.ts';

/** Something that a person still has to do about a dossier. */
export interface Task {
  list: 'errors' | 'overdue' | 'waiting' | 'registrable';
  what: Text;
  due: Day | null;
  estimated: boolean;
}

/** Says in a few words where an appraisal stands. */
export function progressOf({ state, stages, timeline, problems }: Appraisal): Text {
  if (hasErrors(problems) && !timeline.length) return say('check.unjudged');
  const stage = stages.find((each) => each.stage === state);
  if (!stage) return say(`state.${state}`);
  return say(stage.outcome === 'incomplete' ? 'check.stuckAt' : 'check.waitingFor', {
    stage: say(`stage.${stage.stage}`),
  });
}

const NEXT_IN_REVIEW = { unreviewed: '审核', undone: '审核', reviewed: '批准' } as const;

/** Gives the event that the usual way to a certificate, or the review of a correction, calls for next. */
export function nextEvent({
  state,
  stages,
  timeline,
  verdict,
  review,
  report,
  certificate,
}: Appraisal): EventName | null {
  if (review) return review === 'approved' ? (report ? '更正报告' : '出具报告') : NEXT_IN_REVIEW[review];
  if (state === 'terminated' || certificate) return null;
  if (timeline.length === 0) return '申请';
  const open = stages.find(({ stage }) => stage === state);
  if (!verdict) return open ? STAGE_NAMES[open.stage] : '综合判定';
  if (!report) return '出具报告';
  if (report.publishedOn) return '发证';
  return !report.deliveredOn ? '送达报告' : verdict === 'pass' ? '公布' : null;
}

function waitingForEvent(appraisal: Appraisal): Text | null {
  const event = nextEvent(appraisal);
  return event && say('check.waitingFor', { stage: say(`event.${event}`) });
}

export function nextStep(appraisal: Appraisal): Text | null {
  if (appraisal.state === 'terminated' || appraisal.certificate) return null;
  return appraisal.verdict ? waitingForEvent(appraisal) : progressOf(appraisal);
}

export function tasksOf(appraisal: Appraisal): Task[] {
  const { deadlines, certificate, changes, asOf } = appraisal;
  const task = (list: Task['list'], what: Text, due: Day | null = null, estimated = false): Task => ({
    list,
    what,
    due,
    estimated,
  });
  const tasks: Task[] = [];
  const running = deadlines.filter(({ status }) => status === 'open' || status === 'overdue');
  for (const deadline of running) {
    const { kind, status, due, estimated } = deadline;
    // Only a product that failed is likely to be re-tested.
    if (kind === 'retest' && appraisal.verdict === 'pass') continue;
    tasks.push(
      task(
        status === 'open' ? 'waiting' : 'overdue',
        say('check.due', { what: say(`deadline.${kind}`), due: showDue(deadline) }),
        due,
        estimated,
      ),
    );
  }
  const next = appraisal.review
    ? waitingForEvent(appraisal)
    : running.every(({ kind }) => kind === 'retest') && nextStep(appraisal);
  if (next) tasks.push(task('waiting', next));
  for (const { date, findings } of certificate?.ended ? [] : (appraisal.supervisions ?? []).filter(awaitsMending))
    tasks.push(
      task(
        'waiting',
        say('office.toMend', {
          date,
          items: findings.flatMap(({ item, outcome }) => (outcome === 'fail' ? [item] : [])),
        }),
      ),
    );
  if (certificate?.status !== 'valid') return tasks;
  if (appraisal.verdict === 'fail')
    return [...tasks, task('waiting', say('status.reportFails', { number: certificate.number }))];

  for (const { item, outcome, tests, allowed } of changes.filter((change) => !isLawful(change))) {
    tasks.push(task('waiting', say('status.change', { item, outcome: tests ? allowed : say(`change.${outcome}`) })));
  }
  const { number, validUntil, registrableFrom } = certificate;
  if (asOf < registrableFrom) return tasks;
  const { successor } = appraisal;
  const words = { number, validUntil };
  if (changes.some(({ outcome }) => outcome === 'reappraise'))
    return [...tasks, task('waiting', say('status.notRegistrable', words), validUntil)];
  if (successor && asOf >= successor.effective)
    return [
      ...tasks,
      task('waiting', say('status.outlineReplaced', { ...words, successor: successor.name }), validUntil),
    ];
  return [...tasks, task('registrable', say('status.register', words), validUntil)];
}
