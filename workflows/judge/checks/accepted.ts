import type { Day } from '../../base/calendar/day.ts';
import { say, type Text } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { byText, groupBy } from '../../base/text/group.ts';
import type { Dossier, ReportedResult } from '../../records/dossier/index.ts';
import { type Definition, type Stage, Unknown } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { finding, lacking, worstFirst } from './finding.ts';
import { agreed } from './inputs.ts';
import { counted, type RowSelection } from './selection.ts';

export interface OutsideReport {
  /** Passes when the report can be accepted. */
  finding: Finding;
  date: Day | null;
  source: NonNullable<Finding['source']>;
  /** Finds the report's row for a clause, an indicator or a dimension. */
  result(subject: ReportedResult['subject'] | Definition): ReportedResult | undefined;
}

/** What a stage's own check does with an outside report. */
interface Reader {
  /** Lists the items that apply and that the report does not cover. */
  gaps(report: Pick<OutsideReport, 'result'>): string[];
  /**
   * Judges every item, with the report in the place of what the station has not settled itself. Each item has a list of
   * findings, of which the first gives its outcome.
   */
  results(report?: OutsideReport): Finding[][];
}

/** A firm's name without its legal form, which its own laboratory's name would hold too. */
function firmName(name: string): string {
  return fold(name).replace(/(?:股份)?(?:有限)?(?:责任)?公司$/, '');
}

function isProducer(issuer: string, { application }: Dossier): boolean {
  return ['生产者', '生产厂'].some((item) => {
    const firm = firmName(application.items.get(item)?.value ?? '');
    return firm !== '' && (firm.length < 4 ? firmName(issuer) === firm : fold(issuer).includes(firm));
  });
}

function judge(
  rows: readonly ReportedResult[],
  first: ReportedResult,
  { outline, dossier }: RowSelection,
  { gaps }: Reader,
): OutsideReport {
  const { issuer, category, number, stage, date } = first;
  const rule = outline.acceptance.find((each) => each.stage === stage);
  const result: OutsideReport['result'] = (subject) => {
    const row = agreed(
      rows.filter((each) => each.subject === subject),
      number,
    );
    return row instanceof Unknown ? undefined : row;
  };
  const notes: Text[] = Object.entries({ 出具单位: issuer, 报告编号: number })
    .filter(([, given]) => !given)
    .map(([name]) => say('lack.value', { name }));
  for (const subject of new Set(rows.map((row) => row.subject))) {
    if (!result(subject)) notes.push(say('lack.disagree', { name: 'name' in subject ? subject.name : subject.clause }));
  }
  const uncovered = gaps({ result });
  if (!rule) notes.push(say('lack.acceptsNone'));
  else if (rows.some((row) => !rule.categories.includes(row.category)))
    notes.push(say('lack.issuer', { allowed: rule.categories }));
  if (isProducer(issuer, dossier)) notes.push(say('lack.ownReport'));
  if (rule && uncovered.length) notes.push(say('lack.uncovered', { names: uncovered }));
  const requirement = rule ? say('requirement.report', { allowed: rule.categories }) : '/';
  return {
    date,
    source: { issuer, category, number },
    result,
    finding: finding(
      { kind: 'report', clause: rule?.clause ?? '/', item: say('item.report', { number }), requirement },
      {
        ...lacking(notes),
        observed: say('observed.issuer', { issuer, category }),
        cells: rows.map(({ cell }) => cell),
      },
    ),
  };
}

function reportsFor(stage: Stage, selection: RowSelection, reader: Reader): OutsideReport[] {
  const rows = selection.dossier.reports.filter((row) => row.stage === stage);
  return [...groupBy(counted(rows, selection), ({ issuer, number }) => `${number}\n${issuer}`)]
    .sort(byText(([name]) => name))
    .map(([, own]) => judge(own, own.at(-1) as ReportedResult, selection, reader));
}

/** An item that a report has nothing to add to has no findings from it. */
function worstOf(results: readonly (Finding[] | undefined)[]): Finding[] {
  const given = results.filter((each): each is [Finding, ...Finding[]] => Boolean(each?.length));
  return given.sort(([a], [b]) => worstFirst(a, b))[0] ?? [];
}

function isFailedByReport(findings: readonly Finding[]): boolean {
  return findings.some(({ outcome, source }) => source && outcome === 'fail');
}

/**
 * Judges a stage's items with its outside reports, and gives a finding for each report. Each must cover everything by
 * itself. Every one is judged on every item, and the worst result stands, so a good report never hides a bad one.
 */
export function withReports(
  stage: Stage,
  selection: RowSelection,
  reader: Reader,
): { reports: Finding[]; findings: Finding[] } {
  const own = reader.results();
  const all = reportsFor(stage, selection, reader).map((report) => ({ ...report, results: reader.results(report) }));
  const accepted = all.filter((report) => report.finding.outcome === 'pass');
  const items = own.map((alone, index) => {
    const worst = accepted.length ? worstOf(accepted.map(({ results }) => results[index])) : alone;
    // A report that cannot be accepted fails no machine, but nor may another pass it on an item that this one fails.
    const against = accepted.length && all.find(({ results }) => isFailedByReport(results[index] ?? []));
    if (!against || worst[0]?.outcome === 'fail') return worst;
    const names = worst.slice(0, 1).map(({ item }) => item);
    const note = say('lack.otherReportFails', { number: against.source.number, names });
    return worst.map((each, place) => (place === 0 ? { ...each, ...lacking([note]) } : each));
  });

  const isUsed = items.some(
    (findings, index) => findings.some(({ source }) => source) || findings[0]?.outcome !== own[index]?.[0]?.outcome,
  );
  const isOpen = own.flat().some(({ kind, outcome }) => kind !== 'figure' && outcome === 'incomplete');
  const reports = all.map(({ finding: result }): Finding => {
    if (result.outcome === 'pass' ? isUsed : isOpen && !accepted.length) return result;
    // A report that is not needed neither helps nor hinders.
    return { ...result, outcome: 'not-applicable', notes: isUsed ? result.notes : [say('note.ownResults')] };
  });
  return { reports, findings: items.flat() };
}
