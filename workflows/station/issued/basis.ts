import { errorsIn, type Problem } from '../../base/messages/index.ts';
import type { TestResults } from '../../judge/appraisal/appraise.ts';
import type { IssueHistory } from '../../judge/results/index.ts';
import { editsUnder, tableOfProblem, untouchedTables } from './edits.ts';
import type { DossierWithPhotographs } from './evidence.ts';
import { disagreements } from './facts.ts';
import type { IssueRecord } from './record.ts';
import type { IssuedStore } from './store.ts';

/** Says where the results on show come from, and what is wrong with the records under the last issued report. */
export interface Basis {
  basis: IssueHistory['basis'];
  errors: Problem[];
  /** Errors that today's program finds in rows which were good enough for the report. They do not count against it. */
  excused: Problem[];
}

function errorsInTests({ results, replay }: TestResults): Problem[] {
  return [...errorsIn(results.problems), ...(replay.stoppedBy ? [replay.stoppedBy] : [])];
}

/** While no report is issued, or a correction is waiting to be, today's records decide alone. */
export function openBasis(tests: TestResults, refusedRevisions: readonly Problem[]): Basis {
  const errors = [...errorsInTests(tests), ...refusedRevisions];
  return { basis: errors.length === 0 && tests.results.verdict ? 'records' : 'broken', errors, excused: [] };
}

/** Sets today's results against the report that stands. */
export function basisUnderReport(
  tests: TestResults,
  photographs: DossierWithPhotographs['photographs'],
  store: IssuedStore | null,
  report: { standing: IssueRecord; latest: IssueRecord },
): Basis {
  const { dossier, results, replay } = tests;
  const found = errorsInTests(tests);
  // Nothing shows that today's records are those of a report which was taken back from a site without its rows.
  if (store?.lacksRows(report.latest)) return { basis: 'broken', errors: errorsIn(results.problems), excused: [] };
  // Edits are measured from the latest report, even when the day asked about is before it.
  const untouched = untouchedTables({ dossier, photographs }, report.latest);
  const edits = editsUnder({ dossier, photographs }, report.latest, store, untouched, results.verdict);
  const isOfLog = (error: Problem): boolean => tableOfProblem(dossier, error) === 'log';
  const isInUntouchedTable = (error: Problem): boolean =>
    untouched.has('photographs') && !isOfLog(error) && untouched.has(tableOfProblem(dossier, error) ?? '');
  const excused =
    edits.length > 0 ? [] : found.filter((error) => error === replay.stoppedBy || isInUntouchedTable(error));
  const errors = [...found.filter((error) => !excused.includes(error)), ...edits];
  if (errors.length > 0) return { basis: 'broken', errors, excused };
  const agrees = excused.length === 0 && disagreements(report.standing.facts, results).length === 0;
  return { basis: agrees ? 'records' : 'issued', errors, excused };
}
