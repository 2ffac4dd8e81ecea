import { groupBy } from '../../base/text/group.ts';
import type { Dated, Dossier } from '../../records/dossier/index.ts';
import { type Fact, type Outline, type Reading, type Stage, STAGES } from '../../records/outline/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import { namesBehind } from './behind.ts';

/** A row of any of the six tables of evidence, with what the rules on counting need to know of it. */
export interface Evidence {
  record: Dated;
  cell: Cell;
  stage: Stage;
  kind: 'finding' | 'vote' | 'inspection' | 'measurement' | 'fault' | 'report';
  /** What it is a record of. It names no person. */
  item: string;
  /** It is empty for the main model. */
  model: string;
  /** The work was done on a sample. A vote and a user's fault are about the product. */
  ofSample: boolean;
  reading: Reading | undefined;
}

/** The last stage whose rules read one of these columns of the faults table. */
export function stageReading(facts: readonly Fact[], outline: Outline): Stage | undefined {
  const rules = [
    ...outline.requirements.map(({ stage, formula }) => ({ stage, root: formula.root })),
    ...outline.vetoes.map(({ stage, condition }) => ({ stage, root: condition.root })),
  ];
  const reading = rules.filter(({ root }) =>
    namesBehind(root).some((binding) => binding.kind === 'fact' && facts.includes(binding.name)),
  );
  return STAGES[outline.info.kind].findLast((stage) => reading.some((rule) => rule.stage === stage));
}

export const FAULT_FACTS: readonly Fact[] = ['故障来源', '故障级别', '排除时间'];

/** Under an outline that has no rule on faults, they fall to its last stage. */
export function stageOfFaults(outline: Outline): Stage {
  return stageReading(FAULT_FACTS, outline) ?? STAGES[outline.info.kind].at(-1) ?? 'reliability';
}

/** The rows of all six tables. */
export interface EvidenceIndex {
  rows: readonly Evidence[];
  byStage: ReadonlyMap<Stage, readonly Evidence[]>;
  byRecord: ReadonlyMap<Dated, Evidence>;
}

export function evidenceOf(dossier: Dossier, outline: Outline): EvidenceIndex {
  const { consistency, votes, inspections, measurements, faults, reports } = dossier;
  const byRecord = new Map<Dated, Evidence>();
  const add = (
    kind: Evidence['kind'],
    stage: Stage,
    record: Dated,
    cell: Cell,
    item: string,
    { model = '', ofSample = true, reading }: Partial<Evidence> = {},
  ): void => void byRecord.set(record, { kind, stage, record, cell, item, model, ofSample, reading });
  // Only an outline with extra tests has anything measured on a covered model's sample.
  const modelOf = ({ sample }: Dated): string =>
    (outline.coveredTests.length > 0 && dossier.samples.find(({ serial }) => serial === sample)?.model) || '';
  for (const row of consistency) add('finding', 'consistency', row, row.cell, row.item.name, { model: row.model });
  for (const row of votes) add('vote', 'innovation', row, row.cell, '具有创新性', { ofSample: false });
  for (const row of inspections) add('inspection', 'safety', row, row.cell, row.clause.clause);
  for (const row of measurements) {
    const { reading, entries } = row;
    if (entries[0])
      add('measurement', reading.stage, row, entries[0].cell, reading.name, { reading, model: modelOf(row) });
  }
  const faultStage = faults?.length ? stageOfFaults(outline) : 'reliability';
  for (const row of faults ?? []) {
    const source = row.source.value ?? '';
    add('fault', faultStage, row, row.level.cell, `${source}故障`, {
      ofSample: source !== '用户调查',
      model: modelOf(row),
    });
  }
  for (const row of reports)
    add('report', row.stage, row, row.cell, 'name' in row.subject ? row.subject.name : row.subject.clause);
  const rows = [...byRecord.values()];
  return { rows, byStage: groupBy(rows, ({ stage }) => stage), byRecord };
}
