import type { RowDecision, TableView } from '../../../workflows/findings/trail.ts';
import { cellAddress, cellAnchor, columnLetters } from '../../../workflows/review/anchors.ts';
import { FIRST_READING, holdsEvidence } from '../../../workflows/review/row-groups.ts';

/** A row of the records page, with the anchors that links to it and to its cells use. */
export interface AnchoredRow {
  id: string | undefined;
  line: number;
  /** It is the row's line, or in a turned table the address of its first reading. */
  address: string;
  decision: RowDecision | undefined;
  cells: { id: string | undefined; text: string | null }[];
}

/** The file's readings run down, so that each row of the view is one of the file's columns. */
export function isTurned({ rows }: TableView): boolean {
  return rows.some(({ spots }) => spots);
}

/** Only the tables of evidence decide row by row. Another table usually has one decision, which is said once. */
export function sharedDecision({ table, rows }: TableView): RowDecision | undefined {
  const first = rows[0]?.decision;
  if (!first || holdsEvidence(table)) return undefined;
  const key = JSON.stringify(first);
  return rows.every(({ decision }) => decision === first || JSON.stringify(decision) === key) ? first : undefined;
}

export function anchoredRows({ table, columns, rows }: TableView): AnchoredRow[] {
  const prefixes = columns.map(({ position }) => cellAnchor(table, columnLetters(position)));
  const firstReading = columns.findIndex(({ header }) => FIRST_READING.includes(header));
  // In a turned table one heading or label serves several rows, and the first of them has its anchor.
  const given = new Set<string>();
  const once = (id: string): string | undefined => (given.has(id) ? undefined : (given.add(id), id));

  return rows.map(({ line, cells, decision, spots }) => {
    // The empty cells after a row's readings would be half of the page. Two stay, for links to a missing reading.
    const used = table === 'measurements' ? cells.findLastIndex((text) => text !== '') + 3 : cells.length;
    const anchorAt = (at: number): string | undefined => {
      const spot = spots?.[at];
      return spot ? once(cellAnchor(table, cellAddress(spot))) : `${prefixes[at]}${line}`;
    };
    return {
      id: once(cellAnchor(table, String(line))),
      line,
      address: cellAddress(spots?.[firstReading] ?? { line }),
      decision,
      cells: cells.slice(0, used).map((text, at) => ({ id: anchorAt(at), text })),
    };
  });
}
