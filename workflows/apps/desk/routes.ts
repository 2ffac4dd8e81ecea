import { posix } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { z } from 'zod';
import { say } from '../../base/messages/index.ts';
import { tableOfFile, TABLES } from '../../records/tables/index.ts';
import { type OpenDossier, openDossierAt } from './dossier.ts';
import { readDrafts, writeDraft } from './drafts.ts';
import { logEvent, offerEvents } from './events.ts';
import { RecordHistory } from './history.ts';
import { applyImport, convertWorkbooks, previewImport, workbookFor } from './imports.ts';
import type { Jobs } from './jobs.ts';
import { changeOutline, fileNamed, removeDossier, renumberDossier, renumberedTo, setFileAside } from './manage.ts';
import { createDossier, outlineChoices } from './new-dossier.ts';
import { announcementView, announcementWorkbook, ledgerView } from './notices.ts';
import { type UndoneSave, UndoneSaves } from './outside.ts';
import { dossierView, heading, overview } from './overview.ts';
import { addPhotograph, readPhotograph } from './photographs.ts';
import { folderOf, type Places } from './places.ts';
import { stationAt } from './register.ts';
import { Rejection, Unconfirmed } from './rejection.ts';
import { requests } from './requests.ts';
import { checkEdit, saveEdit, sheetView } from './sheets.ts';
import { checkOutline, outlineTexts, putOnShelf, readFromShelf, removeFromShelf, shelfView } from './shelves.ts';
import { startJob } from './start-job.ts';
import { saveStation, stationView } from './station.ts';
import { record } from './write.ts';
import { templateNamed, templateNames } from '../../station/letters.ts';
import { listingWorkbook } from '../../station/listings/files.ts';
import { letterFor, listingView, sheetsFor } from './office.ts';
import { checkRegister, registerView, saveRegister } from './registers.ts';
import { type Caller, hasRole, OWNER } from './caller.ts';
import { READERS } from './rights.ts';
import { byName, type Route, route } from './route.ts';

export const API = '/api/';
/** At a shared desk a save waits this long for someone else's issuing to end. */
const MOST_WAIT_MS = 60_000;

