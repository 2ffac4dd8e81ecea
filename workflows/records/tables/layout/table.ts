import { hasErrors, type Problem, say } from '../../../base/messages/index.ts';
import { isReading, type TableName } from '../declarations.ts';
import { errorAt, type Grid } from '../grid.ts';
import { LIMITS } from '../limits.ts';
import type { Table } from '../table.ts';
import { dataRows } from './body.ts';
import { headerScore } from './columns.ts';
import { readDownward } from './downward.ts';
import { headerProblems } from './header-problems.ts';
import { findHeader, type Header, noHeader } from './header.ts';
import { headingScore } from './headings.ts';
import { identifierProblems } from './identifiers.ts';
import { markedFigureProblems } from './marked-figures.ts';
import { notationOf } from './notation.ts';
import { rowProblems } from './row-problems.ts';

export interface TableReading {
  table: Table | null;
  problems: Problem[];
}

export function pastLimits(grid: Grid): Problem | null {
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

/** How much a row looks like the table's header, in any of the ways that the table may be laid out. */
export function likeHeader(name: TableName, cells: string[]): number {
  const score = headerScore(name, cells);
  return name === 'measurements' && score < 1 ? Math.max(score, headingScore(cells)) : score;
}

function runsAcross(header: Header | null): boolean {
  const keys = header?.columns.map(({ key }) => key) ?? [];
  return keys.includes('项目') && keys.some((key) => key === '单位' || key === '数值' || isReading(key));
}

function tableOf(name: TableName, grid: Grid, found: Pick<Table, 'headerLine' | 'columns' | 'rows' | 'filed'>): Table {
  const { file, sheet, delimiter } = grid;
  const notation = notationOf(name, found.columns, found.rows, delimiter);
  return { name, file, ...(sheet === undefined ? {} : { sheet }), delimiter, ...found, notation };
}

/** Finds the table in a grid. A row with an error stays, so that the rest of its table is checked in the same run. */
export function layOut(name: TableName, grid: Grid): TableReading {
  const excess = pastLimits(grid);
  if (excess) return { table: null, problems: [excess] };
  const header = findHeader(name, grid.rows);
  const downward = name === 'measurements' && !runsAcross(header) && readDownward(grid);
  if (downward) {
    const { problems, ...found } = downward;
    const table = tableOf(name, grid, found);
    return { table, problems: problems.concat(identifierProblems(table, grid), markedFigureProblems(table)) };
  }
  if (!header) return { table: null, problems: [errorAt(grid, 1, noHeader(name))] };

  const problems: Problem[] = [];
  const rows = dataRows(name, grid, header, problems);
  problems.push(...headerProblems(name, grid, header, rows));
  if (hasErrors(problems)) return { table: null, problems };

  const { columns } = header;
  const inRows = rowProblems(name, grid, header, rows);
  for (const { cells } of rows) if (cells.length > columns.length) cells.length = columns.length;
  const table = tableOf(name, grid, { headerLine: header.row.line, columns, rows });
  return { table, problems: problems.concat(inRows, identifierProblems(table, grid), markedFigureProblems(table)) };
}
