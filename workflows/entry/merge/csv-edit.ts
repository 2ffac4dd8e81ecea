import { EditableCsv, type EditedRow } from '../forms/editable.ts';
import type { Problem } from '../../base/messages/index.ts';
import { findHeader } from '../../records/tables/layout/header.ts';
import { isSummary } from '../../records/tables/layout/notes.ts';
import type { SourceFile, Table } from '../../records/tables/index.ts';

/** Changes to a table that runs across a CSV file. Rows are named by their lines, and cells by their positions. */
export interface CsvEdits {
  /** The header's cells may be set too, which adds columns. */
  cells: Map<number, Map<number, string>>;
  /** New rows are listed under the row that they follow. Those under the header's line come first. */
  inserted: Map<number, string[][]>;
  removed: Set<number>;
}

/** The file that `table` was read from, with the edits made. Every other line keeps its bytes. */
export async function editCsv(source: SourceFile, table: Table, edits: CsvEdits): Promise<SourceFile | Problem> {
  const csv = await EditableCsv.open(table.name, source);
  if (!(csv instanceof EditableCsv)) return csv;
  const indexes = new Map(csv.rows.map(({ line }, index) => [line, index]));
  const dataLines = new Set(table.rows.map(({ line }) => line));
  const isMean = (index: number): boolean => {
    const row = csv.rows[index];
    return row !== undefined && !dataLines.has(row.line) && row.cells.some(isSummary);
  };

  const rows = csv.copy().map((row): EditedRow[] => {
    for (const [position, cell] of edits.cells.get(csv.rows[row.from ?? -1]?.line ?? 0) ?? []) {
      while (row.cells.length < position) row.cells.push('');
      row.cells[position] = cell;
    }
    return edits.removed.has(csv.rows[row.from ?? -1]?.line ?? 0) ? [] : [row];
  });
  for (const [line, added] of edits.inserted) {
    // A second line of the header, and a mean under a series, stay with what they belong to.
    let after =
      line === table.headerLine ? (findHeader(table.name, csv.rows)?.bodyStart ?? 1) - 1 : (indexes.get(line) ?? 0);
    while (isMean(after + 1)) after += 1;
    for (const cells of added) rows[after]?.push({ from: null, cells });
  }
  return { name: source.name, bytes: csv.write(rows.flat()).bytes };
}
