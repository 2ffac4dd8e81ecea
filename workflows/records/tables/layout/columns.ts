import { fold } from '../../../base/text/fold.ts';
import { chineseNumber } from '../cells/characters.ts';
import { hasMarkedFigure } from '../cells/raised.ts';
import { columnRule, columnsHolding, type TableName, TABLES } from '../declarations.ts';
import type { Column } from '../table.ts';

/** Columns that people add for themselves. They are never readings, and never a slip for another header. */
export const ORDINARY_EXTRA =
  /^(序号?|编号|记录号|行号|no\.?|#|id|备注\d*|注|(填[写表])?说明|notes?|remarks?|comments?|星期|单价|(标准|技术)?要求|限值|单项判定|判定|结论|.*[人员]|签[字名]|平均.*|均值|.*(平均|最大|最小)值?|[合总小]计|总和|标准偏?差|方差|极差|变异系数|cv|sd|mean|avg|average|sum|total|max|min)(\(.*\))?$/;

const READING =
  /^(?:第|测点|测次|测量值|测定值|读数|数值|点|no\.?|#)?(\d{1,3}|[一二三四五六七八九十]{1,3})(?:次|个?测?点|号|#|\.0+)?$/;
const WITH_ASIDE = /^([^(（[【/,，]+)(?:[(（[【](.*)[)）\]】]|[/,，](.+))$/s;

export function holdsAmounts(table: TableName, key: string): boolean {
  return columnRule(table, key)?.holds === 'amount';
}

const DAYS = columnsHolding('day');

export function holdsDates(key: string): boolean {
  return key.endsWith('日期') || DAYS.has(key);
}

/** Whether a column's cells are records, and not a station's own additions. The survey's others are its questions. */
export function isRead(table: TableName, key: string): boolean {
  if (table === 'survey' && key !== '' && !ORDINARY_EXTRA.test(key)) return true;
  return knownHeaders(table).get(key) === key || holdsAmounts(table, key);
}

const names = new Map<TableName, Map<string, string>>();

/** Every header that the table knows, and the contract's name for it. */
export function knownHeaders(table: TableName): Map<string, string> {
  let known = names.get(table);
  if (!known) {
    const columns = Object.entries(TABLES[table].columns);
    known = new Map(columns.flatMap(([key, { also = [] }]) => [...also, key].map((name) => [name, key])));
    names.set(table, known);
  }
  return known;
}

function keyOf(table: TableName, name: string): string | undefined {
  // A star marks a column that must be filled in.
  const bare = fold(name).replace(/^\*|[*:]$/g, '');
  const known = knownHeaders(table).get(bare);
  if (known || table !== 'measurements' || hasMarkedFigure(name)) return known;
  const number = READING.exec(bare)?.[1];
  const position = number && (chineseNumber(number) ?? Number(number));
  return position ? String(position) : undefined;
}

/** The column that a header names, or null when it is none of the contract's. */
export function columnOf(table: TableName, header: string): Column | null {
  const key = keyOf(table, header);
  if (key) return { key, header };
  const [, name, bracketed, appended] = WITH_ASIDE.exec(header) ?? [];
  const named = name && keyOf(table, name);
  if (!named) return null;
  const aside = (bracketed ?? appended ?? '').replace(/^\s*单位\s*[:：]?/, '').trim();
  if (holdsAmounts(table, named) && !/必填|选填|符合/.test(aside)) return { key: named, header, unit: aside };
  // Elsewhere brackets hold a hint, as in 盖章(是/否).
  return bracketed === undefined ? null : { key: named, header };
}

/** The share of the table's required columns that a row names. */
export function headerScore(table: TableName, cells: string[]): number {
  const { required, suffices = '' } = TABLES[table];
  if (required.every((key) => cells.includes(key))) return 1;
  const keys = cells.map((cell) => columnOf(table, cell.trim())?.key);
  return suffices && keys.includes(suffices)
    ? 1
    : required.filter((key) => keys.includes(key)).length / required.length;
}
