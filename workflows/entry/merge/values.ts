import { isNotApplicable, parseDay } from '../../records/tables/cells/index.ts';
import { holdsAmounts, holdsDates } from '../../records/tables/layout/columns.ts';
import type { Column, Table } from '../../records/tables/index.ts';
import { fold } from '../../base/text/fold.ts';

/** A cell, taken out of its file's notation. */
export interface Value {
  /** The text is as it was typed, but with a decimal point, and with a date as 2025-03-04. */
  text: string;
  /** The unit that its row or its header gives to an amount. */
  unit: string;
  /** Equal for two cells that say the same, and empty for an empty cell. */
  compared: string;
}

export const EMPTY: Value = { text: '', unit: '', compared: '' };

const isBare = (text: string): boolean => /^[^\p{L}]*\d$/u.test(text.replace(/(?<=\d)\s*[xX]\s*(?=\d)/g, '×'));

/** A spreadsheet saves 2.50 as 2.5. */
function withoutEndZeros(text: string): string {
  return text.replace(/(\d)\.(\d*?)0+(?!\d)/g, (_, last: string, kept: string) => (kept ? `${last}.${kept}` : last));
}

export function plain(text: string, compared = text): Value {
  return { text, unit: '', compared: isNotApplicable(text) ? '/' : fold(compared) };
}

export function valueOf(table: Table, column: Column, cell: string, rowUnit: string): Value {
  if (!cell || isNotApplicable(cell)) return plain(cell);
  if (holdsDates(column.key)) {
    const day = parseDay(cell, table.notation);
    return plain('value' in day ? day.value : cell);
  }
  if (!holdsAmounts(table.name, column.key)) return plain(cell);
  const commas = table.notation.decimalMark === ',';
  const text = commas ? cell.replace(/(?<=\d)\.(?=\d{3}\b)/g, '').replace(/(?<=\d)[,，](?=\d)/g, '.') : cell;
  const unit = isBare(text) ? rowUnit || (column.unit ?? '') : '';
  const figures = /^[-+≥≤<>]?\d/.test(fold(text)) ? withoutEndZeros(fold(text)) : fold(text);
  return { text, unit, compared: figures + fold(unit) };
}

/** Whether a cell has no one meaning in its own file, and might be given one in another: `1,408` or `03/04/2025`. */
export function isAmbiguous(table: Table, { key }: Column, cell: string): boolean {
  if (holdsAmounts(table.name, key)) return table.notation.decimalMark === 'unknown' && /\d[,，]\d{3}(?!\d)/.test(cell);
  if (!holdsDates(key) || 'value' in parseDay(cell, table.notation)) return false;
  return (['day-first', 'month-first'] as const).some(
    (dateOrder) => 'value' in parseDay(cell, { ...table.notation, dateOrder }),
  );
}

/** The text that means the value in a cell of another table, whose row or header may give another unit. */
export function written({ text, unit }: Value, table: Table, column: Column, rowUnit: string): string {
  if (!holdsAmounts(table.name, column.key)) return text;
  const figures = table.notation.decimalMark === ',' ? text.replace(/(?<=\d)\.(?=\d)/g, ',') : text;
  const implied = [rowUnit, column.unit ?? ''].filter(Boolean);
  return !unit || (implied.length && implied.every((each) => each === unit)) ? figures : `${figures} ${unit}`;
}

/** How many of the readings go into so many cells. A row must not end with a missing one, which would pass for padding. */
export function fitting(readings: readonly string[], room: number): number {
  if (readings.length <= room) return readings.length;
  return readings.slice(0, room).findLastIndex((text) => text && !isNotApplicable(text)) + 1;
}
