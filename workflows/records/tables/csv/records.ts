import type { parse } from 'csv-parse/sync';
import { type Problem, say } from '../../../base/messages/index.ts';
import { errorAt, type Grid, isEmptyRow, tidy } from '../grid.ts';
import type { Row } from '../table.ts';

export type Parser = typeof parse;

let loading: Promise<{ parse: Parser }> | undefined;

/** csv-parse needs Node's Buffer. Its browser build brings a slower copy, so only a browser gets that one. */
export async function loadParser(): Promise<Parser> {
  loading ??= 'Buffer' in globalThis ? import('csv-parse/sync') : import('csv-parse/browser/esm/sync');
  return (await loading).parse;
}

/** Two stray quotes, such as ditto marks, are valid CSV: one cell that holds all the rows between them. */
function swallowsRows(cell: string, index: number, delimiter: string): boolean {
  if (!cell.includes('\n')) return false;
  if (cell.startsWith('"') || cell.startsWith(delimiter) || cell.endsWith(delimiter)) return true;
  // Its last line then has the shape of a row, up to this cell's column.
  return index > 1 && cell.slice(cell.lastIndexOf('\n')).split(delimiter).length === index + 1;
}

/** `text` has `\n` for every line end, so a record's line is a count of them. */
export function parseRecords(
  parser: Parser,
  file: string,
  text: string,
  delimiter: string,
  mostRows: number,
): Grid | Problem {
  const options = { delimiter, record_delimiter: '\n', relax_column_count: true };
  const quoted = text.includes('"');
  // Only a long text can hold too many rows, or so many empty ones that they are worth leaving out.
  if (!quoted && text.length <= mostRows) {
    const rows = parser(text, options).map((record, index) => ({ line: index + 1, cells: record.map(tidy) }));
    return { file, delimiter, rows };
  }

  const rows: Row[] = [];
  const literals = new Set<string>();
  let line = 1;
  let filled = 0;
  let afterEmpty = false;
  const keep = (record: string[]): null => {
    if (record.some((cell, index) => swallowsRows(cell, index, delimiter))) throw new SyntaxError('stray quote');
    const cells = record.map(tidy);
    for (const cell of record) if (cell.startsWith('="')) literals.add(tidy(cell));
    const empty = isEmptyRow(cells);
    if (!empty && (filled += 1) > mostRows) throw new RangeError('too many rows');
    // One empty row is kept for a run of them, since it sets a note apart from the data.
    if (!empty || !afterEmpty) rows.push({ line, cells: empty ? [] : cells });
    afterEmpty = empty;
    line += record.join('').split('\n').length;
    return null;
  };
  try {
    parser(text, { ...options, relax_quotes: true, trim: true, on_record: keep });
  } catch {
    return errorAt({ file }, line, filled > mostRows ? say('tables.rows', { most: mostRows }) : say('tables.quote'));
  }
  return { file, delimiter, rows, literals };
}
