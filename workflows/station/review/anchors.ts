import type { Cell, TableName } from '../../records/tables/index.ts';

/** The folder of a dossier's tables, inside its appraisal's. */
export const RECORDS = 'records/';

/** 1 is A and 27 is AA, as in a spreadsheet. */
export function columnLetters(position: number): string {
  return position < 1
    ? ''
    : columnLetters(Math.floor((position - 1) / 26)) + String.fromCharCode(65 + ((position - 1) % 26));
}

/** Gives `D12` for a cell, and `12` for a whole row. */
export function cellAddress({ line, column = 0 }: Pick<Cell, 'line' | 'column'>): string {
  return columnLetters(column) + line;
}

/** A dossier has hundreds of these, so the table goes by its first three letters: `mea-D12`. */
export function cellAnchor(table: TableName, address: string): string {
  return `${table.slice(0, 3)}-${address}`;
}

/** `section` is a stage, or any other list of findings on the appraisal's page. */
export function findingAnchor(section: string, index: number): string {
  return `${section}-${index + 1}`;
}

export function shortHash(hash: string): string {
  return hash.slice(0, 10);
}
