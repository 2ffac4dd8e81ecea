import type { Day } from '../../base/calendar/day.ts';
import { byText } from '../../base/text/group.ts';
import type { Change, Dated, Dossier } from '../../records/dossier/index.ts';
import type { Requirement } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { isReadBy } from './behind.ts';
import { judgeChange } from './changes.ts';
import type { Evidence } from './evidence.ts';
import { Examination } from './examination.ts';
import { Examiner } from './examiner.ts';
import { extraTestFindings } from './performance.ts';

function testsFor(change: Change, { dossier, outline }: Examiner): Requirement[] {
  const { tests = [] } = judgeChange(change, dossier, outline);
  return outline.requirements.filter(({ name }) => tests.includes(name));
}

/** Finds the change whose tests a row is a record of. An undated row is of the machine that was certified. */
export function changeTestedBy({ record: { date }, reading }: Evidence, examiner: Examiner): Change | undefined {
  return examiner.dossier.changes.find(
    (change) => date && date >= change.date && testsFor(change, examiner).some((test) => isReadBy(test, reading)),
  );
}

/**
 * Judges the tests that a change needs, on the rows dated from its day to `until`. They are of one machine, which has
 * every change made up to that day. A target that is not given again stays as it was.
 */
export function changeTestFindings(change: Change, examiner: Examiner, until: Day): Finding[] {
  const { dossier, outline } = examiner;
  const sample = 'changed';
  const isSince = ({ date }: Dated): boolean => date !== null && date >= change.date;
  const given = new Set(
    dossier.measurements.filter((row) => isSince(row) && !row.struck).map(({ reading }) => reading),
  );
  const made = dossier.changes.filter(({ date }) => date <= change.date).sort(byText(({ date }) => date));
  const changed: Dossier = {
    ...dossier,
    log: [],
    reports: [],
    samples: dossier.samples
      .filter(({ use }) => use === '试验')
      .slice(0, 1)
      .map((each) => ({ ...each, serial: sample })),
    specification: dossier.specification.map((row) => {
      const value = !row.model && made.findLast(({ item }) => item === row.item)?.value;
      return value ? { ...row, value } : row;
    }),
    measurements: dossier.measurements
      .filter((row) => isSince(row) || (row.reading.role === 'target' && !given.has(row.reading)))
      .map((row) => ({ ...row, sample })),
    faults: dossier.faults?.filter(isSince).map((row) => ({ ...row, sample })) ?? null,
  };
  const selection = new Examiner(changed, outline).selection({ day: until, until, backupSince: null });
  return extraTestFindings(testsFor(change, examiner), new Examination({ ...selection, sample }));
}
