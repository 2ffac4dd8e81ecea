import type { Finding } from '../findings/finding.ts';
import type { Entry, Verdict } from '../dossier/dossier.ts';
import { say } from '../messages/message.ts';
import { Series, Unknown } from '../outline/formula/values.ts';
import type { Reading, SafetyClause } from '../outline/outline.ts';
import { type OutsideReport, outsideReport, unneeded } from './accepted.ts';
import type { Examination } from './examination.ts';
import { finding, lacking, restingOn } from './finding.ts';
import { absence, agreed } from './inputs.ts';
import { current, rowsOfReading } from './occasion.ts';
import { readingFinding, sourceOfReading } from './readings.ts';

/** What was said of a clause, by the station's inspector or in an accepted report. */
type Said = (Partial<Entry<Verdict>> & { note?: string }) | Unknown;

/** `silent` tells no opinion from two that disagree. */
function inspected(clause: SafetyClause, { occasion }: Examination): { said: Said; silent: boolean } {
  const onRecord = occasion.dossier.inspections.filter((row) => row.clause === clause);
  const rows = current(onRecord, occasion);
  const said = rows.length ? agreed(rows, clause.clause) : new Unknown(absence(clause.clause, onRecord, occasion));
  return { said, silent: rows.every(({ value }) => !value) };
}

function reported(clause: SafetyClause, report: Pick<OutsideReport, 'result'>): Entry<Verdict> | undefined {
  const row = report.result(clause);
  return typeof row?.value === 'string' ? { value: row.value, cell: row.cell } : undefined;
}

function clauseFinding(clause: SafetyClause, said: Said, examination: Examination): Finding {
  const { when, text, waivable } = clause;
  const applies = examination.scope.truth(when);
  const row = said instanceof Unknown ? null : said;
  const result = finding(
    { kind: 'clause', clause: clause.clause, item: clause.clause, requirement: text },
    {
      ...lacking([applies, said].flatMap((part) => (part instanceof Unknown ? part.lacks : []))),
      observed:
        row && (row.note ? say('observed.noted', { result: row.value ?? '', note: row.note }) : (row.value ?? null)),
      cells: [...(row?.cell ? [row.cell] : []), ...examination.cellsBehind(when ? [when.root] : [])],
      interpretations: restingOn(examination.occasion.outline, clause.clause),
    },
  );
  if (result.outcome === 'incomplete') return result;
  if (!applies)
    return { ...result, outcome: 'not-applicable', notes: [say('note.onlyWhen', { condition: when?.source ?? '' })] };
  if (row?.value === '不符合') return { ...result, outcome: 'fail', notes: [say('miss.clause')] };
  if (row?.value !== '不适用') return result;
  return waivable ? { ...result, outcome: 'not-applicable' } : { ...result, ...lacking([say('lack.cannotWaive')]) };
}

function isStruckOut(dimension: Reading, { occasion }: Examination): boolean {
  const entries = current(rowsOfReading(occasion, dimension), occasion).flatMap((row) => row.entries);
  return entries.length > 0 && entries.every(({ value }) => value?.kind === 'none');
}

function isMeasured(dimension: Reading, examination: Examination): boolean {
  return sourceOfReading(dimension, examination).cells.length > 0;
}

/** `report` is given when it vouches for the clause. It stands in for a dimension that the station has not measured. */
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
    const result = readingFinding(dimension, examination);
    return [isStruckOut(dimension, examination) ? struckOut(result) : result];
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

export function safetyFindings(examination: Examination): Finding[] {
  const { occasion, scope } = examination;
  const { safety, readings } = occasion.outline;
  const outside = outsideReport('safety', occasion, (report) =>
    safety.filter((clause) => scope.truth(clause.when) && !reported(clause, report)).map(({ clause }) => clause),
  );
  const report = outside?.finding.outcome === 'pass' ? outside : undefined;
  const clauses = new Map(
    safety.map((clause) => {
      const own = inspected(clause, examination);
      if (!report || !own.silent) return [clause.clause, clauseFinding(clause, own.said, examination)];
      const said = reported(clause, report) ?? { value: '不适用' };
      return [clause.clause, { ...clauseFinding(clause, said, examination), source: report.source }];
    }),
  );
  const waived = (clause: string): boolean => clauses.get(clause)?.outcome === 'not-applicable';
  const findings = safety.flatMap((clause) => {
    const result = clauses.get(clause.clause);
    if (!result) return [];
    const all = readings.filter((each) => each.role === 'dimension' && each.clause === clause.clause);
    // A report cannot waive what the station has measured on the sample.
    const kept = (each: Reading): boolean =>
      Boolean(result.source && scope.truth(clause.when)) &&
      isMeasured(each, examination) &&
      !isStruckOut(each, examination);
    const dimensions = waived(clause.clause) ? all.filter(kept) : all;
    const vouches = report && (result.source || reported(clause, report)?.value === '符合') ? report : undefined;
    return withDimensions(
      result,
      dimensions.flatMap((each) => dimensionFindings(each, waived, examination, vouches)),
    );
  });
  if (!outside) return findings;
  const unmeasured = (each: Reading): boolean =>
    each.role === 'dimension' && !waived(each.clause) && !isMeasured(each, examination);
  const needed =
    findings.some(({ source, outcome }) => source ?? outcome === 'incomplete') || readings.some(unmeasured);
  return [needed ? outside.finding : unneeded(outside), ...findings];
}
