// A listing is a titled set of tables. The terminal, a workbook, a page and the desk all show the same one.

import type { Text } from '../../base/messages/index.ts';
import type { Render } from '../../base/messages/render.ts';

export interface Part<Words = Text> {
  title: Words;
  columns: Words[];
  rows: (Words | number)[][];
  /** A page draws a bar for each number of this column. */
  plotted?: number;
}

export interface Listing<Words = Text> {
  title: Words;
  notes: Words[];
  parts: Part<Words>[];
}

export function inWords({ title, notes, parts }: Listing, words: Render): Listing<string> {
  return {
    title: words(title),
    notes: notes.map(words),
    parts: parts.map((part) => ({
      ...part,
      title: words(part.title),
      columns: part.columns.map(words),
      rows: part.rows.map((cells) => cells.map((cell) => (typeof cell === 'number' ? cell : words(cell)))),
    })),
  };
}

/** Gives the length of a row's bar, as a share of the longest. It is null for a cell that has none. */
export function barOf({ rows, plotted }: Part<string>, row: number, column: number): number | null {
  const value = rows[row]?.[column];
  if (column !== plotted || typeof value !== 'number') return null;
  return value / Math.max(1, ...rows.map((cells) => Number(cells[column]) || 0));
}
