import writeExcelFile, { type CellObject, type Sheet } from 'write-excel-file/universal';
import { isDay } from '../../base/calendar/day.ts';
import { repack } from '../../base/zip.ts';
import { asText } from './as-text.ts';

/** A table to hand out, in which every string is text. Its header is the first of its rows. */
export interface TextSheet {
  name: string;
  titles: string[];
  /** A number stays a number, for a spreadsheet to add up. */
  rows: (string | number)[][];
}

const TEXT: CellObject = { type: String, format: '@', alignVertical: 'center' };
const RULED: CellObject = { ...TEXT, borderStyle: 'thin', borderColor: '#B8C0C7' };
const WIDTHS = { least: 6, most: 60 };
/** The first rows are enough to show how wide a column should be. */
const ROWS_MEASURED = 200;

/** A Chinese character takes the room of two letters. */
function widthOf(rows: TextSheet['rows'], index: number): number {
  const widths = rows
    .slice(0, ROWS_MEASURED)
    .map((cells) => String(cells[index] ?? '').replace(/[^ -~]/g, '..').length + 2);
  return Math.min(WIDTHS.most, Math.max(WIDTHS.least, ...widths));
}

function sheetOf({ name, titles, rows }: TextSheet): Sheet<Blob> {
  const [header = [], ...body] = rows;
  return {
    sheet: name,
    data: [
      ...titles.map((value): CellObject[] => [{ ...TEXT, value, fontWeight: 'bold', height: 22 }]),
      header.map((value): CellObject => ({ ...RULED, value, fontWeight: 'bold', backgroundColor: '#F2F4F6' })),
      ...body.map((cells) =>
        cells.map((value) =>
          typeof value === 'number' ? { ...RULED, type: Number, format: undefined, value } : { ...RULED, value },
        ),
      ),
    ],
    columns: header.map((_, index) => ({ width: widthOf(rows, index) })),
    stickyRowsCount: titles.length + 1,
    orientation: 'landscape',
  };
}

/** The same sheets give the same bytes. */
export async function textWorkbook(sheets: TextSheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const written = await writeExcelFile(sheets.map(sheetOf), { fontFamily: '宋体', fontSize: 11 }).toBlob();
  // Old phones cannot take a blob's bytes directly.
  // The library stamps each part with the time of day, which would make the same workbook differ.
  return repack(new Uint8Array(await new Response(written).arrayBuffer()));
}

/** csv-stringify needs `replaceAll`, which old phones lack. Quoted, a cell is whole under any list separator. */
function csvCell(text: string): string {
  const cell = isDay(text) ? text : asText(text);
  return /[",;\t\r\n]/.test(cell) ? `"${cell.replace(/"/g, '""')}"` : cell;
}

/** UTF-8 with a byte-order mark, without which Chinese Excel reads it as GBK. */
export function textCsv(rows: string[][]): string {
  return `\ufeff${rows.map((cells) => `${cells.map(csvCell).join(',')}\r\n`).join('')}`;
}
