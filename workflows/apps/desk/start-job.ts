import { today } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import { crossChecked } from '../../station/checked.ts';
import type { Jobs } from './jobs.ts';
import { folderOf, type Places, refuseLinks } from './places.ts';
import { notePublished, publicFacts } from './published.ts';
import { listRows, stationAt } from './register.ts';
import { Rejection, Unconfirmed } from './rejection.ts';
import type { JobRequest } from './requests.ts';
import { CHANGED_MEANWHILE } from './statuses.ts';
import type { DossierRow, JobView } from './views.ts';
import { waitingInWords } from '../../station/status.ts';
import { words } from './wording.ts';
import { type Caller, requirePassword, requireRole } from './caller.ts';
import { JOB_ROLES } from './rights.ts';

/** A document tells of those before it, so a dossier's documents are issued in the order of its log. */
function refuseUnlessWaiting(chosen: readonly string[], rows: readonly DossierRow[]): void {
  const waiting = new Set(rows.flatMap(({ unissued }) => unissued));
  if (!chosen.every((each) => waiting.has(each))) throw new Rejection(CHANGED_MEANWHILE, say('desk.otherDocuments'));
  for (const { unissued, endings } of rows) {
    const documents = unissued.filter((each) => !endings.includes(each));
    const last = documents.findLastIndex((each) => chosen.includes(each));
    const skipped = documents.find((each, place) => place < last && !chosen.includes(each));
    if (skipped) throw new Rejection(422, say('desk.earlierFirst', { what: skipped }));
  }
}

/** Only the documents that the person was shown, and agreed to, are issued. */
export async function startJob(places: Places, task: JobRequest, jobs: Jobs, caller: Caller): Promise<JobView> {
  requireRole(caller, JOB_ROLES[task.kind]);
  if ('by' in task) requirePassword(caller);
  refuseLinks(places, { deep: true });
  if (task.kind === 'documents') folderOf(places, task.key);
  if (task.kind !== 'issue' && task.kind !== 'publish') return jobs.start({ places, task });
  if (!task.confirmed) throw new Unconfirmed(say('desk.confirmIssue'));
  const station = await stationAt(places);
  const dossiers = crossChecked(await station.statuses(await station.folders()), today());
  const rows = listRows(places, dossiers);
  refuseUnlessWaiting(task.unissued, rows);
  const underDraft = dossiers.flatMap(({ appraisal: { id, outline }, unissued }) =>
    outline?.draft &&
    unissued.some((row) => row.kind === 'certificate' && task.unissued.includes(words(waitingInWords(id, row))))
      ? id
      : [],
  );
  if (underDraft.length > 0 && !task.underDraft)
    throw new Unconfirmed(say('office.draftOutline', { id: underDraft }), 'underDraft');
  // A dossier with errors may be left out of the site, but what is issued of it and its ending never are.
  const sure = rows.filter(({ tasks, unissued, endings }) =>
    unissued.every((each) => endings.includes(each) || (task.unissued.includes(each) && tasks[0]?.list !== 'errors')),
  );
  return jobs.start({ places, task }, () => task.kind === 'publish' && notePublished(places, publicFacts(sure)));
}
