import { fold } from '../../../base/text/fold.ts';
import { RECORD_ID } from '../declarations.ts';
import type { Column } from '../table.ts';

const NOTE =
  /^(?:(?:注|备注|附注|注意|注意事项|说明|填表说明|填写说明|notes?|remarks?|source)\d?(?::|$)|※|#(?![\d#]|[a-z/0]+[!?]$|n\/a$)|\/\/.)/;
const ROLE =
  '(?:记录|试验|检验|检测|检查|测量|测定|鉴定|调查|校核|校对|复核|审核|批准|填表|制表|编制|主检|负责|项目负责)';
const LABEL = new RegExp(`^(?:${ROLE}(?:人员?|员|日期|时间|地点|单位)?|.{0,8}\\(?签[字名章]\\)?|日期)(:|$)`);
const CLOSING = /^\(?(?:(?:以下|此处)空白|以下无正文|(?:[第共]\d*页[,/]?){1,2}|年月日|[-=_*]{4,}|`{3}[a-z]*)\)?$/;
const PROSE = /[:：。，；！]|^[(（]?\d{1,2}[.、．)）]\s*[^\d\s]|[a-z]{2} [a-z]{2,} \w/i;
const NO_FAULTS = /^(?:无|(?:无|没有|未发生|未出现)故障。?)$/;
const FAULT_CONTEXT = new Set(['来源', '单位', '日期', '序号', '备注', '填写说明', RECORD_ID]);
const SUMMARY = /^(?:总?平均值?|均值|[合总小]计|标准偏?差|变异系数|total|average|mean)(?:\(.*\))?:?$/;

/** Whether a row's filled cells announce themselves as a note, a signature line or a page's end. */
export function isMarkedNote(filled: string[]): boolean {
  const first = fold(filled[0] ?? '');
  if (NOTE.test(first) || CLOSING.test(first)) return true;
  const label = LABEL.exec(first);
  if (!label) return false;
  if (label[1] === ':') return true;
  // Without a colon, 试验时间 could be an item, and 审核员 who did something: labels and names must take turns.
  const takeTurns = filled.every((cell, index) => index % 2 === 1 || LABEL.test(fold(cell)));
  return takeTurns && !/(?:时间|地点|单位)$/.test(first);
}

/** Whether a cell reads as a sentence, which no item, name or clause number does. */
export function isProse(cell: string): boolean {
  return PROSE.test(cell);
}

/** Whether a cell is only a dash or a stroke, with which the unused lines of a form are closed. */
export function isStroke(cell: string): boolean {
  return /^[-—–－/／\\]+$/.test(cell);
}

/** Says whether the row holds `无`, alone or after the source that had no faults. */
export function saysNoFaults(columns: Column[], cells: string[]): boolean {
  const isNone = (cell: string): boolean => NO_FAULTS.test(fold(cell));
  const isContext = (index: number): boolean => FAULT_CONTEXT.has(columns[index]?.key ?? '');
  return cells.some(isNone) && cells.every((cell, index) => /^[0/]?$/.test(cell) || isNone(cell) || isContext(index));
}

/** Whether a cell labels figures worked out from the readings above it. */
export function isSummary(cell: string): boolean {
  return cell !== '' && SUMMARY.test(fold(cell));
}
