import { publicAppraisal } from '../../appraisal/editions/public.ts';
import { nextChange } from '../../appraisal/next-change.ts';
import { appraiseWithTrail } from '../../appraisal/trace.ts';
import { loadPdfAssets } from '../../documents/assets.ts';
import { createPdfRenderer, type PdfRenderer } from '../../documents/index.ts';
import type { DossierSource } from '../../dossier/dossier.ts';
import { redactor } from '../../dossier/privacy.ts';
import { published } from '../../findings/paths.ts';
import type { PublishedDocument } from '../../findings/published-document.ts';
import { withAmendment } from '../../history/amendment.ts';
import type { Problem } from '../../messages/problem.ts';
import type { DossierContext, Output, RegisterContext } from '../../public-register/output.ts';
import { publicDossier } from '../../public-register/outputs.ts';
import { openDossier } from '../../register/dossier.ts';
import { claimsOf } from '../../register/links.ts';
import { sha256 } from '../files.ts';
import { auditDossierOutputs, auditEntry } from '../outputs/audit.ts';
import { NO_LINKS, type DossierRecord, type DossierTask } from './record.ts';
import { publishedAppraisal, publishedProvenance } from './withhold.ts';

export interface MakeContext extends RegisterContext {
  /** Any folder in the data's git repository. */
  repositoryDir: string;
}

export interface MadeDossier {
  record: DossierRecord;
  errors: Problem[];
  outputs: Output[];
}

let pdfRenderer: Promise<PdfRenderer> | undefined;

/** The renderer keeps font work from one document for the next, so each thread has only one. */
function sharedPdfRenderer(): Promise<PdfRenderer> {
  return (pdfRenderer ??= loadPdfAssets().then(createPdfRenderer));
}

/** Judges a dossier, and makes its documents and pages if it is free of errors and within the station's scope. */
export async function makeDossier(
  { folder, provenance: history, links = NO_LINKS }: DossierTask,
  { site, library, repositoryDir }: MakeContext,
  source?: DossierSource,
): Promise<MadeDossier> {
  const { station, version, asOf } = site;
  const { scope } = station;
  const { dossier, photographs } = await openDossier(folder, library, source);
  const appraisal = appraiseWithTrail(dossier, asOf);
  const errors = appraisal.problems.filter(({ severity }) => severity === 'error');
  const record: DossierRecord = {
    span: { from: asOf, until: nextChange(dossier, appraisal) },
    links,
    attachments: [...photographs].map(([path, bytes]) => [path, sha256(bytes)]),
    claims: claimsOf(appraisal),
    warnings: appraisal.problems.length - errors.length,
    published: null,
  };
  if (errors.length > 0 || (scope !== 'all' && !appraisal.certificate)) return { record, errors, outputs: [] };

  const outputs: Output[] = [];
  const documents: PublishedDocument[] = [];
  const paths = {
    report: `${published.appraisal(appraisal.id)}report.pdf`,
    certificate: appraisal.certificate && `${published.certificate(appraisal.certificate.number)}certificate.pdf`,
  };
  for (const kind of ['report', 'certificate'] as const) {
    const path = paths[kind];
    if (!path) continue;
    const printed = await (await sharedPdfRenderer())[kind](appraisal, { station, version, photographs });
    if ('problems' in printed) return { record, errors: printed.problems, outputs: [] };
    outputs.push({ path, content: printed.bytes });
    documents.push({ kind, path, sha256: sha256(printed.bytes), size: printed.bytes.length });
  }

  const amended = scope === 'all' ? await withAmendment(history, appraisal, { repositoryDir, library }) : history;
  const redact = redactor(dossier);
  const provenance = publishedProvenance(amended, scope, redact);
  const context: DossierContext = { site, library, provenance, documents, ...links };
  const shown = publishedAppraisal(appraisal, scope, redact);
  const certified = publicDossier(publicAppraisal(appraisal), context);
  return {
    record: { ...record, published: { certificate: certified.entry, audit: auditEntry(shown, context) } },
    errors,
    outputs: [...outputs, ...auditDossierOutputs(shown, context), ...certified.outputs],
  };
}
