import type { Day } from '../../base/calendar/day.ts';
import { type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { changesStatus } from '../../records/dossier/events.ts';
import { type Dossier, isEnding, type LogRow, problemAt, ruleOf, splitLog } from '../../records/dossier/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import { citationIn, isRecordOf, type IssuingRow, issuingRows, loggedEvent, rowsUpTo } from './issuing-rows.ts';
import { folderNameOf, isDocument, type IssueRecord, lastOf, type LoggedEvent } from './record.ts';
import type { IssuedStore } from './store.ts';

export function headOfLog({ tables: { log } }: Dossier): Cell {
  const { file = 'log.csv', sheet, headerLine: line = 1 } = log ?? {};
  return { table: 'log', file, ...(sheet && { sheet }), line };
}

/** An ending may gain its ground later. Once the ledger has a ground, it can no longer be changed. */
export function mayChangeGround(record: IssueRecord, store: IssuedStore | null): boolean {
  return !citationIn(record) || (record.version.startsWith('0.4.') && !store?.isInLedger(record));
}

function matchesRecord(record: IssueRecord, logged: readonly IssuingRow[], store: IssuedStore | null): boolean {
  const row = logged.find((issuing) => isRecordOf(record, issuing))?.row;
  if (row?.event !== record.event || row.date !== record.date) return false;
  if (record.kind === 'ending') return citationIn(row) === citationIn(record) || mayChangeGround(record, store);
  // A reason is not kept, and a report's number is compared with that of its latest revision.
  return record.kind !== 'certificate' || !record.note || fold(row.note) === fold(record.note);
}

/** An error for each issued document whose row has since been changed or removed. */
export function logProblems(dossier: Dossier, records: readonly IssueRecord[], store: IssuedStore | null): Problem[] {
  const logged = issuingRows(dossier.log);
  const latest = lastOf(records, 'report');
  const number = logged.find(({ kind }) => kind === 'report')?.row.note ?? '';
  const isLatest = !logged.some(({ kind, revision }) => kind === 'report' && revision > (latest?.revision ?? 0));
  // Until the ledger has the report, a correction may mend its number.
  const renumbered = latest && (isLatest || store?.isInLedger(latest)) && fold(number) !== fold(latest.number);
  return records
    .filter((record) => record === records.findLast((each) => isRecordOf(each, record)))
    .filter((record) => !matchesRecord(record, logged, store) || (record === latest && renumbered))
    .map((record) => {
      const blamed = record === latest && renumbered ? { kind: record.kind, revision: 1 } : record;
      const cell = logged.find((issuing) => isRecordOf(issuing, blamed))?.row.cell ?? headOfLog(dossier);
      const { event, date, note, number } = record;
      const message = !isDocument(record.kind)
        ? say('issued.endingChanged', { row: [date, event, citationIn(record)].join(' ').trim() })
        : record.kind === 'report'
          ? say('issued.reportRowChanged', { event, date, number })
          : say('issued.certificateRowChanged', { event, date, note: note || number });
      return problemAt(dossier, 'error', cell, message);
    });
}

const isSameEvent = (a: LoggedEvent, b: LoggedEvent): boolean => a.event === b.event && a.date === b.date;

/** Gives the rows from 出具报告 onwards, as the record that knows the most of them has them. */
function keptRows(dossier: Dossier, records: readonly IssueRecord[]): LogRow[] {
  const longest = records.map(({ log }) => splitLog(log)[1]).reduce((a, b) => (b.length >= a.length ? b : a), []);
  return longest.map((event) => {
    // A record keeps the ground of its own ending, and not that of an earlier one.
    const own = records.findLast((each) => each.kind === 'ending' && isSameEvent(each, event));
    return { ...event, ...(own && { note: own.note }), cell: headOfLog(dossier) };
  });
}

/**
 * Gives the rows from 出具报告 onwards as the issued records kept them, for when the log no longer agrees with those. An
 * ending is the only thing that is still taken from the log.
 */
export function recordedRows(dossier: Dossier, records: readonly IssueRecord[], asOf: Day): LogRow[] {
  const kept = keptRows(dossier, records);
  const logged = issuingRows(dossier.log, asOf).map(({ row }) => row);
  const [keptEndings, endings] = [kept, logged].map((rows) => rows.filter(({ event }) => isEnding(event))) as [
    LogRow[],
    LogRow[],
  ];
  const ending = endings.at(-1);
  const isNew = ending && (endings.length > keptEndings.length || !keptEndings.some((row) => isSameEvent(row, ending)));
  if (!isNew || isEnding(kept.findLast(({ event }) => changesStatus(event))?.event ?? null)) return kept;
  const isCertified = kept.some(({ event }) => event === '发证');
  return [...kept, ...logged.filter(({ event }) => event === '发证' && !isCertified), ending];
}

/**
 * Adds to the log the rows that it lacks and the public has been told of: those of the records that were taken back from a
 * site, and an ending or a 恢复 of which only the ledger's line is left.
 */
export function withKnownRows(dossier: Dossier, store: IssuedStore): { dossier: Dossier; added: LogRow[] } {
  const inLedgerAlone = store.ledger
    .filter(
      ({ event = '', name }) => changesStatus(event) && !store.records.some((each) => folderNameOf(each) === name),
    )
    .map(({ day: date, event = '', ground }) => ({
      date,
      event,
      by: '',
      note: ground ?? event,
      cell: headOfLog(dossier),
    }));
  const recovered = store.records.filter((record) => record.recovered);
  const known = [...keptRows(dossier, recovered), ...inLedgerAlone];
  if (known.length === 0) return { dossier, added: [] };

  const [tests, rest] = splitLog(dossier.log);
  const rows: LogRow[] = [];
  const added: LogRow[] = [];
  for (const row of known) {
    // The day of an event that issues nothing is in no document, so the log's own stands.
    const isIt = (own: LogRow): boolean =>
      ruleOf(row.event).issues ? isSameEvent(own, row) : own.event === row.event && loggedEvent(own).note === row.note;
    const found = rest.findIndex(isIt);
    if (found >= 0) rows.push(...rest.splice(0, found + 1));
    else if (ruleOf(row.event).issues || !rows.some(isIt)) {
      const later = rest.findIndex(({ date }) => date >= row.date);
      rows.push(...rest.splice(0, later < 0 ? rest.length : later), row);
      added.push(row);
    }
  }
  return { dossier: { ...dossier, log: [...tests, ...rows, ...rest] }, added };
}

/** The log as it was when one of its rows issued a document, and the records that had been made before that. */
export function logUpTo(
  dossier: Dossier,
  issuing: IssuingRow,
  records: readonly IssueRecord[],
): { log: LogRow[]; records: IssueRecord[] } {
  const log = rowsUpTo(dossier.log, issuing);
  const before = issuingRows(log.slice(0, -1));
  return { log, records: records.filter((record) => before.some((each) => isRecordOf(record, each))) };
}
