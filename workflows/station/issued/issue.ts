import { join } from 'node:path';
import { takeLock } from '../../base/disk/lock.ts';
import {
  type FoundProblem,
  hasErrors,
  inFolder,
  isError,
  type Message,
  Refusal,
  say,
} from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { mapInPool } from '../../base/workers/pool.ts';
import { sibling } from '../../base/workers/sibling.ts';
import { type CheckedDossier, everyProblem } from '../checked.ts';
import { isDataFolder } from '../files/folder.ts';
import { readSourceCommits } from '../git/worktree.ts';
import { type SiteCopy, withCopy } from '../published/copy.ts';
import { Station, type StationOptions } from '../station.ts';
import { waitingInWords, type WaitingRow } from '../status.ts';
import type { FromSiteOutcome } from './adopt/from-site.ts';
import type { IssueJob, prepare } from './issue-job.ts';
import { catchUp, withdraw } from './ledger/append.ts';
import { readLedger } from './ledger/file.ts';
import { headOf } from './ledger/lines.ts';
import { type IssuedNotice, noticeOf } from './record.ts';
import { removeUnfinished } from './write.ts';

export interface IssueOptions extends StationOptions {
  data: string;
  /** A published site, or where it is. What it has and the data folder lacks is taken before anything is drawn. */
  from?: string | SiteCopy;
  /** Only these dossiers' documents are issued. */
  only?: readonly string[];
  /** Only the rows for which this holds are issued. */
  isChosen?: (id: string, row: WaitingRow) => boolean;
  /** Each document is signed with this key. */
  key?: IssueJob['key'];
  /** Issued documents that the station has signed on its own device. */
  signed?: readonly string[];
  /** The paths on the site of files that are to leave it. */
  withdraw?: readonly string[];
  onIssued: (notice: IssuedNotice) => void;
  onWait?: () => void;
}

export interface IssueOutcome {
  /** What is wrong with the station's table or outlines, or with a chosen dossier that has documents. */
  problems: FoundProblem[];
  /** The station's other errors, which hold back no document. */
  otherErrors: FoundProblem[];
  /** Why a signed copy was not kept. */
  refusals: Message[];
  /** What else the user should know, such as how far the ledger has got. */
  notices: Message[];
}

/** Drawing takes long enough for a second thread to pay from this many dossiers on. */
const DOSSIERS_WORTH_THREADS = 40;

/** Gives the rows that are to be issued, of each dossier that was asked for. */
function chosenRows(
  dossiers: readonly CheckedDossier[],
  { only, isChosen = () => true }: Pick<IssueOptions, 'only' | 'isChosen'>,
): Map<CheckedDossier, WaitingRow[]> {
  const unknown = only?.filter((id) => !dossiers.some(({ folder }) => fold(folder.id) === fold(id))) ?? [];
  if (unknown.length > 0) throw new Refusal(say('issued.noSuchDossier', { ids: unknown }));
  const named = dossiers.filter(({ folder }) => only?.some((id) => fold(id) === fold(folder.id)) ?? true);
  return new Map(named.map((each) => [each, each.unissued.filter((row) => isChosen(each.folder.id, row))]));
}

/** An ending is recorded whatever is wrong with its dossier, unless its certificate may be another dossier's. */
function withoutRivalEndings(rows: WaitingRow[], { appraisal, folder }: CheckedDossier, dataDir: string): WaitingRow[] {
  const isRival = appraisal.problems.some(({ message }) => message.key === 'register.certificateTwice');
  return isRival && !readLedger(dataDir).byDossier.has(folder.id.normalize('NFC')) ? [] : rows;
}

/** Says of each row that waits whether it would be issued. It writes nothing. */
export async function wouldIssue(options: StationOptions & Pick<IssueOptions, 'data' | 'only'>): Promise<Message[]> {
  const station = await Station.open(options);
  const { dossiers } = await station.check();
  return [...chosenRows(dossiers, options)].flatMap(([dossier, rows]) =>
    rows.map((row) => {
      const isFree =
        !hasErrors(station.tableProblems) &&
        withoutRivalEndings(rows, dossier, options.data).length > 0 &&
        (row.kind === 'ending' || !hasErrors(dossier.appraisal.problems));
      return say(isFree ? 'issued.would' : 'issued.wouldNot', { what: waitingInWords(dossier.folder.id, row) });
    }),
  );
}

