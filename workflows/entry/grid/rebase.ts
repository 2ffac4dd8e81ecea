// Carries a draft's edits onto a table that has been saved since, by another tab, an import or a spreadsheet.

import { groupBy } from '../../base/text/group.ts';
import { RECORD_ID } from '../../records/tables/index.ts';
import { IDENTITIES, keepsIds } from '../merge/identity.ts';
import { pairRows } from '../merge/pair.ts';
import { cellOf, type IdentifiedRow, isSameRow, mergeRow, type RowContent, trimmed } from '../merge/three-way.ts';
import {
  bodyOf,
  type CellEdit,
  columnsOf,
  type Conflict,
  type Draft,
  draftOf,
  type DraftRow,
  holdsReading,
  type SavedTable,
  VOID,
  withCells,
  withColumn,
  withoutRow,
} from './draft.ts';

interface Row extends IdentifiedRow, Pick<DraftRow, 'key' | 'from'> {}

const NOTHING: RowContent = { cells: {}, readings: [] };

function rowsOf(draft: Draft): Row[] {
  const columns = columnsOf(draft);
  return bodyOf(draft).map(({ key, from, cells }) => {
    const filled = columns.flatMap((column, at) => (cells[at] ? [[column, cells[at]] as const] : []));
    const readings: string[] = [];
    for (const [column, text] of filled) if (holdsReading(draft, column)) readings[Number(column) - 1] = text;
    return {
      ...{ key, from, id: cells[columns.indexOf(RECORD_ID)] ?? '' },
      cells: Object.fromEntries(filled.filter(([column]) => column !== RECORD_ID && !holdsReading(draft, column))),
      readings: trimmed(Array.from(readings, (text = '') => text)),
    };
  });
}

/** Gives the edits that turn one row into another. */
function editsFor(row: string, from: RowContent, to: RowContent): CellEdit[] {
  const length = Math.max(from.readings.length, to.readings.length);
  const cells = [...new Set([...Object.keys(from.cells), ...Object.keys(to.cells)])].map((column) => [
    ...[column, cellOf(from, column), cellOf(to, column)],
  ]);
  const readings = Array.from({ length }, (_, at) => [`${at + 1}`, from.readings[at], to.readings[at]]);
  return [...cells, ...readings].flatMap(([column = '', was = '', text = '']) =>
    was === text ? [] : { row, column, text },
  );
}

/** A row that is new here may be in the table already: it was saved without an answer, or is the one row of its item. */
function pairNew({ table }: SavedTable, added: Row[], others: Row[]): Map<Row, Row> {
  if (!keepsIds(table)) return pairRows(table, added, others);
  const byId = new Map(others.map((row) => [row.id, row]));
  return new Map(
    added.flatMap((row) => (byId.has(row.id || row.key) ? [[row, byId.get(row.id || row.key) as Row]] : [])),
  );
}

/** Two people may have copied one line of a paper record. Rows of one group that start with other readings are two rows. */
function looksSame({ table }: SavedTable, row: Row, other: Row): boolean {
  const { subject, circumstances } = IDENTITIES[table];
  const isOfOneThing = [...subject, ...circumstances].every((column) => cellOf(row, column) === cellOf(other, column));
  return isOfOneThing && !isSameRow(row, NOTHING) && row.readings[0] === other.readings[0] && !other.cells[VOID];
}

/** An earlier conflict stays open, even if its reading has moved. */
function stillOpen(conflicts: readonly Conflict[], draft: Draft): Conflict[] {
  const rows = new Map(rowsOf(draft).map((row) => [row.key, row]));
  const isAskedAgain = (old: Conflict): boolean =>
    draft.conflicts.some(
      (each) =>
        each.row === old.row &&
        each.kind === old.kind &&
        (each.kind !== 'cell' || old.kind !== 'cell' || each.mine === old.mine),
    );
  return conflicts.flatMap((old) => {
    const row = rows.get(old.row);
    if (!row || isAskedAgain(old)) return [];
    if (old.kind !== 'cell' || !holdsReading(draft, old.column) || row.readings[Number(old.column) - 1] === old.mine)
      return old;
    const at = row.readings.indexOf(old.mine);
    return at < 0 ? old : { ...old, column: String(at + 1) };
  });
}

