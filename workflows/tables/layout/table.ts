import { say } from '../../messages/message.ts';
import { hasErrors, type Problem } from '../../messages/problem.ts';
import { errorAt, type Grid } from '../grid.ts';
import { LIMITS } from '../limits.ts';
import type { Table, TableName } from '../table.ts';
import { dataRows } from './body.ts';
import { headerProblems } from './header-problems.ts';
import { findHeader, noHeader } from './header.ts';
import { notationOf } from './notation.ts';
import { rowProblems } from './row-problems.ts';

export interface TableReading {
  table: Table | null;
  problems: Problem[];
}

function pastLimits(grid: Grid): Problem | null {
  let count = 0;
  for (const { line, cells } of grid.rows) {
    // Excel pads every row to the last column that was ever formatted.
    if (cells.length > LIMITS.columns) cells.length = Math.max(LIMITS.columns, cells.findLastIndex(Boolean) + 1);
    if (cells.length > LIMITS.columns) return errorAt(grid, line, say('tables.columns', { most: LIMITS.columns }));
    count += cells.length;
    if (count > LIMITS.cells) return errorAt(grid, line, say('tables.cells', { most: LIMITS.cells }));
    const long = cells.findIndex((cell) => cell.length > LIMITS.cellCharacters);
    if (long >= 0) {
      return { ...errorAt(grid, line, say('tables.longCell', { most: LIMITS.cellCharacters })), column: long + 1 };
    }
  }
  return null;
}

/** Finds the table in a grid. A row with an error stays, so that the rest of its table is checked in the same run. */
export function layOut(name: TableName, grid: Grid): TableReading {
  const excess = pastLimits(grid);
  if (excess) return { table: null, problems: [excess] };
  const header = findHeader(name, grid.rows);
  if (!header) return { table: null, problems: [errorAt(grid, 1, noHeader(name))] };

  const problems: Problem[] = [];
  const rows = dataRows(name, grid, header, problems);
  problems.push(...headerProblems(name, grid, header, rows));
  if (hasErrors(problems)) return { table: null, problems };

  const { columns } = header;
  const inRows = rowProblems(name, grid, header, rows);
  for (const { cells } of rows) if (cells.length > columns.length) cells.length = columns.length;
  const notation = notationOf(name, columns, rows, grid.delimiter);
  return {
    table: { ...grid, name, headerLine: header.row.line, columns, rows, notation },
    problems: problems.concat(inRows),
  };
}
