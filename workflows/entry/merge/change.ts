import type { Place } from '../../base/messages/index.ts';
import { cellAt, type Table, type TableName } from '../../records/tables/index.ts';
import { type MergeRecord, readingsIn } from './records.ts';

/**
 * What a person says of a conflict. `keep` leaves the import's record out, and `both` adds it beside the dossier's.
 * `replace` takes it instead: the dossier's row is voided with a reason where its table has 作废, and changed elsewhere.
 */
export type Decision = 'keep' | 'replace' | 'both';

/** The id of the question whether a workbook goes on from an earlier import (`replace`), or is a colleague's copy (`keep`). */
export const SAME_COPY = 'copy';

/** A record as it is shown to a person. */
export interface ShownRecord {
  place: Place;
  /** These are its filled cells, by column. */
  cells: Record<string, string>;
  readings: string[];
}

export interface RowChange {
  /** It stays the same while the imported files do. */
  id: string;
  table: TableName;
  /**
   * - `add`: a new record.
   * - `fill`: empty cells of the dossier's row are filled, or its series goes on.
   * - `void`: the dossier's row takes the import's reason for being void.
   * - `change`: the copy has corrected or cleared cells that the dossier has left alone.
   * - `remove`: the copy has deleted the row. It is voided where its table has 作废.
   * - `staysVoid`: the import has it as counting, but the dossier has voided it. Nothing is written.
   * - `conflict`: the two differ. Nothing is written without a decision.
   * - `absent`: only the dossier has it. It stays.
   */
  kind: 'add' | 'fill' | 'change' | 'remove' | 'void' | 'staysVoid' | 'conflict' | 'absent';
  ours: ShownRecord | null;
  theirs: ShownRecord | null;
  /** A conflict over one cell names it. A reading's column is its number. */
  cell?: { column: string; ours: string; theirs: string };
  /** A conflict says what may be decided, and what was. */
  choices?: Decision[];
  decision?: Decision;
}

export function shown(table: Table, entry: MergeRecord): ShownRecord {
  const [row = { line: table.headerLine, cells: [] }] = entry.rows;
  const { file, sheet, line } = cellAt(table, row, -1);
  const cells = [
    ...[...entry.values].map(([key, { text }]) => [key, text] as const),
    ...([
      ['单位', entry.unit],
      ['作废', entry.reason],
    ] as const),
    ...entry.remarks,
  ];
  return {
    place: { file, ...(sheet === undefined ? {} : { sheet }), line },
    cells: Object.fromEntries(cells.filter(([, text]) => text)),
    readings: readingsIn(entry).map(({ text }) => text),
  };
}
