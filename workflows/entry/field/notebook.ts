import type { TableName } from '../../records/tables/index.ts';
import type { Origin } from '../merge/origin.ts';

/** The tables that are filled in beside the machine, and that leave the phone. */
export const FIELD_TABLES = [
  'application',
  'specification',
  'samples',
  'instruments',
  'consistency',
  'safety',
  'measurements',
  'faults',
] as const satisfies TableName[];

/** These come with a dossier and decide which rows count. They are neither edited nor exported. */
export const BACKGROUND_TABLES = ['log', 'reports', 'equipment'] as const satisfies TableName[];

export type FieldTable = (typeof FIELD_TABLES)[number];
export type NotebookTable = FieldTable | (typeof BACKGROUND_TABLES)[number];

export interface NotebookRow {
  /** The text under each header. */
  cells: Record<string, string>;
  /** In `measurements` this is the whole series, however long. */
  readings?: string[];
  /** Its 记录号, if it came with one or was added here. */
  id?: string;
  /** It was added on this phone. Only such a row takes more readings, so that two phones never write in one. */
  isOwn?: true;
}

/**
 * What is recorded of one machine in the field. It is plain data, and phones keep it across versions of the program.
 * Rows are only ever added, so a row's index names it for good.
 */
export interface Notebook {
  /** The dossier's id, or empty while it has none. */
  name: string;
  /** A test from version 0.4.0 has none until it is exported. */
  origin?: Pick<Origin, 'copy' | 'start'> & {
    /** It began as the workbook of the dossier with this id. */
    takenFrom?: string;
  };
  tables: Partial<Record<NotebookTable, NotebookRow[]>>;
}

/** An address names a row, or with `reading` one reading of it. */
export interface Address {
  table: NotebookTable;
  row: number;
  reading?: number;
}

export function applicationItem({ tables }: Notebook, item: string): string {
  return tables.application?.find(({ cells }) => cells.项目 === item)?.cells.内容 ?? '';
}
