import type { Finding } from '../findings/finding.ts';
import type { Day } from '../calendar/day.ts';
import type { ReportedResult } from '../dossier/dossier.ts';
import { say, type Text } from '../messages/message.ts';
import { Unknown } from '../outline/formula/values.ts';
import type { Definition, Stage } from '../outline/outline.ts';
import { finding, lacking } from './finding.ts';
import { latestOn, type Occasion } from './occasion.ts';
import { agreed } from './inputs.ts';

export interface OutsideReport {
  /** Passes when the report can be accepted. */
  finding: Finding;
  date: Day | null;
  source: NonNullable<Finding['source']>;
  /** Its latest row for a clause, an indicator or a dimension. */
  result(subject: ReportedResult['subject'] | Definition): ReportedResult | undefined;
}

/** Names the items that apply and that a report does not cover. */
type Gaps = (report: Pick<OutsideReport, 'result'>) => string[];

function judge(
  rows: readonly ReportedResult[],
  first: ReportedResult,
  { outline, day }: Occasion,
  gaps: Gaps,
): OutsideReport {
  const { issuer, category, number, stage, date } = first;
  const rule = outline.acceptance.find((each) => each.stage === stage);
  const result: OutsideReport['result'] = (subject) => {
    const row = agreed(
      latestOn(
        rows.filter((each) => each.subject === subject),
        day,
      ),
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

/** The stage's latest outside report; of several on one day, one that can be accepted. Each must cover everything. */
export function outsideReport(stage: Stage, occasion: Occasion, gaps: Gaps): OutsideReport | undefined {
  const byReport = new Map<string, ReportedResult[]>();
  const rows = occasion.dossier.reports.filter((row) => row.stage === stage && (row.date ?? '') <= occasion.day);
  for (const row of rows) {
    const key = `${row.issuer}\n${row.number}`;
    byReport.set(key, [...(byReport.get(key) ?? []), row]);
  }
  const latest = new Set(latestOn(rows, occasion.day));
  const reports = [...byReport.values()].flatMap((own) => {
    const last = own.find((row) => latest.has(row));
    return last ? judge(own, last, occasion, gaps) : [];
  });
  return reports.find((report) => report.finding.outcome === 'pass') ?? reports[0];
}

/** A report that is not needed neither helps nor hinders. */
export function unneeded({ finding: result }: OutsideReport): Finding {
  return { ...result, outcome: 'not-applicable', notes: [say('note.ownResults')] };
}
