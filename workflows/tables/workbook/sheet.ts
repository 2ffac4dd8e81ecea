import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import type { Merge } from '../grid.ts';
import { LIMITS } from '../limits.ts';
import type { Row } from '../table.ts';
import type { Book } from './book.ts';
import { contentOf, type Content, type StoredCell } from './content.ts';
import { RunCollector } from './runs.ts';
import { isOn, walk, type Attributes } from './xml.ts';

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
}

/** Nothing can be read in a row under this many points high, or in a column under this many characters wide. */
const LEAST = { height: 2, width: 0.5 };

function position(reference: string): { line: number; index: number } {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d*)$/.exec(reference) ?? [];
  if (!letters) throw new RangeError(`${reference} is no cell`);
  const column = [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
  return { line: Number(digits), index: column - 1 };
}

function range(reference: string): Merge {
  const [from = '', to = from] = reference.split(':');
  // Whole columns are written A:C, and whole rows 2:5.
  const first = position(from.replace(/^(?=\d)/, 'A').replace(/[A-Z]$/, (letter) => `${letter}1`));
  const last = position(to.replace(/^(?=\d)/, 'XFD').replace(/[A-Z]$/, (letter) => `${letter}${LIMITS.loggerRows}`));
  return { top: first.line, bottom: last.line, left: first.index, right: last.index };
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

export function readSheet(xml: string, book: Book, hidden: boolean): Sheet {
  const sheet: Sheet = {
    rows: [],
    marks: [],
    merges: [],
    hidden,
    hiddenLines: new Set(),
    hiddenColumns: new Set(),
    struckByRule: [],
  };
  const columnStyles: (string | undefined)[] = [];
  const runs = new RunCollector();
  // Some writers leave out the references, and cells just follow each other.
  let line = 1;
  let index = -1;
  let stored: (StoredCell & { index: number })[] = [];
  let value = '';
  let hasFormula = false;
  let ruleStrikes = false;
  let count = 0;

  const closeColumns = ({ min, max, style, hidden, width }: Attributes): void => {
    for (let at = Math.max(0, Number(min) - 1); at < Math.min(Number(max), LIMITS.columns); at += 1) {
      columnStyles[at] = style;
      if (isOn(hidden) || Number(width) < LEAST.width) sheet.hiddenColumns.add(at);
    }
  };

  const closeCell = (attributes: Attributes): void => {
    ({ line, index } = attributes.r ? position(attributes.r) : { line, index: index + 1 });
    const inline = runs.take();
    if (value || inline.length || hasFormula) stored.push({ attributes, value, inline, hasFormula, index });
    [value, hasFormula] = ['', false];
  };

  const closeRow = ({ r, hidden, ht, s: rowStyle }: Attributes): void => {
    line = Number(r ?? line);
    if (isOn(hidden) || Number(ht) < LEAST.height) sheet.hiddenLines.add(line);
    const filled = stored
      .map((cell) => ({ index: cell.index, content: contentOf(cell, rowStyle ?? columnStyles[cell.index], book) }))
      .filter(({ content }) => content.text || content.uncalculated);
    if (filled.length) {
      if (line > LIMITS.loggerRows) throw new Refusal(say('tables.rows', { most: LIMITS.loggerRows }), 1);
      if (!Number.isInteger(line) || line <= sheet.rows.length) throw new RangeError('Rows are out of order');
      const width = filled.reduce((most, cell) => Math.max(most, cell.index + 1), 0);
      if ((count += width) > LIMITS.cells) throw new Refusal(say('tables.cells', { most: LIMITS.cells }), 1);
      while (sheet.rows.length < line - 1) sheet.rows.push({ line: sheet.rows.length + 1, cells: [] });
      const cells = new Array<string>(width).fill('');
      for (const { index, content } of filled) {
        cells[index] = content.text;
        if (Object.keys(content).length > 1) sheet.marks.push({ ...content, line, index });
      }
      sheet.rows.push({ line, cells });
    }
    [line, index, stored] = [line + 1, -1, []];
  };

  walk(xml, (name, attributes, text, parent) => {
    if (name === 'v') value += text;
    else if (name === 'f' && parent === 'c') hasFormula = true;
    else if (name === 'c') closeCell(attributes);
    else if (name === 'row' && parent === 'sheetData') closeRow(attributes);
    else if (name === 'col' && parent === 'cols') closeColumns(attributes);
    else if (name === 'mergeCell' && attributes.ref) sheet.merges.push(range(attributes.ref));
    else if (name === 'cfRule') ruleStrikes ||= book.styles.conditional[Number(attributes.dxfId)] ?? false;
    else if (name === 'conditionalFormatting') {
      if (ruleStrikes) sheet.struckByRule.push(...(attributes.sqref?.split(' ') ?? []).map(range));
      ruleStrikes = false;
    } else runs.visit(name, attributes, text, parent);
  });
  clearCovered(sheet);
  sheet.marks = sheet.marks.filter(({ line, index, text }) => sheet.rows[line - 1]?.cells[index] === text);
  return sheet;
}
