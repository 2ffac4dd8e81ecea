// A table that is being edited. It is plain data, so that it can be kept, undone and merged.

import { HINT } from '../../records/outline/blank.ts';
import { isReading, RECORD_ID, type TableName } from '../../records/tables/index.ts';
import { keepsIds, newId } from '../merge/identity.ts';
import { trimmed } from '../merge/three-way.ts';

/** A table as its file has it, with any titles above its header. */
export interface SavedTable {
  table: TableName;
  /** It changes whenever the file does. */
  version: string;
  rows: readonly { cells: readonly string[] }[];
  /** The index of the header among the rows. */
  header: number;
  /** The contract's name for each column. */
  keys: readonly string[];
}

export interface DraftRow {
  /** It names the row for as long as the draft lasts. A new row is saved with it as its 记录号. */
  key: string;
  /** The index of the saved row that it was, or null for a new one. */
  from: number | null;
  cells: readonly string[];
}

/** What someone else has saved against an edit. Both stay until the person chooses. */
export type Conflict =
  | { kind: 'cell'; row: string; column: string; mine: string; theirs: string; bothAdded: boolean }
  /** They deleted a row that was edited or continued here, or edited one that was deleted here. */
  | { kind: 'theyDeleted' | 'iDeleted'; row: string }
  /** They voided a row that was edited here, or added what looks like a row that was added here. */
  | { kind: 'theyVoided' | 'theyAdded'; row: string };

export interface Draft {
  base: SavedTable;
  rows: readonly DraftRow[];
  conflicts: readonly Conflict[];
}

export const VOID = '作废';

export function rowKey({ version }: SavedTable, index: number): string {
  return `${version.slice(0, 8)}-${index}`;
}

export function draftOf(base: SavedTable): Draft {
  return { base, rows: base.rows.map(({ cells }, from) => ({ key: rowKey(base, from), from, cells })), conflicts: [] };
}

export function headersOf({ base, rows }: Draft): readonly string[] {
  return rows[base.header]?.cells ?? [];
}

export function bodyOf({ base, rows }: Draft): readonly DraftRow[] {
  return rows.slice(base.header + 1);
}

/** Names each column. One that has no header, or repeats another's, is named by its place. */
export function columnsOf(draft: Draft): string[] {
  const width = draft.rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  const keys = Array.from({ length: width }, (_, at) => draft.base.keys[at] || (headersOf(draft)[at] ?? ''));
  return keys.map((key, at) => (key && keys.indexOf(key) === at ? key : `#${at}`));
}

export function holdsReading({ base }: Draft, column: string): boolean {
  return base.table === 'measurements' && isReading(column);
}

/** Gives the columns as they are shown: a row's labels, its readings in their order, and then its remarks. */
export function shownColumns(draft: Draft): string[] {
  const after = [VOID, '备注', HINT];
  const rank = (column: string): number => {
    if (holdsReading(draft, column)) return Number(column);
    return after.includes(column) ? 2000 + after.indexOf(column) : column.startsWith('#') ? 1000 : 0;
  };
  return columnsOf(draft)
    .filter((column) => column !== RECORD_ID)
    .sort((a, b) => rank(a) - rank(b));
}

export function withCell(cells: readonly string[], at: number, text: string, width = 0): string[] {
  return Array.from({ length: Math.max(cells.length, at + 1, width) }, (_, each) =>
    each === at ? text : (cells[each] ?? ''),
  );
}

/** Adds a column at the end, unless the table has it. A reading's column brings those before it. */
export function withColumn(draft: Draft, column: string): Draft {
  if (columnsOf(draft).includes(column) || column.startsWith('#')) return draft;
  const before = holdsReading(draft, column) && column !== '1' ? withColumn(draft, String(Number(column) - 1)) : draft;
  const at = columnsOf(before).length;
  const rows = before.rows.map((row, index) =>
    index === draft.base.header ? { ...row, cells: withCell(row.cells, at, column) } : row,
  );
  return { ...before, rows };
}

export function nextReading(draft: Draft): string {
  return String(Math.max(0, ...columnsOf(draft).filter(isReading).map(Number)) + 1);
}

export interface CellEdit {
  row: string;
  column: string;
  text: string;
}

/** Sets cells, and adds any column that they need. A conflict stays until its cell has the other person's value. */
export function withCells(start: Draft, edits: readonly CellEdit[]): Draft {
  const needed = new Set(edits.flatMap(({ column, text }) => (text ? column : [])));
  const draft = [...needed].reduce(withColumn, start);
  const [columns, width] = [columnsOf(draft), headersOf(draft).length];
  const byRow = Map.groupBy(edits, ({ row }) => row);
  const placeOf = (column: string): number =>
    column.startsWith('#') ? Number(column.slice(1)) : columns.indexOf(column);
  const rows = draft.rows.map((row) => {
    const own = byRow.get(row.key)?.filter(({ column }) => placeOf(column) >= 0);
    const set = (cells: readonly string[], { column, text }: CellEdit): string[] =>
      withCell(cells, placeOf(column), text, width);
    return own ? { ...row, cells: own.reduce(set, row.cells) } : row;
  });
  const conflicts = draft.conflicts.flatMap((conflict): Conflict | [] => {
    if (conflict.kind !== 'cell') return conflict;
    const mine = byRow.get(conflict.row)?.find(({ column }) => column === conflict.column)?.text ?? conflict.mine;
    return mine === conflict.theirs ? [] : { ...conflict, mine };
  });
  return { ...draft, rows, conflicts };
}

/** Adds an empty row under the one named, or else at the end. */
export function withRow(draft: Draft, key = newId(), under?: string): Draft {
  const at = under === undefined ? draft.rows.length : draft.rows.findIndex((row) => row.key === under) + 1;
  return { ...draft, rows: draft.rows.toSpliced(at, 0, { key, from: null, cells: [] }) };
}

export function withoutRow(draft: Draft, key: string): Draft {
  const { rows, conflicts } = draft;
  return {
    ...draft,
    rows: rows.filter((row) => row.key !== key),
    conflicts: conflicts.filter(({ row }) => row !== key),
  };
}

/** A new row that is still empty is none. */
function keptRows({ rows }: Draft): DraftRow[] {
  return rows.filter(({ from, cells }) => from !== null || cells.some(Boolean));
}

export function isEdited(draft: Draft): boolean {
  const [kept, saved] = [keptRows(draft), draft.base.rows];
  const differs = ({ from, cells }: DraftRow): boolean => {
    const was = from === null ? undefined : saved[from]?.cells;
    return !was || (cells !== was && JSON.stringify(trimmed(cells)) !== JSON.stringify(trimmed(was)));
  };
  return draft.conflicts.length > 0 || kept.length !== saved.length || kept.some(differs);
}

/** Gives the draft as it is to be saved, in which each new row has its 记录号. */
export function toSave(draft: Draft): Draft {
  const rows = keptRows(draft);
  const added = keepsIds(draft.base.table) ? rows.filter(({ from }) => from === null) : [];
  const at = columnsOf(draft).indexOf(RECORD_ID);
  const ids = added.map(({ key, cells }) => ({ row: key, column: RECORD_ID, text: cells[at] || key }));
  return withCells({ ...draft, rows }, ids);
}
