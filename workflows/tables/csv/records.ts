import type { parse } from 'csv-parse/sync';
import { say } from '../../messages/message.ts';
import type { Problem } from '../../messages/problem.ts';
import { errorAt, tidy, type Grid } from '../grid.ts';
import type { Row } from '../table.ts';

export type Parser = typeof parse;

let loading: Promise<{ parse: Parser }> | undefined;

/** csv-parse needs Node's Buffer. Its browser build brings a slower copy, so only a browser gets that one. */
export async function loadParser(): Promise<Parser> {
  loading ??= 'Buffer' in globalThis ? import('csv-parse/sync') : import('csv-parse/browser/esm/sync');
  return (await loading).parse;
}

/** Two stray quotes, such as ditto marks, are valid CSV: one cell that holds all the rows between them. */
function swallowsRows(cell: string, delimiter: string): boolean {
  return cell.includes('\n') && (cell.startsWith('"') || cell.startsWith(delimiter) || cell.endsWith(delimiter));
}

/** `text` has `\n` for every line end, so a record's line is a count of them. */
export function parseRecords(parser: Parser, file: string, text: string, delimiter: string): Grid | Problem {
  const options = { delimiter, record_delimiter: '\n', relax_column_count: true };
  if (!text.includes('"')) {
    const rows = parser(text, options).map((record, index) => ({ line: index + 1, cells: record.map(tidy) }));
    return { file, delimiter, rows };
  }

  const rows: Row[] = [];
  let line = 1;
  const keep = (record: string[]): null => {
    if (record.some((cell) => swallowsRows(cell, delimiter))) throw new SyntaxError('stray quote');
    rows.push({ line, cells: record.map(tidy) });
    line += record.join('').split('\n').length;
    return null;
  };
  try {
    parser(text, { ...options, relax_quotes: true, trim: true, on_record: keep });
  } catch {
    return errorAt({ file }, line, say('tables.quote'));
  }
  return { file, delimiter, rows };
}
