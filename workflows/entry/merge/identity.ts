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

/** In the other tables a row is known by what it is about. */
export function keepsIds(table: TableName): boolean {
  return table !== 'log' && IDENTITIES[table].circumstances.length > 0;
}

/** It starts with a letter, so that no spreadsheet takes it for a number. */
export function newId(): string {
  return `r${Array.from(crypto.getRandomValues(new Uint8Array(9)), (byte) => (byte % 36).toString(36)).join('')}`;
}

/** A copy gives a label to each row that has no 记录号 in the dossier. */
export function labelOf(copy: string, index: number): string {
  return `n-${copy.slice(-4)}-${index + 1}`;
}

export function isLabel(id: string): boolean {
  return id.startsWith('n-');
}

/** Tells whether `newId` could have made it. */
export function isOwnId(id: string): boolean {
  return /^r[a-z\d]{9}$/.test(id);
}
