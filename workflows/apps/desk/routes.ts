import type { z } from 'zod';
import { today } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import { crossChecked, tasksAmong } from '../../station/checked.ts';
import { statusOf } from '../../station/status.ts';
import { CHANGED_MEANWHILE, NEEDS_CONFIRMATION } from './client/statuses.ts';
import { problemsOf, rowOf, stagesOf } from './describe.ts';
import { type OpenDossier, openDossierAt } from './dossier.ts';
import { logEvent, offerEvents } from './events.ts';
import { RecordHistory } from './history.ts';
import { applyImport, convertWorkbooks, previewImport, workbookFor } from './imports.ts';
import type { Jobs } from './jobs.ts';
import { createDossier, outlineChoices } from './new-dossier.ts';
import { addPhotograph, photographsOf, readPhotograph } from './photographs.ts';
import { folderOf, type Places, refuseLinks } from './places.ts';
import { hasOldSite, notePublished, publicFacts, unpublished } from './published.ts';
import { listRows, stationAt, withOthers } from './register.ts';
import { Rejection } from './rejection.ts';
import { requests, type JobRequest } from './requests.ts';
import { checkEdit, saveEdit, sheetView, tablesOf } from './sheets.ts';
import { saveStation, stationFiles, stationView } from './station.ts';
import type { DossierRow, DossierView, JobView, Overview } from './views.ts';
import { outlineTitle, problemView } from './wording.ts';
import { record } from './write.ts';

type Route = (input: unknown) => unknown;

function route<Shape extends z.ZodType>(shape: Shape, answer: (input: z.output<Shape>) => unknown): Route {
  return (input) => {
    const { success, data } = shape.safeParse(input);
    if (!success) throw new Rejection(400, say('desk.badRequest'));
    return answer(data);
  };
}

async function overview(places: Places): Promise<Overview> {
  const { data: folder, out, to } = places;

  const where = { folder, out, to, today: today() };
  if (stationFiles(places).length === 0)
    return { ...where, station: null, dossiers: [], unpublished: [], hasOldSite: false, problems: [] };
  const opened = await stationAt(places);
  const status = await opened.check();
  const [station, dossiers] = [opened.details, listRows(places, status.dossiers)];
  return {
    ...where,
    station: { name: station.name, url: station.url, sample: station.sample, internal: station.scope === 'all' },
    dossiers,
    hasOldSite: hasOldSite(places),
    unpublished: unpublished(places, dossiers),
    problems: status.general.map(({ problem }) => problemView(problem)),
  };
}

async function dossierView(open: OpenDossier, key: string): Promise<DossierView> {
  const judged = await open.judge();
  const { dossier, appraisal } = judged;
  const all = await withOthers(open, statusOf(judged, await open.station.problemsOf(judged)));
  const [checked] = all;
  const row = rowOf(key, checked, tasksAmong(all)(checked.appraisal));
  return {
    ...row,
    key,
    unpublished: unpublished(open.places, [row]).length > 0,
    version: open.version,
    outline: dossier.outline ? outlineTitle(dossier.outline) : '',
    tables: tablesOf(open, dossier),
    hasWorkbook: Object.values(dossier.tables).some(({ sheet }) => sheet !== undefined),
    stages: stagesOf(appraisal),
    log: dossier.log.map(({ date, event, by, note }) => ({ date, event, by, note })),
    photographs: photographsOf(dossier),
    problems: problemsOf(checked.appraisal.problems),
  };
}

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
async function startJob(places: Places, task: JobRequest, jobs: Jobs): Promise<JobView> {
  refuseLinks(places, { deep: true });
  if (task.kind === 'documents') folderOf(places, task.key);
  if (task.kind === 'documents' || task.kind === 'preview') return jobs.start({ places, task });
  if (!task.confirmed) throw new Rejection(NEEDS_CONFIRMATION, say('desk.confirmIssue'));
  const station = await stationAt(places);
  const rows = listRows(places, crossChecked(await station.statuses(await station.folders()), today()));
  refuseUnlessWaiting(task.unissued, rows);
  // A dossier with errors may be left out of the site, but what is issued of it and its ending never are.
  const sure = rows.filter(({ tasks, unissued, endings }) =>
    unissued.every((each) => endings.includes(each) || (task.unissued.includes(each) && tasks[0]?.list !== 'errors')),
  );
  return jobs.start({ places, task }, () => task.kind === 'publish' && notePublished(places, publicFacts(sure)));
}

/** What the page can ask, by method and path. An answer is bytes, or is sent as JSON. */
export function routesOf(places: Places, jobs: Jobs): Map<string, Route> {
  const history = new RecordHistory(places);
  const open = ({ key }: { key: string }): Promise<OpenDossier> => openDossierAt(places, key);
  let lastWrite: Promise<unknown> = Promise.resolve();
  const inTurn =
    (work: Route): Route =>
    (input) => {
      const mine = lastWrite.then(() => work(input));
      lastWrite = mine.catch(() => undefined);
      return mine;
    };
  const writing: typeof route = (shape, answer) =>
    inTurn((input) => {
      jobs.refuseWrites();
      return route(shape, answer)(input);
    });

  return new Map(
    Object.entries({
      'GET overview': route(requests.nothing, () => overview(places)),
      'GET station': route(requests.nothing, () => stationView(places)),
      'POST station': writing(requests.station, (input) => saveStation(places, input)),
      'GET outlines': route(requests.nothing, async () => outlineChoices(await stationAt(places))),
      'POST dossier': writing(requests.newDossier, (input) => createDossier(places, input)),
      'GET dossier': route(requests.dossier, async (input) => dossierView(await open(input), input.key)),
      'GET version': route(requests.dossier, async (input) => (await open(input)).version),
      'GET sheet': route(requests.sheet, async (input) => sheetView(await open(input), input.table)),
      'POST check': route(requests.draft, async (input) => checkEdit(await open(input), input)),
      'POST sheet': writing(requests.savedDraft, async (input) => saveEdit(await open(input), input)),
      'GET events': route(requests.offers, async (input) => offerEvents(await open(input), input.date)),
      'POST event': writing(requests.event, async (input) =>
        logEvent(await open(input), { ...input, by: input.handler, saver: input.by }),
      ),
      'GET photograph': route(requests.photograph, async (input) => readPhotograph(await open(input), input.path)),
      'POST photograph': writing(requests.newPhotograph, async (input) => addPhotograph(await open(input), input)),
      'GET workbook': route(requests.dossier, async (input) => workbookFor(await open(input))),
      'POST compare': route(requests.comparison, async (input) => previewImport(await open(input), input)),
      'POST import': writing(requests.imported, async (input) => applyImport(await open(input), input)),
      'POST convert': writing(requests.change, async (input) => convertWorkbooks(await open(input), input)),
      'GET history': route(requests.history, ({ key, skip }) =>
        history.page(skip, key === undefined ? undefined : folderOf(places, key)),
      ),
      'GET effect': route(requests.effect, ({ hash }) => history.effect(hash)),
      'GET unsaved': route(requests.nothing, () => history.unsaved()),
      'POST unsaved': writing(requests.outside, (input) =>
        record(places, 'all', { ...input, subject: say('desk.commit.outside') }),
      ),
      'GET job': route(requests.nothing, () => jobs.latest),
      'POST cancel': route(requests.job, ({ id }) => jobs.cancel(id)),
      'POST job': inTurn(route(requests.task, (task) => startJob(places, task, jobs))),
    }),
  );
}
