import type { Finding, Outcome, StageResult } from '../../judge/results/index.ts';
import type { Block, Table, TableCell } from '../content.ts';
import { chinese, zh } from '../wording.ts';
import { verdictOf } from './conclusion.ts';
import { type Facts, stageName } from './facts.ts';
import { outcomeCell } from './findings.ts';
import { paragraph, section } from './section.ts';
import { type Column, DASH, dataTable } from './tables.ts';

/** A 二级指标, with what is asked and what was found. */
export interface Criterion {
  item: string;
  requirement: string;
  observed: string;
  outcome: Outcome;
}

const WORST_FIRST: Outcome[] = ['fail', 'incomplete', 'pass'];

/** Sums up the findings under one heading, or those of a stage's checklist. */
function summed(item: string, requirement: string, findings: Finding[]): Criterion {
  const outcome = WORST_FIRST.find((each) => findings.some((one) => one.outcome === each)) ?? 'not-applicable';
  const judged = findings.filter((each) => each.outcome !== 'not-applicable' && each.kind !== 'dimension');
  const met = judged.filter((each) => each.outcome === 'pass').length;
  return {
    item,
    requirement,
    outcome,
    observed: judged.length > 0 ? zh('pdf.report.met', { count: judged.length, met }) : DASH,
  };
}

/** Lists a stage's 二级指标: each indicator and veto by itself, and the clauses under the outline's headings. */
export function criteriaOf(facts: Pick<Facts, 'outline'>, { stage, findings }: StageResult): Criterion[] {
  const { headings = {} } = facts.outline;
  const numbers = Object.keys(headings).sort((a, b) => b.length - a.length);
  const numberOf = ({ clause }: Finding): string =>
    numbers.find((number) => chinese(clause).startsWith(number) && !/^\d/.test(chinese(clause).slice(number.length))) ??
    '';
  const checked = findings.filter(({ kind }) => kind === 'consistency' || kind === 'clause' || kind === 'dimension');
  const own = findings.filter(
    ({ kind, outcome }) => ['indicator', 'veto', 'vote'].includes(kind) && outcome !== 'not-applicable',
  );
  return [
    ...[...Map.groupBy(checked, numberOf)].map(([number, some]) =>
      summed(
        headings[number] ?? stageName(facts, stage),
        number ? zh('pdf.report.meetsClause', { clause: number }) : zh('pdf.report.meetsOutline'),
        some,
      ),
    ),
    ...own.map(({ item, requirement, observed, outcome }) => ({
      item: chinese(item),
      requirement: chinese(requirement),
      observed: observed ? chinese(observed) : DASH,
      outcome,
    })),
  ];
}

/** The outline's 综合判定表. Its 一级指标 are the stages that can fail. */
function verdictTable(facts: Facts): Table {
  const columns: Column[] = [
    [zh('pdf.head.first'), 13],
    [zh('pdf.head.row'), 6],
    [zh('pdf.head.second'), 21],
    [zh('pdf.head.requirement'), 22],
    [zh('pdf.head.observed'), 20],
    [zh('pdf.head.outcome'), 9],
    [zh('pdf.head.conclusion'), 9],
  ];
  const rows = facts.stages
    .filter(({ stage }) => stage !== 'materials' && stage !== 'sampling')
    .flatMap((result) => {
      const { stage } = result;
      const [name, outcome]: TableCell[] = [
        { text: stageName(facts, stage), merge: stage },
        { ...outcomeCell(result.outcome), merge: `${stage} outcome` },
      ];
      const criteria = result.date === null ? [] : criteriaOf(facts, result);
      const middles = criteria.map((each, at) => [
        at + 1,
        each.item,
        each.requirement,
        each.observed,
        outcomeCell(each.outcome),
      ]);
      return (middles.length > 0 ? middles : [Array<null>(5).fill(null)]).map((cells) => [
        name ?? null,
        ...cells,
        outcome ?? null,
      ]);
    });
  const overall = [
    { text: zh('pdf.title.judgement'), look: 'label', span: 3 },
    { text: verdictOf(facts).headline, look: facts.state === 'failed' ? 'alert' : 'strong', span: 4 },
  ] as const;
  const table = dataTable(zh('pdf.title.stages'), columns, [...rows, [...overall]]);
  return { ...table, rows: table.rows.map((row, at) => ({ ...row, keepWithNext: at === rows.length - 1 })) };
}

export function judgement(facts: Facts): Block[] {
  return section(1, zh('pdf.title.judgement'), [paragraph(zh('pdf.report.rule')), verdictTable(facts)]);
}
