import type { Finding, Outcome, StageOutcome } from '../../judge/results/index.ts';
import type { Block, TableCell, TableRow } from '../content.ts';
import { chinese, zh } from '../wording.ts';
import { type Facts, interpretationNumber } from './facts.ts';
import { cellOf, type Column, DASH, dataTable } from './tables.ts';
import { emsOf, shareOut } from './widths.ts';

type Source = NonNullable<Finding['source']>;

/** These widths are in ems, and include a cell's padding. */
const WIDTHS = { table: 52.8, row: 3.2, outcome: 4.6, mostClause: 8.8, padding: 1.2 };

export function outcomeCell(outcome: Outcome | StageOutcome): TableCell {
  return { text: zh(`outcome.${outcome}`), look: outcome === 'fail' || outcome === 'incomplete' ? 'alert' : 'plain' };
}

function judgedCell({ kind, outcome, requirement, observed }: Finding): TableCell {
  const onlyRecorded =
    typeof requirement === 'object' && ['requirement.recorded', 'requirement.optional'].includes(requirement.key);
  if (onlyRecorded && outcome === 'pass') return { text: zh('pdf.report.recorded') };
  if (kind === 'figure') return { text: outcome === 'not-applicable' ? zh('outcome.not-applicable') : DASH };
  // Too much wind leaves the stage incomplete, but the measurement of it is not what is unfinished.
  const unmet = kind === 'condition' && outcome === 'incomplete' && observed !== null;
  return unmet ? { text: zh('pdf.case.unmet'), look: 'alert' } : outcomeCell(outcome);
}

const sameSource = (a: Source, b: Source): boolean => a.issuer === b.issuer && a.number === b.number;

/** Lists the outside reports that these findings come from, each once. */
export function sourcesOf(findings: Finding[]): Source[] {
  const all = findings.flatMap(({ source }) => source ?? []);
  return all.filter((source, index) => all.findIndex((other) => sameSource(source, other)) === index);
}

const sourceMark = (index: number): string => '*'.repeat(index + 1);

function seeInterpretations(facts: Facts, { interpretations }: Finding): string {
  const numbers = interpretations.map((id) => interpretationNumber(facts, id)).filter((number) => number > 0);
  if (numbers.length === 0) return '';
  return zh('pdf.report.seeInterpretation', { numbers: numbers.sort((a, b) => a - b).map(String) });
}

/** 选填 says what a form needs, and a reader would take it for what the outline asks. */
function requirementOf({ requirement }: Finding): string {
  return typeof requirement === 'object' && 'key' in requirement && requirement.key === 'requirement.optional'
    ? DASH
    : chinese(requirement);
}

function rowsOf(facts: Facts, finding: Finding, index: number, sources: Source[]): TableRow[] {
  const { kind, source, observed, notes } = finding;
  const clause = chinese(finding.clause);
  const front = [
    { text: String(index + 1), merge: `row ${index}` },
    { text: clause, merge: `clause ${clause}` },
  ];
  const [see, requirement] = [seeInterpretations(facts, finding), requirementOf(finding)];
  // A safety clause has no name but its number, and its sentence needs the room.
  const asked: TableCell[] =
    kind === 'clause'
      ? [{ text: requirement + see, span: 2, align: 'left' }]
      : [cellOf(chinese(finding.item) + see), cellOf(requirement)];
  const mark = source ? ` ${sourceMark(sources.findIndex((other) => sameSource(source, other)))}` : '';
  const found = { text: (observed === null ? DASH : chinese(observed)) + mark };
  const cells = [...front, ...asked, found, judgedCell(finding)];
  if (notes.length === 0) return [{ cells }];

  const note = zh('pdf.report.note', { notes: notes.map(chinese).join(zh('pdf.report.andAlso')) });
  return [{ cells, keepWithNext: true }, { cells: [...front, { text: note, look: 'note', align: 'left', span: 4 }] }];
}

/**
 * The columns follow their content, since a material, a safety clause and an indicator are long in different places.
 */
function columnsFor(rows: TableRow[]): Column[] {
  const wants = [0, 4, 5, 5, 6, 0];
  for (const { cells } of rows) {
    let column = 0;
    for (const { text, span = 1 } of cells) {
      if (span <= 2) {
        for (let at = column; at < column + span; at++) {
          wants[at] = Math.max(wants[at] ?? 0, emsOf(text) / span + WIDTHS.padding);
        }
      }
      column += span;
    }
  }
  const clause = Math.min(wants[1] ?? 0, WIDTHS.mostClause);
  const room = WIDTHS.table - WIDTHS.row - clause - WIDTHS.outcome;
  const [item = 1, requirement = 1, observed = 1] = shareOut(wants.slice(2, 5), room);
  return [
    [zh('pdf.head.row'), WIDTHS.row],
    [zh('pdf.head.clause'), clause],
    [zh('pdf.head.item'), item],
    [zh('pdf.head.requirement'), requirement],
    [zh('pdf.head.observed'), observed],
    [zh('pdf.head.outcome'), WIDTHS.outcome],
  ];
}

/** Makes a table of requirements and results. A result that is not the station's own has its source noted. */
export function findingsTable(facts: Facts, caption: string, findings: Finding[]): Block[] {
  if (findings.length === 0) return [];
  const sources = sourcesOf(findings);
  const rows = findings.flatMap((finding, index) => rowsOf(facts, finding, index, sources));
  const footnotes = sources.map(({ issuer, number }, index): Block => {
    const text = zh('pdf.case.acceptedMark', { mark: sourceMark(index), issuer, number });
    return { kind: 'paragraph', look: 'note', text };
  });
  return [{ ...dataTable(caption, columnsFor(rows), []), rows }, ...footnotes];
}
