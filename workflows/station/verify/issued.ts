import type { Day } from '../../base/calendar/day.ts';
import type { Message } from '../../base/messages/index.ts';
import { recordAtStartOf } from '../issued/copies.ts';
import { issuingRows } from '../issued/issuing-rows.ts';
import type { JudgedDossier } from '../issued/judge.ts';
import type { IssueRecord } from '../issued/record.ts';

export interface ExamineOptions {
  data: string;
  asOf: Day;
  outlines?: string;
}

interface Found {
  record: IssueRecord;
  /** This is why a signed copy that the station has kept would be refused today. 0.4.0 let a seal hide some text. */
  sealFault: Message | null;
}

export type IssuedFinding = Found &
  (
    | { outcome: 'current' | 'ended' | 'appended' }
    | { outcome: 'replaced'; by: { event: string; date: Day; revision: number } }
  );

async function sealFaultOf(bytes: Uint8Array, { signature, drawn, sealAreas }: IssueRecord): Promise<Message | null> {
  if (signature !== 'unchecked') return null;
  const { checkSignedCopy } = await import('../../documents/signing/update.ts');
  const checked = await checkSignedCopy(bytes.subarray(0, drawn?.size), bytes, sealAreas);
  return checked.ok ? null : checked.reason;
}

/** Looks a file up in the records alone, so the answer does not depend on the version that drew it. */
export async function findIssued(
  bytes: Uint8Array,
  { store, appraisal }: JudgedDossier,
): Promise<IssuedFinding | null> {
  const record = recordAtStartOf(store?.records ?? [], bytes);
  if (!record) return null;
  if (record.pdf?.size !== bytes.length) return { outcome: 'appended', record, sealFault: null };
  const found = { record, sealFault: await sealFaultOf(bytes, record) };
  if (record.kind !== 'report' && appraisal.certificate?.ended) return { outcome: 'ended', ...found };
  const next = issuingRows(appraisal.timeline).find(
    ({ kind, revision }) => kind === record.kind && revision > record.revision,
  );
  if (!next) return { outcome: 'current', ...found };
  return { outcome: 'replaced', ...found, by: { event: next.row.event, date: next.row.date, revision: next.revision } };
}
