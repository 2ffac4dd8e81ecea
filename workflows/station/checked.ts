import type { Day } from '../base/calendar/day.ts';
import { type FoundProblem, inFolder, say } from '../base/messages/index.ts';
import { fold } from '../base/text/fold.ts';
import { type Task, tasksOf } from '../judge/appraisal/tasks.ts';
import type { Appraisal } from '../judge/results/index.ts';
import { registerProblems } from './cross-checks/links.ts';
import type { DossierFolder } from './files/folder.ts';
import { inDoubt } from './issued/judge.ts';
import type { Lists } from './lists/read.ts';
import type { DossierStatus } from './status.ts';

export interface CheckedDossier extends DossierStatus {
  folder: DossierFolder;
  /** The digest of its files. It is null when it has errors of its own. */
  digest: string | null;
}

/** How a whole station stands on one day. */
export interface StationStatus {
  /** Their problems include those that they have with each other. */
  dossiers: CheckedDossier[];
  lists: Lists;
  /** Every page and document rests on the station's table, so nothing is sound while that has an error. */
  detailsAreSound: boolean;
  /** The problems that belong to no dossier: those of the outlines, the station's table and fonts, and the lists. */
  general: FoundProblem[];
}

/** Adds to each dossier the problems that it has with the others, such as a number that is used twice. */
export function crossChecked(dossiers: readonly CheckedDossier[], asOf: Day): CheckedDossier[] {
  const across = registerProblems(
    dossiers.map(({ appraisal }) => appraisal),
    asOf,
  );
  // An ending that was logged in a copy of a dossier's folder may be meant for the dossier itself.
  const numberOf = ({ appraisal }: CheckedDossier): string => fold(appraisal.certificate?.number ?? '');
  const ending = new Set(
    dossiers
      .filter(({ appraisal: { certificate } }) => certificate?.ended ?? certificate?.status === 'doubtful')
      .map(numberOf),
  );
  return dossiers.map((dossier, index) => {
    const appraisal = ending.has(numberOf(dossier)) ? inDoubt(dossier.appraisal) : dossier.appraisal;
    const problems = [...(across[index] ?? []), ...appraisal.problems];
    return problems.length === appraisal.problems.length
      ? dossier
      : { ...dossier, appraisal: { ...appraisal, problems } };
  });
}

export function everyProblem({ general, dossiers }: Pick<StationStatus, 'general' | 'dossiers'>): FoundProblem[] {
  return [...general, ...dossiers.flatMap(({ folder, appraisal }) => inFolder(folder.dir, appraisal.problems))];
}

/** Gives a function that lists what is still to be done about one of these dossiers, its errors aside. */
export function tasksAmong(dossiers: readonly CheckedDossier[]): (appraisal: Appraisal) => Task[] {
  const retests = new Map(
    dossiers.flatMap(({ appraisal }) =>
      appraisal.retestOf ? [[fold(appraisal.retestOf.id), appraisal] as const] : [],
    ),
  );
  return (appraisal) => {
    const { id, report, certificate } = appraisal;
    const [retest, date] = [retests.get(fold(id)), report?.retestRequestedOn];
    const toDo = [
      ...(date && !retest ? [say('status.retest', { date })] : []),
      ...(retest?.verdict === 'fail' && certificate?.status === 'valid'
        ? [say('status.retestFailed', { id: retest.id, number: certificate.number })]
        : []),
    ];
    return [
      ...tasksOf(appraisal),
      ...toDo.map((what): Task => ({ list: 'waiting', what, due: null, estimated: false })),
    ];
  };
}
