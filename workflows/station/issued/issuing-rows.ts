import type { Day } from '../../base/calendar/day.ts';
import { citationOf, groundOf } from '../../judge/machines/law.ts';
import type { IssuedFile } from '../../judge/results/index.ts';
import { isEnding } from '../../records/dossier/events.ts';
import { hasPrintedNote, type LogRow, ruleOf, withoutNumbers } from '../../records/dossier/index.ts';
import type { IssueRecord, LoggedEvent } from './record.ts';

/** A row of the log that issues a document, ends a certificate or restores it. */
export interface IssuingRow {
  kind: IssueRecord['kind'];
  revision: number;
  row: LogRow;
}

/** A row of the log that issues a document. */
export interface DocumentRow extends IssuingRow {
  kind: IssuedFile['kind'];
}

/** The rows in the log's order, each numbered within its kind. Without `asOf`, later rows are included too. */
export function issuingRows(log: readonly LogRow[], asOf?: Day): IssuingRow[] {
  const counts = { report: 0, certificate: 0, ending: 0, restoration: 0 };
  return log.flatMap((row) => {
    const kind = ruleOf(row.event).issues;
    return kind && row.date <= (asOf ?? row.date) ? { kind, revision: ++counts[kind], row } : [];
  });
}

/** Gives the rows as far as the one that issues this revision. */
export function rowsUpTo<Row extends LogRow>(log: readonly Row[], { kind, revision }: Omit<IssuingRow, 'row'>): Row[] {
  const last = issuingRows(log).find((each) => each.kind === kind && each.revision === revision);
  return log.slice(0, log.findIndex((row) => row === last?.row) + 1);
}

export function isRecordOf(
  record: Pick<IssueRecord, 'kind' | 'revision'>,
  { kind, revision }: Pick<IssuingRow, 'kind' | 'revision'>,
): boolean {
  return record.kind === kind && record.revision === revision;
}

/** The machines refuse a correction or an ending that gives no reason, so the event's name stands in for it. */
export function loggedEvent({ date, event, by, note }: LoggedEvent): LoggedEvent {
  const withheld = ruleOf(event).note ? event : '';
  return { date, event, by: withoutNumbers(by), note: hasPrintedNote(event) ? note : withheld };
}

/** Gives the item that an ending cites, such as 第25条第4项. It is empty for one that cites none, and for any other event. */
export function citationIn({ event, note }: Pick<LoggedEvent, 'event' | 'note'>): string {
  return isEnding(event) ? citationOf(groundOf(event, note)) : '';
}
