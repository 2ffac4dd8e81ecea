import { hasErrors, type Message } from '../../../base/messages/index.ts';
import type { PdfRenderer } from '../../../documents/index.ts';
import { sharedRenderer } from '../../../documents/shared-renderer.ts';
import { auditorsAppraisal } from '../../../judge/appraisal/editions/auditors.ts';
import { publicAppraisal } from '../../../judge/appraisal/editions/public.ts';
import { published } from '../../../judge/results/index.ts';
import { type DossierSource, redactor } from '../../../records/dossier/index.ts';
import { certificateRecord } from '../../../station/certificates/of-dossier.ts';
import { withAmendment } from '../../../station/git/amendment.ts';
import { orWithoutHistory, UNREADABLE } from '../../../station/git/unreadable.ts';
import { documentsOf } from '../../../station/issued/documents.ts';
import { isReadable } from '../../../station/issued/edits.ts';
import { asIssued, rowsAwaitingIssue, unissuedOverturning } from '../../../station/issued/issued-only.ts';
import { inDoubt } from '../../../station/issued/judge.ts';
import type { DossierJudge } from '../../../station/judge.ts';
import { RECORD_LISTS } from '../../../station/published/shown.ts';
import { spanOf } from '../../../station/status.ts';
import { certificateOutputs } from '../../pages/certificate.ts';
import type { DossierContext, Output, Site } from '../../pages/output.ts';
import { auditDossierOutputs, auditRecord } from '../outputs/audit.ts';
import { type DossierRecord, type DossierTask, type Made, NO_LINKS } from './record.ts';
import { publishedHistory, publishedProvenance } from './withhold.ts';

export interface MakeContext {
  site: Site;
  judge: DossierJudge;
  /** This may be any folder in the data's git repository. */
  repositoryDir: string;
  issuedOnly?: boolean;
}

/**
 * Judges a dossier, and makes its documents and pages if it is within the station's scope. One that has errors gets them
 * only if something has been issued from it.
 */
export async function makeDossier(
  { folder, provenance: history, links = NO_LINKS }: DossierTask,
  { site, judge, repositoryDir, ...asked }: MakeContext,
  source?: DossierSource,
): Promise<Made & { outputs: Output[] }> {
  const { station, version } = site;
  const { scope } = station;
  const { library, fonts } = judge;
  const { judged: logged, cached } = await judge.checkOne(folder, { source, trail: true });
  const issuedOnly = Boolean(asked.issuedOnly || unissuedOverturning(logged));
  const waits = rowsAwaitingIssue(logged).length > 0;
  const standing = waits && issuedOnly ? asIssued(logged) : logged;
  const isInDoubt = links.isInDoubt ?? logged.appraisal.certificate?.status === 'doubtful';
  const judged = isInDoubt ? { ...standing, appraisal: inDoubt(standing.appraisal) } : standing;
  const { hasIssued, records, dossier, store } = logged;
  const record: DossierRecord = {
    ...{ span: spanOf(logged), links, hasIssued, audit: null, outlines: [] },
    hasIssuedCertificate: records.some(({ kind }) => kind === 'certificate'),
    mayBeCertified:
      dossier.log.some(({ event }) => event === '发证') || !isReadable(dossier, 'log') || Boolean(store?.ledger.length),
    ...(waits && { isHeldBack: issuedOnly }),
    ...(waits && issuedOnly && { certificate: certificateRecord(judged.appraisal, library) }),
  };
  const isSound = !hasErrors(cached.status.appraisal.problems);
  const leftOut = { record, cached, drawingErrors: [], outputs: [] };
  if ((!isSound && !hasIssued) || (scope !== 'all' && !judged.appraisal.certificate)) return leftOut;

  const renderer = (): Promise<PdfRenderer> => sharedRenderer(fonts.files);
  const made = await documentsOf(judged, { renderer, station, version, issuedOnly });
  const { files, documents, problems } = made;
  const told = new Set(cached.status.appraisal.problems.map((problem) => JSON.stringify(problem)));
  const drawingErrors = problems.filter((problem) => !told.has(JSON.stringify(problem)));
  if (drawingErrors.length > 0 && !hasIssued) return { ...leftOut, drawingErrors };

  // An error may quote any cell, so no page is given one.
  const appraisal = {
    ...judged.appraisal,
    problems: judged.appraisal.problems.filter(({ severity }) => severity === 'warning'),
  };
  // Once a report is issued, its record shows an edit to the evidence, and git need not be asked.
  const asksGit = scope === 'all' && isSound && problems.length === 0 && !records.some(({ kind }) => kind === 'report');
  const notices: Message[] = [];
  const amended = asksGit
    ? await orWithoutHistory(withAmendment(history, appraisal, { repositoryDir, library }), UNREADABLE, notices)
    : history;
  const redact = redactor(judged.dossier);
  const provenance = publishedProvenance(amended, scope, redact);
  const issued = publishedHistory(made.history, scope);
  const context: DossierContext = { site, library, provenance, documents, issued, ...links };
  const toPublic = publicAppraisal(appraisal);
  const shown = scope === 'all' ? auditorsAppraisal(appraisal, redact) : toPublic;
  const outlines = made.records
    .filter(({ record }) => record.kind === 'report')
    .map(({ record }) => record.outlineDigest);
  const path = published.appraisal(folder.id) + RECORD_LISTS[store?.problems.length ? 'partial' : 'whole'];
  const list =
    made.records.length > 0
      ? [{ path, content: JSON.stringify({ sample: station.sample, records: made.records }) }]
      : [];
  return {
    ...{
      record: { ...record, audit: auditRecord(shown, context, made.records), outlines },
      cached,
      drawingErrors,
      notice: notices[0],
    },
    outputs: [...files, ...list, ...auditDossierOutputs(shown, context), ...certificateOutputs(toPublic, context)],
  };
}
