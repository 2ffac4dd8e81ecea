import { columnsWhere, TABLE_NAMES, type TableName } from '../../records/tables/index.ts';

/** The columns by which a row of one copy of a table is recognised in another. */
export interface Identity {
  /** What the row is about. These must be the same. */
  subject: string[];
  /** These say when and where. Rows that differ in one are different records, but one copy may have left it empty. */
  circumstances: string[];
  /** What a blank form prints beforehand. A row with nothing else holds no record. */
  printed: string[];
}

export const IDENTITIES = Object.fromEntries(
  TABLE_NAMES.map((table): [TableName, Identity] => [
    table,
    {
      subject: columnsWhere(table, ({ identifies }) => identifies === 'subject'),
      circumstances: columnsWhere(table, ({ identifies }) => identifies === 'circumstance'),
      printed: columnsWhere(table, ({ preprinted }) => preprinted),
    },
  ]),
) as Record<TableName, Identity>;
