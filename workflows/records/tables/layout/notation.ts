import { narrow } from '../cells/characters.ts';
import type { TableName } from '../declarations.ts';
import type { Column, Notation, Row } from '../table.ts';
import { holdsAmounts, holdsDates } from './columns.ts';

/** Digits that the mark cannot be grouping in thousands. */
const DECIMAL_COMMA = /^[-+]?(?:0,\d|\d{4,},\d|[\d.]+,(?:\d{1,2}|\d{4,})(?![\d,.]))/;
const DECIMAL_POINT = /^[-+]?(?:0\.\d+|\d{4,}\.\d+|[\d,]+\.(?:\d{1,2}|\d{4,}))\D*$/;
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](?:\d{4}|\d{2})(?!\d)/;
/** One stray `12,5` in a comma-separated file must not turn its `1,408` into 1.408. */
const CONVINCING = 3;

function cellsUnder(columns: Column[], rows: Row[], test: (key: string) => boolean): string[] {
  const positions = columns.flatMap(({ key }, index) => (test(key) ? index : []));
  return positions.flatMap((index) => rows.map(({ cells }) => narrow(cells[index] ?? '')));
}

function decimalMark(amounts: string[], delimiter: string): Notation['decimalMark'] {
  const commas = amounts.filter((cell) => DECIMAL_COMMA.test(cell)).length;
  const points = amounts.filter((cell) => DECIMAL_POINT.test(cell)).length;
  if (points > commas) return '.';
  // Spreadsheets write semicolons where the comma is the decimal mark.
  if (commas === 0) return delimiter === ';' ? 'unknown' : '.';
  return points === 0 && (delimiter === ';' || commas >= CONVINCING) ? ',' : 'unknown';
}

export function dateOrder(dates: string[]): Notation['dateOrder'] {
  const parts = dates.map((cell) => YEAR_LAST.exec(cell));
  const dayFirst = parts.some((match) => Number(match?.[1]) > 12);
  const monthFirst = parts.some((match) => Number(match?.[2]) > 12);
  if (dayFirst === monthFirst) return 'unknown';
  return dayFirst ? 'day-first' : 'month-first';
}

export function notationOf(table: TableName, columns: Column[], rows: Row[], delimiter: string): Notation {
  const hasComma = (cell: string): boolean => cell.length > 2 && (cell.includes(',') || cell.includes('，'));
  const inDoubt = delimiter === ';' || rows.some(({ cells }) => cells.some(hasComma));
  const amounts = inDoubt ? cellsUnder(columns, rows, (key) => holdsAmounts(table, key)) : [];
  const dates = cellsUnder(columns, rows, holdsDates);
  return { decimalMark: decimalMark(amounts, delimiter), dateOrder: dateOrder(dates) };
}
