import { groupBy } from '../../base/text/group.ts';
import type { TableName } from '../../records/tables/index.ts';
import { IDENTITIES, isLabel } from './identity.ts';
import { cellOf, contentKey, type IdentifiedRow } from './three-way.ts';

type Test = (was: IdentifiedRow, row: IdentifiedRow) => boolean;

/** Gives the rows by their 记录号, without any that two rows share. */
export function byId<Row extends IdentifiedRow>(rows: readonly Row[]): Map<string, Row> {
  const groups = [...groupBy(rows, ({ id }) => id)];
  return new Map(groups.flatMap(([id, [row, twin]]) => (id && row && !twin ? [[id, row] as const] : [])));
}

/**
 * Finds what each row of an earlier state of a table has become. A row is known by its 记录号, and one that has none by
 * what it says. A row that is left out of the result was deleted. `keepsLabels` says that both are states of one copy.
 */
export function pairRows<Was extends IdentifiedRow, Row extends IdentifiedRow>(
  table: TableName,
  base: readonly Was[],
  rows: readonly Row[],
  { keepsLabels = false } = {},
): Map<Was, Row> {
  const { subject, circumstances, printed } = IDENTITIES[table];
  const [earlier, later] = [byId(base), byId(rows)];
  const pairs = new Map<Was, Row>();
  for (const [id, was] of earlier) if (later.has(id)) pairs.set(was, later.get(id) as Row);

  // Many rows of readings are about one thing, so two that each have a 记录号 of their own are two rows.
  const mayBeOne: Test = (was, row) =>
    table !== 'measurements' || !earlier.has(was.id) || !later.has(row.id) || (isLabel(was.id) && !keepsLabels);
  const pair = (keyOf: (row: IdentifiedRow) => string, test: Test = () => true): void => {
    const taken = new Set(pairs.values());
    // The last of each list is the first in the table, since taking from the end of a long list is quick.
    const free = groupBy(rows.filter((row) => !taken.has(row)).reverse(), keyOf);
    for (const was of base.filter((each) => !pairs.has(each))) {
      const candidates = free.get(keyOf(was)) ?? [];
      const at = candidates.findLastIndex((row) => mayBeOne(was, row) && test(was, row));
      if (at >= 0) pairs.set(was, candidates.splice(at, 1)[0] as Row);
    }
  };
  const under = (columns: string[]) => (row: IdentifiedRow) => JSON.stringify(columns.map((each) => cellOf(row, each)));
  const isSimilar: Test = (was, row) => {
    const own = Object.keys(was.cells).filter((column) => !subject.includes(column) && !printed.includes(column));
    const kept = [
      ...own.filter((column) => cellOf(was, column) === cellOf(row, column)),
      ...was.readings.filter((reading) => row.readings.includes(reading)),
    ];
    return kept.length > 0 && 2 * kept.length >= own.length + was.readings.length;
  };
  const wasOnlyFilledIn: Test = (was, row) =>
    circumstances.every((column) => !cellOf(was, column) || cellOf(was, column) === cellOf(row, column));

  pair(contentKey);
  pair(under([...subject, ...circumstances]), isSimilar);
  pair(under([...subject, ...circumstances]));
  pair(under(subject), isSimilar);
  pair(under(subject), wasOnlyFilledIn);
  return pairs;
}