/** Each row keeps its key, so the cursor stays where it is. */
export function rebase(draft: Draft, latest: SavedTable): Draft {
  const fresh = draftOf(latest);
  const [base, mine, theirs] = [rowsOf(draftOf(draft.base)), rowsOf(draft), rowsOf(fresh)];
  const theirsOf = pairRows(latest.table, base, theirs);
  const baseOf = new Map(base.map((row) => [row.from, row]));
  const paired = new Set(theirsOf.values());
  const added = mine.filter((row) => row.from === null && !isSameRow(row, NOTHING));
  const theirsNew = theirs.filter((row) => !paired.has(row));
  const theirsOfNew = pairNew(latest, added, theirsNew);

  const conflicts: Conflict[] = [];
  const edits: CellEdit[] = [];
  const keys = new Map<string, string>();
  const inserted: { key: string; under: string | undefined }[] = [];
  let [under, isAboveGone] = [fresh.rows[latest.header]?.key, false];
  for (const row of mine) {
    const was = baseOf.get(row.from);
    const other = was ? theirsOf.get(was) : theirsOfNew.get(row);
    const isGone = was !== undefined && !other;
    if (other) {
      const merged = mergeRow(was ?? NOTHING, row, other, ({ column, ours, theirs: saved, bothAdded }) => {
        conflicts.push({ kind: 'cell', row: row.key, column, mine: ours, theirs: saved, bothAdded });
        return 'later';
      });
      if (was && other.cells[VOID] && !was.cells[VOID] && !row.cells[VOID] && !isSameRow(was, row))
        conflicts.push({ kind: 'theyVoided', row: row.key });
      edits.push(...editsFor(row.key, other, merged));
      keys.set(other.key, row.key);
      under = other.key;
    } else if (!was || !isSameRow(was, row)) {
      // A row without its item continues the one above, so it would mean something else under another.
      const isOrphan = isAboveGone && latest.keys.includes('项目') && !row.cells.项目;
      if (isGone || isOrphan) conflicts.push({ kind: 'theyDeleted', row: row.key });
      else if (!was && theirsNew.some((each) => looksSame(latest, row, each)))
        conflicts.push({ kind: 'theyAdded', row: row.key });
      inserted.push({ key: row.key, under });
      edits.push(
        ...editsFor(row.key, NOTHING, row),
        ...(row.id ? [{ row: row.key, column: RECORD_ID, text: row.id }] : []),
      );
    }
    isAboveGone = isGone && isSameRow(was, row);
  }

  const staying = new Set(mine.map(({ from }) => from));
  const deleted = new Set<string>();
  for (const [was, other] of [...theirsOf].filter(([{ from }]) => !staying.has(from))) {
    if (isSameRow(was, other)) deleted.add(other.key);
    else conflicts.push({ kind: 'iDeleted', row: other.key });
  }
  const newUnder = groupBy(inserted, (each) => each.under);
  const rows = fresh.rows.flatMap((row) => [
    ...(deleted.has(row.key) ? [] : [{ ...row, key: keys.get(row.key) ?? row.key }]),
    ...(newUnder.get(row.key) ?? []).map(({ key }) => ({ key, from: null, cells: [] })),
  ]);
  const had = columnsOf(draftOf(draft.base));
  const columns = columnsOf(draft).filter((column) => !had.includes(column));
  const merged = { ...withCells(columns.reduce(withColumn, { ...fresh, rows }), edits), conflicts };
  return { ...merged, conflicts: [...stillOpen(draft.conflicts, merged), ...conflicts] };
}

