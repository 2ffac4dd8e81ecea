import type { Day } from '../../base/calendar/day.ts';
import { type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { type Dossier, isEnding, type LogRow, problemAt, ruleOf, splitLog } from '../../records/dossier/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import { isRecordOf, type IssuingRow, issuingRows } from './issuing-rows.ts';
import { folderNameOf, type IssueRecord, lastOf } from './record.ts';

export function headOfLog({ tables: { log } }: Dossier): Cell {
  const { file = 'log.csv', sheet, headerLine: line = 1 } = log ?? {};
  return { table: 'log', file, ...(sheet && { sheet }), line };
}

function matchesRecord(record: IssueRecord, logged: readonly IssuingRow[]): boolean {
  const row = logged.find((issuing) => isRecordOf(record, issuing))?.row;
  if (row?.event !== record.event || row.date !== record.date) return false;
  // An ending may gain its ground later, and a correction may mend the report's number.
  const corrected = record.kind === 'report' && logged.some(({ row }) => row.event === '更正报告');
  if (record.kind === 'ending' || corrected || !record.note) return true;
  return fold(row.note) === fold(record.note);
}

/** An error for each issued document whose row has since been changed or removed. */
export function logProblems(dossier: Dossier, records: readonly IssueRecord[]): Problem[] {
  const logged = issuingRows(dossier.log);
  const latest = lastOf(records, 'report');
  const number = logged.find(({ kind }) => kind === 'report')?.row.note ?? '';
  const isLatest = !logged.some(({ kind, revision }) => kind === 'report' && revision > (latest?.revision ?? 0));
  const renumbered = latest && isLatest && fold(number) !== fold(latest.number);
  return records
    .filter((record) => record.copy === 1 && (!matchesRecord(record, logged) || (record === latest && renumbered)))
    .map((record) => {
      const cell = logged.find((issuing) => isRecordOf(record, issuing))?.row.cell ?? headOfLog(dossier);
      const { event, date, note, number } = record;
      const message =
        record.kind === 'ending'
          ? say('issued.endingChanged', { event, date, folder: folderNameOf(record) })
          : record.kind === 'report'
            ? say('issued.reportRowChanged', { event, date, number })
            : say('issued.certificateRowChanged', { event, date, note: note || number });
      return problemAt(dossier, 'error', cell, message);
    });
}

/**
 * Gives the rows from 出具报告 onwards as the issued records kept them, for when the log no longer agrees with those. An
 * ending is the only thing that is still taken from the log.
 */
export function recordedRows(dossier: Dossier, records: readonly IssueRecord[], asOf: Day): LogRow[] {
  const longest = records.reduce((a, b) => (b.log.length >= a.log.length ? b : a)).log;
  const cell = headOfLog(dossier);
  const [, kept] = splitLog(longest.map((event) => ({ ...event, cell })));
  const isKept = (kind: IssueRecord['kind']): boolean => kept.some(({ event }) => ruleOf(event).issues === kind);
  const logged = issuingRows(dossier.log, asOf).map(({ row }) => row);
  const ending = logged.find(({ event }) => isEnding(event));
  if (!ending || isKept('ending')) return kept;
  return [...kept, ...logged.filter(({ event }) => event === '发证' && !isKept('certificate')), ending];
}

/** The log as it was when one of its rows issued a document, and the records that had been made before that. */
export function logUpTo(
  dossier: Dossier,
  { row }: IssuingRow,
  records: readonly IssueRecord[],
): { log: LogRow[]; records: IssueRecord[] } {
  const log = dossier.log.filter(({ cell }) => cell.line <= row.cell.line);
  const before = issuingRows(log.slice(0, -1));
  return { log, records: records.filter((record) => before.some((issuing) => isRecordOf(record, issuing))) };
}
