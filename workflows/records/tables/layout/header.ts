import { type Message, say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { boundedCache } from '../../../base/text/memo.ts';
import { type TableName, TABLES } from '../declarations.ts';
import { LIMITS } from '../limits.ts';
import type { Column, Row } from '../table.ts';
import { columnOf, headerScore, holdsAmounts } from './columns.ts';

export interface Header {
  row: Row;
  /** The index of the first row below it. */
  bodyStart: number;
  columns: Column[];
  /** Each position says whether its column is one of the contract's. */
  known: boolean[];
}

export function noHeader(table: TableName): Message {
  const { chinese, required } = TABLES[table];
  return say('tables.noHeader', { table: chinese, columns: required });
}

type Named = Pick<Header, 'columns' | 'known'>;

// A register repeats a few headers thousands of times.
const remembered = boundedCache<Named>(500);

export function nameColumns(table: TableName, headers: string[]): Named {
  return remembered(`${table}\0${headers.join('\0')}`, () => {
    const found = headers.map((header) => {
      const column = columnOf(table, header);
      const synonym = column && !holdsAmounts(table, column.key) && !fold(header).startsWith(column.key);
      return synonym && headers.includes(column.key) ? null : column;
    });
    const columns = headers.map((header, index) => found[index] ?? { key: fold(header), header });
    return { columns, known: found.map(Boolean) };
  });
}

/** A paper form's second header row: 1, 2, 3 under a merged 测量值, or the questions under their heading. */
function isLowerHeader(table: TableName, upper: string[], lower: string[]): boolean {
  if (table !== 'measurements' && table !== 'survey') return false;
  const own = lower.map((cell, index) => (cell === upper[index] ? '' : cell));
  const besideRequired = (cell: string, index: number): boolean =>
    cell !== '' && TABLES[table].required.includes(columnOf(table, upper[index] ?? '')?.key ?? '');
  if (own.some(besideRequired)) return false;
  const underSpan = own.some(
    (cell, index) => cell && index > 0 && (!upper[index] || upper[index] === upper[index - 1]),
  );
  return underSpan && (table === 'survey' || own.some((cell) => columnOf(table, cell)?.key === '1'));
}

/** The row near the top that names most of the table's required columns. */
export function findHeader(table: TableName, rows: Row[]): Header | null {
  let index = -1;
  let most = 0;
  for (let at = 0; at < rows.length && at <= LIMITS.titleRows && most < 1; at += 1) {
    const score = headerScore(table, rows[at]?.cells ?? []);
    if (score > most) [index, most] = [at, score];
  }
  const upper = rows[index];
  if (!upper) return null;
  const lower = rows[index + 1]?.cells ?? [];
  if (!isLowerHeader(table, upper.cells, lower)) {
    return { row: upper, bodyStart: index + 1, ...nameColumns(table, upper.cells) };
  }

  let spanUnit: string | undefined;
  const cells = Array.from({ length: Math.max(upper.cells.length, lower.length) }, (_, at) => {
    const [above = '', below = ''] = [upper.cells[at], lower[at]];
    if (above) spanUnit = /[(（](.+)[)）]$/.exec(above)?.[1] ?? columnOf(table, above)?.unit;
    const reading = columnOf(table, below);
    const inherits = spanUnit && reading && !reading.unit && holdsAmounts(table, reading.key);
    return inherits ? `${below}(${spanUnit})` : below || above;
  });
  return { row: { line: upper.line, cells }, bodyStart: index + 2, ...nameColumns(table, cells) };
}
