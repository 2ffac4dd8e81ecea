import type { Block, Table } from '../content.ts';
import { zh } from '../wording.ts';
import type { Facts } from './facts.ts';
import { outcomeCell } from './findings.ts';
import { stageSection } from './results.ts';
import { section } from './section.ts';
import { type Column, dataTable } from './tables.ts';

function courseTable({ steps, outline }: Facts): Table {
  const columns: Column[] = [
    [zh('pdf.head.date'), 16],
    [zh('pdf.head.event'), 20],
    [zh('pdf.head.by'), 20],
    [zh('pdf.head.conclusion'), 12],
    [zh('pdf.head.remarks'), 32],
  ];
  const rows = steps.map(({ date, event, by, outcome, superseded }) => {
    return [
      date,
      outline.headings?.[event] ?? event,
      by,
      outcome && outcomeCell(outcome),
      superseded ? zh('pdf.case.notCounted') : null,
    ];
  });
  return dataTable(zh('pdf.title.course'), columns, rows);
}

/** The materials and the log matter to an auditor more than to the applicant, so they stand last. */
export function courseAppendix(facts: Facts): Block[] {
  const materials = facts.stages
    .filter(({ stage }) => stage === 'materials')
    .flatMap((result) => stageSection(facts, result));
  return section(1, zh('pdf.title.courseAppendix'), [
    ...materials,
    ...(facts.steps.length > 0 ? section(2, zh('pdf.title.course'), [courseTable(facts)]) : []),
  ]);
}