type CallersRoute = <Shape extends z.ZodType, Answer>(
  shape: Shape,
  answer: (input: z.output<Shape>, caller: Caller) => Answer | Promise<Answer>,
) => Route<z.input<Shape>, Answer>;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The page's types are derived from this one's.
function routeTable(places: Places, jobs: Jobs) {
  const [history, undone] = [new RecordHistory(places), new UndoneSaves()];
  const open = ({ key }: { key: string }, caller: Caller): Promise<OpenDossier> => openDossierAt(places, key, caller);
  const undoneIn = async (input: { key: string }): Promise<UndoneSave[]> => undone.of(await open(input, OWNER));

  /** A commit of a file that a spreadsheet has put back would make the loss for good. Without a key, all may be committed. */
  async function askAboutUndone({ key, overOutside = true }: { key?: string; overOutside?: boolean }): Promise<void> {
    if (overOutside) return;
    const files = key === undefined ? ((await history.unsaved().catch(() => null)) ?? []).filter(tableOfFile) : [];
    for (const each of key === undefined ? new Set(files.map(posix.dirname)) : [key]) {
      const found = await undoneIn({ key: each }).catch((error: unknown) =>
        error instanceof Rejection ? [] : Promise.reject(error),
      );
      const tables = found.map(({ saved }) => TABLES[saved.table].chinese);
      if (tables.length > 0)
        throw new Unconfirmed(say('desk.ask.undone', { id: posix.basename(each), tables }), 'overOutside');
    }
  }

  let lastWrite: Promise<unknown> = Promise.resolve();
  const inTurn: CallersRoute = (shape, answer) =>
    route(shape, (input, caller) => {
      const mine = lastWrite.then(() => askAboutUndone(input as object)).then(() => answer(input, caller));
      lastWrite = mine.catch(() => undefined).then(() => undone.forget((input as { key?: string }).key));
      return mine;
    });
  const writing: CallersRoute = (shape, answer) =>
    inTurn(shape, async (input, caller) => {
      const until = Date.now() + (caller.name === null ? 0 : MOST_WAIT_MS);
      while (jobs.holdsWrites && Date.now() < until) await setTimeout(100);
      if (jobs.holdsWrites) throw new Rejection(423, say('desk.busy'));
      return answer(input, caller);
    });

  return {
    'GET overview': route(requests.nothing, (_, caller) => overview(places, caller)),
    'GET heading': route(requests.nothing, () => heading(places)),
    'GET station': route(requests.nothing, () => stationView(places)),
    'POST station': writing(requests.station, (input) => saveStation(places, input)),
    'GET outlines': route(requests.nothing, async () => outlineChoices(await stationAt(places))),
    'POST dossier': writing(requests.newDossier, (input) => createDossier(places, input)),
    'GET dossier': route(requests.dossier, async (input, caller) =>
      dossierView(await open(input, caller), input.key, await undoneIn(input)),
    ),
    'GET version': route(requests.dossier, async (input, caller) => (await open(input, caller)).version),
    'GET sheet': route(requests.sheet, async (input, caller) =>
      sheetView(await open(input, caller), input.table, await undoneIn(input)),
    ),
    'POST check': route(requests.draft, async (input, caller) => checkEdit(await open(input, caller), input)),
    'POST sheet': writing(requests.savedDraft, async (input, caller) => saveEdit(await open(input, caller), input)),
    'GET events': route(requests.offers, async (input, caller) => offerEvents(await open(input, caller), input.date)),
    'POST event': writing(requests.event, async (input, caller) =>
      logEvent(await open(input, caller), { ...input, by: input.handler, saver: input.by }),
    ),
    'GET photograph': route(requests.photograph, async (input, caller) =>
      readPhotograph(await open(input, caller), input.path),
    ),
    'POST photograph': writing(requests.newPhotograph, async (input, caller) =>
      addPhotograph(await open(input, caller), input),
    ),
    'GET workbook': route(requests.dossier, async (input, caller) => workbookFor(await open(input, caller))),
    'POST compare': route(requests.comparison, async (input, caller) =>
      previewImport(await open(input, caller), input),
    ),
    'POST import': writing(requests.imported, async (input, caller) => applyImport(await open(input, caller), input)),
    'POST convert': writing(requests.change, async (input, caller) =>
      convertWorkbooks(await open(input, caller), input),
    ),
    'GET history': route(requests.history, ({ key, skip }) =>
      history.page(skip, key === undefined ? undefined : folderOf(places, key)),
    ),
    'GET effect': route(requests.effect, ({ hash, key }) =>
      history.effect(hash, key === undefined ? undefined : folderOf(places, key)),
    ),
    'GET unsaved': route(requests.nothing, () => history.unsaved()),
    'POST unsaved': writing(requests.outside, (input) =>
      record(places, input.key === undefined ? 'all' : [folderOf(places, input.key).dir], {
        ...input,
        subject: say('desk.commit.outside'),
      }),
    ),
    'GET job': route(requests.anyJob, ({ id }, caller) => {
      const job = jobs.find(id);
      return job && (hasRole(caller, READERS) || job.kind === 'audit') ? job : null;
    }),
    'POST cancel': route(requests.job, ({ id }) => jobs.cancel(id)),
    'POST job': inTurn(requests.task, (task, caller) => startJob(places, task, jobs, caller)),
    'POST remove': writing(requests.removal, async (input, caller) => removeDossier(await open(input, caller), input)),
    'POST renumber': writing(requests.renumbering, async (input, caller) =>
      renumberDossier(await open(input, caller), input),
    ),
    'GET renumbered': route(requests.dossier, ({ key }) => renumberedTo(places, key)),
    'POST outline': writing(requests.otherOutline, async (input, caller) =>
      changeOutline(await open(input, caller), input),
    ),
    'GET dossier-file': route(
      requests.dossierFile,
      async (input, caller) => fileNamed(await open(input, caller), input.name).bytes,
    ),
    'POST set-aside': writing(requests.fileAside, async (input, caller) =>
      setFileAside(await open(input, caller), input),
    ),
    'GET shelf': route(requests.shelf, ({ shelf }) => shelfView(places, shelf)),
    'GET file': route(requests.shelfFile, (input) => readFromShelf(places, input)),
    'POST file': writing(requests.newShelfFile, (input, caller) => putOnShelf(places, input, caller)),
    'POST remove-file': writing(requests.shelfRemoval, (input, caller) => removeFromShelf(places, input, caller)),
    'GET outline-texts': route(requests.nothing, () => outlineTexts(places)),
    'POST check-outline': route(requests.outlineText, (input) => checkOutline(places, input)),
    'GET announcement': route(requests.span, (span) => announcementView(places, span)),
    'GET announcement-workbook': route(requests.span, (span) => announcementWorkbook(places, span)),
    'GET ledger': route(requests.ledger, ({ skip }) => ledgerView(places, skip)),
    'GET register': route(requests.register, ({ table }, caller) => registerView(places, table, caller)),
    'POST check-register': route(requests.registerDraft, (input) => checkRegister(places, input)),
    'POST register': writing(requests.savedRegister, (input, caller) => saveRegister(places, input, caller)),
    'GET listing': route(requests.listing, (wanted) => listingView(places, wanted)),
    'GET listing-workbook': route(requests.listing, async (wanted) =>
      listingWorkbook(await listingView(places, wanted, true)),
    ),
    'GET templates': route(requests.nothing, () => templateNames(places.data)),
    'GET template': route(requests.template, ({ name }) => templateNamed(places.data, name).bytes),
    'POST letter': route(requests.letter, async (input, caller) => letterFor(await open(input, caller), input)),
    'GET record-sheets': route(requests.dossier, async (input, caller) => sheetsFor(await open(input, caller))),
    'GET drafts': route(requests.nothing, (_, caller) => readDrafts(places, caller)),
    'POST draft': route(requests.keptDraft, (input, caller) => writeDraft(places, input, caller)),
  };
}

/** The page takes the types of its requests and their answers from this. */
export type Routes = ReturnType<typeof routeTable>;

export function routesOf(places: Places, jobs: Jobs): Map<string, Route<unknown, unknown>> {
  return byName(routeTable(places, jobs));
}
