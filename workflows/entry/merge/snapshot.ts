import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Table, TableName, Tables } from '../../records/tables/index.ts';
import { isBlank, identified, type MergeRecord, mergeRecordsOf, readingsIn, type Subject } from './records.ts';
import type { IdentifiedRow } from './three-way.ts';
import { plain, type Value } from './values.ts';

/** A record with a digest in the place of each value. That is enough to tell what has changed, and quotes nobody. */
export interface DigestRow extends IdentifiedRow {
  /** It is a row of a blank form, which nobody has filled in. */
  blank?: true;
}

/** How some tables stood at one moment. */
export type Snapshot = Partial<Record<TableName, DigestRow[]>>;

/** A station's own columns go by their headers, after this mark. */
export const REMARK = '#';

export function digestOf(content: string | Uint8Array): string {
  return bytesToHex(sha256(typeof content === 'string' ? utf8ToBytes(content) : content)).slice(0, 12);
}

export function digestOfValue({ compared }: Value): string {
  return compared && digestOf(compared);
}

/** Gives all of a record's cells but its readings. */
export function cellsOf({ values, unit, reason, remarks }: MergeRecord): Map<string, Value> {
  const others = [['单位', unit], ['作废', reason], ...[...remarks].map(([header, text]) => [REMARK + header, text])];
  return new Map([
    ...values,
    ...others.flatMap(([column = '', text]) => (text ? [[column, plain(text)] as const] : [])),
  ]);
}

export function digestRow(table: Table, record: MergeRecord): DigestRow {
  return {
    id: record.id,
    cells: Object.fromEntries([...cellsOf(record)].map(([column, value]) => [column, digestOfValue(value)])),
    readings: readingsIn(record).map(digestOfValue),
    ...(isBlank(table, record) && { blank: true }),
  };
}

export function snapshotOf(tables: Tables, subject: Subject): Snapshot {
  const rowsOf = (table: Table): DigestRow[] =>
    identified(table, mergeRecordsOf(table, subject)).map((record) => digestRow(table, record));
  return Object.fromEntries(Object.values(tables).map((table) => [table.name, rowsOf(table)]));
}
