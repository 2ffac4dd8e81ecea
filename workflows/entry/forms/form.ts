import { type Table, TABLE_NAMES, type TableName, type Tables } from '../../records/tables/index.ts';

/** A table to write, blank or filled. The header comes first. */
export interface Form {
  table: TableName;
  rows: string[][];
  /** It is set only where the table's numbers depend on it, since semicolons show that commas are decimal marks. */
  delimiter?: ';';
}

/** The header and the data rows, without the titles, notes and unused columns around them. */
function formOf({ name, columns, rows, delimiter }: Table): Form {
  const kept = columns.flatMap(({ header }, index) => (header ? index : []));
  const lines = [columns.map(({ header }) => header), ...rows.map(({ cells }) => cells)];
  const form = { table: name, rows: lines.map((cells) => kept.map((index) => cells[index] ?? '')) };
  return delimiter === ';' ? { ...form, delimiter } : form;
}

/** In the order in which they are filled in. */
export function formsOf(tables: Tables): Form[] {
  return TABLE_NAMES.flatMap((name) => tables[name] ?? []).map(formOf);
}
