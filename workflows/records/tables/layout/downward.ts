import { type Problem, say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { errorAt, errorInCell, type Grid } from '../grid.ts';
import { LIMITS } from '../limits.ts';
import type { Row, Spot, Table } from '../table.ts';
import { type Block, findBlocks } from './blocks.ts';
import { columnOf } from './columns.ts';
import { type Label, LABELS, roleOf, splitHeading } from './headings.ts';
import { isMarkedNote, isSummary } from './notes.ts';

/** A text, and the cell of the file that gave it. */
interface Given extends Spot {
  text: string;
}

type Labels = Partial<Record<Label, Given>>;

/** The readings of one column that have the same labels. */
interface Group {
  item: Given;
  labels: Labels;
  readings: Given[];
}

/** Reads the labels of a grid, where a merged one holds for all of its range. */
class LabelReader {
  private readonly grid: Grid;
  private readonly problems: Problem[];

  constructor(grid: Grid, problems: Problem[]) {
    this.grid = grid;
    this.problems = problems;
  }

  at({ line, cells }: Row, index: number): Given | undefined {
    if (cells[index]) return { text: cells[index], line, column: index + 1 };
    const merge = this.grid.merges?.find(
      ({ top, bottom, left, right }) => top <= line && line <= bottom && left <= index && index <= right,
    );
    const text = merge && this.grid.rows[merge.top - 1]?.cells[merge.left];
    return merge && text ? { text, line: merge.top, column: merge.left + 1 } : undefined;
  }

  /** Two different texts for one label are an error, except that groups within groups join. */
  add(labels: Labels, label: Label, given: Given | undefined): void {
    const earlier = labels[label];
    if (!given) return;
    if (!earlier) labels[label] = given;
    else if (label === '组') labels.组 = { ...given, text: `${earlier.text} ${given.text}` };
    else if (label !== '作废' && fold(earlier.text) !== fold(given.text)) {
      this.problems.push({
        ...errorAt(this.grid, given.line, say('tables.labelTwice', { label })),
        column: given.column,
      });
    }
  }
}

/** What columns such as 日期 say of each line. An empty cell repeats the one above, but 作废 never does. */
function lineLabels({ header, readings }: Block, reader: LabelReader): Labels[] {
  const columns = header.cells.flatMap((cell, index) =>
    LABELS.filter((label) => label === roleOf(cell)).map((label) => ({ label, index })),
  );
  const above = new Map<number, Given | undefined>();
  return readings.map((row) => {
    const labels: Labels = {};
    for (const { label, index } of columns) {
      above.set(index, reader.at(row, index) ?? (label === '作废' ? undefined : above.get(index)));
      reader.add(labels, label, above.get(index));
    }
    return labels;
  });
}

/** A column's item and labels. One with no heading continues the column to its `left`, as under a merged cell. */
function headOf(block: Block, index: number, left: Group | undefined, reader: LabelReader): Group | undefined {
  const heading = reader.at(block.header, index);
  const labels: Labels = {};
  const { item, unit, group } = splitHeading(heading?.text ?? '');
  if (heading && unit) labels.单位 = { ...heading, text: unit };
  if (heading && group) labels.组 = { ...heading, text: group };
  for (const [label, row] of block.labels) {
    const given = reader.at(row, index);
    // A heading that is merged down over the line of groups is not its own group.
    if (!given || given.line === block.header.line) continue;
    reader.add(
      labels,
      label,
      label === '单位' ? { ...given, text: given.text.replace(/^[(（](.*)[)）]$/, '$1') } : given,
    );
  }
  if (heading) return { item: { ...heading, text: item }, labels, readings: [] };
  if (!left || !(labels.组 ?? labels.日期 ?? labels.样机)) return undefined;
  return { item: left.item, labels: { ...left.labels, 作废: undefined, ...labels }, readings: [] };
}

/** Beside 项目 every heading is an item, even one such as 间隙最大值 that elsewhere would be a column of the station's own. */
function namesItem({ header, counter }: Block, heading: string): boolean {
  const role = roleOf(heading);
  if (role !== 'aside' || !columnOf('measurements', header.cells[counter] ?? '')) return role === 'other';
  return !isSummary(heading) && !isMarkedNote([heading]);
}

function groupsOf(grid: Grid, block: Block, problems: Problem[]): Group[] {
  const reader = new LabelReader(grid, problems);
  const byLine = lineLabels(block, reader);
  const width = block.readings.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const groups = new Map<string, Group>();
  let head: Group | undefined;
  for (let index = 0; index < width; index += 1) {
    const header = block.header.cells[index] ?? '';
    head = namesItem(block, header) ? headOf(block, index, head, reader) : undefined;
    const stray = !head && !header && block.readings.find(({ cells }) => cells[index]);
    if (stray) problems.push(errorInCell(grid, stray, index, say('tables.noHeading')));
    if (!head) continue;
    for (const [at, { line, cells }] of block.readings.entries()) {
      const labels = { ...head.labels };
      const text = cells[index] ?? '';
      for (const label of LABELS) reader.add(labels, label, byLine[at]?.[label]);
      const key = [index, ...LABELS.map((label) => labels[label]?.text)].join('\n');
      const group = groups.get(key) ?? { item: head.item, labels, readings: [] };
      groups.set(key, group);
      group.readings.push({ text, line, column: index + 1, header: header || head.item.text });
    }
  }
  return [...groups.values()];
}

/** A group as the rows that it would have been: one, or more if it is longer than a row may be. */
function rowsOf({ item, labels, readings }: Group, kept: readonly Label[]): Row[] {
  const rest = readings.slice(0, readings.findLastIndex(({ text }) => text) + 1);
  const rows: Row[] = [];
  while (rest.length) {
    // A row must not end with a missing reading, which would pass for padding.
    const room = rest.slice(0, LIMITS.columns - kept.length - 1);
    const own = rest.splice(0, room.findLastIndex(({ text }) => text) + 1 || room.length);
    const given = [item, ...kept.map((label) => labels[label] ?? { ...item, text: '' }), ...own];
    rows.push({
      line: own[0]?.line ?? item.line,
      cells: given.map(({ text }) => text),
      spots: given.map(({ line, column, header = item.text }) => ({ line, column, header })),
    });
  }
  return rows;
}

export type Downward = Pick<Table, 'headerLine' | 'columns' | 'rows' | 'filed'> & { problems: Problem[] };

/**
 * Measurements whose readings run down, under headings, as the usual table with one row a group. Every cell remembers
 * where it came from. Null if the grid is not laid out so.
 */
export function readDownward(grid: Grid): Downward | null {
  const problems: Problem[] = [];
  const blocks = findBlocks(grid, problems);
  if (!blocks[0]) return null;
  const groups = blocks.flatMap((block) => groupsOf(grid, block, problems));
  const kept = LABELS.filter(
    (label) => label === '单位' || label === '组' || groups.some(({ labels }) => labels[label]),
  );
  const rows = groups.flatMap((group) => rowsOf(group, kept));
  const most = rows.reduce((count, { cells }) => Math.max(count, cells.length - kept.length - 1), 1);
  const keys = ['项目', ...kept, ...Array.from({ length: most }, (_, index) => String(index + 1))];
  const distinct = new Map(problems.map((problem) => [`${problem.line}:${problem.column}`, problem]));
  const columns = keys.map((key) => ({ key, header: key }));
  return { headerLine: blocks[0].header.line, columns, rows, filed: grid.rows, problems: [...distinct.values()] };
}
