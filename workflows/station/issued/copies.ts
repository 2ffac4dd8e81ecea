import { isRecordOf } from './issuing-rows.ts';
import type { IssueRecord } from './record.ts';
import { fileDigest, type IssuedStore } from './store.ts';
import type { IssuedDocument } from './write.ts';

/** Another file of a revision that is already issued. It takes the earlier file's place, and that one stays published. */
export function furtherCopy(store: IssuedStore, original: IssueRecord, pdf: Uint8Array): IssuedDocument {
  const copy = store.records.filter((record) => isRecordOf(record, original)).length + 1;
  const rows = original.kind === 'report' ? store.rows(original) : null;
  const record = { ...original, copy, pdf: fileDigest(pdf) };
  // A file that was drawn apart from the original has another layout, so the original's areas may hold its text.
  if (!recordAtStartOf([original], pdf)) delete record.sealAreas;
  return { record, pdf, rows };
}

/** The longest issued file that `bytes` begin with, or are. */
export function recordAtStartOf(records: readonly IssueRecord[], bytes: Uint8Array): IssueRecord | undefined {
  return records
    .filter(({ pdf }) => pdf && fileDigest(bytes.subarray(0, pdf.size)).sha256 === pdf.sha256)
    .sort((a, b) => (b.pdf?.size ?? 0) - (a.pdf?.size ?? 0))[0];
}
