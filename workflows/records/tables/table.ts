import type { Place } from '../../base/messages/index.ts';
import type { TableName } from './declarations.ts';

export interface SourceFile {
  /** The path starts at the dossier's folder, and has `/` on every system. */
  name: string;
  bytes: Uint8Array;
}

export interface Column {
  /** The contract's name for the column (项目, 数值, "1", "2", …), or else the header with its width and spaces folded. */
  key: string;
  /** The text is kept as it was typed. */
  header: string;
  /** A unit written in the header, as in 排除时间(min). */
  unit?: string;
}

/** Where a cell is in its file. Both count from 1. */
export interface Spot {
  line: number;
  column: number;
  /** The heading above it. */
  header?: string;
}

export interface Row {
  /** Where the record starts, as an editor counts lines; in a workbook, the row. Rows with `spots` may share one. */
  line: number;
  /** The cells are trimmed, and stand at their columns' positions. There may be fewer of them than columns. */
  cells: string[];
  /** Where each cell came from, when the file's readings run down and this row is one of its columns. */
  spots?: Spot[];
}

/** What the rest of a file shows about how it writes numbers and dates; it settles `1,408` and `03/04/2025`. */
export interface Notation {
  decimalMark: '.' | ',' | 'unknown';
  dateOrder: 'day-first' | 'month-first' | 'unknown';
}

/** A table's data rows. Titles, empty rows, repeated headers and trailing notes are gone. */
export interface Table {
  name: TableName;
  file: string;
  sheet?: string;
  headerLine: number;
  /** Every column of the file, in its order. Unless rows have `spots`, position + 1 is the spreadsheet's column. */
  columns: Column[];
  rows: Row[];
  /** The file's own lines, when its readings run down and `rows` were made from its columns. */
  filed?: Row[];
  /** The pictures that a workbook holds in this table's cells, by the paths that those cells were given. */
  pictures?: Map<string, Uint8Array>;
  notation: Notation;
  delimiter: string;
}

export type Tables = Partial<Record<TableName, Table>>;

/** The cell that a value came from. */
export interface Cell extends Place {
  table: TableName;
}
