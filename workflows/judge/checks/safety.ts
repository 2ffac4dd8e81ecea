import { say, type Text } from '../../base/messages/index.ts';
import { groupBy } from '../../base/text/group.ts';
import { type CellValue, type Inspection, signOfPart, type Verdict } from '../../records/dossier/index.ts';
import { type Reading, type SafetyClause, Series, Unknown } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { type OutsideReport, withReports } from './accepted.ts';
import type { Examination } from './examination.ts';
import { finding, isValid, lacking, restingOn, voided, worstFirst } from './finding.ts';
import { absence, agreed } from './inputs.ts';
import { instrumentFindings, measuredFor } from './instruments.ts';
import { testFindings } from './performance.ts';
import { readingFinding, sourceOfReading } from './readings.ts';
import { onEachSample, onNamedSamples } from './samples.ts';
import { counted, ofSample, type RowSelection, rowsOfReading } from './selection.ts';

/** What was said of a clause, by the station's inspector or in an accepted report. */
type Said = (Partial<CellValue<Verdict>> & { note?: string }) | Unknown;

function inspectionsOf(clause: SafetyClause, selection: RowSelection): Inspection[] {
  return ofSample(
    selection.dossier.inspections.filter((row) => row.clause === clause),
    selection,
  );
}

function reported(clause: SafetyClause, report: Pick<OutsideReport, 'result'>): CellValue<Verdict> | undefined {
  const row = report.result(clause);
  return typeof row?.value === 'string' ? { value: row.value, cell: row.cell } : undefined;
}

function givesFigure(report: OutsideReport | undefined, dimension: Reading): boolean {
  const value = report?.result(dimension)?.value;
  return typeof value === 'object' && value?.kind === 'amount';
}

/** Why a clause cannot be 不适用 on this machine, by the outline, the specification, the readings, or the report that says so. */
function objectionsToWaiver(
  { clause, waivable }: SafetyClause,
  { selection }: Examination,
  report?: OutsideReport,
): Text[] {
  if (!waivable) return [say('lack.cannotWaive')];
  const { dossier, outline } = selection;
  const parts = outline.parts.flatMap((part) => {
    const sign = part.clauses.includes(clause) && signOfPart(part, dossier);
    return sign ? say('lack.waivedPart', { part: part.name, item: sign.item.name }) : [];
  });
  const measured = outline.readings.filter(
    (reading) =>
      reading.role === 'dimension' &&
      reading.clause === clause &&
      (measuredFor(reading, selection).length > 0 || givesFigure(report, reading)),
  );
  return [
    ...parts,
    ...(measured.length ? [say('lack.waivedReading', { names: measured.map(({ name }) => name) })] : []),
  ];
}

function clauseFinding(clause: SafetyClause, said: Said, examination: Examination, report?: OutsideReport): Finding {
  const { when, text } = clause;
  const applies = examination.scope.truth(when);
  const row = said instanceof Unknown ? null : said;
  const result = finding(
    { kind: 'clause', clause: clause.clause, item: clause.clause, requirement: text },
    {
      ...lacking([applies, said].flatMap((part) => (part instanceof Unknown ? part.lacks : []))),
      observed:
        row && (row.note ? say('observed.noted', { result: row.value ?? '', note: row.note }) : (row.value ?? null)),
      cells: [...(row?.cell ? [row.cell] : []), ...examination.cellsBehind(when ? [when.root] : [])],
      interpretations: restingOn(examination.selection.outline, clause.clause),
    },
  );
  if (result.outcome === 'incomplete') return result;
  if (!applies)
    return { ...result, outcome: 'not-applicable', notes: [say('note.onlyWhen', { condition: when?.source ?? '' })] };
  if (row?.value === '不符合') return { ...result, outcome: 'fail', notes: [say('miss.clause')] };
  if (row?.value !== '不适用') return result;
  const objections = objectionsToWaiver(clause, examination, report);
  return { ...result, ...(objections.length ? lacking(objections) : { outcome: 'not-applicable' }) };
}

function isStruckOut(dimension: Reading, { selection }: Examination): boolean {
  const entries = counted(rowsOfReading(selection, dimension), selection).flatMap((row) => row.entries);
  return entries.length > 0 && entries.every(({ value }) => value?.kind === 'none');
}

function isMeasured(dimension: Reading, examination: Examination): boolean {
  return sourceOfReading(dimension, examination).cells.length > 0;
}

/** `report` is given when it covers the clause. It stands in for a dimension that the station has not measured. */
function dimensionFindings(
  dimension: Reading,
  waived: (clause: string) => boolean,
  examination: Examination,
  report?: OutsideReport,
): Finding[] {
  if (!examination.scope.truth(dimension.when)) return [];
  const struckOut = (result: Finding): Finding => {
    const { waivable, name } = dimension;
    const allowed = typeof waivable === 'string' ? waived(waivable) : waivable;
    return {
      ...result,
      observed: '/',
      ...(allowed ? { outcome: 'not-applicable', notes: [] } : lacking([say('lack.struckOut', { name })])),
    };
  };
  if (!report || isMeasured(dimension, examination)) {
    if (isStruckOut(dimension, examination)) return [struckOut(readingFinding(dimension, examination))];
    return [onEachSample(examination, (each) => readingFinding(dimension, each))];
  }
  const { value, cell } = report.result(dimension) ?? {};
  if (!cell || !value || typeof value === 'string') return [];
  const parts = value.kind === 'amount' ? value.parts : [];
  const result = {
    ...readingFinding(dimension, examination, { value: new Series(parts), cells: [cell] }),
    source: report.source,
  };
  return [parts.length ? result : struckOut(result)];
}

