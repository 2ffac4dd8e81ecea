import type { Message, Problem, Quote } from '../../base/messages/index.ts';
import { foldRadicals } from '../../base/text/radicals.ts';
import type { Row, Table } from './table.ts';

/** A merged range. Lines count from 1 and column indexes from 0, both ends included. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** A file's or a sheet's rows before anything is known of their meaning. */
export interface Grid {
  file: string;
  sheet?: string;
  delimiter: string;
  rows: Row[];
  merges?: Merge[];
  /** The texts that a CSV file writes as `="…"`, which no spreadsheet has changed. */
  literals?: Set<string>;
}

/** The row as one line, with the place of one of its cells. */
export function quoteOf(table: Pick<Table, 'delimiter'>, row: Row, columnIndex: number): Quote {
  const cells = Array.from({ length: Math.max(row.cells.length, columnIndex + 1) }, (_, index) =>
    (row.cells[index] ?? '').replace(/\p{Cc}/gu, ' '),
  );
  const start = cells.slice(0, columnIndex).reduce((length, cell) => length + cell.length + 1, 0);
  const text = cells.join(table.delimiter === '\t' ? ',' : table.delimiter);
  return { text, start, end: start + (cells[columnIndex]?.length ?? 0) };
}

export function errorAt(source: Pick<Grid, 'file' | 'sheet'>, line: number, message: Message): Problem {
  const { file, sheet } = source;
  return { severity: 'error', file, ...(sheet === undefined ? {} : { sheet }), line, message };
}

export function errorInCell(grid: Grid, row: Row, index: number, message: Message): Problem {
  return { ...errorAt(grid, row.line, message), column: index + 1, quote: quoteOf(grid, row, index) };
}

const SEPARATORS = /^(?:[\s,;|，；、]*|[-=_—–─]{3,})$/;

/** Whether a row has nothing but separators, such as commas or a ruled line. */
export function isEmptyRow(cells: readonly string[]): boolean {
  return cells.every((cell) => SEPARATORS.test(cell));
}

/**
 * Without the spaces and invisible marks around it, or the `="007"` that keeps a spreadsheet's hands off it, and with
 * ordinary characters for the radicals that look like them.
 */
export function tidy(cell: string): string {
  if (cell === '') return cell;
  const pasted = /[\u200b-\u200f\u202a-\u202e\u2060\u2e80-\u2fd5]/.test(cell);
  const trimmed = (pasted ? foldRadicals(cell).replace(/\p{Cf}/gu, '') : cell).trim();
  return trimmed.startsWith('="') && trimmed.endsWith('"') ? trimmed.slice(2, -1).replace(/""/g, '"').trim() : trimmed;
}
