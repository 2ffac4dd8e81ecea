import { say, showPlaces, type Text } from '../../base/messages/index.ts';
import { groupBy } from '../../base/text/group.ts';
import type { Input, Requirement, Stage } from '../../records/outline/index.ts';
import { FAULT_COLUMNS, isReal, limitFor, Scope, STAGES, Unknown } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { type OutsideReport, withReports } from './accepted.ts';
import { namesBehind } from './behind.ts';
import { type Test, testsIn, voidTries } from './counting/tests.ts';
import type { Examination } from './examination.ts';
import { finding, isValid, lacking, voided } from './finding.ts';
import { requirementFinding, requirementsOf } from './requirements.ts';
import { counted, type RowSelection, rowsOfReading } from './selection.ts';
import { surveyFinding } from './survey.ts';
import { validityFindings } from './validity.ts';
import { vetoFindings } from './vetoes.ts';

function isMeasured(input: Input): boolean {
  return input.kind === 'reading'
    ? input.reading.role !== 'target'
    : input.kind === 'fact' && FAULT_COLUMNS.includes(input.name);
}

/** An indicator that rests only on the survey or on design values needs no test. */
function needsTest({ formula }: Requirement, examination: Examination): boolean {
  return examination.inputsBehind([formula.root]).some(isMeasured);
}

/** Readings of a test that the machine is said not to need show that its variant or a design value is wrong. */
function foreignReadings(stage: Stage, { selection, scope }: Examination): Finding[] {
  return selection.outline.readings.flatMap((reading) => {
    const { role, when, clause, name } = reading;
    if (reading.stage !== stage || role !== 'reading' || !when || scope.truth(when) !== false) return [];
    const entries = counted(rowsOfReading(selection, reading), selection).flatMap((row) => row.entries);
    const cells = entries.flatMap(({ value, cell }) => (value && value.kind !== 'none' ? cell : []));
    if (!cells.length) return [];
    const subject = { kind: 'specification', clause, item: name, requirement: '/' } as const;
    return finding(subject, { ...lacking([say('lack.foreignReading', { name, condition: when.source })]), cells });
  });
}

/** The users themselves are judged in the first stage that uses their answers. */
function judgesSurvey(stage: Stage, { selection: { outline } }: Examination): boolean {
  const surveyed = outline.requirements.filter(({ formula }) =>
    namesBehind(formula.root).some(({ kind }) => kind === 'answers'),
  );
  return STAGES[outline.info.kind].find((each) => surveyed.some((requirement) => requirement.stage === each)) === stage;
}

/** A report's figures in place of the readings. One figure may follow from another, as a coefficient from a CV. */
function reportScope(report: Pick<OutsideReport, 'result'>, examination: Examination, except?: Requirement): Scope {
  return new Scope(
    (input) =>
      isMeasured(input) ? new Unknown(say('lack.record', { name: input.name })) : examination.scope.named(input),
    (definition) => {
      const value = definition === except ? undefined : report.result(definition)?.value;
      return typeof value === 'object' && value?.kind === 'amount' ? value.parts[0] : undefined;
    },
  );
}

function unfinishedLack(indicator: Requirement, { unfinished }: RowSelection): Text | undefined {
  return unfinished(indicator.stage).find(({ indicators }) => indicators.includes(indicator))?.lack;
}

/**
 * The station's own readings decide, and what it has begun is finished or voided. This says why a report cannot stand in
 * for readings that decide nothing: they are not older than it, or they miss the limit so far, even in a void test.
 */
function objectionToReport(
  indicator: Requirement,
  report: OutsideReport,
  { selection }: Examination,
): Text | undefined {
  const rows = selection.evidence.byStage.get(indicator.stage) ?? [];
  const isOfIndicator = ({ subject }: Test): boolean => subject.indicators.includes(indicator);
  const linesOf = (test: Test): Text[] => showPlaces(test.rows.map(({ cell }) => cell));
  const begun = testsIn(
    rows.filter(({ record }) => !selection.excluded(record)),
    selection,
  ).filter(isOfIndicator);
  const setAside = voidTries(rows, selection).filter(({ test, why }) => why.rule !== 'backup' && isOfIndicator(test));
  const missing =
    begun.find((test) => test.mayMiss(indicator)) ??
    setAside.find(({ test }) => test.meetsSoFar(indicator) === false)?.test;
  if (missing) return say('lack.begun', { rows: linesOf(missing) });
  const shown = setAside.flatMap(({ test, why }) => (why.shown ? test : []));
  const reportedOn = report.date ?? selection.day;
  const recent = [...begun, ...shown].find((test) =>
    test.rows.some(({ record: { date } }) => (date ?? reportedOn) >= reportedOn),
  );
  return recent ? say('lack.notOlder', { rows: linesOf(recent) }) : unfinishedLack(indicator, selection);
}

