import type { Day } from '../../base/calendar/day.ts';
import { type Message, say, showPlaces } from '../../base/messages/index.ts';
import { groupBy } from '../../base/text/group.ts';
import type { Dated, Dossier } from '../../records/dossier/index.ts';
import type { Cell, TableName } from '../../records/tables/index.ts';
import { Examiner } from '../checks/examiner.ts';
import { AppraisalRun } from '../machines/appraisal-run.ts';
import { Replay } from '../machines/replay.ts';
import type { DecidedRow } from './decisions.ts';
import { setAsideWarnings } from './set-aside.ts';
import { coveredModels } from './stages.ts';

type Warning = [Cell, Message];

/** Rows that are neither counted nor void, although their stage is over. Those with one reason are told together. */
export function uncountedRows(rows: readonly DecidedRow[], { tests }: Replay, asOf: Day): Warning[] {
  const { judged } = tests.context;
  const isOver = ({ stage, model }: DecidedRow): boolean =>
    tests.verdict !== null || (!model && (judged[stage]?.outcome ?? 'incomplete') !== 'incomplete');
  const left = rows.filter((row) => {
    if ((row.record.date ?? asOf) > asOf) return false;
    // The reader has already warned of a finding that the outline never checks.
    if (row.decision.status === 'unused')
      return row.kind !== 'finding' || tests.examiner.outline.consistency.some(({ item }) => item.name === row.item);
    return row.rule === 'otherSample' || (row.rule === 'later' && isOver(row));
  });
  const groups = groupBy(left, ({ cell, decision }) => cell.table + JSON.stringify(decision.reason));
  return [...groups.values()].map((group) => {
    const [{ cell, decision, rule }] = group as [DecidedRow];
    const words = { rows: showPlaces(group.map((row) => row.cell)), reason: decision.reason };
    return [cell, say(rule === 'later' ? 'warning.afterStage' : 'warning.notCounted', words)];
  });
}

/** The dossier as it would be if nobody had filled in 作废 in these tables. */
function unstruck(dossier: Dossier, tables: readonly TableName[]): Dossier {
  const restore = <Row extends Dated>(table: TableName, rows: Row[]): Row[] =>
    tables.includes(table) ? rows.map((row) => ({ ...row, struck: false })) : rows;
  return {
    ...dossier,
    consistency: restore('consistency', dossier.consistency),
    votes: restore('innovation', dossier.votes),
    inspections: restore('safety', dossier.inspections),
    measurements: restore('measurements', dossier.measurements),
    faults: dossier.faults && restore('faults', dossier.faults),
    reports: restore('reports', dossier.reports),
  };
}

function outcomesOf(replayed: Replay): string {
  const { state, context } = replayed.tests;
  const stages = Object.values(context.judged);
  // Rows that a repeat would set aside with a warning must not escape it by their 作废.
  const setAside = setAsideWarnings(replayed).length;
  return [state, setAside, ...[...stages, ...coveredModels(replayed)].map(({ outcome }) => outcome)].join();
}

/** Anyone can write a reason under 作废, so auditors are told when an outcome would be another without it. */
export function decisiveVoids(replayed: Replay, asOf: Day): Warning[] {
  const { dossier, outline } = replayed.tests.examiner;
  if (!dossier.struckRows.length) return [];
  const byTable = groupBy(dossier.struckRows, ({ cell }) => cell.table);
  const actual = outcomesOf(replayed);
  const matters = (tables: TableName[]): boolean =>
    outcomesOf(new Replay(dossier, new AppraisalRun(new Examiner(unstruck(dossier, tables), outline)), asOf)) !==
    actual;
  const tables = [...byTable.keys()];
  // A row that cannot be read would have left the dossier with no verdict at all.
  const alone = tables.filter((table) => byTable.get(table)?.some(({ readable }) => !readable) || matters([table]));
  const decisive = alone.length || tables.length === 1 || !matters(tables) ? alone : tables;
  return decisive.flatMap((table): Warning[] => {
    const cells = byTable.get(table)?.map(({ cell }) => cell) ?? [];
    return cells.slice(0, 1).map((cell) => [cell, say('warning.decisiveVoid', { rows: showPlaces(cells) })]);
  });
}
