import { say } from '../../messages/message.ts';
import { Refusal } from '../../messages/problem.ts';
import { tidy } from '../grid.ts';
import { LIMITS } from '../limits.ts';
import type { Row } from '../table.ts';
import type { Book } from './book.ts';
import { numberFormat, written, type Written } from './number-format.ts';
import { unescaped, walk, type Attributes } from './xml.ts';

/** A cell of which there is more to say than its text. */
export interface Mark extends Written {
  line: number;
  index: number;
  uncalculated?: boolean;
}

/** Lines count from 1 and column indexes from 0, both ends included. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface Sheet {
  /** Every row down to the last filled one. */
  rows: Row[];
  marks: Mark[];
  merges: Merge[];
  hiddenLines: Set<number>;
}

const GENERAL = numberFormat(0);

function position(reference: string): { line: number; index: number } {
  const [, letters, digits] = /^([A-Z]{1,3})([1-9]\d*)$/.exec(reference) ?? [];
  if (!letters) throw new RangeError(`${reference} is no cell`);
  const column = [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
  return { line: Number(digits), index: column - 1 };
}

function contentOf({ t: type = 'n', s: style }: Attributes, value: string, book: Book): Written {
  if (value === '') return { text: '' };
  if (type === 'b') return { text: value === '1' || value === 'true' ? 'TRUE' : 'FALSE' };
  if (type === 'n' && Number.isFinite(Number(value))) {
    return written(Number(value), book.formats[Number(style ?? 0)] ?? GENERAL, book.epochShift);
  }
  const text = type === 's' ? book.strings[Number(value)] : unescaped(value);
  if (text === undefined) throw new RangeError(`The workbook has no string ${value}`);
  // A longer text is refused later, at its cell. Leaving it alone keeps a string that is shared many times cheap.
  return { text: text.length > LIMITS.cellCharacters ? text : tidy(text) };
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

export function readSheet(xml: string, book: Book): Sheet {
  const sheet: Sheet = { rows: [], marks: [], merges: [], hiddenLines: new Set() };
  // Some writers leave out the references, and cells just follow each other.
  let line = 1;
  let index = -1;
  let filled: Mark[] = [];
  let value: string | null = null;
  let hasFormula = false;
  let count = 0;

  const closeCell = (attributes: Attributes): void => {
    ({ line, index } = attributes.r ? position(attributes.r) : { line, index: index + 1 });
    const uncalculated = hasFormula && !value && attributes.t !== 'str';
    const content = uncalculated ? { text: '', uncalculated } : contentOf(attributes, value ?? '', book);
    if (content.text || uncalculated) filled.push({ ...content, line, index });
    [value, hasFormula] = [null, false];
  };

  const closeRow = ({ r, hidden }: Attributes): void => {
    line = Number(r ?? line);
    if (hidden === '1' || hidden === 'true') sheet.hiddenLines.add(line);
    if (filled.length) {
      if (line > LIMITS.rows) throw new Refusal(say('tables.rows', { most: LIMITS.rows }), 1);
      if (!Number.isInteger(line) || line <= sheet.rows.length) throw new RangeError('Rows are out of order');
      const width = filled.reduce((most, cell) => Math.max(most, cell.index + 1), 0);
      if ((count += width) > LIMITS.cells) throw new Refusal(say('tables.cells', { most: LIMITS.cells }), 1);
      while (sheet.rows.length < line - 1) sheet.rows.push({ line: sheet.rows.length + 1, cells: [] });
      const cells = new Array<string>(width).fill('');
      for (const cell of filled) {
        cells[cell.index] = cell.text;
        if (cell.rounded ?? cell.partialDate ?? cell.uncalculated) sheet.marks.push({ ...cell, line });
      }
      sheet.rows.push({ line, cells });
    }
    [line, index, filled] = [line + 1, -1, []];
  };

  walk(xml, (name, attributes, text, parent) => {
    if (name === 'v' || (name === 't' && parent !== 'rPh')) value = (value ?? '') + text;
    else if (name === 'f' && parent === 'c') hasFormula = true;
    else if (name === 'c') closeCell(attributes);
    else if (name === 'row' && parent === 'sheetData') closeRow(attributes);
    else if (name === 'mergeCell') {
      const [from, to] = (attributes.ref ?? '').split(':').map(position);
      if (from && to) sheet.merges.push({ top: from.line, bottom: to.line, left: from.index, right: to.index });
    }
  });
  clearCovered(sheet);
  return sheet;
}
