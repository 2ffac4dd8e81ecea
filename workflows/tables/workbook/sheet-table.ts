import { say } from '../../messages/message.ts';
import type { Problem } from '../../messages/problem.ts';
import { asWarning, errorAt, errorInCell } from '../grid.ts';
import { holdsAmounts, holdsDates, isReading } from '../layout/columns.ts';
import { layOut, type TableReading } from '../layout/table.ts';
import { TABLES } from '../schema.ts';
import type { Origin } from '../sources.ts';
import type { Row, Table, TableName } from '../table.ts';
import type { Sheet } from './sheet.ts';

const FREE_TEXT = new Set(['内容', '说明', '描述', '组']);

/** A merged label or answer holds for each of its rows. A merged reading or repair time still happened once. */
function fillMerges(table: Table, sheet: Sheet, byLine: Map<number, Row>): void {
  for (const { top, bottom, left } of sheet.merges) {
    const key = table.columns[left]?.key;
    const text = sheet.rows[top - 1]?.cells[left];
    if (!key || !text || top <= table.headerLine || key === '排除时间' || key === '数值' || isReading(key)) continue;
    for (const { line } of sheet.rows.slice(top, bottom)) {
      const cells = byLine.get(line)?.cells;
      while (cells && cells.length <= left) cells.push('');
      if (cells) cells[left] = text;
    }
  }
}

function markProblems(table: Table, sheet: Sheet, byLine: Map<number, Row>): Problem[] {
  const { required, optional } = TABLES[table.name];
  return sheet.marks.flatMap(({ line, index, text, rounded, partialDate, uncalculated }) => {
    const key = table.columns[index]?.key ?? '';
    const amounts = holdsAmounts(table.name, key);
    if (line <= table.headerLine || !(amounts || required.includes(key) || optional.includes(key))) return [];
    const row = byLine.get(line);
    if (uncalculated) return errorInCell(table, row ?? { line, cells: [] }, index, say('tables.uncalculated'));
    if (!row || row.cells[index] !== text) return [];
    // Put back as the sheet shows it, so that it is known for damage just as in a CSV file.
    if (partialDate && !holdsDates(key) && !FREE_TEXT.has(key)) row.cells[index] = partialDate;
    if (!rounded || !amounts) return [];
    return asWarning(errorInCell(table, row, index, say('tables.hiddenDigits', { shown: rounded, stored: text })));
  });
}

/** A sheet is laid out like a CSV file; then what only a workbook can say is added. */
export function sheetTable(name: TableName, origin: Origin, sheet: Sheet): TableReading {
  const { table, problems } = layOut(name, { ...origin, delimiter: ',', rows: sheet.rows });
  if (!table) return { table, problems };
  const byLine = new Map(table.rows.map((row) => [row.line, row]));
  const marked = markProblems(table, sheet, byLine);
  fillMerges(table, sheet, byLine);
  const hidden = table.rows.filter(({ line }) => sheet.hiddenLines.has(line));
  const warnings = hidden.map(({ line }) => asWarning(errorAt(origin, line, say('tables.hiddenRow'))));
  return { table, problems: problems.concat(marked, warnings) };
}
