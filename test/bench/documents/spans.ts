import type { Table, TableCell, TableRow } from '../../../workflows/documents/content.ts';

export type SpanningCell = TableCell & { rows: number; span: number };

/** Rows as Typst and HTML want them: a merged cell once, with the number of rows that it covers. */
export function withRowSpans(table: Table, rows: TableRow[]): SpanningCell[][] {
  const merged = new Map<string, SpanningCell>();
  return rows.map(({ cells }) => {
    let column = 0;
    return cells.flatMap((cell) => {
      const spanning = { align: table.columns[column]!.align, ...cell, rows: 1, span: cell.span ?? 1 };
      column += spanning.span;
      const above = cell.merge && merged.get(cell.merge);
      if (above) above.rows++;
      else if (cell.merge) merged.set(cell.merge, spanning);
      return above ? [] : spanning;
    });
  });
}