/** A clause passes only if it is said to, and its dimensions hold. */
function withDimensions(clause: Finding, dimensions: Finding[]): Finding[] {
  const names = (outcome: Finding['outcome']): Finding['item'][] =>
    dimensions.filter((each) => each.outcome === outcome).map(({ item }) => item);
  const [over, unmeasured] = [names('fail'), names('incomplete')];
  let whole = clause;
  if (over.length && clause.outcome !== 'fail')
    whole = { ...clause, outcome: 'fail', notes: [say('miss.dimensions', { names: over })] };
  else if (unmeasured.length && clause.outcome === 'pass')
    whole = { ...clause, ...lacking([say('lack.dimensions', { names: unmeasured })]) };
  return [whole, ...dimensions];
}

/** Judges what was said of a clause. The report speaks for it only where the station's inspector has not. */
function opinionOn(
  clause: SafetyClause,
  examination: Examination,
  report?: OutsideReport,
): { result: Finding; isSaidWaived: boolean } {
  let isSaidWaived = false;
  const result = onNamedSamples(inspectionsOf(clause, examination.selection), examination, (each) => {
    const onRecord = inspectionsOf(clause, each.selection);
    const rows = counted(onRecord, each.selection);
    const relied = rows.length ? undefined : report;
    const own = rows.length
      ? agreed(rows, clause.clause)
      : new Unknown(absence(clause.clause, onRecord, each.selection));
    // A report need not list a clause that does not apply to the machine.
    const said: Said = relied ? (reported(clause, relied) ?? { value: '不适用' }) : own;
    isSaidWaived ||= !(said instanceof Unknown) && said.value === '不适用';
    return { ...clauseFinding(clause, said, each, relied), ...(relied && { source: relied.source }) };
  });
  return { result, isSaidWaived };
}

/** Gives each clause's finding, followed by those of its dimensions. `valid` is false when an instrument is unfit. */
function clauseResults(examination: Examination, valid: boolean, report?: OutsideReport): Finding[][] {
  const { safety, readings } = examination.selection.outline;
  const opinions = safety.map((clause) => ({ clause, ...opinionOn(clause, examination, report) }));
  const waived = (name: string): boolean =>
    opinions.some(({ clause, result }) => clause.clause === name && result.outcome === 'not-applicable');
  return opinions.map(({ clause, result, isSaidWaived }) => {
    const all = readings.filter((each) => each.role === 'dimension' && each.clause === clause.clause);
    const covering = report && (result.source || reported(clause, report)?.value === '符合') ? report : undefined;
    // A 不适用 that is in doubt asks for no readings yet, but those on record are judged.
    const isDoubted = result.outcome === 'incomplete' && isSaidWaived;
    const isOnRecord = (each: Reading): boolean =>
      isMeasured(each, examination) ? !isStruckOut(each, examination) : givesFigure(covering, each);
    const dimensions = (isDoubted ? all.filter(isOnRecord) : waived(clause.clause) ? [] : all)
      .flatMap((each) => dimensionFindings(each, waived, examination, covering))
      .map((each) => (valid || each.source ? each : voided(each, say('lack.notValid'))));
    return withDimensions(result, dimensions);
  });
}

function clauseFindings(examination: Examination): Finding[] {
  const { selection, scope } = examination;
  const { safety, readings } = selection.outline;
  const dimensions = readings.filter(({ role, when }) => role === 'dimension' && scope.truth(when));
  const measured = examination.isTakenAsValid ? [] : dimensions.flatMap((each) => measuredFor(each, selection));
  const instruments = instrumentFindings(measured, selection);
  const { reports, findings } = withReports('safety', selection, {
    gaps: (report) =>
      safety.filter((clause) => scope.truth(clause.when) && !reported(clause, report)).map(({ clause }) => clause),
    results: (report) => clauseResults(examination, isValid(instruments), report),
  });
  return [...reports, ...instruments, ...findings];
}

/** Judges the clauses, and then any indicators that the outline measures under safety. */
export function safetyFindings(examination: Examination): Finding[] {
  const { requirements, readings } = examination.selection.outline;
  const clauses = clauseFindings(examination);
  const tested = [...requirements, ...readings].some(
    ({ stage, role }) => stage === 'safety' && (role === 'indicator' || role === 'condition'),
  );
  if (!tested) return clauses;
  const findings = [...clauses, ...testFindings('safety', examination)];
  // Both parts have looked at the outside reports and the instruments, and the one that asks most speaks for each.
  const isShared = ({ kind }: Finding): boolean => kind === 'report' || kind === 'instrument';
  const shared = groupBy(findings.filter(isShared), ({ kind, item, cells }) =>
    JSON.stringify([item, kind === 'report' && cells[0]]),
  );
  const worst = [...shared.values()].flatMap((same) => same.sort(worstFirst).slice(0, 1));
  return [...worst, ...findings.filter((each) => !isShared(each))];
}
