import { hasErrors } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { nextEvent } from '../../judge/appraisal/tasks.ts';
import { awaitsMending } from '../../judge/results/index.ts';
import { type EventName, postsLogging } from '../../records/dossier/index.ts';
import type { DossierStatus } from '../../station/status.ts';
import { type Caller, hasRole } from './caller.ts';
import { APPROVERS, RECORDERS, REVIEWERS, TESTERS } from './rights.ts';
import type { DossierRow } from './views.ts';
import { isEditUnderReport } from '../../station/issued/edits.ts';

function awaitedEvents({ appraisal }: DossierStatus, { tasks }: DossierRow): EventName[] {
  const { certificate, supervisions = [], changes } = appraisal;
  const isValid = certificate?.status === 'valid';
  const events: (EventName | false | null)[] = [
    nextEvent(appraisal),
    isValid && supervisions.some(awaitsMending) && '整改',
    isValid && changes.some(({ outcome, confirmedOn }) => outcome === 'confirm' && !confirmedOn) && '变更确认',
    tasks.some(({ list }) => list === 'registrable') && '注册',
  ];
  return events.flatMap((event) => event || []);
}

/** The records under an issued report have been changed, and nobody has begun to review its correction. */
function awaitsCorrection({ appraisal: { problems, review } }: DossierStatus): boolean {
  return !review && problems.some(isEditUnderReport);
}

/** Tells whether a dossier's next step is one that this person may take. */
export function waitsFor(caller: Caller, status: DossierStatus, row: DossierRow, isUnpublished: boolean): boolean {
  const { testers = [], reviewers = [], returned = null } = status.reviewPeople ?? {};
  const isAmong = (names: readonly string[]): boolean => names.some((name) => fold(name) === fold(caller.name ?? ''));
  const isBarred = (event: EventName): boolean =>
    (event === '审核' || event === '批准') &&
    (returned?.isMended === false || isAmong(testers) || (event === '批准' && isAmong(reviewers)));
  return (
    (hasErrors(status.appraisal.problems) && hasRole(caller, RECORDERS)) ||
    (returned !== null && !returned.isMended && hasRole(caller, TESTERS)) ||
    (awaitsCorrection(status) && hasRole(caller, REVIEWERS)) ||
    ((row.unissued.length > 0 || isUnpublished) && hasRole(caller, APPROVERS)) ||
    awaitedEvents(status, row).some((event) => hasRole(caller, postsLogging(event)) && !isBarred(event))
  );
}
