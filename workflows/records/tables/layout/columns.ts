import { chineseNumber } from '../cells/characters.ts';
import { fold } from '../../../base/text/fold.ts';
import { TABLES } from '../schema.ts';
import type { Column, TableName } from '../table.ts';

/** What paper forms call the contract's columns. The contract's own name wins where a table has both. */
const SYNONYMS: Record<string, string[]> = {
  项目: ['项目名称', '检查项目', '测量项目', '测定项目', '检测项目', '试验项目', '变更项目'],
  单位: ['计量单位'],
  组: ['组别', '组号', '分组'],
  数值: ['测量值', '测定值', '实测值', '读数'],
  日期: ['试验日期', '检查日期', '测量日期', '测定日期', '检测日期', '评价日期', '评审日期', '变更日期', '发生日期'],
  作废: ['作废原因', '作废理由'],
  型号: ['产品型号'],
  样机: ['样机编号', '出厂编号'],
  材料: ['材料名称'],
  盖章: ['是否盖章'],
  名称: ['仪器名称', '设备名称', '仪器设备名称'],
  条款: ['条款号'],
  结果: ['检查结果'],
  用户: ['用户姓名'],
  电话: ['联系电话'],
  级别: ['故障级别'],
  描述: ['故障描述'],
};

/** Columns that people add for themselves. They are never readings, and never a slip for another header. */
export const ORDINARY_EXTRA =
  /^(序号?|编号|行号|no\.?|#|id|备注\d*|注|(填[写表])?说明|notes?|remarks?|comments?|星期|单价|(标准|技术)?要求|限值|单项判定|判定|结论|.*[人员]|签[字名]|平均.*|均值|.*(平均|最大|最小)值?|[合总小]计|总和|标准偏?差|方差|极差|变异系数|cv|sd|mean|avg|average|sum|total|max|min)(\(.*\))?$/;

const AMOUNTS = new Set(['设计值', '检查结果', '数值', '排除时间', '变更后', '结果', '量程', '准确度']);
const READING =
  /^(?:第|测点|测次|测量值|测定值|读数|数值|点|no\.?|#)?(\d{1,3}|[一二三四五六七八九十]{1,3})(?:次|个?测?点|号|#|\.0+)?$/;
const WITH_ASIDE = /^([^(（[【/,，]+)(?:[(（[【](.*)[)）\]】]|[/,，](.+))$/s;

export function isReading(key: string): boolean {
  return /^[1-9]\d{0,2}$/.test(key);
}

export function holdsAmounts(table: TableName, key: string): boolean {
  return table === 'measurements' ? key === '数值' || isReading(key) : table !== 'safety' && AMOUNTS.has(key);
}

export function holdsDates(key: string): boolean {
  return key.endsWith('日期') || key === '有效期至';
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
    const keys = [...TABLES[table].required, ...TABLES[table].optional];
    known = new Map(keys.flatMap((key) => [...(SYNONYMS[key] ?? []), key].map((name) => [name, key])));
    names.set(table, known);
  }
  return known;
}

function keyOf(table: TableName, name: string): string | undefined {
  // A star marks a column that must be filled in.
  const bare = fold(name).replace(/^\*|[*:]$/g, '');
  const known = knownHeaders(table).get(bare);
  if (known || table !== 'measurements') return known;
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
  const { required } = TABLES[table];
  if (required.every((key) => cells.includes(key))) return 1;
  const keys = cells.map((cell) => columnOf(table, cell.trim())?.key);
  return required.filter((key) => keys.includes(key)).length / required.length;
}
