import type { Day } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import { groupBy } from '../../base/text/group.ts';
import type { Dated } from '../../records/dossier/index.ts';
import { STAGES } from '../../records/outline/index.ts';
import { isReadBy } from '../checks/behind.ts';
import { changeTestedBy } from '../checks/change-tests.ts';
import { extraTestsOf } from '../checks/covered.ts';
import { type Evidence, FAULT_FACTS, stageReading } from '../checks/evidence.ts';
import { Examination } from '../checks/examination.ts';
import type { Exclusion } from '../checks/selection.ts';
import type { Replay } from '../machines/replay.ts';
import type { RowDecision } from '../results/index.ts';
import { coveredMoment, momentOf } from './stages.ts';

export interface DecidedRow extends Evidence {
  decision: RowDecision;
  /** The rule of `checks/counting/` that left it out, if one did. */
  rule?: Exclusion['rule'];
}

/** Whether any of the outline's rules reads the row, on this machine. */
function isAskedFor({ kind, stage, item, reading, model }: Evidence, examination: Examination): boolean {
  const { scope, selection } = examination;
  const { outline } = selection;
  if (!STAGES[outline.info.kind].includes(stage)) return false;
  if (kind === 'fault') return stageReading(FAULT_FACTS, outline) !== undefined;
  if (kind === 'finding') return outline.consistency.some((rule) => rule.item.name === item && scope.truth(rule.when));
  if (model && !extraTestsOf(examination).some((test) => isReadBy(test, reading))) return false;
  return !reading || scope.truth(reading.when) !== false;
}

/** Says of each row of evidence how the event that judged its stage counted it. */
export function decideRows(replayed: Replay, asOf: Day): DecidedRow[] {
  const { examiner, context } = replayed.tests;
  const { backupSince } = context;
  const groups = groupBy(examiner.evidence.rows, ({ stage, model }) => `${stage} ${model}`);
  return [...groups.values()].flatMap((rows) => {
    const [{ stage, model }] = rows as [Evidence];
    const moment = model ? coveredMoment(model, stage, replayed) : momentOf(stage, replayed);
    const examination = new Examination(
      moment && !model
        ? examiner.judge(stage, moment.day, moment.backupSince, moment.until).selection
        : examiner.selection(moment ?? { day: asOf, until: asOf, backupSince }, model),
    );
    const words = { stage: say(`stage.${stage}`) };
    const judged: RowDecision = moment
      ? { status: 'counted', reason: say('row.counted', { ...words, day: moment.day }) }
      : { status: 'waiting', reason: say('row.notJudgedYet', words) };
    return rows.map((row): DecidedRow => {
      const { rule, reason } = examination.selection.excluded(row.record) ?? {};
      const change = rule === 'later' && changeTestedBy(row, examiner);
      if (change)
        return {
          ...row,
          decision: { status: 'counted', reason: say('row.ofChange', { item: change.name, day: change.date }) },
        };
      // Until a stage is logged, an undated row has no day, and so no day's weather.
      const settled = moment || rule === 'struck' || rule === 'backup';
      if (rule && reason && settled) {
        const status =
          rule === 'otherTarget' ? 'unused' : rule === 'later' || rule === 'otherSample' ? 'waiting' : 'void';
        const why = rule === 'later' ? say('row.afterEvent', { ...words, day: moment?.day ?? '' }) : reason;
        return { ...row, rule, decision: { status, reason: why } };
      }
      return {
        ...row,
        decision: isAskedFor(row, examination) ? judged : { status: 'unused', reason: say('row.unused') },
      };
    });
  });
}

export function decisionsByRecord(rows: readonly DecidedRow[]): Map<Dated, RowDecision> {
  return new Map(rows.map(({ record, decision }) => [record, decision]));
}
