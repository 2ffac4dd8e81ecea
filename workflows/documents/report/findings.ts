import type { StageOutcome } from '../../appraisal/appraisal.ts';
import type { Finding, Outcome } from '../../appraisal/finding.ts';
import type { Block, TableCell, TableRow } from '../content.ts';
import { chinese, zh } from '../wording.ts';
import { type Facts, interpretationNumber } from './facts.ts';
import { cellOf, type Column, DASH, dataTable } from './tables.ts';

type Source = NonNullable<Finding['source']>;

export function outcomeCell(outcome: Outcome | StageOutcome): TableCell {
  return { text: zh(`outcome.${outcome}`), look: outcome === 'fail' || outcome === 'incomplete' ? 'alert' : 'plain' };
}

const sameSource = (a: Source, b: Source): boolean => a.issuer === b.issuer && a.number === b.number;

/** The outside reports that these findings come from, each once. */
export function sourcesOf(findings: Finding[]): Source[] {
  const all = findings.flatMap(({ source }) => source ?? []);
  return all.filter((source, index) => all.findIndex((other) => sameSource(source, other)) === index);
}

const sourceMark = (index: number): string => '*'.repeat(index + 1);

function rowsOf(facts: Facts, finding: Finding, index: number, sources: Source[], common: string[]): TableRow[] {
  const { source, observed, outcome, notes } = finding;
  const own = finding.interpretations.filter((id) => !common.includes(id));
  const numbers = own.map((id) => interpretationNumber(facts, id)).filter((number) => number > 0);
  const see =
    numbers.length > 0
      ? `\n${zh('pdf.report.seeInterpretation', { numbers: numbers.sort((a, b) => a - b).map(String) })}`
      : '';
  const mark = source ? ` ${sourceMark(sources.findIndex((other) => sameSource(source, other)))}` : '';
  const number = { text: String(index + 1), merge: `row ${index}` };
  const cells = [
    number,
    chinese(finding.clause),
    chinese(finding.item) + see,
    chinese(finding.requirement),
    (observed === null ? DASH : chinese(observed)) + mark,
    finding.kind === 'figure' && outcome === 'pass' ? DASH : outcomeCell(outcome),
  ].map(cellOf);
  if (notes.length === 0) return [{ cells }];
  const note = zh('pdf.report.note', { notes: notes.map(chinese).join('\n') });
  return [{ cells, keepWithNext: true }, { cells: [number, { text: note, look: 'note', align: 'left', span: 5 }] }];
}

/** A table of requirements and how they were met, with the source of any result that is not the station's own. */
export function findingsTable(facts: Facts, caption: string, findings: Finding[]): Block[] {
  if (findings.length === 0) return [];
  const sources = sourcesOf(findings);
  const columns: Column[] = [
    [zh('pdf.head.row'), 6],
    [zh('pdf.head.clause'), 11],
    [zh('pdf.head.item'), 23],
    [zh('pdf.head.requirement'), 29],
    [zh('pdf.head.observed'), 22],
    [zh('pdf.head.outcome'), 9],
  ];
  const rows = findings.flatMap((finding, index) => rowsOf(facts, finding, index, sources, []));
  const footnotes = sources.map(({ issuer, number }, index): Block => {
    const text = zh('pdf.case.acceptedMark', { mark: sourceMark(index), issuer, number });
    return { kind: 'paragraph', look: 'note', text };
  });
  return [{ ...dataTable(caption, columns, []), rows }, ...footnotes];
}
