import type { Align, Table, TableCell } from '../content.ts';

/** A dash stands in a cell that has nothing to say, so that nothing can be written into it later. */
export const DASH = '—';

export type Column = [head: string, share: number, align?: Align];

export function cellOf(cell: TableCell | string | number | null): TableCell {
  return typeof cell === 'object' && cell ? cell : { text: String(cell ?? '') || DASH };
}

export function dataTable(
  caption: string,
  columns: Column[],
  rows: (TableCell | string | number | null)[][],
  density: Table['density'] = 'data',
): Table {
  return {
    kind: 'table',
    caption,
    columns: columns.map(([, share, align = 'centre']) => ({ share, align })),
    head: [{ cells: columns.map(([text]) => ({ text, look: 'label', align: 'centre' })) }],
    rows: rows.map((cells) => ({ cells: cells.map(cellOf) })),
    density,
  };
}
