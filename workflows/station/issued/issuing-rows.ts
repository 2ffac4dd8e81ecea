import type { Day } from '../../base/calendar/day.ts';
import type { LogRow } from '../../records/dossier/dossier.ts';
import { FORMAL_NOTES, withoutNumbers } from '../../records/dossier/privacy.ts';
import type { IssuedFile } from '../../judge/results/issued.ts';
import type { IssueRecord, LoggedEvent } from './record.ts';

const KINDS = new Map<string, IssueRecord['kind']>([
  ['出具报告', 'report'],
  ['更正报告', 'report'],
  ['发证', 'certificate'],
  ['换证', 'certificate'],
  ['注册', 'certificate'],
  ['撤销', 'ending'],
  ['注销', 'ending'],
]);

/** A row of the log that issues a document or ends a certificate. */
export interface IssuingRow {
  kind: IssueRecord['kind'];
  revision: number;
  row: LogRow;
}

/** A row of the log that issues a document. */
export interface DocumentRow extends IssuingRow {
  kind: IssuedFile['kind'];
}

export function kindOf({ event }: Pick<LogRow, 'event'>): IssueRecord['kind'] | undefined {
  return KINDS.get(event);
}

/** The rows in the log's order, each numbered within its kind. Without `asOf`, later rows are included too. */
export function issuingRows(log: readonly LogRow[], asOf?: Day): IssuingRow[] {
  const counts = { report: 0, certificate: 0, ending: 0 };
  return log.flatMap((row) => {
    const kind = kindOf(row);
    return kind && row.date <= (asOf ?? row.date) ? { kind, revision: ++counts[kind], row } : [];
  });
}

export function isRecordOf(record: IssueRecord, { kind, revision }: Pick<IssuingRow, 'kind' | 'revision'>): boolean {
  return record.kind === kind && record.revision === revision;
}

/** The machines refuse a correction or an ending that gives no reason, so the event's name stands in for it. */
export function loggedEvent({ date, event, by, note }: LoggedEvent): LoggedEvent {
  const withheld = KINDS.get(event) === 'ending' || event === '更正报告' ? event : '';
  return { date, event, by: withoutNumbers(by), note: FORMAL_NOTES.includes(event) ? note : withheld };
}
