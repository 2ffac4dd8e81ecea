import { asWarning, type Problem, say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { columnRule, isReading, RECORD_ID, type TableName, TABLES } from '../declarations.ts';
import { errorAt, type Grid, isEmptyRow } from '../grid.ts';
import type { Row } from '../table.ts';
import { headerScore, knownHeaders } from './columns.ts';
import { type Header, nameColumns } from './header.ts';
import { isMarkedNote, isProse, isStroke, isSummary, saysNoFaults } from './notes.ts';

const REMARKS = new Set(['备注', '说明', '描述', '内容']);
/** In these tables a row counts by being there, so a line of words may be a vote or a fault in the wrong shape. */
const COUNTED = new Set<TableName>(['innovation', 'faults']);

function filledCells(row: Row): string[] {
  return row.cells.filter(Boolean);
}

/** Whether a second header keeps every column's meaning. Its readings may go on from 11. */
function repeatsHeader(table: TableName, header: Header, row: Row): boolean {
  const again = nameColumns(table, row.cells);
  return again.columns.every(({ key, unit }, index) => {
    const first = header.columns[index];
    if (key === '' || (!again.known[index] && !header.known[index] && table !== 'survey')) return true;
    return unit === first?.unit && (key === first?.key || (isReading(key) && isReading(first?.key ?? '')));
  });
}

/** Takes sentences off the table's end. One that is not set apart from the data might be data, so it earns a warning. */
function dropClosingProse(table: TableName, grid: Grid, rows: Row[], problems: Problem[]): void {
  const isSentence = (row: Row): boolean => filledCells(row).length === 1 && isProse(filledCells(row).join(''));
  const start = rows.findLastIndex((row) => !isSentence(row)) + 1;
  const first = rows[start];
  if (!first) return;
  const above = grid.rows[grid.rows.indexOf(first) - 1];
  const setApart = above !== undefined && (!filledCells(above).length || isMarkedNote(filledCells(above)));
  if (!setApart && COUNTED.has(table)) return;
  if (!setApart || COUNTED.has(table)) problems.push(asWarning(errorAt(grid, first.line, say('tables.takenAsNote'))));
  rows.length = start;
}

/** A 平均 row under an item's groups is not one more group. */
function withoutSummaries(header: Header, rows: Row[]): Row[] {
  const [itemAt, groupAt] = ['项目', '组'].map((name) => header.columns.findIndex(({ key }) => key === name));
  let above = '';
  return rows.filter(({ cells }) => {
    const item = cells[itemAt ?? -1] || above;
    if (isSummary(item) || (isSummary(cells[groupAt ?? -1] ?? '') && fold(item) === fold(above))) return false;
    above = item;
    return true;
  });
}

/** The rows below the header that hold data. */
export function dataRows(table: TableName, grid: Grid, header: Header, problems: Problem[]): Row[] {
  const titles = new Set(grid.rows.slice(0, header.bodyStart).map((row) => filledCells(row).join('\0')));
  const headers = knownHeaders(table);
  // A row with nothing but its 序号 or a remark is empty. The survey's other columns are its questions.
  const isData = (cell: string, index: number): boolean =>
    cell !== '' && (header.known[index] !== false || (table === 'survey' && index > header.known.indexOf(true)));
  const keyAt = (index: number): string => header.columns[index]?.key ?? '';
  const isUnheaded = (cell: string, index: number): boolean => cell !== '' && index > 0 && !header.row.cells[index];

  const rows = grid.rows.slice(header.bodyStart).filter((row) => {
    const { cells } = row;
    if ((!cells.some(isData) && !cells.some(isUnheaded)) || isEmptyRow(cells)) return false;
    const filled = cells.filter((cell, index) => cell && keyAt(index) !== RECORD_ID);
    const [first = '', second = ''] = filled;
    if (isStroke(first) && filled.every(isStroke) && !COUNTED.has(table)) return false;
    if (table === 'survey' && isSummary(first)) return false;
    const likeHeader = first === header.row.cells[0] || headers.has(first) || headers.has(second);
    if (likeHeader && headerScore(table, cells) >= 1) {
      if (!repeatsHeader(table, header, row)) problems.push(errorAt(grid, row.line, say('tables.otherHeader')));
      return false;
    }
    if (titles.size > 1 && titles.has(filled.join('\0'))) return false;
    if (table === 'faults' && saysNoFaults(header.columns, cells)) return false;
    if (filled.length <= 2 && TABLES[table].namesPeople?.includes(fold(first))) return true;
    // The 试验 of a sample's row is its use, and does not start a line for signatures.
    const key = keyAt(cells.indexOf(first));
    return REMARKS.has(key) || columnRule(table, key)?.choices?.includes(first) || !isMarkedNote(filled);
  });
  dropClosingProse(table, grid, rows, problems);
  return table === 'measurements' ? withoutSummaries(header, rows) : rows;
}
