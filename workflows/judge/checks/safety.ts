import { say, type Text } from '../../base/messages/index.ts';
import { type CellValue, signOfPart, type Verdict } from '../../records/dossier/index.ts';
import { type Reading, type SafetyClause, Series, Unknown } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { type OutsideReport, outsideReport, unneeded } from './accepted.ts';
import type { Examination } from './examination.ts';
import { finding, lacking, restingOn } from './finding.ts';
import { absence, agreed } from './inputs.ts';
import { testFindings } from './performance.ts';
import { readingFinding, sourceOfReading } from './readings.ts';
import { onEachSample } from './samples.ts';
import { counted, rowsOfReading } from './selection.ts';

/** What was said of a clause, by the station's inspector or in an accepted report. */
type Said = (Partial<CellValue<Verdict>> & { note?: string }) | Unknown;

/** `silent` tells no opinion from two that disagree. */
function inspected(clause: SafetyClause, { selection }: Examination): { said: Said; silent: boolean } {
  const onRecord = selection.dossier.inspections.filter((row) => row.clause === clause);
  const rows = counted(onRecord, selection);
  const said = rows.length ? agreed(rows, clause.clause) : new Unknown(absence(clause.clause, onRecord, selection));
  return { said, silent: rows.every(({ value }) => !value) };
}

function reported(clause: SafetyClause, report: Pick<OutsideReport, 'result'>): CellValue<Verdict> | undefined {
  const row = report.result(clause);
  return typeof row?.value === 'string' ? { value: row.value, cell: row.cell } : undefined;
}

/** Why a clause cannot be 不适用 on this machine, by the outline, the specification or the station's own readings. */
function objectionsToWaiver({ clause, waivable }: SafetyClause, { selection }: Examination): Text[] {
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
      counted(rowsOfReading(selection, reading), selection).some(({ entries }) =>
        entries.some(({ value }) => value?.kind === 'amount'),
      ),
  );
  return [
    ...parts,
    ...(measured.length ? [say('lack.waivedReading', { names: measured.map(({ name }) => name) })] : []),
  ];
}

function clauseFinding(clause: SafetyClause, said: Said, examination: Examination): Finding {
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
  const objections = objectionsToWaiver(clause, examination);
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

/** The clauses and dimensions that an outside report shows to be unmet. */
function reportedMisses(report: Pick<OutsideReport, 'result'>, examination: Examination): string[] {
  const { safety, readings } = examination.selection.outline;
  const clauses = safety.filter((clause) => reported(clause, report)?.value === '不符合');
  const dimensions = readings.filter((reading) => {
    const value = report.result(reading)?.value;
    if (typeof value !== 'object' || value?.kind !== 'amount') return false;
    return readingFinding(reading, examination, { value: new Series(value.parts), cells: [] }).outcome === 'fail';
  });
  return [...clauses.map(({ clause }) => clause), ...dimensions.map(({ name }) => name)];
}

function clauseFindings(examination: Examination): Finding[] {
  const { selection, scope } = examination;
  const { safety, readings } = selection.outline;
  const outside = outsideReport('safety', selection, {
    gaps: (report) =>
      safety.filter((clause) => scope.truth(clause.when) && !reported(clause, report)).map(({ clause }) => clause),
    misses: (report) => reportedMisses(report, examination),
  });
  const report = outside?.finding.outcome === 'pass' ? outside : undefined;
  const saidWaived = new Set<string>();
  const clauses = new Map(
    safety.map((clause) => {
      const own = inspected(clause, examination);
      const relied = own.silent ? report : undefined;
      const said: Said = relied ? (reported(clause, relied) ?? { value: '不适用' }) : own.said;
      if (!(said instanceof Unknown) && said.value === '不适用') saidWaived.add(clause.clause);
      return [clause.clause, { ...clauseFinding(clause, said, examination), ...(relied && { source: relied.source }) }];
    }),
  );
  const waived = (clause: string): boolean => clauses.get(clause)?.outcome === 'not-applicable';
  const findings = safety.flatMap((clause) => {
    const result = clauses.get(clause.clause);
    if (!result) return [];
    const all = readings.filter((each) => each.role === 'dimension' && each.clause === clause.clause);
    // A 不适用 that is in doubt asks for no readings yet, but those on record are judged.
    const doubted = result.outcome === 'incomplete' && saidWaived.has(clause.clause);
    const kept = (each: Reading): boolean =>
      doubted && isMeasured(each, examination) && !isStruckOut(each, examination);
    const dimensions = waived(clause.clause) || doubted ? all.filter(kept) : all;
    const covering = report && (result.source || reported(clause, report)?.value === '符合') ? report : undefined;
    return withDimensions(
      result,
      dimensions.flatMap((each) => dimensionFindings(each, waived, examination, covering)),
    );
  });
  if (!outside) return findings;
  const unmeasured = (each: Reading): boolean =>
    each.role === 'dimension' && !waived(each.clause) && !isMeasured(each, examination);
  const needed =
    findings.some(({ source, outcome }) => source ?? outcome === 'incomplete') || readings.some(unmeasured);
  return [needed ? outside.finding : unneeded(outside), ...findings];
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
  // Both parts have looked at the outside report, and the one that asks most of it speaks for it.
  const reports = findings.filter(({ kind }) => kind === 'report');
  const report =
    reports.find(({ outcome }) => outcome === 'incomplete') ??
    reports.find(({ outcome }) => outcome === 'pass') ??
    reports[0];
  return [...(report ? [report] : []), ...findings.filter(({ kind }) => kind !== 'report')];
}
