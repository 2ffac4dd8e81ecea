import type { CertificateStatus } from '../findings/certificate.ts';

/** What the page that checks a PDF says of a published one. */
export interface KnownDocument {
  kind: 'report' | 'certificate';
  id: string;
  /** Null for a report that has not been issued. */
  number: string | null;
  product: string;
  producer: string;
  /** The dossier's certificate, if it has one. A genuine file may belong to one that has ended. */
  certificate: { number: string; status: CertificateStatus; validUntil: string } | null;
}

/** It repeats its own prefix, so that a host's error page or a wrong file is never read as "nothing found". */
export interface Shard {
  prefix: string;
  /** By SHA-256, in hex. */
  documents: Record<string, KnownDocument>;
}

const DOCUMENTS_A_SHARD = 128;

export function shardPath(prefix: string): string {
  return `hashes/${prefix}.json`;
}

/** One member of a shard's `documents`, as JSON. It is written with its dossier, so a rebuild only has to join them. */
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
