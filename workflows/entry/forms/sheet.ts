import type { CellObject, Sheet } from 'write-excel-file/universal';
import type { Outline } from '../../records/outline/index.ts';
import { isReading, TABLES } from '../../records/tables/index.ts';
import type { Form } from './form.ts';

/** Ruled rows under the last filled one. */
export const SPARE_ROWS = 10;

const RULED: CellObject = { borderStyle: 'thin', borderColor: '#B8C0C7', alignVertical: 'center', wrap: true };
const TEXT: CellObject = { ...RULED, type: String, format: '@' };
const HEADER: CellObject = {
  ...TEXT,
  fontWeight: 'bold',
  textColor: '#FFFFFF',
  backgroundColor: '#14344F',
  align: 'center',
};
const LABEL: CellObject = { ...TEXT, backgroundColor: '#F2F4F6' };
const HINT: CellObject = { ...LABEL, textColor: '#4D5861', fontSize: 9 };
const LABEL_COLUMNS = new Set(['项目', '单位', '组', '材料', '条款']);
const ROOMY_COLUMNS = new Set(['内容', '设计值', '检查结果', '说明', '描述', '地址', '文件', '出具单位', '变更后']);
const HINT_COLUMN = '填写说明';
const WIDTHS = { reading: 8, least: 13, roomy: 34, most: 60 };

/** A Chinese character is two columns wide. The library that knows every width needs more than older phones have. */
function stringWidth(text: string): number {
  return text.length + (text.match(/[\u2e80-\ud7ff\uf900-\uff60]/g)?.length ?? 0);
}

function widthOf(rows: string[][], index: number): number {
  const header = rows[0]?.[index] ?? '';
  const widest = Math.max(...rows.map((cells) => stringWidth(cells[index] ?? '')));
  const narrow = isReading(header) || header === '单位' || header === '组';
  const least = narrow ? WIDTHS.reading : ROOMY_COLUMNS.has(header) ? WIDTHS.roomy : WIDTHS.least;
  // Hints wrap rather than push the readings off the screen.
  const most = header === HINT_COLUMN && rows[0]?.includes('组') ? WIDTHS.roomy : WIDTHS.most;
  return Math.min(most, Math.max(least, widest + 3));
}

/** Every cell is Text, so that `5-7` and `007` stay as typed. Only plain readings are numbers, for formulas to use. */
export function sheetOf({ table, rows }: Form, outline: Outline): Sheet<Blob> {
  const [header = [], ...body] = rows;
  const numeric = new Set(
    outline.readings.filter(({ type }) => ['数值', '整数'].includes(type)).map(({ name }) => name),
  );
  const cellOf = (cells: string[], index: number): CellObject => {
    const [column = '', value = ''] = [header[index], cells[index]];
    if (isReading(column) && numeric.has(cells[header.indexOf('项目')] ?? '')) {
      if (value === '') return RULED;
      if (/^-?\d/.test(value) && String(Number(value)) === value) return { ...RULED, value: Number(value) };
    }
    if (column === HINT_COLUMN) return { ...HINT, value };
    return { ...(value && LABEL_COLUMNS.has(column) ? LABEL : TEXT), value };
  };
  const widths = header.map((_, index) => widthOf(rows, index));
  const rowOf = (cells: string[]): CellObject[] => {
    // Not every spreadsheet fits a row to its wrapped text on opening.
    const lines = Math.max(1, ...widths.map((width, index) => Math.ceil(stringWidth(cells[index] ?? '') / width)));
    return header.map((_, index) =>
      index ? cellOf(cells, index) : { ...cellOf(cells, index), height: 14 * lines + 6 },
    );
  };
  const spare = Array.from({ length: SPARE_ROWS }, (): string[] => []);
  return {
    sheet: TABLES[table].chinese,
    data: [header.map((value) => ({ ...HEADER, value, height: 24 })), ...[...body, ...spare].map(rowOf)],
    columns: widths.map((width) => ({ width })),
    stickyRowsCount: 1,
    stickyColumnsCount: table === 'measurements' ? 3 : table === 'survey' ? 1 : 0,
    orientation: 'landscape',
  };
}
