import type { Appraisal } from '../../judge/results/appraisal.ts';
import { appraise } from '../../judge/appraisal/appraise.ts';
import { summarise } from '../../judge/appraisal/summary.ts';
import type { Day } from '../../base/calendar/day.ts';
import { printProblems } from '../../documents/printable.ts';
import type { StationDetails } from '../../records/dossier/station.ts';
import { judgeDossier, unissuedDocuments } from '../../station/issued/judge.ts';
import type { Lang } from '../../base/messages/message.ts';
import { inOrder, type Problem } from '../../base/messages/problem.ts';
import { libraryOf, type OutlineSource } from '../../records/outline/library.ts';
import type { Certified, PublicEntry } from '../../publish/pages/entry.ts';
import { openDossier } from '../../station/files/dossier.ts';
import type { DossierFolder } from '../../station/files/folder.ts';
import { stationFonts } from '../../station/files/fonts.ts';
import { type Claims, claimsOf } from '../../station/cross-checks/links.ts';
import { describe } from './describe.ts';
import { type Task, tasksOf } from '../../judge/appraisal/tasks.ts';

export interface Request {
  asOf: Day;
  lang: Lang;
  /** What the command will print. Only that is made, and sent back from a worker. */
  view: 'json' | 'brief' | 'whole' | 'tasks' | 'entries';
}

export interface Judged extends Pick<Appraisal, 'id' | 'state' | 'product'> {
  dir: string;
  claims: Claims;
  problems: Problem[];
  /** A `Summary` without its problems, as JSON: text crosses threads many times faster than its objects. */
  summary?: string;
  text?: string;
  tasks?: Task[];
  /** Its certificate as the public register has it, if the job asked for that. */
  entry?: PublicEntry;
}

interface Job extends Request {
  sources: OutlineSource[];
  /** Both are null for dossiers outside any data folder. */
  dataDir: string | null;
  station: StationDetails | null;
  withEntries: boolean;
}

/** Making an entry loads the dictionary of pinyin, so it is made only for those who need it. */
async function entryFor(appraisal: Appraisal): Promise<PublicEntry | undefined> {
  const { entryOf } = await import('../../publish/pages/entry.ts');
  return appraisal.certificate && appraisal.outline ? entryOf(appraisal as Certified) : undefined;
}

export function prepare({
  sources,
  dataDir,
  station,
  asOf,
  lang,
  view,
  withEntries,
}: Job): (folder: DossierFolder) => Promise<Judged> {
  const { library } = libraryOf(sources);
  const fonts = stationFonts(dataDir);
  return async (folder) => {
    const opened = { folder, ...(await openDossier(folder, library)) };
    const standing = await judgeDossier(opened, { dataDir, library, asOf, judge: appraise, remind: true });
    const { dossier, photographs, appraisal } = standing;
    const { id, state, product } = appraisal;
    const isDrawn =
      view !== 'tasks' &&
      view !== 'entries' &&
      (standing.records.length === 0 || unissuedDocuments(standing).length > 0);
    const unprintable = isDrawn ? await printProblems(dossier, appraisal, { station, photographs, fonts }) : [];
    const problems = inOrder([...appraisal.problems, ...unprintable]);
    const entry = withEntries ? await entryFor(appraisal) : undefined;
    const judged = { id, dir: folder.dir, state, product, problems, claims: claimsOf(appraisal), entry };
    if (view === 'entries') return judged;
    if (view === 'json') {
      const summary = { ...summarise({ ...appraisal, problems: [] }, lang), problems: undefined };
      return { ...judged, summary: JSON.stringify(summary) };
    }
    return view === 'tasks'
      ? { ...judged, tasks: tasksOf(appraisal) }
      : { ...judged, text: describe(appraisal, lang, view === 'whole') };
  };
}