function reportedFindings(indicator: Requirement, report: OutsideReport, examination: Examination): Finding[] {
  const result = requirementFinding(indicator, examination, reportScope(report, examination));
  if (result.kind === 'figure' && !result.observed) return [];
  const cell = report.result(indicator)?.cell;
  const derived = requirementFinding(indicator, examination, reportScope(report, examination, indicator));
  if (result.outcome === 'pass' && derived.outcome === 'fail') {
    Object.assign(result, lacking([say('lack.reportContradicts', { derived: derived.observed ?? '' })]));
  }
  return [{ ...result, cells: [...(cell ? [cell] : report.finding.cells), ...result.cells], source: report.source }];
}

/** Judges the station's own tests of some of a stage's indicators. */
function ownResults(
  stage: Stage,
  indicators: readonly Requirement[],
  examination: Examination,
): { validity: Finding[]; own: { indicator: Requirement; result: Finding }[] } {
  const { selection } = examination;
  const validity = validityFindings(stage, indicators, examination);
  const valid = isValid(validity);
  const own = indicators.map((indicator) => {
    const result = requirementFinding(indicator, examination);
    const unfinished =
      result.kind === 'indicator' && result.outcome !== 'not-applicable' && unfinishedLack(indicator, selection);
    if (unfinished) return { indicator, result: { ...result, ...lacking([unfinished]) } };
    return {
      indicator,
      result: valid || !needsTest(indicator, examination) ? result : voided(result, say('lack.notValid')),
    };
  });
  return { validity, own };
}

/** Judges the tests that a covered model or a changed product needs. No outside report stands in for them. */
export function extraTestFindings(indicators: readonly Requirement[], examination: Examination): Finding[] {
  const applying = indicators.filter((indicator) => limitFor(indicator, examination.scope));
  return [...groupBy(applying, ({ stage }) => stage)].flatMap(([stage, ofStage]) => {
    const { validity, own } = ownResults(stage, ofStage, examination);
    return [...validity, ...own.map(({ result }) => result)];
  });
}

/** Judges a stage's indicators and what makes their test valid. */
export function testFindings(stage: Stage, examination: Examination): Finding[] {
  const { selection, scope } = examination;
  const { validity, own } = ownResults(stage, requirementsOf(examination, stage, 'indicator'), examination);
  const judged = own.filter(({ result }) => result.kind === 'indicator' && result.outcome !== 'not-applicable');

  const { reports, findings } = withReports(stage, selection, {
    gaps: (report) => {
      const figures = reportScope(report, examination);
      // The survey is the station's own work, whoever did the tests.
      const asked = judged.filter(({ indicator }) => needsTest(indicator, examination));
      return asked.flatMap(({ indicator }) => (isReal(figures.defined(indicator)) ? [] : indicator.name));
    },
    results: (report) =>
      own.map(({ indicator, result }) => {
        if (!report || result.outcome !== 'incomplete') return [result];
        const objection = objectionToReport(indicator, report, examination);
        if (objection) return [{ ...result, notes: [...new Set([...result.notes, objection])] }];
        const isGiven = needsTest(indicator, examination) || report.result(indicator);
        return isGiven ? reportedFindings(indicator, report, examination) : [result];
      }),
  });
  const isTestedHere =
    !findings.some(({ source }) => source) ||
    judged.some(
      ({ indicator }) =>
        needsTest(indicator, examination) && findings.some(({ item, source }) => item === indicator.name && !source),
    );
  return [
    ...reports,
    ...(isTestedHere ? validity : []),
    ...(judgesSurvey(stage, examination) ? [surveyFinding(selection, scope)] : []),
    ...vetoFindings(stage, selection),
    ...foreignReadings(stage, examination),
    ...findings,
  ];
}
