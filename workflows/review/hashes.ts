import type { CertificateStatus } from '../appraisal/certificate.ts';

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

/** Every prefix of one length has a shard, even an empty one, so a shard that is not there is always a fault. */
export function shardHashes(documents: readonly (readonly [string, KnownDocument])[]): Shard[] {
  let digits = 1;
  while (documents.length > DOCUMENTS_A_SHARD * 16 ** digits) digits += 1;
  const shards = Array.from({ length: 16 ** digits }, (_, index): Shard => {
    return { prefix: index.toString(16).padStart(digits, '0'), documents: {} };
  });
  for (const [hash, document] of [...documents].sort(([one], [other]) => (one < other ? -1 : 1))) {
    const shard = shards[Number.parseInt(hash.slice(0, digits), 16)];
    if (shard) shard.documents[hash] = document;
  }
  return shards;
}
