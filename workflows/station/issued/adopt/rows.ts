import { hasErrors } from '../../../base/messages/index.ts';
import { appraiseWithTrail } from '../../../judge/appraisal/trace.ts';
import type { TracedAppraisal } from '../../../judge/results/index.ts';
import { type Dossier, splitLog } from '../../../records/dossier/index.ts';
import { type IssuingRow, issuingRows } from '../issuing-rows.ts';
import type { JudgedDossier } from '../judge.ts';
import { issuedDocument } from '../new-record.ts';
import { lastOf } from '../record.ts';
import { writeRows } from '../write.ts';

/** Judges today's tables as one revision of the report, with none of the events that the printed digest leaves out. */
export function appraisalOfRevision(dossier: Dossier, { revision, row }: IssuingRow): TracedAppraisal {
  const revisions = issuingRows(dossier.log).filter(({ kind }) => kind === 'report');
  const log = [...splitLog(dossier.log)[0], ...revisions.slice(0, revision).map((each) => each.row)];
  return appraiseWithTrail({ ...dossier, log, changes: [] }, row.date);
}

/** A report that was taken back from a site gets its rows once today's tables give the digest that it prints. Says whether it did. */
export function confirmRows(judged: JudgedDossier): boolean {
  const { dossier, store } = judged;
  const record = store && lastOf(store.records, 'report');
  if (!record || !store.lacksRows(record) || hasErrors(dossier.problems)) return false;
  const issuing = issuingRows(dossier.log).find(
    ({ kind, revision }) => kind === 'report' && revision === record.revision,
  );
  const appraisal = issuing && appraisalOfRevision(dossier, issuing);
  if (!issuing || appraisal?.trail.reportDigest !== record.digest) return false;
  const { rows } = issuedDocument(judged, issuing, appraisal, null, { ...record, asOf: record.date });
  if (rows) writeRows(store.dataDir, record, rows);
  return rows !== null;
}
