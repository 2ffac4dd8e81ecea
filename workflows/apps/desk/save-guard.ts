// At a shared desk a change of a dossier is also held to what it would bring about.

import { today } from '../../base/calendar/day.ts';
import { errorsIn, hasErrors, say } from '../../base/messages/index.ts';
import { bindingIn, bindingOf } from '../../judge/machines/review.ts';
import type { SourceFile } from '../../records/tables/index.ts';
import { type JudgedDossier, unissuedRows } from '../../station/issued/judge.ts';
import { type Caller, hasRole, requirePassword } from './caller.ts';
import { guardLog } from './log-guard.ts';
import { Rejection } from './rejection.ts';
import { APPROVERS } from './rights.ts';
import { tableAt } from './wording.ts';
import { fold } from '../../base/text/fold.ts';
import { comparedForm, type Dossier, meaningsOf, namesOf } from '../../records/dossier/index.ts';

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

/**
 * The records under a report or a review must not change unseen. A dossier with errors is exempt, so that they can be mended.
 * Only an approver may therefore save an error into such a dossier, or anyone could use one to get past this.
 */
function guardSigned(caller: Caller, before: Side, after: Side): void {
  const breaks = hasErrors(after.appraisal.problems) && !hasRole(caller, APPROVERS);
  const changesUpTo = (day: string): boolean =>
    breaks || bindingOf(before.dossier, day) !== bindingOf(after.dossier, day);
  const waiting = unissuedRows(before).findLast(({ kind }) => kind === 'report')?.row;
  if (waiting && changesUpTo(waiting.date))
    throw new Rejection(422, say('shared.awaitsIssue', { event: waiting.event }));
  // A review that is bound to the records is undone by the change itself. One that was typed elsewhere is not.
  const { review } = before.appraisal;
  const row =
    (review === 'reviewed' || review === 'approved') && before.dossier.log.findLast(({ event }) => event === '审核');
  if (row && bindingIn(row) === undefined && changesUpTo(today()))
    throw new Rejection(422, say('shared.unboundReview'));
}

/** A 变更确认 confirms whatever the table says of its item up to its day, so those rows stay as the approver saw them. */
function guardConfirmed(before: Dossier, after: Dossier): void {
  const { outline, log } = after;
  for (const { date, note } of log.filter(({ event }) => event === '变更确认')) {
    const item = fold((outline && namesOf(outline).specification.find(note)?.name) ?? note);
    const [then, now] = [before, after].map((dossier) =>
      meaningsOf(dossier, 'changes')
        .filter(({ values }) => fold(String(values.项目)) === item && String(values.日期) <= date)
        .map(({ values }) => JSON.stringify(Object.values(values).map(comparedForm)))
        .sort()
        .join(),
    );
    if (then !== now) throw new Rejection(403, say('shared.confirmedChange', { item: note, date }));
  }
}

export async function guardSave(caller: Caller, before: Side, after: Side, signed?: number): Promise<void> {
  const errors = errorsIn(before.appraisal.problems);
  const faulty = errors.flatMap((error) => (tableAt(error) === 'log' ? error.line : []));
  await guardLog(caller, { before: before.files, after: after.files, signed, faulty });
  guardDoubt(caller, [before, after]);
  guardConfirmed(before.dossier, after.dossier);
  if (errors.length === 0) guardSigned(caller, before, after);
}
