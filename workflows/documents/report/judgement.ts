import type { Step } from '../../findings/appraisal.ts';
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

/** The log's free text is printed only where it is the reason for a turn in the appraisal. */
function remarkOn({ event, note, superseded }: Step): string {
  const reason = superseded || event === '启用备用样机' || event === '终止' ? note : '';
  return [superseded ? zh('pdf.case.notCounted') : '', reason].filter(Boolean).join('\n');
}

function courseTable({ steps }: Facts): Table {
  const columns: Column[] = [
    [zh('pdf.head.date'), 16],
    [zh('pdf.head.event'), 20],
    [zh('pdf.head.by'), 20],
    [zh('pdf.head.conclusion'), 12],
    [zh('pdf.head.remarks'), 32],
  ];
  const rows = steps.map((step) => {
    return [step.date, step.event, step.by, step.outcome && outcomeCell(step.outcome), remarkOn(step)];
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
