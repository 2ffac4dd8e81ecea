import type { Day } from '../../base/calendar/day.ts';
import { say, type Text } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { groupBy } from '../../base/text/group.ts';
import type { Dossier, ReportedResult } from '../../records/dossier/index.ts';
import { type Definition, type Stage, Unknown } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { finding, lacking } from './finding.ts';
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

/** What the stage's own check reads in a report. */
interface Reader {
  /** The items that apply and that it does not cover. */
  gaps(report: Pick<OutsideReport, 'result'>): string[];
  /** The items for which it gives a failing result. */
  misses(report: Pick<OutsideReport, 'result'>): string[];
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

/**
 * The outside report that the stage relies on. Each must cover everything by itself. A better report does not replace
 * a worse one: an acceptable one that fails is taken first, and a failing result in any other holds the rest back.
 */
export function outsideReport(stage: Stage, selection: RowSelection, reader: Reader): OutsideReport | undefined {
  const rows = counted(
    selection.dossier.reports.filter((row) => row.stage === stage),
    selection,
  );
  const reports = [...groupBy(rows, ({ issuer, number }) => `${number}\n${issuer}`)]
    .sort(([a], [b]) => Number(a > b) - Number(a < b))
    .flatMap(([, own]) => {
      const last = own.at(-1);
      return last ? judge(own, last, selection, reader) : [];
    });
  const acceptable = reports.filter((report) => report.finding.outcome === 'pass');
  const fails = (report: OutsideReport): boolean => reader.misses(report).length > 0;
  const relied = acceptable.find(fails) ?? acceptable.at(-1) ?? reports.at(-1);
  const against = relied && !fails(relied) && reports.find(fails);
  if (!against) return relied;
  const note = say('lack.otherReportFails', { number: against.source.number, names: reader.misses(against) });
  return { ...relied, finding: { ...relied.finding, ...lacking([...relied.finding.notes, note]) } };
}

/** A report that is not needed neither helps nor hinders. */
export function unneeded({ finding: result }: OutsideReport): Finding {
  return { ...result, outcome: 'not-applicable', notes: [say('note.ownResults')] };
}
