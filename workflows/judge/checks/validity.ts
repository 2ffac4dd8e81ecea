import { say, showPlaces } from '../../base/messages/index.ts';
import type { MeasurementRow } from '../../records/dossier/dossier.ts';
import { REPAIR_TIME } from '../../records/dossier/index.ts';
import { limitFor, type Reading, type Requirement, type Stage } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { readingsBehind } from './behind.ts';
import type { Examination } from './examination.ts';
import { lacking } from './finding.ts';
import { calibrationFindings, instrumentFindings, type Measured, measuredFor, measuredIn } from './instruments.ts';
import { outOfRange, readingFinding, sourceOfReading } from './readings.ts';
import { requirementFinding, requirementsOf } from './requirements.ts';
import { onEachSample } from './samples.ts';
import { counted, despite, ofSample, rowsOfReading } from './selection.ts';

/** Lists the rows of readings that were taken while the last measurement of a condition was out of range. */
function takenUnderBad(condition: Reading, examination: Examination): MeasurementRow[] {
  const { selection } = examination;
  const { dayOf, dossier } = selection;
  const measured = counted(ofSample(rowsOfReading(selection, condition), selection), despite(['condition'], selection));
  const isBad = (row: MeasurementRow | undefined): boolean => Boolean(row?.date && outOfRange(row, examination));
  // An undated one that is in range holds for the whole test.
  if (!measured.some(isBad) || counted(measured, selection).some(({ date }) => !date)) return [];
  const readings = dossier.measurements.filter(
    ({ reading }) => reading.stage === condition.stage && reading.role === 'reading',
  );
  return counted(ofSample(readings, selection), selection).filter(
    (row) => !(row.date && condition.dailyFor.length) && isBad(measured.findLast((each) => dayOf(each) <= dayOf(row))),
  );
}

/** A condition of the moment is needed on each day of its indicators' readings, where both are dated. */
function takenWithout(condition: Reading, { selection, scope }: Examination): MeasurementRow[] {
  const rowsOf = (reading: Reading): MeasurementRow[] =>
    counted(ofSample(rowsOfReading(selection, reading), selection), selection);
  const days = new Set(rowsOf(condition).map(({ date }) => date));
  if (days.has(null)) return [];
  return selection.outline.requirements
    .filter((indicator) => condition.dailyFor.includes(indicator.name) && limitFor(indicator, scope))
    .flatMap(readingsBehind)
    .flatMap((reading) => (reading.role === 'reading' ? rowsOf(reading) : []))
    .filter(({ date }) => date && !days.has(date));
}

function conditionFinding(condition: Reading, examination: Examination): Finding {
  const result = readingFinding(condition, examination);
  if (result.outcome !== 'pass') return result;
  const [without, underBad] = [takenWithout(condition, examination), takenUnderBad(condition, examination)];
  const rows = without.length > 0 ? without : underBad;
  if (!rows.length) return result;
  const words = {
    name: condition.name,
    days: [...new Set(rows.map(examination.selection.dayOf))].sort(),
    rows: showPlaces(rows.flatMap(({ entries }) => entries[0]?.cell ?? [])),
  };
  return { ...result, ...lacking([say(without.length > 0 ? 'lack.conditionOfDay' : 'lack.conditionBefore', words)]) };
}

function measuredBehind(indicators: readonly Requirement[], examination: Examination): Measured[] {
  const { selection, scope } = examination;
  return examination.inputsBehind(indicators.map(({ formula }) => formula.root)).flatMap((input) => {
    if (input.kind === 'reading') {
      const { reading } = input;
      return reading.role !== 'target' && scope.truth(reading.when) === true ? measuredFor(reading, selection) : [];
    }
    if (input.kind !== 'fact' || input.name !== REPAIR_TIME.name) return [];
    // A user's repair was not timed with the station's instruments.
    const timed = counted(selection.dossier.faults ?? [], selection).filter(
      ({ source }) => source.value !== '用户调查',
    );
    return measuredIn({ ...REPAIR_TIME, parameter: null }, timed, ({ repair }) => [repair.value], selection);
  });
}

/** Judges what makes the tests of some of a stage's indicators valid: their conditions and their instruments. */
export function validityFindings(
  stage: Stage,
  indicators: readonly Requirement[],
  examination: Examination,
): Finding[] {
  const { selection, scope, options } = examination;
  if (options.soFar) return [];
  const computed = requirementsOf(examination, stage, 'condition').map((each) => requirementFinding(each, examination));
  // A run that is too short gives no figure to speak of, whatever is taken on trust.
  if (options.takenAsValid) return computed;
  const conditions = selection.outline.readings
    .filter((each) => each.stage === stage && each.role === 'condition' && scope.truth(each.when))
    .filter((each) => !each.optional || sourceOfReading(each, examination).cells.length);
  const applying = indicators.filter((indicator) => limitFor(indicator, scope));
  return [
    ...conditions.map((condition) =>
      condition.optional
        ? conditionFinding(condition, examination)
        : onEachSample(examination, (each) => conditionFinding(condition, each)),
    ),
    ...computed,
    ...instrumentFindings(measuredBehind(applying, examination), selection),
    ...calibrationFindings(
      conditions.flatMap((each) => measuredFor(each, selection)),
      selection,
    ),
  ];
}
