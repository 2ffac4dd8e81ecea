import { hasErrors, type Message } from '../../../base/messages/index.ts';
import type { PdfRenderer } from '../../../documents/index.ts';
import { sharedRenderer } from '../../../documents/shared-renderer.ts';
import { auditorsAppraisal } from '../../../judge/appraisal/editions/auditors.ts';
import { publicAppraisal } from '../../../judge/appraisal/editions/public.ts';
import { type DossierSource, redactor } from '../../../records/dossier/index.ts';
import { withAmendment } from '../../../station/git/amendment.ts';
import { orWithoutHistory, UNREADABLE } from '../../../station/git/unreadable.ts';
import { documentsOf } from '../../../station/issued/documents.ts';
import type { DossierJudge } from '../../../station/judge.ts';
import { spanOf } from '../../../station/status.ts';
import { certificateOutputs } from '../../pages/certificate.ts';
import type { DossierContext, Output, Site } from '../../pages/output.ts';
import { auditDossierOutputs, auditRecord } from '../outputs/audit.ts';
import { type DossierTask, type Made, NO_LINKS } from './record.ts';
import { publishedProvenance } from './withhold.ts';

export interface MakeContext {
  site: Site;
  judge: DossierJudge;
  /** This may be any folder in the data's git repository. */
  repositoryDir: string;
}

/**
 * Judges a dossier, and makes its documents and pages if it is within the station's scope. One that has errors gets them
 * only if something has been issued from it.
 */
export async function makeDossier(
  { folder, provenance: history, links = NO_LINKS }: DossierTask,
  { site, judge, repositoryDir }: MakeContext,
  source?: DossierSource,
): Promise<Made & { outputs: Output[] }> {
  const { station, version } = site;
  const { scope } = station;
  const { library, fonts } = judge;
  const { judged, cached } = await judge.checkOne(folder, { source, trail: true });
  const { hasIssued, records } = judged;
  const hasIssuedCertificate = records.some(({ kind }) => kind === 'certificate');
  const record = { span: spanOf(judged), links, hasIssued, hasIssuedCertificate, audit: null };
  const isSound = !hasErrors(cached.status.appraisal.problems);
  const leftOut = { record, cached, drawingErrors: [], outputs: [] };
  if ((!isSound && !hasIssued) || (scope !== 'all' && !judged.appraisal.certificate)) return leftOut;

  const renderer = (): Promise<PdfRenderer> => sharedRenderer(fonts.files);
  const { files, documents, history: issued, problems } = await documentsOf(judged, { renderer, station, version });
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
  const context: DossierContext = { site, library, provenance, documents, issued, ...links };
  const toPublic = publicAppraisal(appraisal);
  const shown = scope === 'all' ? auditorsAppraisal(appraisal, redact) : toPublic;
  return {
    ...{ record: { ...record, audit: auditRecord(shown, context) }, cached, drawingErrors, notice: notices[0] },
    outputs: [...files, ...auditDossierOutputs(shown, context), ...certificateOutputs(toPublic, context)],
  };
}
