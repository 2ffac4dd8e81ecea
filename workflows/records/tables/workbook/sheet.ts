import { Refusal, say } from '../../../base/messages/index.ts';
import type { Merge } from '../grid.ts';
import { LIMITS } from '../limits.ts';
import type { Row } from '../table.ts';
import type { Content } from './content.ts';
import type { NumberFormat } from './formats/number-format.ts';

/** A cell of which there is more to say than its text. */
export interface Mark extends Content {
  line: number;
  index: number;
}

export interface Sheet {
  /** Every row down to the last filled one. */
  rows: Row[];
  marks: Mark[];
  merges: Merge[];
  hidden: boolean;
  hiddenLines: Set<number>;
  /** Indexes, from 0. */
  hiddenColumns: Set<number>;
  /** The ranges that a conditional format may strike through. */
  struckByRule: Merge[];
  /** The number formats that a conditional format may give to a range. */
  formatRules: { range: Merge; format: NumberFormat }[];
}

/** What a conditional format does to its cells when its condition is met. */
export interface Rule {
  struck?: boolean;
  format?: NumberFormat;
}

/** Nothing can be read in a row under this many points high, or in a column under this many characters wide. */
export const LEAST = { height: 2, width: 0.5 };

export interface PlacedContent {
  index: number;
  content: Content;
}

export function tooManyCells(): Refusal {
  return new Refusal(say('tables.cells', { most: LIMITS.cells }), 1);
}

/** A merged range shows its first cell only. LibreOffice can keep old values under it. */
function clearCovered({ rows, merges }: Sheet): void {
  let work = 0;
  for (const { top, bottom, left, right } of merges) {
    for (const { line, cells } of rows.slice(top - 1, bottom)) {
      work += 1 + Math.max(0, Math.min(right, cells.length) - left);
      cells.fill('', line === top ? left + 1 : left, right + 1);
    }
    if (work > 2 * LIMITS.cells) throw new RangeError('Merged ranges overlap');
  }
}

/** Makes a sheet of any format from its rows, and holds it to the limits. */
export class SheetBuilder {
  readonly sheet: Sheet;
  private count = 0;

  constructor(hidden: boolean) {
    const [hiddenLines, hiddenColumns] = [new Set<number>(), new Set<number>()];
    this.sheet = {
      rows: [],
      marks: [],
      merges: [],
      hidden,
      hiddenLines,
      hiddenColumns,
      struckByRule: [],
      formatRules: [],
    };
  }

  /** Rows must come from the top down. */
  addRow(line: number, given: PlacedContent[]): void {
    const { rows, marks } = this.sheet;
    const filled = given.filter(({ content }) => content.text || content.uncalculated);
    if (!filled.length) return;
    if (line > LIMITS.loggerRows) throw new Refusal(say('tables.rows', { most: LIMITS.loggerRows }), 1);
    if (!Number.isInteger(line) || line <= rows.length) throw new RangeError('Rows are out of order');
    const width = filled.reduce((most, cell) => Math.max(most, cell.index + 1), 0);
    if ((this.count += width) > LIMITS.cells) throw tooManyCells();
    while (rows.length < line - 1) rows.push({ line: rows.length + 1, cells: [] });
    const cells = new Array<string>(width).fill('');
    for (const { index, content } of filled) {
      cells[index] = content.text;
      if (Object.keys(content).length > 1) marks.push({ ...content, line, index });
    }
    rows.push({ line, cells });
  }

  addRule(ranges: Merge[], { struck, format }: Rule): void {
    for (const range of ranges) {
      if (struck) this.sheet.struckByRule.push(range);
      if (format) this.sheet.formatRules.push({ range, format });
    }
  }

  finish(): Sheet {
    const { sheet } = this;
    clearCovered(sheet);
    sheet.marks = sheet.marks.filter(({ line, index, text }) => sheet.rows[line - 1]?.cells[index] === text);
    return sheet;
  }
}
