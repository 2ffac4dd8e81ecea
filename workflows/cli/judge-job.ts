import type { Appraisal } from '../findings/appraisal.ts';
import { appraise } from '../appraisal/appraise.ts';
import { summarise } from '../appraisal/summary.ts';
import type { Day } from '../calendar/day.ts';
import type { Lang } from '../messages/message.ts';
import type { Problem } from '../messages/problem.ts';
import { libraryOf, type OutlineSource } from '../outline/library.ts';
import { openDossier, sourceOf } from '../register/dossier.ts';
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
  /** A `Summary` without its problems, as JSON: text crosses threads many times faster than its objects. */
  summary?: string;
  text?: string;
  tasks?: Task[];
}

export function prepare({
  sources,
  asOf,
  lang,
  view,
}: Request & { sources: OutlineSource[] }): (folder: DossierFolder) => Promise<Judged> {
  const { library } = libraryOf(sources);
  return async (folder) => {
    const source = sourceOf(folder);
    const { dossier } = await openDossier(folder, library, source);
    const appraisal = appraise(dossier, asOf);
    const { id, state, product, problems } = appraisal;
    const judged = { id, dir: folder.dir, state, product, problems, claims: claimsOf(appraisal) };
    if (view === 'json') {
      const summary = { ...summarise({ ...appraisal, problems: [] }, lang), problems: undefined };
      return { ...judged, summary: JSON.stringify(summary) };
    }
    return view === 'tasks'
      ? { ...judged, tasks: tasksOf(appraisal) }
      : { ...judged, text: describe(appraisal, lang, view === 'whole') };
  };
}
