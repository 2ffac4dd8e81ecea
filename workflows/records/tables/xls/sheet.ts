import { LIMITS } from '../limits.ts';
import { contentOf, PLAIN, UNCALCULATED, type Style } from '../workbook/content.ts';
import { LEAST, SheetBuilder, tooManyCells, type Sheet } from '../workbook/sheet.ts';
import { cellsOf, plainText, type StoredCell, type Texts } from './cells.ts';
import { recordsOf, TYPE } from './records.ts';
import { rangesOf, RuleCollector, type FormatOf } from './rules.ts';

interface Shared extends Texts {
  styles: Style[];
  formatOf: FormatOf;
  epochShift: number;
}

const [HIDDEN_ROW, HIDDEN_COLUMN] = [0x20, 0x01];
/** A height counts in twentieths of a point, and a width in 256ths of a character. */
const [PER_POINT, PER_CHARACTER] = [20, 256];

/** The format does not promise an order of rows, so they are sorted. */
function addCells(builder: SheetBuilder, cells: StoredCell[], { styles, epochShift }: Shared): void {
  const rows = new Map<number, StoredCell[]>();
  for (const cell of cells) (rows.get(cell.line) ?? rows.set(cell.line, []).get(cell.line))?.push(cell);
  for (const [line, row] of [...rows].sort(([a], [b]) => a - b)) {
    builder.addRow(
      line,
      row.map(({ index, style, value }) => ({
        index,
        content: value === null ? UNCALCULATED : contentOf(value, styles[style] ?? PLAIN, epochShift),
      })),
    );
  }
}

export function readSheet(stream: Uint8Array, shared: Shared, hidden: boolean): Sheet {
  const builder = new SheetBuilder(hidden);
  const { sheet } = builder;
  const rules = new RuleCollector();
  const cells: StoredCell[] = [];
  let isCalculated = true;
  for (const record of recordsOf(stream)) {
    const { type } = record;
    if (type === TYPE.Uncalced) isCalculated = false;
    else if (type === TYPE.MergeCells) for (const range of rangesOf(record)) sheet.merges.push(range);
    else if (type === TYPE.Row) {
      const [line, height, flags] = [record.short() + 1, record.skip(4).short(), record.skip(4).short()];
      if (flags & HIDDEN_ROW || height < LEAST.height * PER_POINT) sheet.hiddenLines.add(line);
    } else if (type === TYPE.ColInfo) {
      const [first, last, width, flags] = [record.short(), record.short(), record.short(), record.skip(2).short()];
      if (!(flags & HIDDEN_COLUMN) && width >= LEAST.width * PER_CHARACTER) continue;
      for (let index = first; index <= last && index < LIMITS.columns; index++) sheet.hiddenColumns.add(index);
    } else if (type === TYPE.String) {
      const formula = cells[cells.length - 1];
      if (formula?.value === null && isCalculated) formula.value = plainText(record);
    } else {
      rules.visit(record, shared.formatOf);
      for (const cell of cellsOf(record, shared)) {
        cells.push(type === TYPE.Formula && !isCalculated ? { ...cell, value: null } : cell);
      }
      if (cells.length > LIMITS.cells) throw tooManyCells();
    }
  }
  for (const [ranges, rule] of rules.found) builder.addRule(ranges, rule);
  addCells(builder, cells, shared);
  return builder.finish();
}
