import type { Recorded } from './dossier.ts';
import type { At, RowReader } from './row.ts';

const MOST_UNITS = 8;
const MOST_VALUES = 2_000;
const byItem = new WeakMap<object, Map<string, Map<string, Recorded>>>();

/**
 * The same figures recur across a register, so each is read once for an item, a unit and a notation. Only an amount is
 * kept, and `read` gives one only when it has nothing to report.
 */
export function remembering(
  row: RowReader,
  item: object,
  unit: string,
  read: (at: At) => Recorded | null,
): (at: At) => Recorded | null {
  const byUnit = byItem.get(item) ?? new Map<string, Map<string, Recorded>>();
  const key = row.table.notation.decimalMark + unit;
  const values = byUnit.get(key) ?? new Map<string, Recorded>();
  if (!values.size && byUnit.size < MOST_UNITS) byItem.set(item, byUnit.set(key, values));
  return (at) => {
    if (row.headerUnit(at) !== undefined) return read(at);
    const text = row.raw(at);
    const known = values.get(text);
    if (known) return known;
    const value = read(at);
    if (value?.kind === 'amount' && values.size < MOST_VALUES) values.set(text, value);
    return value;
  };
}
