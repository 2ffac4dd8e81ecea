import type { Message } from '../messages/message.ts';
import type { Problem, Quote } from '../messages/problem.ts';
import type { Row, Table } from './table.ts';

/** A file's or a sheet's rows before anything is known of their meaning. */
export interface Grid {
  file: string;
  sheet?: string;
  delimiter: string;
  rows: Row[];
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

export function asWarning(problem: Problem): Problem {
  return { ...problem, severity: 'warning' };
}

/** Without the spaces and invisible marks around it, or the `="007"` that keeps a spreadsheet's hands off it. */
export function tidy(cell: string): string {
  if (cell === '') return cell;
  const trimmed = (/[\u200b-\u200f\u202a-\u202e\u2060]/.test(cell) ? cell.replace(/\p{Cf}/gu, '') : cell).trim();
  return trimmed.startsWith('="') && trimmed.endsWith('"')
    ? trimmed.slice(2, -1).replaceAll('""', '"').trim()
    : trimmed;
}
