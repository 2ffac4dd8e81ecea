import type { Day } from '../../../base/calendar/day.ts';
import type { Provenance } from '../../../judge/results/provenance.ts';
import type { Problem } from '../../../base/messages/problem.ts';
import type { PublicEntry } from '../../pages/entry.ts';
import type { DossierFolder } from '../../../station/files/folder.ts';
import type { Claims } from '../../../station/cross-checks/links.ts';
import type { CachedOutputs } from '../cache/outputs.ts';
import type { AuditRecord } from '../outputs/audit.ts';

export interface FoundDossier {
  folder: DossierFolder;
  /** The folder's path from the data folder. */
  name: string;
  provenance: Provenance;
}

/** The ids of a re-test's other end, where that dossier is published too. */
export interface Links {
  retestOf: string | null;
  retestedBy: string | null;
}

export const NO_LINKS: Links = { retestOf: null, retestedBy: null };

export interface DossierTask extends FoundDossier {
  /** They are left out until every dossier has been judged, and any links will do until then. */
  links?: Links;
}

/** All that the rest of the build needs of a dossier. It is plain JSON, and holds no personal data. */
export interface DossierRecord {
  /** The outputs hold from the day `from` up to the day before `until`, or for good if that is null. */
  span: { from: Day; until: Day | null };
  /** The links with which the outputs were made. */
  links: Links;
  /** The digests of the files that the tables name, by their paths in the dossier. */
  attachments: [path: string, digest: string][];
  /** The digests that the records of its fixed documents give for their PDFs. */
  fixedPdfs: string[];
  /** It has a fixed document or a certificate, so --keep-going publishes it even with errors. */
  hasIssued: boolean;
  hasFixedCertificate: boolean;
  claims: Claims;
  warnings: number;
  /** What the register-wide outputs show of the dossier. It is null when the dossier is not published. */
  published: { certificate: PublicEntry | null; audit: AuditRecord } | null;
}

export interface Judged {
  record: DossierRecord;
  errors: Problem[];
}

export interface CachedDossier extends CachedOutputs<DossierRecord>, Judged {
  reused: boolean;
}

export function isPublished({ record, errors }: Judged): boolean {
  return record.published !== null && (errors.length === 0 || record.hasIssued);
}
