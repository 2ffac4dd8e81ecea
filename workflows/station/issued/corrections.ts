import { publicAppraisal } from '../../judge/appraisal/editions/public.ts';
import type { Correction } from '../../judge/results/index.ts';
import { rowChanges } from './edits.ts';
import { isRecordOf } from './issuing-rows.ts';
import { evidenceRows, type KeptRow, keptRows } from './evidence.ts';
import { type PublicFacts, resultChanges } from './facts.ts';
import type { JudgedDossier } from './judge.ts';

interface Revision {
  results: Pick<PublicFacts, 'verdict' | 'stages' | 'covered'>;
  rows: KeptRow[];
}

/** An issued revision is known from its record, and the last one, until it is issued, from today's tables. */
function revisionOf(judged: JudgedDossier, revision: number): Revision | null {
  const { records, store, appraisal, basis } = judged;
  const record = records.find((each) => isRecordOf(each, { kind: 'report', revision }));
  if (record) {
    const rows = !record.late && store?.rows(record);
    return rows ? { results: record.facts, rows } : null;
  }
  const last = appraisal.report?.revisions.at(-1);
  if (basis !== 'records' || last?.revision !== revision) return null;
  return {
    results: publicAppraisal(appraisal),
    rows: keptRows(evidenceRows(judged, last.date), appraisal.trail.tables),
  };
}

/** What each 更正报告 changed, oldest first. */
export function correctionsOf(judged: JudgedDossier): Correction[] {
  return (judged.appraisal.report?.revisions ?? []).map(({ revision, date }) => {
    const [before, after] = [revisionOf(judged, revision - 1), revisionOf(judged, revision)];
    const differences = before &&
      after && {
        verdict: { before: before.results.verdict, after: after.results.verdict },
        results: resultChanges(before.results, after.results),
        rows: rowChanges(before.rows, after.rows),
      };
    return { revision, date, differences };
  });
}
