import { appraiseWithTrail } from '../../judge/appraisal/trace.ts';
import type { Day } from '../../base/calendar/day.ts';
import { recordAtStartOf } from '../issued/copies.ts';
import { issuingRows } from '../issued/issuing-rows.ts';
import { withLostDossiers } from '../issued/paths.ts';
import type { IssueRecord } from '../issued/record.ts';
import { type JudgedDossier, judgeDossier } from '../issued/judge.ts';
import { libraryOf } from '../../records/outline/library.ts';
import { openDossier } from '../files/dossier.ts';
import { type DossierFolder, findDossiers } from '../files/folder.ts';
import { outlineSources } from '../files/outlines.ts';

export interface ExamineOptions {
  data: string;
  asOf: Day;
  outlines?: string;
}

export type IssuedFinding = { record: IssueRecord } & (
  | { outcome: 'current' | 'ended' | 'appended' }
  | { outcome: 'replaced'; by: { event: string; date: Day; revision: number } }
);

/** The dossier with this id as it stands today. It is found by its fixed documents even when its folder is gone. */
export async function findStanding(
  id: string,
  { data, asOf, outlines }: ExamineOptions,
): Promise<{ folder: DossierFolder; standing: JudgedDossier } | null> {
  const folder = withLostDossiers(data, findDossiers(data)).find((each) => each.id === id);
  if (!folder) return null;
  const { library } = libraryOf(outlineSources(data, outlines));
  const opened = { folder, ...(await openDossier(folder, library)) };
  return { folder, standing: await judgeDossier(opened, { dataDir: data, library, asOf, judge: appraiseWithTrail }) };
}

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
