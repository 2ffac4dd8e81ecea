import { asWarning, type Problem, say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { isReading, type TableName } from '../declarations.ts';
import { errorInCell, type Grid } from '../grid.ts';
import type { Row } from '../table.ts';
import { holdsAmounts } from './columns.ts';
import type { Header } from './header.ts';

/** A filled cell under no header. Words at the side are a remark; a number is a lost reading or a shifted row. */
function unheaded(grid: Grid, header: Header, row: Row): Problem | null {
  const start = header.known.indexOf(true);
  const strays = row.cells.flatMap((cell, index) => (cell && index > start && !header.row.cells[index] ? index : []));
  const beyondHeader = (index: number): boolean => grid.sheet === undefined && index >= header.columns.length;
  const grave = strays.find((index) => beyondHeader(index) || /^[-+.]?\d/.test(fold(row.cells[index] ?? '')));
  if (grave !== undefined) return errorInCell(grid, row, grave, say('tables.unheaded'));
  return strays[0] === undefined ? null : asWarning(errorInCell(grid, row, strays[0], say('tables.unheadedRemark')));
}

/** An unquoted `1,408` or `12,5` makes two cells. Where the row's end is padding, only its length gives that away. */
function splitNumber(grid: Grid, amounts: number[], row: Row, overlong: boolean): Problem | null {
  for (const index of amounts) {
    const [whole = '', rest = ''] = [row.cells[index], row.cells[index + 1]];
    if (!(overlong || (rest.length === 3 && rest[0] === '0' && rest[1] !== '.'))) continue;
    if (!/^-?\d{1,3}$/.test(whole) || !/^\d+(\.\d+)?$/.test(rest)) continue;
    const sizes = [Math.abs(Number(whole)), Number(rest)];
    const unlike = /^0\d/.test(rest) || Math.max(...sizes) > 3 * Math.min(...sizes);
    if (unlike) return errorInCell(grid, row, index, say('tables.splitNumber', { text: `${whole},${rest}` }));
  }
  return null;
}

export function rowProblems(table: TableName, grid: Grid, header: Header, rows: Row[]): Problem[] {
  const { columns } = header;
  const amounts = columns.flatMap(({ key }, index) => (holdsAmounts(table, key) ? index : []));
  const single = table === 'measurements' ? columns.findIndex(({ key }) => key === '数值') : -1;
  const hasBlankHeader = header.row.cells.includes('');
  const commas = grid.delimiter === ',' && grid.sheet === undefined;
  // Some programs end every row with a delimiter.
  const allOverlong = rows.length > 1 && rows.every((row) => row.cells.length > columns.length);

  const problems: Problem[] = [];
  for (const row of rows) {
    const overlong = row.cells.length > columns.length;
    const problem =
      (commas ? splitNumber(grid, amounts, row, overlong && !allOverlong) : null) ??
      (overlong || hasBlankHeader ? unheaded(grid, header, row) : null);
    if (problem) problems.push(problem);
    if (row.cells[single] && row.cells.some((cell, index) => cell && isReading(columns[index]?.key ?? ''))) {
      problems.push(errorInCell(grid, row, single, say('tables.readingsTwice')));
    }
  }
  return problems;
}
