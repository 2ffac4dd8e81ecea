import type { Block } from '../content.ts';
import { zh } from '../wording.ts';
import { type Facts, interpretationNumber } from './facts.ts';
import { findingsTable } from './findings.ts';
import { alternativeRemark } from './remarks.ts';
import { paragraph, section } from './section.ts';
import { type Column, dataTable } from './tables.ts';

export function interpretations(facts: Facts): Block[] {
  if (facts.interpretations.length === 0) return [];
  const columns: Column[] = [
    [zh('pdf.head.row'), 6],
    [zh('pdf.head.ofOutline'), 15],
    [zh('pdf.head.interpretation'), 79, 'left'],
  ];
  // Another reading is set out only where it would change the verdict. The audit trail has the others.
  const deciding = facts.alternatives.filter(({ changesVerdict }) => changesVerdict);
  const rows = facts.interpretations.map(({ id, clause, text, alternative }, index) => {
    const isDeciding = alternative && deciding.some(({ interpretation }) => interpretation === id);
    return [index + 1, clause, isDeciding ? `${text}\n${zh('pdf.case.alternative', { text: alternative })}` : text];
  });
  const otherReadings = deciding.flatMap((alternative) => {
    const caption = zh('pdf.title.alternative', { number: interpretationNumber(facts, alternative.interpretation) });
    return [paragraph(alternativeRemark(facts, alternative)), ...findingsTable(facts, caption, alternative.findings)];
  });
  return section(1, zh('pdf.title.interpretations'), [
    paragraph(zh('pdf.report.unconfirmed')),
    dataTable(zh('pdf.title.reliedOn'), columns, rows),
    ...otherReadings,
  ]);
}
