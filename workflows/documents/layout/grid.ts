import type { Box, Page } from './page.ts';
import { reserveInCell } from './reserve.ts';
import type { Padding, SetCell, SetRow } from './rows.ts';
import { drawLines } from './text.ts';

/** A merged cell has one box for all of its rows. */
interface Placed extends Box {
  cell: SetCell;
}

function placeCells(rows: SetRow[], top: number): Placed[] {
  const placed: Placed[] = [];
  let above: Placed[] = [];
  let y = top;
  for (const { cells, height } of rows) {
    const merging: Placed[] = [];
    for (const cell of cells) {
      const { x, width, merge } = cell;
      const joined = merge ? above.find((other) => other.x === x && other.cell.merge === merge) : undefined;
      const entry = joined ?? { x, y, width, height, cell };
      if (joined) joined.height += height;
      else placed.push(entry);
      if (merge) merging.push(entry);
    }
    above = merging;
    y += height;
  }
  return placed;
}

const touches = (a: number, b: number): boolean => Math.abs(a - b) < 0.01;

/** Gives each cell's top and left edge, joined into long lines to keep the page small. */
function innerRules(placed: Placed[], outer: Box): Box[] {
  const rules: Box[] = [];
  const down = new Map<number, Box>();
  let across: Box | undefined;
  for (const { cell, x, y, width, height } of placed) {
    if (cell.open) across = undefined;
    else if (across?.y === y && touches(across.x + across.width, x)) across.width += width;
    else if (y > outer.y) rules.push((across = { x, y, width, height: 0 }));

    const above = down.get(x);
    if (above && touches(above.y + above.height, y)) above.height += height;
    else if (x > outer.x) {
      const rule = { x, y, width: 0, height };
      down.set(x, rule);
      rules.push(rule);
    }
  }
  return rules;
}

/** Gives the shaded cells' areas. Neighbours in a row are joined, and so are those in a column. */
function shadedAreas(placed: Placed[]): Box[] {
  const areas: Box[] = [];
  let last: Box | undefined;
  for (const { cell, x, y, width, height } of placed) {
    if (!cell.shaded) continue;
    if (last?.y === y && last.height === height && touches(last.x + last.width, x)) last.width += width;
    else if (last?.x === x && last.width === width && touches(last.y + last.height, y)) last.height += height;
    else areas.push((last = { x, y, width, height }));
  }
  return areas;
}

/** Draws one page's part of a table, and gives its height. */
export function drawGrid(page: Page, rows: SetRow[], at: Omit<Box, 'height'>, padding: Padding): number {
  const outer = { ...at, height: rows.reduce((sum, { height }) => sum + height, 0) };
  const placed = placeCells(rows, at.y);
  page.shapes.push(
    { boxes: shadedAreas(placed), ink: 'shade' },
    { boxes: innerRules(placed, outer), ink: 'grey', stroke: 0.4 },
    { boxes: [outer], ink: 'black', stroke: 0.9 },
  );
  for (const { cell, ...whole } of placed) {
    const box = cell.reserve ? reserveInCell(page, cell.reserve, whole) : whole;
    const y = box.y + (box.height - cell.lines.length * cell.style.leading) / 2;
    drawLines(page, cell.lines, cell.style, { x: box.x + padding.x, y, width: box.width - 2 * padding.x }, cell.align);
  }
  return outer.height;
}
