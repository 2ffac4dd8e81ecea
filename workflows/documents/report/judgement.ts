import type { Block, Table } from '../content.ts';
import { zh } from '../wording.ts';
import { verdictOf } from './conclusion.ts';
import type { Facts } from './facts.ts';
import { outcomeCell } from './findings.ts';
import { paragraph, section } from './section.ts';
import { type Column, dataTable } from './tables.ts';

function stagesTable(facts: Facts): Table {
  const columns: Column[] = [
    [zh('pdf.head.row'), 6],
    [zh('pdf.head.stage'), 34],
    [zh('pdf.head.date'), 30],
    [zh('pdf.head.conclusion'), 30],
  ];
  const rows = facts.stages.map(({ stage, date, outcome }, index) => {
    return [index + 1, zh(`stage.${stage}`), date, outcomeCell(outcome)];
  });
  const overall = [
    { text: zh('pdf.title.judgement'), look: 'label', span: 2 },
    { text: verdictOf(facts).headline, look: facts.state === 'failed' ? 'alert' : 'strong', span: 2 },
  ] as const;
  const table = dataTable(zh('pdf.title.stages'), columns, [...rows, [...overall]]);
  return { ...table, rows: table.rows.map((row) => ({ ...row, keepWithNext: true })) };
}

function courseTable({ steps }: Facts): Table {
  const columns: Column[] = [
    [zh('pdf.head.date'), 16],
    [zh('pdf.head.event'), 20],
    [zh('pdf.head.by'), 20],
    [zh('pdf.head.conclusion'), 12],
    [zh('pdf.head.remarks'), 32],
  ];
  const rows = steps.map(({ date, event, by, outcome, superseded }) => {
    return [date, event, by, outcome && outcomeCell(outcome), superseded ? zh('pdf.case.notCounted') : null];
  });
  return dataTable(zh('pdf.title.course'), columns, rows);
}

export function judgement(facts: Facts): Block[] {
  return section(1, zh('pdf.title.judgement'), [
    paragraph(zh('pdf.report.rule')),
    stagesTable(facts),
    ...(facts.steps.length > 0 ? [courseTable(facts)] : []),
  ]);
}
