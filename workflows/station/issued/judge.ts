import { resolve } from 'node:path';
import type { Day } from '../../base/calendar/day.ts';
import type { Dossier, DossierSource } from '../../records/dossier/dossier.ts';
import { problemAt } from '../../records/dossier/problem-at.ts';
import type { Appraisal } from '../../judge/results/appraisal.ts';
import type { IssueHistory } from '../../judge/results/issued.ts';
import type { TracedAppraisal } from '../../judge/results/trail.ts';
import { type Message, say } from '../../base/messages/message.ts';
import { hasErrors, inOrder, type Problem } from '../../base/messages/problem.ts';
import type { Library } from '../../records/outline/library.ts';
import { openDossier } from '../files/dossier.ts';
import type { DossierFolder } from '../files/folder.ts';
import { type DocumentRow, isRecordOf, type IssuingRow, issuingRows } from './issuing-rows.ts';
import type { DossierWithPhotographs } from './evidence.ts';
import { readKeptOutline, withOutline } from './kept-outline.ts';
import { headOfLog } from './log.ts';
import { keptOutlineFile } from './paths.ts';
import { type IssueRecord, lastOf } from './record.ts';
import { reconcile } from './reconcile.ts';
import { withSalvagedLog } from './salvage.ts';
import { IssuedStore } from './store.ts';
import { outlineWarning } from './warnings.ts';

/** A 更正报告 whose reason holds these words is judged under today's outline instead of the one of its time. */
const UNDER_TODAYS_OUTLINE = '按现行大纲';

export interface OpenedDossier extends DossierWithPhotographs {
  folder: DossierFolder;
  /** The files that it was read from, when they are a draft and not those in its folder. */
  source?: DossierSource;
}

export interface JudgeOptions<Judged extends Appraisal> {
  /** It is null for a dossier outside any data folder, which can have nothing fixed. */
  dataDir: string | null;
  library: Library;
  asOf: Day;
  judge: (dossier: Dossier, asOf: Day) => Judged;
  /** Warns of documents that are not fixed yet, and checks the PDFs of those that are. */
  remind?: boolean;
}

/** A dossier as it stands, once what has been issued from it is taken into account. */
export interface JudgedDossier<Judged extends Appraisal = TracedAppraisal> extends DossierWithPhotographs {
  appraisal: Judged | TracedAppraisal;
  basis: IssueHistory['basis'];
  earlierOutline: boolean;
  /** It has a fixed document or a certificate, so it is published even when it has errors. */
  hasIssued: boolean;
  /** The records that are dated up to `asOf`. */
  records: IssueRecord[];
  store: IssuedStore | null;
  /** Days on which the standing may change although no table names them. */
  days: Day[];
}

/** The dossier as the outline of its last fixed report reads it. */
async function readWithIssuedOutline(
  opened: OpenedDossier,
  store: IssuedStore,
  library: Library,
): Promise<DossierWithPhotographs> {
  const report = lastOf(store.records, 'report');
  if (!report || opened.dossier.outline?.info.digest === report.outlineDigest) return opened;
  const corrections = issuingRows(opened.dossier.log).filter(({ kind }) => kind === 'report');
  if (corrections.slice(report.revision).some(({ row }) => row.note.includes(UNDER_TODAYS_OUTLINE))) return opened;
  const earlier = readKeptOutline(store.dataDir, report.outlineDigest);
  if (earlier) return openDossier(opened.folder, withOutline(library, earlier), opened.source);
  store.refuse(keptOutlineFile(store.dataDir, report.outlineDigest), say('issued.outlineLost'));
  return opened;
}

/** The rows of the log whose document or ending has no record yet. */
export function unissuedRows({ appraisal, records }: JudgedDossier<Appraisal>): IssuingRow[] {
  return issuingRows(appraisal.timeline).filter((issuing) => !records.some((record) => isRecordOf(record, issuing)));
}

/** The documents that the appraisal's log has issued since the last fixed one of their kind. */
export function unissuedDocuments({ appraisal, records }: JudgedDossier<Appraisal>): DocumentRow[] {
  return issuingRows(appraisal.timeline).filter(
    (issuing): issuing is DocumentRow =>
      issuing.kind !== 'ending' && issuing.revision > (lastOf(records, issuing.kind)?.revision ?? 0),
  );
}

/** Judges a dossier in the light of its fixed documents. With none, and no ending to protect, that is `judge` alone. */
export async function judgeDossier<Judged extends Appraisal>(
  opened: OpenedDossier,
  { dataDir, library, asOf, judge, remind }: JudgeOptions<Judged>,
): Promise<JudgedDossier<Judged>> {
  const store = dataDir === null ? null : new IssuedStore(dataDir, opened.folder.id);
  const { photographs, ...read } = store ? await readWithIssuedOutline(opened, store, library) : opened;
  const dossier = withSalvagedLog(read.dossier, opened.folder);
  const every = store?.records ?? [];
  const records = every.filter(({ date }) => date <= asOf);
  const reconciled = reconcile({ dossier, photographs }, { store, records: every, asOf, judge });
  const { appraisal } = reconciled;
  const today = opened.dossier.outline && library.find(opened.dossier.outline.info.id);
  const earlierOutline = appraisal.outline !== null && appraisal.outline.digest !== today?.info.digest;
  const hasIssued = records.length > 0 || appraisal.certificate !== null;
  const days = every.map(({ date }) => date);
  const standing = { ...reconciled, dossier, photographs, earlierOutline, hasIssued, records, store, days };
  if (!store) return standing;

  const added: Problem[] = [];
  const warn = (message: Message, cell = headOfLog(dossier)): void =>
    void added.push(problemAt(dossier, 'warning', cell, message));
  const differs = earlierOutline && standing.basis === 'records' && outlineWarning(appraisal, opened.dossier);
  if (differs) warn(differs, appraisal.report?.cell);
  if (remind) {
    for (const record of every) store.pdf(record);
    for (const { row } of hasErrors(appraisal.problems) ? [] : unissuedDocuments(standing))
      warn(say('issued.notFixed', { event: row.event }), row.cell);
  }
  added.push(...store.problems);
  // A dossier whose folder is gone has no table to blame.
  const lost = store.folder === resolve(opened.folder.dir);
  if (lost) added.push({ severity: 'error', file: '.', line: 1, message: say('issued.lost', { id: dossier.id }) });
  if (added.length === 0) return standing;
  return {
    ...standing,
    appraisal: { ...appraisal, problems: inOrder([...(lost ? [] : appraisal.problems), ...added]) },
  };
}
