import type { Appraisal, Summary } from '../appraisal/appraisal.ts';
import { appraise } from '../appraisal/appraise.ts';
import { summarise } from '../appraisal/summary.ts';
import type { Day } from '../calendar/day.ts';
import type { Lang } from '../messages/message.ts';
import type { Problem } from '../messages/problem.ts';
import { type Library, loadLibrary, type OutlineSource } from '../outline/library.ts';
import { openDossier } from '../register/dossier.ts';
import type { DossierFolder } from '../register/folder.ts';
import { type Claims, claimsOf } from '../register/links.ts';
import { describe } from './describe.ts';
import { type Task, tasksOf } from './waiting.ts';

export interface Request {
  asOf: Day;
  lang: Lang;
  /** What the command will print. Only that is made, and sent back from a worker. */
  view: 'json' | 'brief' | 'whole' | 'tasks';
}

export interface Judged extends Pick<Appraisal, 'id' | 'state' | 'product'> {
  dir: string;
  claims: Claims;
  problems: Problem[];
  summary?: Omit<Summary, 'problems'>;
  text?: string;
  tasks?: Task[];
}

const libraries = new Map<string, ReturnType<typeof loadLibrary>>();

/** The calling thread needs the outlines for their errors, and again when it joins in the work. */
export function libraryOf(sources: readonly OutlineSource[]): { library: Library; problems: Problem[] } {
  const key = JSON.stringify(sources);
  const loaded = libraries.get(key) ?? loadLibrary(sources);
  libraries.set(key, loaded);
  return loaded;
}

export function prepare({
  sources,
  asOf,
  lang,
  view,
}: Request & { sources: OutlineSource[] }): (folder: DossierFolder) => Promise<Judged> {
  const { library } = libraryOf(sources);
  return async (folder) => {
    const appraisal = appraise((await openDossier(folder, library)).dossier, asOf);
    const { id, state, product, problems } = appraisal;
    const judged = { id, dir: folder.dir, state, product, problems, claims: claimsOf(appraisal) };
    if (view === 'json') return { ...judged, summary: summarise({ ...appraisal, problems: [] }, lang) };
    return view === 'tasks'
      ? { ...judged, tasks: tasksOf(appraisal) }
      : { ...judged, text: describe(appraisal, lang, view === 'whole') };
  };
}
