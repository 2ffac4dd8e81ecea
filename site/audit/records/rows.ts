import type { RowDecision, TableView } from '../../../workflows/judge/results/index.ts';
import { mayNamePeople } from '../../../workflows/records/dossier/index.ts';
import { TABLES } from '../../../workflows/records/tables/index.ts';
import { cellAddress, cellAnchor, columnLetters } from '../../../workflows/station/review/anchors.ts';
import { FIRST_READING, holdsEvidence } from '../../../workflows/station/review/row-groups.ts';

/** A row of the records page, with the anchors that links to it and to its cells use. */
export interface AnchoredRow {
  id: string | undefined;
  line: number;
  /** It is the row's line, or in a turned table the address of its first reading. */
  address: string;
  decision: RowDecision | undefined;
  /** Rows that count for the same reason share one cell, which spans them. It is 0 for all but the first of them. */
  span: number;
  cells: { id: string | undefined; text: string | null }[];
  /** A row that leaves its 项目 to a merged cell has the item of the rows above. It is empty for any other row. */
  itemAbove: string;
}

/** Gives the index of the column that says what a row is about, or -1 when only a person would name the row. */
export function nameColumn({ table, columns }: TableView): number {
  const { about } = TABLES[table];
  const name = about.includes('项目') ? '项目' : about[0];
  return mayNamePeople(table) ? -1 : columns.findIndex(({ header }) => header === name);
}

/** The file's readings run down, so that each row of the view is one of the file's columns. */
export function isTurned({ rows }: TableView): boolean {
  return rows.some(({ spots }) => spots);
}

export function isSame(one: RowDecision | undefined, other: RowDecision | undefined): boolean {
  return one === other || JSON.stringify(one) === JSON.stringify(other);
}

/** A span is short enough for its words to be in view from any of its rows. */
const LONGEST_SPAN = 12;

function spansOf(rows: TableView['rows']): number[] {
  const spans = rows.map(() => 0);
  let start = 0;
  for (const [at, { decision }] of rows.entries()) {
    const joins =
      decision?.status === 'counted' && at - start < LONGEST_SPAN && isSame(decision, rows[start]?.decision);
    if (!joins) start = at;
    spans[start] = at - start + 1;
  }
  return spans;
}

/** Only the tables of evidence decide row by row. Another table usually has one decision, which is said once. */
export function sharedDecision({ table, rows }: TableView): RowDecision | undefined {
  const first = rows[0]?.decision;
  if (!first || holdsEvidence(table)) return undefined;
  return rows.every(({ decision }) => isSame(decision, first)) ? first : undefined;
}

export function anchoredRows({ table, columns, rows }: TableView): AnchoredRow[] {
  const prefixes = columns.map(({ position }) => cellAnchor(table, columnLetters(position)));
  const firstReading = columns.findIndex(({ header }) => FIRST_READING.includes(header));
  // In a turned table one heading or label serves several rows, and the first of them has its anchor.
  const given = new Set<string>();
  const once = (id: string): string | undefined => (given.has(id) ? undefined : (given.add(id), id));

  const spans = spansOf(rows);
  const itemAt = columns.findIndex(({ header }) => header === '项目');
  let item = '';

  return rows.map(({ line, cells, decision, spots }, index) => {
    // The empty cells after a row's readings would be half of the page. Two stay, for links to a missing reading.
    const used =
      table === 'measurements' ? Math.max(cells.findLastIndex((text) => text !== '') + 3, itemAt + 1) : cells.length;
    const anchorAt = (at: number): string | undefined => {
      const spot = spots?.[at];
      return spot ? once(cellAnchor(table, cellAddress(spot))) : `${prefixes[at]}${line}`;
    };
    if (cells[itemAt] !== '') item = cells[itemAt] ?? '';
    return {
      id: once(cellAnchor(table, String(line))),
      line,
      address: cellAddress(spots?.[firstReading] ?? { line }),
      decision,
      span: spans[index] ?? 1,
      cells: cells.slice(0, used).map((text, at) => ({ id: anchorAt(at), text })),
      itemAbove: cells[itemAt] === '' ? item : '',
    };
  });
}
