import type { Align, Look, Table, TableCell, TableRow } from '../content.ts';
import type { Family } from '../fonts/typeface.ts';
import { type Line, wrap } from './lines.ts';
import type { Box, Style } from './page.ts';
import { heightToReserve } from './reserve.ts';

export interface SetCell {
  x: number;
  width: number;
  lines: readonly Line[];
  style: Style;
  align: Align;
  shaded: boolean;
  merge: string | undefined;
  open: boolean;
  reserve: TableCell['reserve'];
}

export interface SetRow {
  cells: SetCell[];
  height: number;
  /** A row may be taller at the top of a page, where it alone must hold the text of its merged cells. */
  heightAtTop: number;
  keepWithNext: boolean;
}

export interface Padding {
  x: number;
  y: number;
}

interface Density {
  padding: Padding;
  styles: Record<Look, Style>;
}

function density(size: number, leading: number, padding: Padding): Density {
  const plain = { size, leading };
  const styles: Density['styles'] = {
    plain,
    label: { ...plain, bold: true },
    strong: { ...plain, bold: true },
    alert: { ...plain, bold: true, ink: 'red' },
    note: { size: size - 0.5, leading: leading - 1, ink: 'grey' },
    verdict: { size: 16, leading: 26, bold: true },
  };
  return { padding, styles };
}

export const DENSITIES: Record<Table['density'], Density> = {
  form: density(10.5, 15, { x: 8, y: 3.5 }),
  data: density(9, 13.5, { x: 4.5, y: 3.2 }),
  dense: density(8.5, 12, { x: 2.5, y: 2.5 }),
};

function heightOf(cells: SetCell[], padding: Padding): number {
  let tallest = 0;
  for (const { lines, style } of cells) tallest = Math.max(tallest, lines.length * style.leading);
  return tallest + 2 * padding.y;
}

/** Wraps each cell to its columns. */
export function setRows(family: Family, table: Table, rows: TableRow[], frame: Box): SetRow[] {
  const { padding, styles } = DENSITIES[table.density];
  const total = table.columns.reduce((sum, { share }) => sum + share, 0);
  let before = 0;
  const edges = [frame.x, ...table.columns.map(({ share }) => frame.x + (frame.width * (before += share)) / total)];

  const set: SetRow[] = [];
  let above: TableRow['cells'] = [];
  for (const row of rows) {
    const cells: SetCell[] = [];
    let column = 0;
    // `own` is the height of the cells that are not merged with one above, and `tallest` is that of all cells.
    let own = 0;
    let tallest = 0;
    let least = row.minHeight ?? 0;
    for (const { text, look = 'plain', align, span = 1, merge, open = false, reserve } of row.cells) {
      const x = edges[column] ?? frame.x;
      const width = (edges[column + span] ?? frame.x + frame.width) - x;
      const usual = table.columns[column]?.align ?? 'left';
      column += span;
      const style = styles[look];
      const lines = wrap(family, text, style, width - 2 * padding.x, (align ?? usual) === 'centre');
      // Centred prose is hard to read.
      const fitting = lines.length > 3 && look !== 'label' ? 'left' : usual;
      cells.push({ x, width, lines, style, align: align ?? fitting, shaded: look === 'label', merge, open, reserve });
      tallest = Math.max(tallest, lines.length * style.leading);
      if (!merge || !above.some((cell) => cell.merge === merge)) own = Math.max(own, lines.length * style.leading);
      if (reserve) least = Math.max(least, heightToReserve(reserve));
    }
    const height = Math.max(least, own + 2 * padding.y);
    const heightAtTop = Math.max(height, tallest + 2 * padding.y);
    set.push({ cells, height, heightAtTop, keepWithNext: row.keepWithNext ?? false });
    above = row.cells;
  }
  return set;
}

/** Splits a row into the part that fits in `room` and the rest. */
export function splitRow(row: SetRow, room: number, padding: Padding): [SetRow, SetRow] {
  const fitting = ({ style }: SetCell): number => Math.max(1, Math.floor((room - 2 * padding.y) / style.leading));
  const part = (take: (cell: SetCell) => Line[]): SetRow => {
    const cells = row.cells.map((cell) => ({ ...cell, lines: take(cell), merge: undefined }));
    const height = heightOf(cells, padding);
    return { cells, height, heightAtTop: height, keepWithNext: false };
  };
  return [part((cell) => cell.lines.slice(0, fitting(cell))), part((cell) => cell.lines.slice(fitting(cell)))];
}
