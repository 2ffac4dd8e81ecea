import { type Problem, say } from '../../../base/messages/index.ts';
import { voidsRow } from '../cells/words.ts';
import { isReading, type TableName } from '../declarations.ts';
import { errorInCell } from '../grid.ts';
import { isRead } from '../layout/columns.ts';
import { layOut, type TableReading } from '../layout/table.ts';
import { cellAt, textUnder } from '../place.ts';
import type { Origin } from '../sources.ts';
import type { Spot, Table } from '../table.ts';
import type { Book } from './book.ts';
import { conversionProblem } from './conversions.ts';
import { formatRuleProblem } from './format-rules.ts';
import { hiddenProblems } from './hidden.ts';
import { takePictures } from './picture-cells.ts';
import type { Mark, Sheet } from './sheet.ts';
import { type RecordCell, struckAround, struckProblems } from './struck.ts';

/** The key is `line:column`. */
type Marks = Map<string, Mark>;

/** A merged label or answer holds for each of its rows. A merged reading or repair time still happened once. */
function fillMerges(table: Table, sheet: Sheet, marks: Marks): void {
  const byLine = new Map(table.rows.map((row) => [row.line, row]));
  for (const { top, bottom, left } of sheet.merges) {
    const key = table.columns[left]?.key;
    const text = sheet.rows[top - 1]?.cells[left];
    if (!key || !text || top <= table.headerLine || key === '排除时间' || key === '数值' || isReading(key)) continue;
    const mark = marks.get(`${top}:${left + 1}`);
    for (const { line } of sheet.rows.slice(top, bottom)) {
      const cells = byLine.get(line)?.cells;
      while (cells && cells.length <= left) cells.push('');
      if (cells) cells[left] = text;
      if (mark) marks.set(`${line}:${left + 1}`, mark);
    }
  }
}

function uncalculatedProblems(table: Table, sheet: Sheet): Problem[] {
  return sheet.marks.flatMap(({ line, index, uncalculated }) => {
    const row = sheet.rows[line - 1];
    if (!uncalculated || !row || line <= table.headerLine) return [];
    const read = table.filed !== undefined || isRead(table.name, table.columns[index]?.key ?? '');
    return read ? errorInCell(table, row, index, say('tables.uncalculated')) : [];
  });
}

/** A sheet is laid out like a CSV file; then what only a workbook can say is added. */
export function sheetTable(name: TableName, origin: Origin, sheet: Sheet, pictures: Book['pictures']): TableReading {
  const { table, problems } = layOut(name, { ...origin, delimiter: ',', rows: sheet.rows, merges: sheet.merges });
  if (!table) return { table, problems };
  const marks: Marks = new Map(sheet.marks.map((mark) => [`${mark.line}:${mark.index + 1}`, mark]));
  const found = takePictures(table, sheet, pictures);
  if (!table.filed) fillMerges(table, sheet, marks);

  for (const problem of [...uncalculatedProblems(table, sheet), ...struckAround(table, sheet)]) found.push(problem);
  const spots: Spot[] = [];
  const read = table.columns.flatMap(({ key }, position) => (isRead(name, key) ? { key, position } : []));
  for (const row of table.rows) {
    const cells: RecordCell[] = [];
    for (const { key, position } of read.filter((column) => row.cells[column.position])) {
      const { line, column = 1 } = cellAt(table, row, position);
      spots.push({ line, column });
      cells.push({ key, position, mark: marks.get(`${line}:${column}`) });
    }
    found.push(...struckProblems(table, row, cells));
    if (voidsRow(textUnder(table, row, '作废'))) continue;
    for (const { position, mark } of cells) {
      const converted = mark && row.cells[position] && conversionProblem(table, row, position, mark);
      const ruled = formatRuleProblem(table, row, position, sheet);
      if (converted) found.push(converted);
      if (ruled) found.push(ruled);
    }
  }
  table.rows = table.rows.filter(({ cells }) => cells.length);

  // A heading or a label that serves several rows is reported once.
  const distinct = new Map(found.map((each) => [`${each.line}:${each.column}:${each.message.key}`, each]));
  return { table, problems: problems.concat([...distinct.values()], hiddenProblems(origin, sheet, spots)) };
}
