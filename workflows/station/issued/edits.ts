import { errorsIn, type Problem, say } from '../../base/messages/index.ts';
import type { RowChange } from '../../judge/results/index.ts';
import { type Dossier, problemAt } from '../../records/dossier/index.ts';
import { type TableName, TABLES } from '../../records/tables/index.ts';
import {
  type DossierWithPhotographs,
  type EvidenceRow,
  asReadBy,
  evidenceRows,
  type KeptRow,
  tableDigests,
} from './evidence.ts';
import type { IssueRecord, LoggedEvent } from './record.ts';
import type { IssuedStore } from './store.ts';

type Comparable = Pick<EvidenceRow, 'table' | 'key' | 'meaning'> & { line: number };

/** Takes out of both lists the rows that match, and returns them in pairs. */
function takePairs<Old, New>(before: Old[], after: New[], likeness: (row: Old | New) => string): [Old, New][] {
  const waiting = Map.groupBy(before.splice(0), likeness);
  const pairs: [Old, New][] = [];
  for (const row of after.splice(0)) {
    const old = waiting.get(likeness(row))?.shift();
    if (old) pairs.push([old, row]);
    else after.push(row);
  }
  before.push(...[...waiting.values()].flat());
  return pairs;
}

/** The rows that were changed, added or removed. Of several rows that say the same, one that kept its line is matched first. */
export function differingRows<Old extends Comparable, New extends Comparable>(
  then: readonly Old[],
  now: readonly New[],
): [before: Old | null, after: New | null][] {
  const [before, after] = [[...then], [...now]];
  takePairs(before, after, ({ table, meaning, line }) => `${table} ${meaning} ${line}`);
  takePairs(before, after, ({ table, meaning }) => `${table} ${meaning}`);
  return [
    ...takePairs(before, after, ({ table, key }) => `${table} ${key}`),
    ...after.map((row): [null, New] => [null, row]),
    ...before.map((row): [Old, null] => [row, null]),
  ];
}

export function rowChanges(then: readonly KeptRow[], now: readonly KeptRow[]): RowChange[] {
  return differingRows(then, now).flatMap(([before, after]) => {
    const row = after ?? before;
    return row
      ? { table: row.table, subject: row.subject, before: before?.shown ?? null, after: after?.shown ?? null }
      : [];
  });
}

export function tableOfProblem({ tables }: Dossier, { file, sheet }: Problem): TableName | undefined {
  return Object.values(tables).find((table) => table.file === file && table.sheet === sheet)?.name;
}

/** The tables whose cells are exactly as they were when the report was issued. */
export function untouchedTables(evidence: DossierWithPhotographs, report: IssueRecord): Set<string> {
  const digests = Object.entries(tableDigests(evidence)) as [RowChange['table'], string][];
  const untouched = new Set(
    digests.filter(([table, digest]) => report.tables?.[table] === digest).map(([table]) => table),
  );
  // The log has no digest, since it goes on after the report, but the record keeps its rows up to then.
  const testsOf = (log: readonly LoggedEvent[]): string => {
    const issue = log.findIndex(({ event }) => event === '出具报告');
    return JSON.stringify([issue, log.slice(0, issue).map(({ date, event, by }) => [date, event, by])]);
  };
  return testsOf(evidence.dossier.log) === testsOf(report.log) ? untouched.add('log') : untouched;
}

/** A table with errors has lost rows that were never removed, so it is compared once it can be read again. */
export function isReadable(dossier: Dossier, table: TableName): boolean {
  const errors = errorsIn(dossier.problems);
  if (!dossier.tables[table]) return errors.length === 0;
  return !errors.some((problem) => tableOfProblem(dossier, problem) === table);
}

/** An error for each row that no longer means what it did when the report was issued. */
export function editsUnder(
  evidence: DossierWithPhotographs,
  report: IssueRecord,
  store: IssuedStore | null,
  untouched: ReadonlySet<string>,
  verdictToday: 'pass' | 'fail' | null,
): Problem[] {
  const { dossier } = evidence;
  const tables = ['log', ...Object.keys({ ...report.tables, ...dossier.tables })].filter(
    (table) => table === 'log' || !TABLES[table as TableName]?.continues,
  );
  const kept = dossier.outline && !tables.every((table) => untouched.has(table)) && store?.rows(report);
  if (!kept) return [];
  const sourceOf = (table: RowChange['table']): TableName => (table === 'photographs' ? 'materials' : table);
  const isCompared = (table: RowChange['table']): boolean =>
    !untouched.has(table) && isReadable(dossier, sourceOf(table));
  const then = kept.filter(({ table }) => isCompared(table));
  const now = evidenceRows({ ...evidence, dossier: asReadBy(report.version, dossier) }, report.date, isCompared).map(
    (row) => ({ ...row, line: row.cell?.line ?? 1 }),
  );
  const wayOut = say('issued.wayOut', {
    verdict: verdictToday ? say(`verdict.${verdictToday}`) : say('issued.noVerdict'),
  });
  const { number, date } = report;

  return differingRows(then, now).flatMap(([before, after]): Problem[] => {
    const row = after ?? before;
    if (!row) return [];
    const was = before?.shown || say('issued.notShown');
    if (after?.cell) {
      const wholeRow =
        row.table === 'photographs' ? after.cell : { ...after.cell, column: undefined, header: undefined };
      const change = !before
        ? say('issued.rowAdded', { number, date, wayOut })
        : row.table === 'photographs'
          ? say('issued.photographChanged', { number, date, wayOut })
          : say('issued.rowChanged', { number, date, was, wayOut });
      const isCited =
        row.table === 'instruments' &&
        dossier.instruments.some(({ calibration, cell }) => calibration && cell.line === wholeRow.line);
      return [problemAt(dossier, 'error', wholeRow, isCited ? say('office.citedChanged', { change }) : change)];
    }
    const name = sourceOf(row.table);
    const { file = `${name}.csv`, sheet, headerLine: line = 1 } = dossier.tables[name] ?? {};
    const message = row.key
      ? say('issued.rowRemoved', { number, date, line: row.line, was, wayOut })
      : say('issued.tableChanged', { number, date, table: TABLES[name].chinese, wayOut });
    return [{ severity: 'error', file, ...(sheet && { sheet }), line, message }];
  });
}

const EDITS = /^(?:issued\.(?:row(?:Added|Changed|Removed)|photographChanged|tableChanged)|office\.citedChanged)$/;

/** Tells whether a problem is one of those that `editsUnder` gives. */
export function isEditUnderReport({ message }: Problem): boolean {
  return EDITS.test(message.key);
}
