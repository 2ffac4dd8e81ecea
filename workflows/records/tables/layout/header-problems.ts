import { distance } from 'fastest-levenshtein';
import { asWarning, type Problem, say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { voidsRow } from '../cells/words.ts';
import { isReading, isVoidable, type TableName, TABLES } from '../declarations.ts';
import { errorAt, errorInCell, type Grid } from '../grid.ts';
import type { Row } from '../table.ts';
import { ORDINARY_EXTRA } from './columns.ts';
import type { Header } from './header.ts';

/** Units may be in the cells or the headers, and readings need no groups. */
const DISPENSABLE = new Set(['单位', '组']);
/** No outcome depends on these, so a slip in their header is only a warning. */
const INFORMATIVE = new Set(['说明', '描述', '电话', '地址']);
const FOREIGN: Record<string, RegExp> = { 日期: /^(date|day|riqi|时间)$/, 型号: /^(model|机型)$/, 样机: /^sample$/ };

function isSlipFor(typed: string, key: string): boolean {
  if (typed.includes(key) || FOREIGN[key]?.test(typed)) return true;
  if (key.length === 1) return false;
  return distance(typed, key) <= (key.length > 3 ? 2 : 1) || [...typed].reverse().join('') === key;
}

function duplicates(table: TableName, grid: Grid, header: Header): Problem[] {
  const seen = new Map<string, number>();
  return header.columns.flatMap(({ key }, index) => {
    const matters = header.known[index] || (table === 'survey' && key !== '' && !ORDINARY_EXTRA.test(key));
    const first = seen.get(key);
    if (matters && first === undefined) seen.set(key, index);
    if (!matters || first === undefined) return [];
    return errorInCell(grid, header.row, index, say('tables.columnTwice', { column: key, first: first + 1 }));
  });
}

function readingProblems(grid: Grid, header: Header, keys: Set<string>): Problem[] {
  const numbers = [...keys].filter(isReading).map(Number);
  if (!numbers.length && !keys.has('数值')) return [errorAt(grid, header.row.line, say('tables.noReadings'))];
  const last = Math.max(...numbers);
  const beforeGap = numbers.find((number) => number < last && !keys.has(String(number + 1)));
  if (beforeGap === undefined) return [];
  return [errorAt(grid, header.row.line, say('tables.readingGap', { number: beforeGap + 1 }))];
}

/** What is lost if a column outside the contract is passed over. */
function unreadColumn(table: TableName, grid: Grid, header: Header, index: number, cells: string[]): Problem[] {
  const column = header.row.cells[index] ?? '';
  if (table === 'measurements' && cells.some((cell) => /^[-+]?\d+([.,]\d+)?(e[-+]?\d+)?$/.test(fold(cell)))) {
    const problem = errorInCell(grid, header.row, index, say('tables.notReadings', { column }));
    return [/\d|^[oil]+$/.test(fold(column)) ? problem : asWarning(problem)];
  }
  const undated = TABLES[table].optional.includes('日期') && !header.columns.some(({ key }) => key === '日期');
  if (undated && cells.length && cells.every((cell) => /^\d{4}[-/.年]\d/.test(fold(cell)))) {
    return [asWarning(errorInCell(grid, header.row, index, say('tables.notDates', { column })))];
  }
  // The survey's other columns are the outline's questions.
  if (table === 'survey' || !cells.length) return [];
  // Auditors see warnings, and a heading of the station's own is not published, so the warning does not quote it.
  return [asWarning(errorInCell(grid, header.row, index, say('tables.unreadColumn')))];
}

export function headerProblems(table: TableName, grid: Grid, header: Header, body: Row[]): Problem[] {
  const { required, optional, suffices = '' } = TABLES[table];
  const keys = new Set(header.columns.filter((_, index) => header.known[index]).map(({ key }) => key));
  const absent = [...required, ...optional].filter((key) => !keys.has(key));
  const missing = new Set(
    absent.filter((key) => required.includes(key) && !DISPENSABLE.has(key) && !keys.has(suffices)),
  );
  const problems = keys.size === header.columns.length ? [] : duplicates(table, grid, header);

  header.columns.forEach(({ key: typed, header: column }, index) => {
    if (header.known[index] || typed === '' || ORDINARY_EXTRA.test(typed)) return;
    const cells = body.map((row) => row.cells[index] ?? '').filter(Boolean);
    if (typed.startsWith('作废') && !isVoidable(table)) {
      const voided = body.filter((row) => voidsRow(row.cells[index] ?? ''));
      return void problems.push(...voided.map((row) => errorInCell(grid, row, index, say('tables.notVoidable'))));
    }
    const meant = absent.find((key) => isSlipFor(typed, key));
    if (meant === undefined) return void problems.push(...unreadColumn(table, grid, header, index, cells));
    const problem = errorInCell(grid, header.row, index, say('tables.columnSlip', { column, meant }));
    if (missing.delete(meant)) problems.push(problem);
    else if (cells.length) problems.push(INFORMATIVE.has(meant) ? asWarning(problem) : problem);
  });

  if (missing.size) problems.push(errorAt(grid, header.row.line, say('tables.noColumn', { columns: [...missing] })));
  if (table === 'measurements') problems.push(...readingProblems(grid, header, keys));
  // A column that nothing reads may be the missing one under another name.
  return missing.size ? problems.filter(({ message }) => message.key !== 'tables.unreadColumn') : problems;
}
