import type { Day } from '../../base/calendar/day.ts';
import { hasErrors } from '../../base/messages/index.ts';
import type { Dossier } from '../../records/dossier/index.ts';
import type { Appraisal, Step, TracedAppraisal, Trail } from '../results/index.ts';
import { completeAppraisal, judgeTests, type TestResults } from './appraise.ts';
import { decisionsByRecord } from './decisions.ts';
import { explain } from './trail/derivation.ts';
import { certificateDigest, reportDigest } from './trail/digests.ts';
import { readingSeries } from './trail/readings.ts';
import { recordsOf } from './trail/records.ts';
import { rowDecisions, voidRowsOf } from './trail/row-decisions.ts';
import { tableViews } from './trail/table-views.ts';
import { workOf } from './trail/work.ts';

const NO_RECORDS = { specification: [], samples: [], instruments: [], survey: [], faults: null, photographs: [] };

/** Does what `appraise` does, and adds each figure's derivation and the records that documents and auditors need. */
export function appraiseWithTrail(dossier: Dossier, asOf: Day): TracedAppraisal {
  const tests = judgeTests(dossier, asOf, { explain });
  return withTrail(tests, completeAppraisal(tests));
}

/** `digested` is the digest that an issued report prints, or else the steps from which one is to be made. */
export function withTrail(
  { dossier, rows }: TestResults,
  appraisal: Appraisal,
  digested: string | Step[] = appraisal.timeline,
): TracedAppraisal {
  const { asOf } = appraisal;
  const decisions = decisionsByRecord(rows);
  const { outline } = dossier;
  const until = appraisal.report?.revisions.at(-1)?.date ?? appraisal.report?.issuedOn ?? asOf;
  const backupSince = appraisal.timeline.find(({ event }) => event === '启用备用样机')?.date ?? null;
  const records = outline ? recordsOf(dossier, outline, until, backupSince, decisions) : NO_RECORDS;
  const readings = outline ? readingSeries(dossier, outline, until, decisions) : [];
  const digest = typeof digested === 'string' ? digested : reportDigest(dossier, digested, until, readings);
  const trail: Trail = {
    reportDigest: digest,
    certificateDigest: certificateDigest(appraisal, digest),
    ...records,
    readings,
    work: workOf(dossier, rows),
    voidRows: voidRowsOf(dossier, rows, until),
    // In a table with errors a name may stand in any column.
    tables: hasErrors(dossier.problems) ? [] : tableViews(dossier, asOf, rowDecisions(dossier, appraisal, rows)),
  };
  return { ...appraisal, trail };
}
