import type { Sheet } from './sheet.ts';

/** A workbook of any format, whose sheets are not read yet: only those named like a table will be. */
export interface Book {
  sheets: { name: string; read(): Sheet }[];
  /** The files of the pictures that WPS has put in cells, by the ids that the cells give. */
  pictures: Map<string, Uint8Array>;
}

/** Old Mac workbooks count their days from 1904, so this is added to their serial numbers. */
export const DAYS_FROM_1900_TO_1904 = 1462;
