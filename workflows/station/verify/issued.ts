import type { Day } from '../../base/calendar/day.ts';
import { recordAtStartOf } from '../issued/copies.ts';
import { issuingRows } from '../issued/issuing-rows.ts';
import type { JudgedDossier } from '../issued/judge.ts';
import type { IssueRecord } from '../issued/record.ts';

export interface ExamineOptions {
  data: string;
  asOf: Day;
  outlines?: string;
}

export type IssuedFinding = { record: IssueRecord } & (
  | { outcome: 'current' | 'ended' | 'appended' }
  | { outcome: 'replaced'; by: { event: string; date: Day; revision: number } }
);

/** Looks a file up in the records alone, so the answer does not depend on the version that drew it. */
export function findIssued(bytes: Uint8Array, { store, appraisal }: JudgedDossier): IssuedFinding | null {
  const record = recordAtStartOf(store?.records ?? [], bytes);
  if (!record) return null;
  if (record.pdf?.size !== bytes.length) return { outcome: 'appended', record };
  if (record.kind !== 'report' && appraisal.certificate?.ended) return { outcome: 'ended', record };
  const next = issuingRows(appraisal.timeline).find(
    ({ kind, revision }) => kind === record.kind && revision > record.revision,
  );
  if (!next) return { outcome: 'current', record };
  return { outcome: 'replaced', record, by: { event: next.row.event, date: next.row.date, revision: next.revision } };
}
