import type { Dated, Dossier } from '../dossier/dossier.ts';
import { type Message, say } from '../messages/message.ts';
import type { Stage } from '../outline/outline.ts';
import type { Cell } from '../tables/table.ts';
import type { Appraisal } from '../findings/appraisal.ts';

interface Evidence extends Dated {
  stage: Stage;
  /** Rows with the same one replace each other. Faults have none, as they add up. */
  item: unknown;
  cell: Cell | undefined;
}

function evidenceOf({ consistency, votes, inspections, measurements, reports, faults }: Dossier): Evidence[] {
  const of = ({ date, sample }: Dated, cell: Cell | undefined, stage: Stage, item: unknown): Evidence => {
    return { date, sample, cell, stage, item };
  };
  return [
    ...consistency.map((row) => of(row, row.cell, 'consistency', `${row.item.name}\n${row.model}`)),
    ...votes.map((row) => of(row, row.cell, 'innovation', votes)),
    ...inspections.filter(({ value }) => value).map((row) => of(row, row.cell, 'safety', row.clause)),
    ...measurements.map((row) => of(row, row.entries[0]?.cell, row.reading.stage, row.reading)),
    ...reports.map((row) => of(row, row.cell, row.stage, row.subject)),
    ...(faults ?? []).map((row) => of(row, row.level.cell, 'reliability', null)),
  ];
}

/**
 * The rules on dates can set a row aside where its writer meant it to count: behind an undated row, or after its stage
 * had passed. Each table is told once.
 */
export function uncountedRows({ stages, asOf }: Appraisal, dossier: Dossier): [Cell, Message][] {
  const rows = evidenceOf(dossier);
  const told = new Map<string, [Cell, Message]>();
  for (const { date, sample, stage, item, cell } of rows) {
    if (!date || !cell || date > asOf || told.has(cell.table)) continue;
    const judgedOn = stages.find((each) => each.stage === stage && each.outcome === 'pass')?.date;
    if (!judgedOn || date === judgedOn) continue;
    const undated = item !== null && rows.find((row) => !row.date && row.item === item && row.sample === sample)?.cell;
    if (date > judgedOn)
      told.set(cell.table, [cell, say('warning.afterStage', { stage: say(`stage.${stage}`), judgedOn })]);
    else if (undated && undated.table === cell.table)
      told.set(cell.table, [cell, say('warning.behindUndated', { line: undated.line })]);
  }
  return [...told.values()];
}
