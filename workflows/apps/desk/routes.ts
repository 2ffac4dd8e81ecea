import { posix } from 'node:path';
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

/** It checks what it is given, so at run time it may be given anything. */
type Route<Input, Answer> = (input: Input) => Promise<Answer>;

function route<Shape extends z.ZodType, Answer>(
  shape: Shape,
  answer: (input: z.output<Shape>) => Answer | Promise<Answer>,
): Route<z.input<Shape>, Answer> {
  return async (input) => {
    const { success, data } = shape.safeParse(input);
    if (!success) throw new Rejection(400, say('desk.badRequest'));
    return answer(data);
  };
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- The page's types are derived from this one's.
function routeTable(places: Places, jobs: Jobs) {
  const [history, undone] = [new RecordHistory(places), new UndoneSaves()];
  const open = ({ key }: { key: string }): Promise<OpenDossier> => openDossierAt(places, key);
  const undoneIn = async (input: { key: string }): Promise<UndoneSave[]> => undone.of(await open(input));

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
  const inTurn: typeof route = (shape, answer) =>
    route(shape, (input) => {
      const mine = lastWrite.then(() => askAboutUndone(input as object)).then(() => answer(input));
      lastWrite = mine.catch(() => undefined).then(() => undone.forget());
      return mine;
    });
  const writing: typeof route = (shape, answer) =>
    inTurn(shape, (input) => {
      jobs.refuseWrites();
      return answer(input);
    });

  return {
    'GET overview': route(requests.nothing, () => overview(places)),
    'GET heading': route(requests.nothing, () => heading(places)),
    'GET station': route(requests.nothing, () => stationView(places)),
    'POST station': writing(requests.station, (input) => saveStation(places, input)),
    'GET outlines': route(requests.nothing, async () => outlineChoices(await stationAt(places))),
    'POST dossier': writing(requests.newDossier, (input) => createDossier(places, input)),
    'GET dossier': route(requests.dossier, async (input) =>
      dossierView(await open(input), input.key, await undoneIn(input)),
    ),
    'GET version': route(requests.dossier, async (input) => (await open(input)).version),
    'GET sheet': route(requests.sheet, async (input) =>
      sheetView(await open(input), input.table, await undoneIn(input)),
    ),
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
    'GET job': route(requests.nothing, () => jobs.latest),
    'POST cancel': route(requests.job, ({ id }) => jobs.cancel(id)),
    'POST job': inTurn(requests.task, (task) => startJob(places, task, jobs)),
    'POST remove': writing(requests.removal, async (input) => removeDossier(await open(input), input)),
    'POST renumber': writing(requests.renumbering, async (input) => renumberDossier(await open(input), input)),
    'GET renumbered': route(requests.dossier, ({ key }) => renumberedTo(places, key)),
    'POST outline': writing(requests.otherOutline, async (input) => changeOutline(await open(input), input)),
    'GET dossier-file': route(requests.dossierFile, async (input) => fileNamed(await open(input), input.name).bytes),
    'POST set-aside': writing(requests.fileAside, async (input) => setFileAside(await open(input), input)),
    'GET shelf': route(requests.shelf, ({ shelf }) => shelfView(places, shelf)),
    'GET file': route(requests.shelfFile, (input) => readFromShelf(places, input)),
    'POST file': writing(requests.newShelfFile, (input) => putOnShelf(places, input)),
    'POST remove-file': writing(requests.shelfRemoval, (input) => removeFromShelf(places, input)),
    'GET outline-texts': route(requests.nothing, () => outlineTexts(places)),
    'POST check-outline': route(requests.outlineText, (input) => checkOutline(places, input)),
    'GET announcement': route(requests.span, (span) => announcementView(places, span)),
    'GET announcement-workbook': route(requests.span, (span) => announcementWorkbook(places, span)),
    'GET ledger': route(requests.ledger, ({ skip }) => ledgerView(places, skip)),
    'GET register': route(requests.register, ({ table }) => registerView(places, table)),
    'POST check-register': route(requests.registerDraft, (input) => checkRegister(places, input)),
    'POST register': writing(requests.savedRegister, (input) => saveRegister(places, input)),
    'GET listing': route(requests.listing, (wanted) => listingView(places, wanted)),
    'GET listing-workbook': route(requests.listing, async (wanted) =>
      listingWorkbook(await listingView(places, wanted, true)),
    ),
    'GET templates': route(requests.nothing, () => templateNames(places.data)),
    'GET template': route(requests.template, ({ name }) => templateNamed(places.data, name).bytes),
    'POST letter': route(requests.letter, async (input) => letterFor(await open(input), input)),
    'GET record-sheets': route(requests.dossier, async (input) => sheetsFor(await open(input))),
    'GET drafts': route(requests.nothing, () => readDrafts(places)),
    'POST draft': route(requests.keptDraft, (input) => writeDraft(places, input)),
  };
}

/** The page takes the types of its requests and their answers from this. */
export type Routes = ReturnType<typeof routeTable>;

/** What the page can ask, by method and path. An answer is bytes, or is sent as JSON. */
export function routesOf(places: Places, jobs: Jobs): Map<string, Route<unknown, unknown>> {
  return new Map(Object.entries(routeTable(places, jobs) as Record<string, Route<never, unknown>>)) as Map<
    string,
    Route<unknown, unknown>
  >;
}
