// At a shared desk a change of a dossier is also held to what it would bring about.

import { today } from '../../base/calendar/day.ts';
import { errorsIn, say } from '../../base/messages/index.ts';
import { bindingOf } from '../../judge/machines/review.ts';
import type { SourceFile } from '../../records/tables/index.ts';
import { type JudgedDossier, unissuedRows } from '../../station/issued/judge.ts';
import { type Caller, hasRole, requirePassword } from './caller.ts';
import { guardLog } from './log-guard.ts';
import { Rejection } from './rejection.ts';
import { APPROVERS } from './rights.ts';
import { tableAt } from './wording.ts';

interface Side extends JudgedDossier {
  files: readonly SourceFile[];
}

/** A row that cannot be read may be an ending, and then the certificate is shown as in doubt. */
function guardDoubt(caller: Caller, sides: [Side, Side]): void {
  const [was, is] = sides.map(({ appraisal }) => appraisal.certificate?.status === 'doubtful');
  const [before, after] = sides.map(({ dossier }) =>
    JSON.stringify(dossier.tables.log?.rows.map(({ cells }) => cells)),
  );
  if (was === is || before === after) return;
  if (!hasRole(caller, APPROVERS)) throw new Rejection(403, say('shared.mayEnd'));
  requirePassword(caller);
}

/** What someone has signed for must not change behind them. Errors can always be mended. */
function guardSigned(before: Side, after: Side): void {
  const changesUpTo = (day: string): boolean => bindingOf(before.dossier, day) !== bindingOf(after.dossier, day);
  const waiting = unissuedRows(before).findLast(({ kind }) => kind === 'report')?.row;
  if (waiting && changesUpTo(waiting.date))
    throw new Rejection(422, say('shared.awaitsIssue', { event: waiting.event }));
  // A review that is bound to the records is undone by the change itself. One that was typed elsewhere is not.
  const { review } = after.appraisal;
  if ((review === 'reviewed' || review === 'approved') && changesUpTo(today()))
    throw new Rejection(422, say('shared.unboundReview'));
}

export async function guardSave(caller: Caller, before: Side, after: Side, signed?: number): Promise<void> {
  const errors = errorsIn(before.appraisal.problems);
  const faulty = errors.flatMap((error) => (tableAt(error) === 'log' ? error.line : []));
  await guardLog(caller, { before: before.files, after: after.files, signed, faulty });
  guardDoubt(caller, [before, after]);
  if (errors.length === 0) guardSigned(before, after);
}
