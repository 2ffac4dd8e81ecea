import type { Day } from '../../base/calendar/day.ts';
import type { SealArea } from '../../documents/seal-area.ts';
import { certificateInterpretations } from '../../judge/appraisal/documents.ts';
import { publicAppraisal } from '../../judge/appraisal/editions/public.ts';
import type { TracedAppraisal } from '../../judge/results/index.ts';
import { isEvent } from '../../records/dossier/events.ts';
import type { StationDetails } from '../../records/dossier/index.ts';
import { splitLog } from '../../records/dossier/log.ts';
import { type DossierWithPhotographs, evidenceRows, keptRows, tableDigests } from './evidence.ts';
import { factsOf } from './facts.ts';
import { citationIn, type IssuingRow, issuingRows, loggedEvent, rowsUpTo } from './issuing-rows.ts';
import { type IssueRecord, RECORD_FORMAT } from './record.ts';
import { fileDigest } from './store.ts';
import type { IssuedDocument } from './write.ts';

/** Who made a document, and from what. */
export interface Origin {
  station: StationDetails;
  version: string;
  commit: string | null;
  /** The day as of which it is issued. */
  asOf: Day;
}

/** Puts together what is kept of a document or an ending. `appraisal` is as it stood at that row of the log. */
export function issuedDocument(
  evidence: DossierWithPhotographs,
  { kind, revision, row }: IssuingRow,
  appraisal: TracedAppraisal,
  pdf: Uint8Array | null,
  { station, version, commit, asOf }: Origin,
  sealAreas?: SealArea[],
): IssuedDocument {
  const { dossier } = evidence;
  const { id, outline, trail } = appraisal;
  if (!outline) throw new Error(`${id} has issued a document without an outline.`);
  const shown = publicAppraisal(appraisal);
  // A row that the machines refused has changed nothing, and may hold any words, so it is not kept.
  const taken = appraisal.timeline.filter(({ machine }) => machine !== 'appraisal');
  const upToRow = [
    ...splitLog(dossier.log)[0].filter(({ event }) => isEvent(event)),
    ...rowsUpTo(taken, { kind, revision }),
  ];
  const isReport = kind === 'report';
  const event = loggedEvent(row);
  // The words of an ending are free text, so only the item that they cite is kept.
  event.note = citationIn(row) || event.note;

  const record: IssueRecord = {
    format: RECORD_FORMAT,
    ...{ kind, id, number: appraisal[isReport ? 'report' : 'certificate']?.number ?? '', revision, copy: 1 },
    ...event,
    ...{ pdf: pdf && fileDigest(pdf), drawn: pdf && fileDigest(pdf), signature: 'none', adopted: false },
    ...(sealAreas && { sealAreas }),
    late: isReport && issuingRows(dossier.log, asOf).some((later) => later.kind === kind && later.revision > revision),
    ...{ version, commit, digest: (isReport ? trail.reportDigest : trail.certificateDigest) ?? '' },
    outlineDigest: outline.digest,
    // The site's 备案 numbers are on no document, so they are not kept.
    station: Object.fromEntries(Object.entries(station).filter(([key]) => key !== 'filing')) as StationDetails,
    facts: factsOf(shown, outline, certificateInterpretations(dossier)),
    log: [...upToRow.slice(0, -1).map(loggedEvent), event],
    tables: isReport ? tableDigests(evidence) : null,
  };
  return { record, pdf, rows: isReport ? keptRows(evidenceRows(evidence, row.date), trail.tables) : null };
}
