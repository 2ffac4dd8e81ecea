import type { Day } from '../../../base/calendar/day.ts';
import { say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { type Dossier, modelsNamedBy } from '../../../records/dossier/index.ts';
import { type Stage, STAGE_NAMES } from '../../../records/outline/index.ts';
import { type Cell, rowAt, type TableName } from '../../../records/tables/index.ts';
import type { Appraisal, RowDecision, VoidRows } from '../../results/index.ts';
import type { DecidedRow } from '../decisions.ts';

/** The decision on a row, by its table and its index among that table's rows. */
export type RowDecisions = (table: TableName, index: number) => RowDecision;

const UNUSED: RowDecision = { status: 'unused', reason: say('row.unused') };
const EMPTY: RowDecision = { status: 'unused', reason: say('row.empty') };
const OF_ADDED_MODEL: RowDecision = { status: 'unused', reason: say('office.ofAddedModel') };
/** The public edition shows nothing of a model that is on no certificate. */
export const AWAITS_REISSUE: RowDecision = { status: 'waiting', reason: say('office.ofAwaitedModel') };
const STRUCK: RowDecision = { status: 'void', reason: say('void.struck') };

/** The tables other than the six of evidence have no void rows. Each is read as a whole by its stage or its machine. */
function otherRows(dossier: Dossier, appraisal: Appraisal): [Cell, RowDecision][] {
  const of = (stage: Stage, since: Day | null = null): RowDecision => {
    const words = { stage: say(`stage.${stage}`) };
    const last = appraisal.timeline.findLast(({ event }) => event === STAGE_NAMES[stage])?.date;
    const day = since ? last : appraisal.stages.find((each) => each.stage === stage)?.date;
    if (!day) return { status: 'waiting', reason: say('row.notJudgedYet', words) };
    return since && since > day
      ? { status: 'waiting', reason: say('row.afterEvent', { ...words, day }) }
      : { status: 'counted', reason: say('row.counted', { ...words, day }) };
  };
  const surveyed = appraisal.stages.find(({ findings, preview }) =>
    [...findings, ...preview].some(({ kind }) => kind === 'survey'),
  );
  const { materials, specification, samples, consistency, measurements } = dossier.ofAddedModels;
  const reissuedFor = appraisal.timeline.flatMap(modelsNamedBy).map(fold);
  const ofModel = (cell: Cell, model: string): [Cell, RowDecision] => [
    cell,
    reissuedFor.includes(fold(model)) ? OF_ADDED_MODEL : AWAITS_REISSUE,
  ];
  const taken: RowDecision = { status: 'counted', reason: say('row.taken') };
  const notTaken: RowDecision = { status: 'waiting', reason: say('row.notTaken') };
  const takenCells = new Set([...appraisal.timeline, ...appraisal.changes].map(({ cell }) => cell));
  const all = (rows: Iterable<{ cell: Cell }>, decision: RowDecision): [Cell, RowDecision][] =>
    [...rows].map(({ cell }) => [cell, decision]);
  return [
    ...all(dossier.application.items.values(), of('materials')),
    ...all(dossier.specification, of('materials')),
    ...dossier.materials.map(({ cell, received }): [Cell, RowDecision] => [cell, of('materials', received)]),
    ...all(dossier.samples, of('sampling')),
    ...all(dossier.instruments, { status: 'counted', reason: say('row.instrument') }),
    ...dossier.supervision.map(({ cell, date }): [Cell, RowDecision] => [
      cell,
      appraisal.supervisions?.some((each) => each.date === date) ? taken : notTaken,
    ]),
    ...[materials, specification, samples, consistency].flat().map(({ cell, model }) => ofModel(cell, model)),
    ...measurements.flatMap(({ entries, sample }) =>
      entries.map(({ cell }) => ofModel(cell, samples.find(({ serial }) => serial === sample)?.model ?? '')),
    ),
    ...all(dossier.users, surveyed ? of(surveyed.stage) : UNUSED),
    ...[...dossier.log, ...dossier.changes].map(({ cell }): [Cell, RowDecision] => [
      cell,
      takenCells.has(cell) ? taken : notTaken,
    ]),
  ];
}

export function rowDecisions(dossier: Dossier, appraisal: Appraisal, evidence: readonly DecidedRow[]): RowDecisions {
  const decisions: Partial<Record<TableName, RowDecision[]>> = {};
  const decide = ({ table }: Cell, index: number, decision: RowDecision): void => {
    (decisions[table] ??= [])[index] = decision;
  };
  for (const [cell, decision] of otherRows(dossier, appraisal)) {
    const table = dossier.tables[cell.table];
    const found = table && rowAt(table, cell);
    if (found) decide(cell, found.index, decision);
  }
  for (const { cell, row } of dossier.struckRows) decide(cell, row, STRUCK);
  for (const { cell, record, decision } of evidence) decide(cell, record.row, decision);
  return (table, index) => decisions[table]?.[index] ?? EMPTY;
}

/** The void rows up to the report's day, gathered by item, day and reason, so that the order of the rows does not show. */
export function voidRowsOf(dossier: Dossier, evidence: readonly DecidedRow[], until: Day): VoidRows[] {
  const read = evidence.filter(({ decision, record }) => decision.status === 'void' && (record.date ?? until) <= until);
  const places = new Set(
    dossier.struckRows.length > 0 ? evidence.map(({ cell, record }) => `${cell.table} ${record.row}`) : [],
  );
  const unread = dossier.struckRows.filter(({ cell, row }) => !places.has(`${cell.table} ${row}`));
  const rows = [
    ...read.map(({ cell, item, model, record: { date }, decision: { reason } }) => ({
      cell,
      item,
      model,
      date,
      reason,
    })),
    ...unread.map(({ cell }) => ({ cell, item: '', model: '', date: null, reason: STRUCK.reason })),
  ];
  const groups = Map.groupBy(rows, ({ cell, item, model, date, reason }) =>
    JSON.stringify([cell.table, date ?? '', reason, model, item]),
  );
  return [...groups]
    .sort(([a], [b]) => Number(a > b) - Number(a < b))
    .map(([, group]) => {
      const [{ cell, ...facts }] = group as [(typeof rows)[number]];
      return { table: cell.table, ...facts, cells: [...new Set(group.map((row) => row.cell))] };
    });
}
