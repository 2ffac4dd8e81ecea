import type { Day } from '../../base/calendar/day.ts';
import type { Dossier, LogRow } from '../../records/dossier/dossier.ts';
import { EVENTS } from '../../records/dossier/log.ts';
import { problemAt } from '../../records/dossier/problem-at.ts';
import { machineOf } from '../../judge/machines/appraisal-run.ts';
import { say } from '../../base/messages/message.ts';
import type { Problem } from '../../base/messages/problem.ts';
import type { Cell } from '../../records/tables/table.ts';
import { fold } from '../../base/text/fold.ts';
import { isRecordOf, type IssuingRow, issuingRows, kindOf } from './issuing-rows.ts';
import { folderNameOf, type IssueRecord, lastOf } from './record.ts';

export function headOfLog({ tables: { log } }: Dossier): Cell {
  const { file = 'log.csv', sheet, headerLine: line = 1 } = log ?? {};
  return { table: 'log', file, ...(sheet && { sheet }), line };
}

/** Parts a log into the appraisal's own rows, and those from the first row about its report or certificate onwards. */
export function splitLog(log: readonly LogRow[]): [appraisal: LogRow[], life: LogRow[]] {
  const first = log.findIndex((row) => machineOf(EVENTS.find(row.event) ?? '申请') !== 'appraisal');
  return first < 0 ? [[...log], []] : [log.slice(0, first), log.slice(first)];
}

/** The dossier with only what its report depends on, so that no later row can stop it from being judged. */
export function upToReport(dossier: Dossier): Dossier {
  const [appraisal, life] = splitLog(dossier.log);
  return { ...dossier, log: [...appraisal, ...life.filter((row) => kindOf(row) === 'report')], changes: [] };
}

function matchesRecord(record: IssueRecord, logged: readonly IssuingRow[]): boolean {
  const row = logged.find((issuing) => isRecordOf(record, issuing))?.row;
  if (row?.event !== record.event || row.date !== record.date) return false;
  // An ending may gain its ground later, and a correction may mend the report's number.
  const corrected = record.kind === 'report' && logged.some(({ row }) => row.event === '更正报告');
  if (record.kind === 'ending' || corrected || !record.note) return true;
  return fold(row.note) === fold(record.note);
}

/** An error for each fixed document whose row has since been changed or removed. */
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
 * Gives the life that the fixed records show, when the log no longer agrees with them. An ending is the only thing that
 * is still taken from the log.
 */
export function recordedLife(dossier: Dossier, records: readonly IssueRecord[], asOf: Day): LogRow[] {
  const longest = records.reduce((a, b) => (b.log.length >= a.log.length ? b : a)).log;
  const cell = headOfLog(dossier);
  const [, life] = splitLog(longest.map((event) => ({ ...event, cell })));
  const logged = issuingRows(dossier.log, asOf).map(({ row }) => row);
  const missing = (event: string): boolean => !life.some((row) => kindOf(row) === kindOf({ event }));
  const ending = logged.find((row) => kindOf(row) === 'ending');
  if (!ending || !missing(ending.event)) return life;
  return [...life, ...logged.filter(({ event }) => event === '发证' && missing(event)), ending];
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
