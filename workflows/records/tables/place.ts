import type { Message, Problem, Quote } from '../../base/messages/index.ts';
import { quoteOf } from './grid.ts';
import type { Cell, Row, Table } from './table.ts';

type Where = Pick<Cell, 'line' | 'column'>;

/** The cell of the file that a row's cell was read from. A negative position gives the row as a whole. */
export function cellAt(table: Table, row: Row, position: number): Cell {
  const { name, file, sheet, columns } = table;
  const { line, spots } = row;
  let cell: Cell;
  if (spots) cell = { table: name, file, line, ...(spots[position] ?? spots[0]) };
  else if (position < 0) cell = { table: name, file, line };
  else cell = { table: name, file, line, column: position + 1, header: columns[position]?.header };
  if (sheet !== undefined) cell.sheet = sheet;
  return cell;
}

/** The position in the row that was read from a cell of the file, or -1. */
export function positionIn(row: Row, { line, column }: Where): number {
  if (row.spots) return row.spots.findIndex((spot) => spot.line === line && spot.column === column);
  return row.line === line ? (column ?? 1) - 1 : -1;
}

/** The first row that was read from a cell of the file. Only a heading or a label can serve several. */
export function rowAt(table: Table, where: Where): { row: Row; index: number; position: number } | undefined {
  const index = table.rows.findIndex((row) => positionIn(row, where) >= 0);
  const row = table.rows[index];
  return row && { row, index, position: positionIn(row, where) };
}

/** The line of the file that holds a cell. */
export function quoteAt(table: Table, { line, column = 1 }: Where): Quote | undefined {
  const row = (table.filed ?? table.rows).find((each) => each.line === line);
  return row && quoteOf(table, row, column - 1);
}

export function problemIn(
  table: Table,
  row: Row,
  position: number,
  severity: Problem['severity'],
  message: Message,
): Problem {
  const { file, sheet, line, column, header } = cellAt(table, row, position);
  const quote = row.spots ? quoteAt(table, { line, column }) : quoteOf(table, row, Math.max(0, position));
  return { severity, file, ...(sheet && { sheet }), line, ...(column && { column, header }), message, quote };
}

/** A row's text in the column with this key, or nothing. */
export function textUnder({ columns }: Table, row: Row, key: string): string {
  return row.cells[columns.findIndex((column) => column.key === key)] ?? '';
}
