import { say } from '../../base/messages/index.ts';
import { REPAIR_TIME } from '../../records/dossier/index.ts';
import type { Input, Requirement, Stage } from '../../records/outline/index.ts';
import { isReal, itemsOf, limitFor, Scope, STAGES, Unknown } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { type OutsideReport, outsideReport, unneeded } from './accepted.ts';
import { Examination, namesBehind } from './examination.ts';
import { finding, isValid, lacking, voided } from './finding.ts';
import { calibrationFindings, instrumentFindings, type Measured } from './instruments.ts';
import { readingFinding, sourceOfReading } from './readings.ts';
import { requirementFinding, requirementsOf } from './requirements.ts';
import { onEachSample } from './samples.ts';
import { counted, despite, rowsOfReading } from './selection.ts';
import { surveyFinding } from './survey.ts';
import { vetoFindings } from './vetoes.ts';

function isMeasured(input: Input): boolean {
  return input.kind === 'reading' ? input.reading.role !== 'target' : input.name === REPAIR_TIME.name;
}

function measuredBehind(indicators: readonly Requirement[], examination: Examination): Input[] {
  return examination.inputsBehind(indicators.map(({ formula }) => formula.root)).filter(isMeasured);
}

function validityFindings(stage: Stage, indicators: readonly Requirement[], examination: Examination): Finding[] {
  const { selection, scope } = examination;
  const computed = requirementsOf(examination, stage, 'condition').map((each) => requirementFinding(each, examination));
  // A run that is too short gives no figure to speak of, whatever is taken on trust.
  if (examination.options.takenAsValid) return computed;
  const conditions = selection.outline.readings
    .filter((each) => each.stage === stage && each.role === 'condition' && scope.truth(each.when))
    .filter((each) => !each.optional || sourceOfReading(each, examination).cells.length);
  const applying = indicators.filter((indicator) => limitFor(indicator, scope));
  const measured = measuredBehind(applying, examination).map((input): Measured => {
    const values = itemsOf(scope.named(input));
    if (input.kind === 'reading') {
      const { name, unit, parameter } = input.reading;
      return { name, unit, parameter, values: values.filter(isReal) };
    }
    // A user's repair was not timed with the station's instruments.
    const sources = itemsOf(scope.named({ kind: 'fact', name: '故障来源' }));
    const timed = values.filter((_, index) => sources[index] !== '用户调查');
    return { ...REPAIR_TIME, parameter: null, values: timed.filter(isReal) };
  });
  return [
    ...conditions.map((condition) =>
      condition.optional
        ? readingFinding(condition, examination)
        : onEachSample(examination, (each) => readingFinding(condition, each)),
    ),
    ...computed,
    ...instrumentFindings(measured, selection),
    ...calibrationFindings(
      conditions.map((each) => ({ ...each, values: itemsOf(sourceOfReading(each, examination).value).filter(isReal) })),
      selection,
    ),
  ];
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

/**
 * The station's own readings decide. Only ones that decide nothing, and are older than the report, are replaced by it.
 * A figure that misses its limit never is, even from a test that is not valid.
 */
function isReplacedByReport(
  indicator: Requirement,
  own: Finding,
  report: OutsideReport,
  examination: Examination,
): boolean {
  const { selection } = examination;
  const reportedOn = report.date ?? selection.day;
  const rows = measuredBehind([indicator], examination).flatMap((input) =>
    input.kind === 'reading' ? counted(rowsOfReading(selection, input.reading), selection) : [],
  );
  if (own.outcome !== 'incomplete' || rows.some(({ date }) => date === null || date >= reportedOn)) return false;
  const withVoidTests = new Examination(despite(['condition', 'repeated'], selection));
  return [examination, withVoidTests].every((each) => requirementFinding(indicator, each).outcome !== 'fail');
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

/** A stage's indicators, and what makes their test valid. */
export function testFindings(stage: Stage, examination: Examination): Finding[] {
  const { selection, scope } = examination;
  const indicators = requirementsOf(examination, stage, 'indicator');
  const validity = validityFindings(stage, indicators, examination);
  const valid = isValid(validity);
  const own = indicators.map((indicator) => {
    const result = requirementFinding(indicator, examination);
    return valid || !measuredBehind([indicator], examination).length ? result : voided(result, say('lack.notValid'));
  });
  const others = [
    ...(judgesSurvey(stage, examination) ? [surveyFinding(selection, scope)] : []),
    ...vetoFindings(stage, selection),
    ...foreignReadings(stage, examination),
  ];

  const judged = indicators.filter(
    (_, index) => own[index]?.kind === 'indicator' && own[index].outcome !== 'not-applicable',
  );
  const report = outsideReport(stage, selection, {
    gaps: (candidate) => {
      const figures = reportScope(candidate, examination);
      return judged.filter((indicator) => !isReal(figures.defined(indicator))).map(({ name }) => name);
    },
    misses: (candidate) => {
      const figures = reportScope(candidate, examination);
      const missed = judged.filter(
        (indicator) => requirementFinding(indicator, examination, figures).outcome === 'fail',
      );
      return missed.map(({ name }) => name);
    },
  });
  if (!report) return [...validity, ...others, ...own];
  const open = own.some(({ kind, outcome }) => kind === 'indicator' && outcome === 'incomplete');
  if (report.finding.outcome !== 'pass')
    return [open ? report.finding : unneeded(report), ...validity, ...others, ...own];

  const results = own.flatMap((result, index) => {
    const indicator = indicators[index];
    return indicator && isReplacedByReport(indicator, result, report, examination)
      ? reportedFindings(indicator, report, examination)
      : [result];
  });
  const tested = results.some(
    ({ kind, outcome, source }) => kind === 'indicator' && outcome !== 'not-applicable' && !source,
  );
  return [
    results.some(({ source }) => source) ? report.finding : unneeded(report),
    ...(tested ? validity : []),
    ...others,
    ...results,
  ];
}
