import { HINT } from '../../records/outline/blank.ts';
import { LIMITS } from '../../records/tables/index.ts';
import { newId } from '../merge/identity.ts';
import { type CellEdit, columnsOf, type Draft, holdsReading, shownColumns, VOID, withCells } from './draft.ts';

/** The cells of a block that was copied in a spreadsheet, which quotes a cell that holds a line break. */
export function pastedBlock(text: string): string[][] {
  const rows: string[][] = [[]];
  const cells = text.replace(/\r?\n$/, '').matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/g);
  for (const [, quoted, plain = '', end] of cells) {
    rows.at(-1)?.push((quoted?.replaceAll('""', '"').replace(/\r\n?/g, '\n') ?? plain).trim());
    if (end === '') break;
    if (end !== '\t') rows.push([]);
  }
  return rows;
}

/**
 * Gives the columns that a block fills, from `first` on. Readings run on into new columns, and any other cell that has no
 * column gets one without a header. Nothing runs on into 作废, which would void the row.
 */
function columnsFrom(draft: Draft, first: string, count: number): string[] {
  const shown = shownColumns(draft);
  const ahead = shown
    .slice(shown.indexOf(first))
    .filter((column, at) => column !== HINT && (column !== VOID || at === 0));
  const columns: string[] = [];
  for (let spare = columnsOf(draft).length; columns.length < count;) {
    const last = columns.at(-1) ?? '';
    const goesOn = holdsReading(draft, last) && Number(last) < LIMITS.columns;
    columns.push(goesOn ? String(Number(last) + 1) : (ahead[columns.length] ?? `#${spare++}`));
  }
  return columns;
}

/** Puts a block in from one cell on, and adds the rows that it needs. */
export function withBlock(draft: Draft, row: string, column: string, block: readonly string[][]): Draft {
  const top = draft.rows.findIndex(({ key }) => key === row);
  const lacking = Math.max(0, top + block.length - draft.rows.length);
  const rows = [...draft.rows, ...Array.from({ length: lacking }, () => ({ key: newId(), from: null, cells: [] }))];
  const columns = columnsFrom(
    draft,
    column,
    block.reduce((most, { length }) => Math.max(most, length), 0),
  );
  const edits = block.flatMap((cells, down) =>
    cells.map((text, across): CellEdit => ({ row: rows[top + down]?.key ?? '', column: columns[across] ?? '', text })),
  );
  return withCells({ ...draft, rows }, edits);
}
