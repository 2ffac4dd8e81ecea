// This build has no need of Node, and forms are too few for its speed to matter.
import { stringify } from 'csv-stringify/browser/esm/sync';
import { identifierDamageOf } from '../../records/tables/cells/damage.ts';
import { guarded } from '../../records/tables/csv/guard.ts';
import { type SourceFile, TABLES, type Tables } from '../../records/tables/index.ts';
import { columnOf } from '../../records/tables/layout/columns.ts';
import { mayHoldIdentifier } from '../../records/tables/layout/identifiers.ts';
import { type Form, formsOf } from './form.ts';

/** As a number, clause 4.10 would become clause 4.1; and a serial number may look like a date. */
export function wouldChange(cell: string, key = ''): boolean {
  return (key === '条款' && /^\d+\.\d*0$/.test(cell)) || (mayHoldIdentifier(key) && identifierDamageOf(cell) !== null);
}

/** UTF-8 with a byte-order mark, without which Chinese Excel reads it as GBK. */
export function csvFile({ table, rows, delimiter }: Form, names: 'chinese' | 'english'): SourceFile {
  const keys = rows[0]?.map((header) => columnOf(table, header)?.key ?? header) ?? [];
  const records = rows.map((cells) => cells.map((cell, index) => guarded(cell, wouldChange(cell, keys[index]))));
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