async function issueUnderLock(options: IssueOptions, scratch: string): Promise<IssueOutcome> {
  const { data, from, key, workers, asOf } = options;
  const touched = new Set<string>();
  const onIssued = (notice: IssuedNotice): void => (touched.add(notice.id), options.onIssued(notice));
  let station = await Station.open(options);
  const outcome: IssueOutcome = { problems: [], otherErrors: [], refusals: [], notices: [] };
  if (hasErrors(station.tableProblems))
    return { ...outcome, problems: everyProblem(await station.check()).filter(isError) };
  removeUnfinished(data);
  const linesBefore = readLedger(data).lines.length;

  let adoption: FromSiteOutcome | undefined;
  if (from !== undefined) {
    const { takeFromSite } = await import('./adopt/from-site.ts');
    const take = (site: SiteCopy): Promise<FromSiteOutcome> =>
      takeFromSite(station, site, { dataDir: data, scratch, onIssued });
    adoption = await (typeof from === 'string' ? withCopy(from, take) : take(from));
    outcome.notices.push(...adoption.notices);
    // There may now be further dossiers and kept outlines.
    station = await Station.open(options);
  }

  // A number that two dossiers use must not be issued, so the whole station is checked first.
  const { dossiers, general, lists } = await station.check();
  const chosen = chosenRows(dossiers, options);
  const concerned = new Set(
    [...chosen.keys()].filter(({ issues, folder }) => issues && !adoption?.unadopted.has(folder.dir)),
  );
  const rowsOf = (dossier: CheckedDossier): WaitingRow[] =>
    concerned.has(dossier) ? withoutRivalEndings(chosen.get(dossier) ?? [], dossier, data) : [];
  const lacksRows = ({ appraisal }: CheckedDossier): boolean =>
    appraisal.problems.some(({ message }) => message.key === 'issued.rowsNotHere');
  const waiting = dossiers.filter((dossier) => rowsOf(dossier).length > 0 || lacksRows(dossier));
  const commitOf = waiting.length > 0 ? await readSourceCommits(data, outcome.notices) : () => null;
  const results = await mapInPool<typeof prepare>(
    sibling('issue-job', import.meta.url),
    { setup: { ...station.setup, dataDir: data, details: station.details }, key },
    waiting.map((dossier) => ({
      ...{ folder: dossier.folder, rows: rowsOf(dossier), commit: commitOf(dossier.folder.dir) },
      hasErrors: hasErrors(dossier.appraisal.problems),
    })),
    { workers, longFrom: DOSSIERS_WORTH_THREADS, onResult: ({ issued }) => issued.forEach(onIssued) },
  );

  for (const file of options.signed ?? []) {
    const kept = await (await import('./signatures.ts')).keepSignedCopy(file, data);
    if (kept && 'key' in kept) outcome.refusals.push(kept);
    else if (kept) onIssued(noticeOf(kept));
  }

  // An ending whose new ground has no record yet would be fixed with its old one.
  const behind = dossiers.filter(
    ({ awaitsLedger, unissued }) => awaitsLedger && unissued.every(({ kind }) => kind !== 'ending'),
  );
  catchUp(data, [...behind.map(({ folder }) => folder.id), ...touched], scratch);
  for (const path of options.withdraw ?? [])
    if (withdraw(data, path, asOf, scratch)) outcome.notices.push(say('ledger.withdrawn', { path }));
  const head = headOf(readLedger(data));
  if (head.lines !== linesBefore) outcome.notices.push(say('lists.announce.ledger', { ...head }));

  const ofLists = new Set(lists.problems);
  const errors = (found: FoundProblem[], some: CheckedDossier[]): FoundProblem[] =>
    everyProblem({ general: found, dossiers: some }).filter(isError);
  return {
    ...outcome,
    problems: [
      ...(adoption?.problems ?? []),
      ...errors(
        general.filter(({ problem }) => !ofLists.has(problem)),
        [...concerned],
      ),
      ...results.flatMap(({ folder, problems }) => inFolder(folder.dir, problems)),
    ],
    otherErrors: errors(
      inFolder(data, lists.problems),
      dossiers.filter((dossier) => !concerned.has(dossier)),
    ),
  };
}

/** Issues the documents that the logs call for. A dossier with errors gets none, and the others are not held up. */
export async function issueDocuments(options: IssueOptions): Promise<IssueOutcome> {
  const { data, key, onWait } = options;
  // A wrong passphrase or an expired key must issue nothing, not even an ending.
  if (key) await (await import('./signatures.ts')).openSigner(key.file, key.passphrase, data);
  if (!isDataFolder(data)) throw new Refusal(say('issued.noDataFolder', { dir: data }));
  const lock = await takeLock(join(data, 'issued', '.lock'), { onWait });
  try {
    return await issueUnderLock(options, lock.scratch);
  } finally {
    await lock.release();
  }
}
