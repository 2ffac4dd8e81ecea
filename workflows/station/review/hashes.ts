import type { Day } from '../../base/calendar/day.ts';
import type { CertificateStatus, IssuedFile } from '../../judge/results/index.ts';
import type { Names } from '../issued/names.ts';

/** What the page that checks a PDF knows of a published one. Its product and producer are those that it prints. */
export interface KnownDocument extends Names {
  kind: 'report' | 'certificate';
  id: string;
  /** It is null for a report that has not been issued. */
  number: string | null;
  /** What the certificate names now. It is left out when the file names the same. */
  present?: Names;
  /** The dossier's verdict as it stands, which a superseded report may not give. */
  verdict: 'pass' | 'fail' | null;
  /** The dossier's certificate, if it has one. A genuine file may belong to one that has ended. */
  certificate: { number: string; status: CertificateStatus; validUntil: string } | null;
  /** It is null for a draft, and for the copy of a certificate that is marked as ended. */
  issue: Pick<IssuedFile, 'revision' | 'date' | 'status' | 'signature'> | null;
}

/** What a reader must know first about a genuine file. */
export type CopyStatus = 'current' | 'draft' | 'superseded' | Exclude<CertificateStatus, 'valid'>;

/** The register may have been built before an expiry, so the reader's own day decides. */
export function certificateStatusOn(today: Day, { certificate }: KnownDocument): CertificateStatus | null {
  if (!certificate) return null;
  return certificate.status === 'valid' && today > certificate.validUntil ? 'expired' : certificate.status;
}

/** An ending matters more than a later revision, and it concerns the report as well as the certificate. */
export function copyStatusOn(today: Day, document: KnownDocument): CopyStatus {
  const status = certificateStatusOn(today, document) ?? 'valid';
  if (document.number === null) return 'draft';
  if (status !== 'valid' && status !== 'expired') return status;
  if (document.issue?.status === 'superseded') return 'superseded';
  return status === 'expired' ? status : 'current';
}

/** It repeats its own prefix, so that a host's error page or a wrong file is never read as "nothing found". */
export interface Shard {
  prefix: string;
  /** The keys are the files' SHA-256, in hex. */
  documents: Record<string, KnownDocument>;
}

const DOCUMENTS_A_SHARD = 128;

export function shardPath(prefix: string): string {
  return `hashes/${prefix}.json`;
}

/** Gives one member of a shard's `documents` as JSON. It is made with its dossier, so a rebuild only has to join them. */
export function shardMember(hash: string, document: KnownDocument): string {
  return `"${hash}":${JSON.stringify(document)}`;
}

/** Every prefix of one length has a shard, even an empty one, so a shard that is not there is always a fault. */
export function shardHashes(members: readonly string[]): { prefix: string; json: string }[] {
  let digits = 1;
  while (members.length > DOCUMENTS_A_SHARD * 16 ** digits) digits += 1;
  const byPrefix = Map.groupBy(members, (member) => member.slice(1, 1 + digits));
  return Array.from({ length: 16 ** digits }, (_, index) => {
    const prefix = index.toString(16).padStart(digits, '0');
    return { prefix, json: `{"prefix":"${prefix}","documents":{${byPrefix.get(prefix)?.sort().join() ?? ''}}}` };
  });
}
