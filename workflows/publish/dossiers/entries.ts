import type { AuditEntry } from '../outputs/audit.ts';
import type { PublicEntry } from '../outputs/public.ts';

/**
 * What the register-wide outputs need of a dossier, as two lines of JSON. The first is empty without a certificate. Bytes
 * are quick to send and to store, are no work for the collector, and cannot hold on to the appraisal.
 */
export type Entries = Uint8Array;

/** The first lines of several dossiers' entries. */
export type Certificates = Uint8Array;

const LINE_END = 0x0a;
const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

export function packEntries(certificate: PublicEntry | null, audit: AuditEntry): Entries {
  return encoder.encode(`${certificate ? JSON.stringify(certificate) : ''}\n${JSON.stringify(audit)}`);
}

export function certificatesOf(all: readonly Entries[]): Certificates {
  const lines = all.map((entries) => entries.subarray(0, entries.indexOf(LINE_END) + 1));
  return Buffer.concat(lines.filter(({ length }) => length > 1));
}

export function unpackCertificates(certificates: Certificates): PublicEntry[] {
  const lines = decoder.decode(certificates).split('\n').slice(0, -1);
  return lines.map((line): PublicEntry => JSON.parse(line));
}

export function unpackAudit(entries: Entries): AuditEntry {
  return JSON.parse(decoder.decode(entries.subarray(entries.indexOf(LINE_END) + 1)));
}