/** Gives the draft once `sent` has been saved. What has been typed since, or undone, is then an edit of that. */
export function afterSaving(draft: Draft, sent: Draft): Draft {
  const places = new Map(sent.rows.map(({ key }, index) => [key, index]));
  const saved = draftOf({ ...sent.base, rows: sent.rows, keys: columnsOf(sent), version: '' });
  const own = new Map(rowsOf(draft).map((row) => [row.key, row]));
  const known = new Map(rowsOf(sent).map((row) => [row.key, row]));
  const body = bodyOf(draft).map(({ key }) => ({
    key,
    from: places.get(key) ?? null,
    cells: sent.rows[places.get(key) ?? -1]?.cells ?? [],
  }));
  const edits = [...own].flatMap(([key, row]) => editsFor(key, known.get(key) ?? NOTHING, row));
  return withCells({ ...saved, rows: [...saved.rows.slice(0, sent.base.header + 1), ...body] }, edits);
}

export type Choice = 'mine' | 'theirs' | 'both';

export function settle(draft: Draft, conflict: Conflict, choice: Choice): Draft {
  const isOther = (each: Conflict): boolean => JSON.stringify(each) !== JSON.stringify(conflict);
  const open = { ...draft, conflicts: draft.conflicts.filter(isOther) };
  if (conflict.kind === 'theyVoided')
    return choice === 'mine' ? withCells(open, [{ row: conflict.row, column: VOID, text: '' }]) : open;
  if (conflict.kind !== 'cell')
    return (conflict.kind === 'iDeleted') === (choice === 'mine') ? withoutRow(open, conflict.row) : open;
  if (choice === 'mine') return open;
  const { row, column, theirs: text } = conflict;
  const count = rowsOf(draft).find(({ key }) => key === row)?.readings.length ?? 0;
  return withCells(open, [{ row, column: choice === 'both' ? `${count + 1}` : column, text }]);
}

/** Brings back what was saved between `earlier` and `saved`, after a spreadsheet has put `earlier` back. */
export function withRestored(draft: Draft, earlier: SavedTable, saved: SavedTable): Draft {
  const pairs = pairRows(saved.table, rowsOf(draftOf(earlier)), rowsOf(draftOf(saved)));
  const fromOf = new Map([...pairs].map(([was, row]) => [row.key, was.from]));
  const lost = draftOf(saved);
  const rows = [
    { ...(lost.rows[saved.header] as DraftRow), from: earlier.header },
    ...bodyOf(lost).map((row) => ({ ...row, from: fromOf.get(row.key) ?? null })),
  ];
  // The lost saves are a draft of the earlier table, under its titles.
  const titles = draftOf(earlier).rows.slice(0, earlier.header);
  const base = { ...earlier, keys: saved.keys };
  const restored = rebase(
    { base: { ...base, rows: inColumnsOf(earlier, saved) }, rows: [...titles, ...rows], conflicts: [] },
    draft.base,
  );

  const merged = rebase(draft, {
    ...draft.base,
    version: saved.version,
    rows: restored.rows,
    keys: columnsOf(restored),
  });
  const sourceOf = ({ from }: DraftRow): DraftRow | undefined => restored.rows[from ?? -1];
  const keys = new Map(merged.rows.map((row) => [sourceOf(row)?.key, row.key]));
  return {
    base: draft.base,
    rows: merged.rows.map((row) => ({ ...row, from: sourceOf(row)?.from ?? null })),
    conflicts: [
      ...merged.conflicts,
      ...restored.conflicts.map((each) => ({ ...each, row: keys.get(each.row) ?? each.row })),
    ],
  };
}

/** Gives a table's rows with each cell where another version of it has that column. */
function inColumnsOf(table: SavedTable, other: SavedTable): SavedTable['rows'] {
  const [own, wanted] = [columnsOf(draftOf(table)), columnsOf(draftOf(other))];
  return table.rows.map(({ cells }) => ({ cells: wanted.map((column) => cells[own.indexOf(column)] ?? '') }));
}
