// A log can be changed by a button, a typed row, a paste, an import or a file that is set aside. All of them come through here.

import { say } from '../../base/messages/index.ts';
import { isEvent, type LogRow, postsLogging, readLog, ruleOf } from '../../records/dossier/index.ts';
import { type SourceFile, tableOfFile } from '../../records/tables/index.ts';
import { readTables } from '../../records/tables/read.ts';
import { type Caller, hasRole, requirePassword, roleNames } from './caller.ts';
import { Rejection } from './rejection.ts';
import { APPROVERS } from './rights.ts';

/** The log is read apart from its dossier, which would blank names in its remarks. */
async function logIn(files: readonly SourceFile[]): Promise<LogRow[]> {
  const { tables } = await readTables(files.filter(({ name }) => (tableOfFile(name) ?? 'log') === 'log'));
  return readLog(tables.log, []);
}

const textOf = ({ date, event, by, note }: LogRow): string => JSON.stringify([date, event, by, note]);
const isReview = ({ event }: LogRow): boolean => ruleOf(event).posts !== undefined;
const isWeighty = (row: LogRow): boolean => isReview(row) || ruleOf(row.event).issues !== undefined;

/** Gives the rows of `log` that `other` does not have as often. */
function lacking(log: readonly LogRow[], other: readonly LogRow[]): LogRow[] {
  const unmatched = Map.groupBy(other, textOf);
  return log.filter((row) => !unmatched.get(textOf(row))?.pop());
}

function isInSameOrder(logs: [LogRow[], LogRow[]], isCompared: (row: LogRow) => boolean): boolean {
  const [before, after] = logs.map((log) => log.filter(isCompared).map(textOf).join());
  return before === after;
}

/**
 * Refuses a change of a dossier's files that does to its log what the caller's posts may not. `signed` is the line of a
 * 审核, 批准 or 退回 that the desk itself has written in the caller's name.
 */
export async function guardLog(
  caller: Caller,
  files: [before: readonly SourceFile[], after: readonly SourceFile[]],
  signed?: number,
): Promise<void> {
  if (caller.name === null) return;
  const [before, after] = [await logIn(files[0]), await logIn(files[1])];
  const typed = after.filter((row) => !(row.cell.line === signed && isReview(row)));
  if (!isInSameOrder([before, typed], isReview)) throw new Rejection(403, say('shared.reviewRows'));
  const added = lacking(after, before);
  const isCertified = after.some(({ event }) => event === '发证');
  for (const row of [...added, ...lacking(before, after)]) {
    const { date, event } = row;
    // A word that is no event may be a misspelt ending, which puts a certificate in doubt in public.
    if (!isEvent(event) && !isCertified) continue;
    const posts = isEvent(event) ? postsLogging(event) : APPROVERS;
    if (!hasRole(caller, posts))
      throw new Rejection(403, say('shared.rowNeedsPost', { date, event, roles: roleNames(posts) }));
  }
  const movesIssuing = !isInSameOrder([before, typed], isWeighty);
  if (movesIssuing && !hasRole(caller, APPROVERS)) throw new Rejection(403, say('shared.rowsMoved'));
  if (movesIssuing || added.some(({ event }) => event === '批准')) requirePassword(caller);
}
