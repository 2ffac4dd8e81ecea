// A log can be changed by a button, a typed row, a paste, an import or a file that is set aside. All of them come through here.

import { say } from '../../base/messages/index.ts';
import {
  isEvent,
  isOfReview,
  type LogRow,
  namesIn,
  postsLogging,
  readLog,
  ruleOf,
} from '../../records/dossier/index.ts';
import { type SourceFile, tableOfFile } from '../../records/tables/index.ts';
import { readTables } from '../../records/tables/read.ts';
import { type Caller, hasRole, requirePassword, roleNames } from './caller.ts';
import { Rejection } from './rejection.ts';
import { APPROVERS, REVIEWERS } from './rights.ts';
import { today } from '../../base/calendar/day.ts';
import { fold } from '../../base/text/fold.ts';
import { TESTS } from '../../judge/machines/review.ts';

/** The log is read apart from its dossier, which would blank names in its remarks. */
async function logIn(files: readonly SourceFile[]): Promise<LogRow[]> {
  const { tables } = await readTables(files.filter(({ name }) => (tableOfFile(name) ?? 'log') === 'log'));
  return readLog(tables.log, []);
}

const textOf = ({ date, event, by, note }: LogRow): string => JSON.stringify([date, event, by, note]);
const isReview = ({ event }: LogRow): boolean => isOfReview(event);
const reviewsOrIssues = (row: LogRow): boolean => isReview(row) || ruleOf(row.event).issues !== undefined;

/** Gives the rows of `log` that `other` does not have as often. */
function lacking(log: readonly LogRow[], other: readonly LogRow[]): LogRow[] {
  const unmatched = Map.groupBy(other, textOf);
  return log.filter((row) => !unmatched.get(textOf(row))?.pop());
}

function isInSameOrder(logs: [LogRow[], LogRow[]], isCompared: (row: LogRow) => boolean): boolean {
  const [before, after] = logs.map((log) => log.filter(isCompared).map(textOf).join());
  return before === after;
}

function refuseOthersRows(caller: Caller, rows: readonly LogRow[]): void {
  for (const { date, event } of rows.filter((row) => isEvent(row.event))) {
    const posts = postsLogging(event);
    if (!hasRole(caller, posts))
      throw new Rejection(403, say('shared.rowNeedsPost', { date, event, roles: roleNames(posts) }));
  }
}

/** Nobody reviews their own tests, so someone who may review cannot take their name off one, or log it under another's alone. */
function refuseDisowning(caller: Caller, added: readonly LogRow[], removed: readonly LogRow[]): void {
  if (!hasRole(caller, REVIEWERS)) return;
  const isOwn = ({ by }: LogRow): boolean => namesIn(by).some((name) => fold(name) === fold(caller.name ?? ''));
  const ofTest = (rows: readonly LogRow[], event: string): LogRow[] => rows.filter((row) => row.event === event);
  const disowned = TESTS.find((event) => {
    const [now, then] = [ofTest(added, event), ofTest(removed, event)];
    if (then.some(isOwn) && !now.some(isOwn)) return true;
    // Correcting the day or the remark of a colleague's row leaves it theirs.
    return now.some((row) => !isOwn(row) && !then.some((old) => old.by === row.by && !isOwn(old)));
  });
  if (disowned) throw new Rejection(403, say('shared.ownTest', { event: disowned }));
}

export interface LogChange {
  before: readonly SourceFile[];
  after: readonly SourceFile[];
  /** The line of a 审核, 批准 or 退回 that the desk itself has written in the caller's name. */
  signed?: number;
  /** The lines that have an error before the change. */
  faulty?: readonly number[];
}

/** Refuses a change of a dossier's files that does to its log what the caller's posts may not. */
export async function guardLog(caller: Caller, { signed, faulty = [], ...files }: LogChange): Promise<void> {
  if (caller.name === null) return;
  const [whole, after] = [await logIn(files.before), await logIn(files.after)];
  // A 审核 or 批准 that was mistyped elsewhere would stop the dossier for good. Removing one approves nothing.
  const isMistyped = (row: LogRow): boolean =>
    isReview(row) && row.event !== '退回' && (faulty.includes(row.cell.line) || row.date > today());
  const cleared = hasRole(caller, APPROVERS) ? lacking(whole, after).filter(isMistyped) : [];
  const before = whole.filter((row) => !cleared.includes(row));
  const typed = after.filter((row) => !(row.cell.line === signed && isReview(row)));
  if (!isInSameOrder([before, typed], isReview)) throw new Rejection(403, say('shared.reviewRows'));
  const [added, removed] = [lacking(after, before), lacking(before, after)];
  refuseOthersRows(caller, [...added, ...removed]);
  refuseDisowning(caller, added, removed);
  const movesIssuing = !isInSameOrder([before, typed], reviewsOrIssues);
  if (movesIssuing && !hasRole(caller, APPROVERS)) throw new Rejection(403, say('shared.rowsMoved'));
  if (movesIssuing || cleared.length > 0 || added.some(({ event }) => event === '批准')) requirePassword(caller);
}
