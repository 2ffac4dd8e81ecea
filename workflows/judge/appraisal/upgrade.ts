import { type Message, say, showPlaces } from '../../base/messages/index.ts';
import type { Dated } from '../../records/dossier/index.ts';
import { STAGE_NAMES } from '../../records/outline/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import { Examination } from '../checks/examination.ts';
import { CHECKS } from '../checks/examiner.ts';
import { outcomeOf } from '../checks/finding.ts';
import type { Exclusion, RowSelection } from '../checks/selection.ts';
import type { Replay } from '../machines/replay.ts';
import type { StageResult } from '../results/index.ts';
import type { DecidedRow } from './decisions.ts';
import { momentOf } from './stages.ts';

// Version 0.3.0 counted only the latest rows of each item. This finds the stages that records kept for it would
// otherwise change in silence. It decides nothing.

const REPLACED: Exclusion = { rule: 'repeated', reason: say('row.later') };

/** The rows that 0.3.0 left out: those after the event, and those before their item's latest day. */
function formerlyLeftOut(rows: readonly DecidedRow[], { day }: RowSelection): Set<Dated> {
  const candidates = rows.filter(({ rule }) => rule !== 'struck' && rule !== 'backup' && rule !== 'otherSample');
  const dayOf = ({ record }: DecidedRow): string => record.date ?? day;
  const itemOf = ({ kind, item }: DecidedRow): string => (kind === 'report' ? kind : `${kind} ${item}`);
  const latest = new Map<string, string>();
  for (const row of candidates)
    if (dayOf(row) <= day && dayOf(row) > (latest.get(itemOf(row)) ?? '')) latest.set(itemOf(row), dayOf(row));
  const left = candidates.filter(
    (row) => dayOf(row) > day || (row.kind !== 'fault' && dayOf(row) !== latest.get(itemOf(row))),
  );
  return new Set(left.map(({ record }) => record));
}

function stageWarning(
  { stage, outcome, date }: StageResult,
  decided: readonly DecidedRow[],
  replayed: Replay,
): [Cell, Message][] {
  const rows = decided.filter((row) => row.stage === stage && !row.model);
  const moment = rows.some(({ record }) => record.date) && momentOf(stage, replayed);
  if (!moment) return [];
  const { examiner } = replayed.tests;
  const selection = examiner.selection(moment);
  const leftOut = formerlyLeftOut(rows, selection);
  const nowCounted = rows.filter(({ record, rule }) => !rule && leftOut.has(record));
  const nowVoid = rows.filter(({ record, rule }) => rule === 'condition' && !leftOut.has(record));
  const [first] = [...nowCounted, ...nowVoid];
  if (!first) return [];

  const revived = new Set(nowVoid.map(({ record }) => record));
  const excluded: RowSelection['excluded'] = (row) =>
    leftOut.has(row) ? REPLACED : revived.has(row) ? undefined : selection.excluded(row);
  const former = outcomeOf(CHECKS[stage](new Examination({ ...selection, excluded })));
  // Work that was incomplete then and is settled now matters only if the log goes on to repeat it.
  const repeated = examiner.dossier.log.some((row) => row.event === STAGE_NAMES[stage] && row.date > (date ?? ''));
  if (former === outcome || (former === 'incomplete' && !repeated)) return [];
  const words = { stage: say(`stage.${stage}`), former: say(`outcome.${former}`), outcome: say(`outcome.${outcome}`) };
  const changed = nowCounted.length ? nowCounted : nowVoid;
  const places = showPlaces(changed.map(({ cell }) => cell));
  return [[first.cell, say(nowCounted.length ? 'warning.nowCounted' : 'warning.nowVoid', { ...words, rows: places })]];
}

export function upgradeWarnings(
  stages: readonly StageResult[],
  rows: readonly DecidedRow[],
  replayed: Replay,
): [Cell, Message][] {
  return stages.flatMap((stage) => stageWarning(stage, rows, replayed));
}
