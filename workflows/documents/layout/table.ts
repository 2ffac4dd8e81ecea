import type { Table } from '../content.ts';
import { zh } from '../wording.ts';
import type { Flow, Placeable } from './flow.ts';
import { drawGrid } from './grid.ts';
import { wrap } from './lines.ts';
import type { Style } from './page.ts';
import { DENSITIES, type SetRow, setRows, splitRow } from './rows.ts';
import { drawLines } from './text.ts';

export const CAPTION: Style = { size: 9.5, leading: 14, bold: true };
const UNDER_CAPTION = 4;
/** A row taller than this share of the page is split; a lower one moves to the next page whole. */
const TALLEST_WHOLE = 0.4;
/** A split row starts only where this much of it fits. */
const LEAST_PART = 60;

const totalHeight = (rows: SetRow[]): number => rows.reduce((sum, { height }) => sum + height, 0);

/** `trailing` is the room of a block that must stand on the same page as the table's last rows. */
export function setTable(table: Table, { family, frame }: Flow, trailing = 0): Placeable {
  const { padding } = DENSITIES[table.density];
  const head = setRows(family, table, table.head, frame);
  const rows = setRows(family, table, table.rows, frame);
  const tallest = TALLEST_WHOLE * frame.height;
  // A short table stays whole, and a long one leaves at least three rows on either side of a page break.
  const kept = totalHeight(rows) <= tallest / 2 ? rows : [...rows.slice(0, 2), ...rows.slice(-3)];
  for (const row of kept) row.keepWithNext = true;

  /** Gives the room that a row needs, together with the rows that it is kept with. */
  const needOf = (index: number): number => {
    let need = 0;
    for (let row = rows[index]; row; row = row.keepWithNext ? rows[++index] : undefined) {
      if (need + row.height > (trailing > 0 ? frame.height - trailing : tallest)) return need || LEAST_PART;
      need += row.height;
    }
    return index >= rows.length ? need + trailing : need;
  };
  const captionOf = (continued: boolean): ReturnType<typeof wrap> => {
    if (!table.caption) return [];
    const text = continued ? zh('pdf.title.continued', { caption: table.caption }) : table.caption;
    return wrap(family, text, CAPTION, frame.width);
  };
  const heightOver = (continued: boolean): number =>
    table.caption ? captionOf(continued).length * CAPTION.leading + UNDER_CAPTION : 0;

  const place = (flow: Flow): void => {
    let part: SetRow[] = [];
    let room = 0;
    const open = (continued: boolean): void => {
      if (continued) flow.turn();
      drawLines(flow.page, captionOf(continued), CAPTION, { ...frame, y: flow.y }, 'centre');
      flow.y += heightOver(continued);
      part = [];
      room = flow.room - totalHeight(head);
    };
    const close = (): void => {
      flow.y += drawGrid(flow.page, [...head, ...part], { x: frame.x, y: flow.y, width: frame.width }, padding);
    };

    open(false);
    for (const [index, whole] of rows.entries()) {
      if (part.length > 0 && needOf(index) > room) {
        close();
        open(true);
      }
      let row = part.length > 0 ? whole : { ...whole, height: whole.heightAtTop };
      while (row.height > room && row.cells.some(({ lines }) => lines.length > 1)) {
        const [first, rest] = splitRow(row, room, padding);
        part.push(first);
        close();
        open(true);
        row = rest;
      }
      part.push(row);
      room -= row.height;
    }
    close();
  };
  return { gap: 10, lead: heightOver(false) + totalHeight(head) + needOf(0), place };
}
