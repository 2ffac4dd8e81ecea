import {
  type FoundProblem,
  hasErrors,
  inFolder,
  isError,
  type Message,
  Refusal,
  say,
} from '../../base/messages/index.ts';
import { mapInPool } from '../../base/workers/pool.ts';
import { sibling } from '../../base/workers/sibling.ts';
import { errorAt } from '../../records/tables/index.ts';
import { type CheckedDossier, everyProblem } from '../checked.ts';
import { type DossierFolder, isDataFolder } from '../files/folder.ts';
import { readSourceCommits } from '../git/worktree.ts';
import { Station, type StationOptions } from '../station.ts';
import { Adoption } from './adopt/adopt.ts';
import { OldSite } from './adopt/old-site.ts';
import type { IssueJob, prepare } from './issue-job.ts';
import { type IssuedNotice, noticeOf } from './record.ts';
import { removeUnfinished } from './write.ts';

export interface IssueOptions extends StationOptions {
  data: string;
  /** An earlier site, whose PDFs are adopted before anything is drawn. */
  from?: string;
  /** Each document is signed with this key. */
  key?: IssueJob['key'];
  onIssued: (notice: IssuedNotice) => void;
}

export interface IssueOutcome {
  /** What is wrong with the station's table or outlines, or with a dossier that has documents. */
  problems: FoundProblem[];
  /** The station's other errors, which hold back no document. */
  otherErrors: FoundProblem[];
  /** Says so if the history could not be read. */
  notices?: Message[];
}

/** Drawing takes long enough for a second thread to pay from this many dossiers on. */
const DOSSIERS_WORTH_THREADS = 40;

/** Returns the problems, and the dossiers that have errors. Nothing is drawn for those, since it would replace what was published. */
async function adoptAll(
  station: Station,
  site: OldSite,
  { data: dataDir, asOf, onIssued }: IssueOptions,
): Promise<{ problems: FoundProblem[]; unadopted: Set<DossierFolder> }> {
  const ids = new Set(station.folders.map(({ id }) => id));
  const lacking = [...site.certificates.values()].filter(({ appraisal }) => !ids.has(appraisal));
  const problems = inFolder(
    site.dir,
    lacking.map(({ appraisal: id, number }) =>
      errorAt({ file: 'register.json' }, 1, say('issued.from.noDossier', { id, number })),
    ),
  );
  const unadopted = new Set<DossierFolder>();
  for (const folder of station.folders) {
    const adoption = new Adoption(await station.read(folder), { site, dataDir, library: station.library, asOf });
    await adoption.run();
    adoption.adopted.map(noticeOf).forEach(onIssued);
    problems.push(...inFolder(folder.dir, adoption.problems));
    if (hasErrors(adoption.problems)) unadopted.add(folder);
  }
  return { problems, unadopted };
}

/** Issues every document that the logs call for. A dossier with errors gets none, and the others are not held up. */
export async function issueDocuments(options: IssueOptions): Promise<IssueOutcome> {
  const { data, from, key, workers, onIssued } = options;
  // A wrong passphrase or an expired key must issue nothing, not even an ending.
  if (key) await (await import('./signatures.ts')).openSigner(key.file, key.passphrase, data);
  if (!isDataFolder(data)) throw new Refusal(say('issued.noDataFolder', { dir: data }));
  let station = await Station.open(options);
  if (hasErrors(station.tableProblems))
    return { problems: everyProblem(await station.check()).filter(isError), otherErrors: [] };

  removeUnfinished(data);
  const adoption = from === undefined ? null : await adoptAll(station, new OldSite(from, station.details), options);
  const unadopted = new Set([...(adoption?.unadopted ?? [])].map(({ dir }) => dir));
  // Adopting may have kept further outlines.
  if (adoption) station = await Station.open(options);
  // A number that two dossiers use must not be issued, so the whole station is checked first.
  const { dossiers, general, lists } = await station.check();
  const concerned = dossiers.filter(({ issues, folder }) => issues && !unadopted.has(folder.dir));
  const waiting = concerned.filter(({ unissued }) => unissued.length > 0);
  const notices: Message[] = [];
  const commitOf = waiting.length > 0 ? await readSourceCommits(data, notices) : () => null;
  const results = await mapInPool<typeof prepare>(
    sibling('issue-job', import.meta.url),
    { setup: { ...station.setup, dataDir: data, details: station.details }, key },
    waiting.map(({ folder, appraisal }) => ({
      folder,
      commit: commitOf(folder.dir),
      hasErrors: hasErrors(appraisal.problems),
    })),
    { workers, longFrom: DOSSIERS_WORTH_THREADS, onResult: ({ issued }) => issued.forEach(onIssued) },
  );

  const ofLists = new Set(lists.problems);
  const errors = (found: FoundProblem[], some: CheckedDossier[]): FoundProblem[] =>
    everyProblem({ general: found, dossiers: some }).filter(isError);
  return {
    notices,
    problems: [
      ...(adoption?.problems ?? []),
      ...errors(
        general.filter(({ problem }) => !ofLists.has(problem)),
        concerned,
      ),
      ...results.flatMap(({ folder, problems }) => inFolder(folder.dir, problems)),
    ],
    otherErrors: errors(
      inFolder(data, lists.problems),
      dossiers.filter(({ issues, folder }) => !issues || unadopted.has(folder.dir)),
    ),
  };
}
