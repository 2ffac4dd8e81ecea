// This build has no need of Node, and forms are too few for its speed to matter.
import { stringify } from 'csv-stringify/browser/esm/sync';
import { identifierDamageOf } from '../tables/cells/damage.ts';
import { columnOf } from '../tables/layout/columns.ts';
import { mayHoldIdentifier } from '../tables/layout/identifiers.ts';
import { TABLES } from '../tables/schema.ts';
import type { SourceFile, Tables } from '../tables/table.ts';
import { formsOf, type Form } from './form.ts';

const RUNS_AS_FORMULA = /^(?:[=@]|[-+](?!\d+(?:\.\d+)?$).)/s;
/** On opening, Excel makes dates of `5-7` and `6/12`, and numbers of `007`, `1E5` and long serials. */
const DAMAGED_ON_OPENING = /^(?:\d{1,2}[-/]\d{1,2}|0\d+|\d{12,}|\d+E\d+)$/i;

/** `="…"` is the one way for a CSV file to tell Excel and WPS that a cell is text. The reader takes it off again. */
function guarded(cell: string, header: string | undefined): string {
  // As a number, clause 4.10 would become clause 4.1.
  const clause = header === '条款' && /^\d+\.\d*0$/.test(cell);
  const namesLikeDate = mayHoldIdentifier(header ?? '') && identifierDamageOf(cell) !== null;
  return clause || namesLikeDate || RUNS_AS_FORMULA.test(cell) || DAMAGED_ON_OPENING.test(cell)
    ? `="${cell.replaceAll('"', '""')}"`
    : cell;
}

/** UTF-8 with a byte-order mark, without which Chinese Excel reads it as GBK. */
export function csvFile({ table, rows, delimiter }: Form, names: 'chinese' | 'english'): SourceFile {
  const keys = rows[0]?.map((header) => columnOf(table, header)?.key ?? header) ?? [];
  const records = rows.map((cells) => cells.map((cell, index) => guarded(cell, keys[index])));
  const text = stringify(records, { delimiter: delimiter ?? ',', record_delimiter: '\r\n', quoted_match: /[\r\n]/ });
  return {
    name: `${names === 'chinese' ? TABLES[table].chinese : table}.csv`,
    bytes: new TextEncoder().encode(`\ufeff${text}`),
  };
}

/** A dossier's tables as the files to commit, however they arrived. */
export function csvFiles(tables: Tables): SourceFile[] {
  return formsOf(tables).map((form) => csvFile(form, 'english'));
}
