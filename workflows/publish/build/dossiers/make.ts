import { publicAppraisal } from '../../../judge/appraisal/editions/public.ts';
import { nextChange } from '../../../judge/appraisal/next-change.ts';
import { appraiseWithTrail } from '../../../judge/appraisal/trace.ts';
import type { Day } from '../../../base/calendar/day.ts';
import type { PdfRenderer } from '../../../documents/index.ts';
import type { DossierSource } from '../../../records/dossier/dossier.ts';
import { redactor } from '../../../records/dossier/privacy.ts';
import { withAmendment } from '../../../station/git/amendment.ts';
import { documentsOf } from '../../../station/issued/documents.ts';
import { judgeDossier, type JudgedDossier } from '../../../station/issued/judge.ts';
import type { DossierContext, Output, RegisterContext } from '../../pages/output.ts';
import { publicDossier } from '../../pages/outputs.ts';
import { openDossier } from '../../../station/files/dossier.ts';
import { stationRenderer } from '../../../station/files/fonts.ts';
import { claimsOf } from '../../../station/cross-checks/links.ts';
import { sha256 } from '../../../base/disk/tree.ts';
import { auditDossierOutputs, auditRecord } from '../outputs/audit.ts';
import { NO_LINKS, type DossierRecord, type DossierTask, type Judged } from './record.ts';
import { publishedAppraisal, publishedProvenance } from './withhold.ts';

export interface MakeContext extends Pick<RegisterContext, 'site' | 'library'> {
  dataDir: string;
  /** This may be any folder in the data's git repository. */
  repositoryDir: string;
}

export interface MadeDossier extends Judged {
  outputs: Output[];
}

function spanOf({ dossier, appraisal, days }: JudgedDossier, asOf: Day): DossierRecord['span'] {
  const later = [nextChange(dossier, appraisal), ...days].filter((day) => day !== null && day > asOf);
  return { from: asOf, until: later.sort()[0] ?? null };
}

/**
 * Judges a dossier, and makes its documents and pages if it is within the station's scope. One that has errors gets them
 * only if something has been issued from it.
 */
export async function makeDossier(
  { folder, provenance: history, links = NO_LINKS }: DossierTask,
  { site, library, dataDir, repositoryDir }: MakeContext,
  source?: DossierSource,
): Promise<MadeDossier> {
  const { station, version, asOf } = site;
  const { scope } = station;
  const opened = { folder, ...(await openDossier(folder, library, source)) };
  const standing = await judgeDossier(opened, { dataDir, library, asOf, judge: appraiseWithTrail });
  const errors = standing.appraisal.problems.filter(({ severity }) => severity === 'error');
  // An error may quote any cell, so no page is given one.
  const appraisal = {
    ...standing.appraisal,
    problems: standing.appraisal.problems.filter((each) => !errors.includes(each)),
  };
  const photographs = new Map([...opened.photographs, ...standing.photographs]);
  const record: DossierRecord = {
    span: spanOf(standing, asOf),
    links,
    // A picture in a cell is part of its workbook, whose digest is in the key already.
    attachments: [...photographs]
      .filter(([path]) => !standing.dossier.tables.materials?.pictures?.has(path))
      .map(([path, bytes]) => [path, sha256(bytes)]),
    fixedPdfs: standing.store?.records.flatMap(({ pdf }) => pdf?.sha256 ?? []) ?? [],
    hasIssued: standing.hasIssued,
    hasFixedCertificate: standing.records.some(({ kind }) => kind === 'certificate'),
    claims: claimsOf(standing.appraisal),
    warnings: appraisal.problems.length,
    published: null,
  };
  const isLeftOut = (): boolean => errors.length > 0 && !standing.hasIssued;
  if (isLeftOut() || (scope !== 'all' && !appraisal.certificate)) return { record, errors, outputs: [] };

  const renderer = (): Promise<PdfRenderer> => stationRenderer(dataDir);
  const { files, documents, history: issued, problems } = await documentsOf(standing, { renderer, station, version });
  errors.push(...problems);
  if (isLeftOut()) return { record, errors, outputs: [] };

  // Once a report is fixed, its record shows an edit to the evidence, and git need not be asked.
  const asksGit = scope === 'all' && errors.length === 0 && !standing.records.some(({ kind }) => kind === 'report');
  const amended = asksGit ? await withAmendment(history, appraisal, { repositoryDir, library }) : history;
  const redact = redactor(standing.dossier);
  const provenance = publishedProvenance(amended, scope, redact);
  const context: DossierContext = { site, library, provenance, documents, issued, ...links };
  const shown = publishedAppraisal(appraisal, scope, redact);
  const certified = publicDossier(scope === 'all' ? publicAppraisal(appraisal) : shown, context);
  return {
    record: { ...record, published: { certificate: certified.entry, audit: auditRecord(shown, context) } },
    errors,
    outputs: [...files, ...auditDossierOutputs(shown, context), ...certified.outputs],
  };
}
