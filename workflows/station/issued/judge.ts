import type { Day } from '../../base/calendar/day.ts';
import { hasErrors, inOrder, type Problem, say } from '../../base/messages/index.ts';
import type { Appraisal, IssueHistory, TracedAppraisal } from '../../judge/results/index.ts';
import { type DossierSource, problemAt } from '../../records/dossier/index.ts';
import type { Library } from '../../records/outline/library.ts';
import { openDossier } from '../files/dossier.ts';
import type { DossierFolder } from '../files/folder.ts';
import type { DossierWithPhotographs } from './evidence.ts';
import { citationIn, type DocumentRow, isRecordOf, type IssuingRow, issuingRows } from './issuing-rows.ts';
import { readKeptOutline, withOutline } from './kept-outline.ts';
import { headOfLog, mayChangeGround, withKnownRows } from './log.ts';
import { appraiseWithIssued } from './override.ts';
import { keptOutlineFile } from './paths.ts';
import { isDocument, type IssueRecord, lastOf } from './record.ts';
import { mayHoldEnding, withSalvagedLog } from './salvage.ts';
import { IssuedStore } from './store.ts';
import { outlineWarning } from './warnings.ts';

/** A 更正报告 whose reason holds these words is judged under today's outline instead of the one of its time. */
const UNDER_TODAYS_OUTLINE = '按现行大纲';

export interface OpenedDossier extends DossierWithPhotographs {
  folder: DossierFolder;
  /** The files that it was read from, which need not be those in its folder. */
  source?: DossierSource;
}

export interface JudgeOptions {
  /** It is null for a dossier outside any data folder, from which nothing can have been issued. */
  dataDir: string | null;
  library: Library;
  asOf: Day;
  /** Adds the derivations and the records that documents and pages need. Without it the trail is empty. */
  trail?: boolean;
}

/** A dossier as it stands, once what has been issued from it is taken into account. */
export interface JudgedDossier extends DossierWithPhotographs {
  appraisal: TracedAppraisal;
  basis: IssueHistory['basis'];
  earlierOutline: boolean;
  /** It has an issued document or a certificate, so it is published even when it has errors. */
  hasIssued: boolean;
  /** The records that are dated up to `asOf`. */
  records: IssueRecord[];
  store: IssuedStore | null;
}

/** Reads the dossier again under the text of the outline that its last report was issued under, if that has changed. */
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

/** Lists the rows of the log whose document, ending or 恢复 has no record yet, and the endings whose ground has none. */
export function unissuedRows({ appraisal, records, store }: JudgedDossier): IssuingRow[] {
  return issuingRows(appraisal.timeline).filter((issuing) => {
    const record = records.findLast((each) => isRecordOf(each, issuing));
    // The ledger still knows a record that is lost, and nothing is issued in its place.
    if (!record) return !store?.isInLedger({ ...issuing, copy: 1 });
    return ![citationIn(record), ''].includes(citationIn(issuing.row)) && mayChangeGround(record, store);
  });
}

/** Lists the documents that the log calls for after the last issued one of their kind. */
export function unissuedDocuments({ appraisal, records }: JudgedDossier): DocumentRow[] {
  return issuingRows(appraisal.timeline).filter(
    (issuing): issuing is DocumentRow =>
      isDocument(issuing.kind) && issuing.revision > (lastOf(records, issuing.kind)?.revision ?? 0),
  );
}

/** A certificate that may have ended is never shown as plainly valid, or as merely expired. */
export function inDoubt<Judged extends Appraisal>(appraisal: Judged): Judged {
  const { certificate } = appraisal;
  return certificate && !certificate.ended
    ? { ...appraisal, certificate: { ...certificate, status: 'doubtful' } }
    : appraisal;
}

/** Judges a dossier under the documents that have been issued from it, and checks that those are whole. */
export async function judgeDossier(opened: OpenedDossier, options: JudgeOptions): Promise<JudgedDossier> {
  const { dataDir, library, asOf } = options;
  const store = dataDir === null ? null : new IssuedStore(dataDir, opened.folder.id);
  const { photographs, ...read } = store ? await readWithIssuedOutline(opened, store, library) : opened;
  const salvaged = withSalvagedLog(read.dossier, opened.folder);
  const { dossier, added: unlogged } = store ? withKnownRows(salvaged, store) : { dossier: salvaged, added: [] };
  const all = store?.records ?? [];
  const records = all.filter(({ date }) => date <= asOf);
  const { basis, ...found } = appraiseWithIssued({ dossier, photographs }, { ...options, store, records: all });
  const isInDoubt =
    hasErrors(found.appraisal.problems) && mayHoldEnding(salvaged, opened.source?.files ?? [], found.appraisal);
  const appraisal = isInDoubt ? inDoubt(found.appraisal) : found.appraisal;
  const today = opened.dossier.outline && library.find(opened.dossier.outline.info.id);
  const earlierOutline = appraisal.outline !== null && appraisal.outline.digest !== today?.info.digest;
  const hasIssued = records.length > 0 || appraisal.certificate !== null;
  const judged = { appraisal, basis, dossier, photographs, earlierOutline, hasIssued, records, store };
  if (!store) return judged;

  store.readAll();
  const added = [...store.problems];
  const differs = earlierOutline && basis === 'records' && outlineWarning(appraisal, opened.dossier);
  if (differs) added.push(problemAt(dossier, 'warning', appraisal.report?.cell ?? headOfLog(dossier), differs));
  const rows = unlogged.map(({ date, event, note }) => `${date} ${event} ${note === event ? '' : note}`.trim());
  const { lost, renamed } = opened.folder;
  if (rows.length > 0 && !lost)
    added.push(problemAt(dossier, 'warning', headOfLog(dossier), say('issued.notInLog', { rows })));
  // A dossier whose folder is gone has no table to blame.
  const blame = (severity: Problem['severity'], key: 'lost' | 'elsewhere' | 'renamed'): number =>
    added.push({ severity, file: '.', line: 1, message: say(`issued.${key}`, { id: dossier.id }) });
  if (renamed) blame('error', 'renamed');
  else if (lost && all.length > 0 && all.every(({ recovered }) => recovered)) blame('warning', 'elsewhere');
  else if (lost) blame('error', 'lost');
  if (added.length === 0) return judged;
  return { ...judged, appraisal: { ...appraisal, problems: inOrder([...(lost ? [] : appraisal.problems), ...added]) } };
}
