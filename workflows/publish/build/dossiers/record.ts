import { keyOf } from '../../../base/disk/index.ts';
import type { Message, Problem } from '../../../base/messages/index.ts';
import type { Provenance } from '../../../judge/results/index.ts';
import type { CachedStatus } from '../../../station/cache/statuses.ts';
import type { CertificateRecord } from '../../../station/certificates/record.ts';
import type { DossierFolder } from '../../../station/files/folder.ts';
import type { Span } from '../../../station/status.ts';
import type { CachedOutputs } from '../cache.ts';
import type { AuditRecord } from '../outputs/audit.ts';

export interface FoundDossier {
  folder: DossierFolder;
  /** The folder's path from the data folder. */
  name: string;
  provenance: Provenance;
}

/** What the other dossiers tell of one. The ids are those of a re-test's other end, where that dossier is published too. */
export interface Links {
  retestOf: string | null;
  retestedBy: string | null;
  /** Its certificate may have ended, perhaps by a row in another dossier that has its number. */
  isInDoubt?: true;
}

export const NO_LINKS: Links = { retestOf: null, retestedBy: null };

export interface DossierTask extends FoundDossier {
  /** They are left out until every dossier has been judged, and any links will do until then. */
  links?: Links;
}

/** What the rest of the build needs of a dossier's outputs. It is plain JSON, and holds no personal data. */
export interface DossierRecord {
  /** The days for which the outputs hold. */
  span: Span;
  /** The links with which the outputs were made. */
  links: Links;
  /** It has an issued document or a certificate, so --keep-going publishes it even with errors. */
  hasIssued: boolean;
  hasIssuedCertificate: boolean;
  /** Its log has 发证, or cannot be read. */
  mayBeCertified: boolean;
  /** Whether the rows that wait to be issued were left out. It is absent when there are none. */
  isHeldBack?: boolean;
  /** Its certificate as it stands without those rows, when they were left out. */
  certificate?: CertificateRecord | null;
  /** The digests of the outlines that its published reports were drawn under. */
  outlines: string[];
  /** What the register-wide audit pages show of the dossier. It is null when the dossier is not published. */
  audit: AuditRecord | null;
}

export interface Made {
  record: DossierRecord;
  /** What the station's cache has, or is to have, of the dossier. */
  cached: CachedStatus;
  /** Errors that showed only when a document was drawn. */
  drawingErrors: Problem[];
  /** Says so if the dossier's earlier versions could not be read. */
  notice?: Message;
}

export interface CachedDossier extends CachedOutputs<DossierRecord>, Made {
  reused: boolean;
}

/** A dossier that is to be published, with its certificate if it has had one. */
export type PublishedDossier<Outputs extends Made> = Outputs & { id: string; certificate: CertificateRecord | null };

/** The key covers a dossier's files, its commits, and all that dossiers share. */
export function outputsKey(stationKey: string, { name, provenance }: FoundDossier, digest: string | null): string {
  return keyOf(stationKey, name, provenance, digest);
}
