import type { AuditEntry } from '../outputs/audit.ts';
import type { ExportedEntry } from '../outputs/public.ts';

/**
 * What the register-wide outputs need of a dossier. Bytes are quick to send and to store, are no work for the collector,
 * and cannot hold on to the appraisal.
 *
 * Its parts are as in `PARTS`, a line each. The last may hold line ends, and a certificate's are empty without one.
 */
export type Entries = Uint8Array;

/** The first lines of several dossiers' entries. */
export type Certificates = Uint8Array;

const PARTS = ['entry', 'json', 'review', 'documents', 'csv'] as const;
type Part = (typeof PARTS)[number];

const LINE_END = 0x0a;
const decoder = new TextDecoder();

export function packEntries(certificate: ExportedEntry | null, { review, documents }: AuditEntry): Entries {
  const parts: Record<Part, string | Uint8Array> = {
    entry: certificate ? JSON.stringify({ ...certificate, rows: undefined }) : '',
    json: certificate?.rows.json ?? '',
    review: JSON.stringify(review),
    // JSON never has a tab.
    documents: documents.join('\t'),
    csv: certificate?.rows.csv ?? '',
  };
  const pieces = PARTS.flatMap((part) => ['\n', parts[part]]).slice(1);
  // A copy, for a small buffer is part of a pool, and all of that would be sent with it.
  return new Uint8Array(Buffer.concat(pieces.map((piece) => Buffer.from(piece))));
}

function partOf(entries: Entries, part: Part): Uint8Array {
  let start = 0;
  for (let before = PARTS.indexOf(part); before > 0; before -= 1) start = entries.indexOf(LINE_END, start) + 1;
  return entries.subarray(start, part === PARTS.at(-1) ? undefined : entries.indexOf(LINE_END, start));
}

export function unpackCertificate(entries: Entries): ExportedEntry | null {
  const entry = decoder.decode(partOf(entries, 'entry'));
  if (!entry) return null;
  return Object.assign(JSON.parse(entry), { rows: { json: partOf(entries, 'json'), csv: partOf(entries, 'csv') } });
}

export function unpackReview(entries: Entries): AuditEntry['review'] {
  return JSON.parse(decoder.decode(partOf(entries, 'review')));
}

export function unpackDocuments(entries: Entries): AuditEntry['documents'] {
  return decoder.decode(partOf(entries, 'documents')).split('\t').filter(Boolean);
}

export function certificatesOf(all: readonly Entries[]): Certificates {
  const lines = all.map((entries) => entries.subarray(0, entries.indexOf(LINE_END) + 1));
  return Buffer.concat(lines.filter(({ length }) => length > 1));
}

/** Each is a `PublicEntry` as JSON. */
export function linesOf(certificates: Certificates): string[] {
  return decoder.decode(certificates).split('\n').slice(0, -1);
}
