import { type Problem, say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { errorAt, errorInCell, type Grid, isEmptyRow } from '../grid.ts';
import { LIMITS } from '../limits.ts';
import type { Row } from '../table.ts';
import { columnOf } from './columns.ts';
import { isItemHeading, isUnit, type Label, LABELS, roleOf } from './headings.ts';
import { isMarkedNote, isSummary } from './notes.ts';

/** A line of headings with what stands under it, down to the next such line. */
export interface Block {
  header: Row;
  /** The column that numbers and labels the lines, or -1. */
  counter: number;
  /** The lines that give each column its unit, group, day, sample or reason for being void. */
  labels: [Label, Row][];
  readings: Row[];
}

const isFigure = (cell: string): boolean => /^[-+.]?\d/.test(fold(cell));
const asLabel = (text: string): Label | undefined => LABELS.find((label) => label === roleOf(text));

function counterOf({ cells }: Row): number {
  return cells.findLastIndex(
    (cell, at) =>
      roleOf(cell) === 'counter' && cells.slice(0, at).every((before) => !before || roleOf(before) !== 'other'),
  );
}

/** Headings give their units, or else stand beside a counter with numbered or labelled lines under it. */
function isHeader(row: Row, next: Row | undefined): boolean {
  if (!next || row.cells.some((cell) => /^[\d.]+$/.test(cell))) return false;
  if (isMarkedNote(row.cells.filter(Boolean).slice(0, 1)) && !asLabel(row.cells.find(Boolean) ?? '')) return false;
  const counter = counterOf(row);
  const items = row.cells.filter((cell) => cell && roleOf(cell) === 'other');
  if (counter < 0) return items.some(isItemHeading) && (items.length > 1 || next.cells.some(isFigure));
  return (
    items.some(isItemHeading) || (items.length > 0 && !['other', 'counter'].includes(roleOf(next.cells[counter] ?? '')))
  );
}

/** A second line of headings, such as 往 and 返 under a merged 开沟深度, or the units under the items. */
function lowerHeading({ header, counter }: Block, row: Row): Label | undefined {
  const own = row.cells.filter((cell, index) => cell && cell !== header.cells[index]);
  if (own.length && own.every((cell) => isUnit(cell.replace(/^[(（](.*)[)）]$/, '$1')))) return '单位';
  if (own.includes(row.cells[counter] ?? '')) return undefined;
  const spans = row.cells.some((cell, index) => cell && index > 0 && !header.cells[index]);
  return spans && (counter >= 0 || !own.some(isFigure)) ? '组' : undefined;
}

function numberingProblems(grid: Grid, { readings, counter }: Block): Problem[] {
  const numbers = readings.map(({ cells }) => Number(columnOf('measurements', cells[counter] ?? '')?.key));
  const gap = numbers.findIndex((number, index) => number > (numbers[index - 1] ?? Infinity) + 1);
  const row = numbers[0] === 1 ? readings[gap] : undefined;
  return row ? [errorAt(grid, row.line, say('tables.lineGap', { number: (numbers[gap - 1] ?? 0) + 1 }))] : [];
}

/** Puts a line where it belongs in its block. Means, remarks and signatures belong nowhere. */
function addLine(grid: Grid, block: Block, row: Row, problems: Problem[]): void {
  const filled = row.cells.filter(Boolean);
  const text = (block.counter < 0 ? filled[0] : row.cells[block.counter]) ?? '';
  const label = asLabel(text) ?? (block.readings.length ? undefined : lowerHeading(block, row));
  if (label) block.labels.push([label, row]);
  else if (isMarkedNote(filled) || isSummary(filled[0] ?? '') || roleOf(text) === 'aside') return;
  else if (block.counter < 0 || text === '' || roleOf(text) === 'reading') block.readings.push(row);
  else problems.push(errorInCell(grid, row, block.counter, say('tables.lineLabel', { label: text })));
}

/** The blocks of a grid whose readings run down. There are none if no line near its top is a line of headings. */
export function findBlocks(grid: Grid, problems: Problem[]): Block[] {
  const rows = grid.rows.filter(({ cells }) => !isEmptyRow(cells));
  const blocks: Block[] = [];
  for (const [index, row] of rows.entries()) {
    const block = blocks.at(-1);
    if (!block && index > LIMITS.titleRows) break;
    const labelled = block && asLabel(row.cells[block.counter] ?? '');
    if (!labelled && isHeader(row, rows[index + 1]))
      blocks.push({ header: row, counter: counterOf(row), labels: [], readings: [] });
    else if (block) addLine(grid, block, row, problems);
  }

  // A table that was turned whole has its columns in any order, so 日期 may stand above 项目.
  const [first] = blocks;
  if (first && columnOf('measurements', first.header.cells[first.counter] ?? '')) {
    for (const row of rows.slice(0, rows.indexOf(first.header))) {
      const label = asLabel(row.cells[first.counter] ?? '');
      if (label) first.labels.push([label, row]);
    }
  }
  problems.push(...blocks.flatMap((block) => numberingProblems(grid, block)));
  return blocks;
}
