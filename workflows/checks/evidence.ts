import type { Dated, Dossier } from '../dossier/dossier.ts';
import { bindingsBehind, type Fact } from '../outline/formula/syntax.ts';
import { type Outline, type Reading, type Stage, STAGES } from '../outline/outline.ts';
import type { Cell } from '../tables/table.ts';

/** A row of any of the six tables of evidence, with what the rules on counting need to know of it. */
export interface Evidence {
  record: Dated;
  cell: Cell;
  stage: Stage;
  kind: 'finding' | 'vote' | 'inspection' | 'measurement' | 'fault' | 'report';
  /** What it is a record of. It names no person. */
  item: string;
  /** Empty for the main model. */
  model: string;
  /** The work was done on a sample. A vote and a user's fault are about the product. */
  ofSample: boolean;
  reading?: Reading;
}

/** The last stage whose rules read one of these columns of the faults table. */
export function stageReading(facts: readonly Fact[], outline: Outline): Stage | undefined {
  const rules = [
    ...outline.requirements.map(({ stage, formula }) => ({ stage, root: formula.root })),
    ...outline.vetoes.map(({ stage, condition }) => ({ stage, root: condition.root })),
  ];
  const reading = rules.filter(({ root }) =>
    bindingsBehind([root]).some((binding) => binding.kind === 'fact' && facts.includes(binding.name)),
  );
  return STAGES[outline.info.kind].findLast((stage) => reading.some((rule) => rule.stage === stage));
}

export const FAULT_FACTS: readonly Fact[] = ['故障来源', '故障级别', '排除时间'];

/** Under an outline that has no rule on faults, they fall to its last stage. */
export function stageOfFaults(outline: Outline): Stage {
  return stageReading(FAULT_FACTS, outline) ?? STAGES[outline.info.kind].at(-1) ?? 'reliability';
}

/** Lists the rows of all six tables, by their records. */
export function evidenceOf(dossier: Dossier, outline: Outline): Map<Dated, Evidence> {
  const { consistency, votes, inspections, measurements, faults, reports } = dossier;
  const of = (kind: Evidence['kind'], stage: Stage, record: Dated, cell: Cell, item: string): Evidence => {
    return { kind, stage, record, cell, item, model: '', ofSample: true };
  };
  const faultStage = faults?.length ? stageOfFaults(outline) : 'reliability';
  const evidence: Evidence[] = [
    ...consistency.map((row) => ({ ...of('finding', 'consistency', row, row.cell, row.item.name), model: row.model })),
    ...votes.map((row) => ({ ...of('vote', 'innovation', row, row.cell, '具有创新性'), ofSample: false })),
    ...inspections.map((row) => of('inspection', 'safety', row, row.cell, row.clause.clause)),
    ...measurements.flatMap((row) => {
      const {
        reading,
        entries: [first],
      } = row;
      return first ? { ...of('measurement', reading.stage, row, first.cell, reading.name), reading } : [];
    }),
    ...(faults ?? []).map((row) => ({
      ...of('fault', faultStage, row, row.level.cell, `${row.source.value ?? ''}故障`),
      ofSample: row.source.value !== '用户调查',
    })),
    ...reports.map((row) =>
      of('report', row.stage, row, row.cell, 'name' in row.subject ? row.subject.name : row.subject.clause),
    ),
  ];
  return new Map(evidence.map((row) => [row.record, row]));
}
