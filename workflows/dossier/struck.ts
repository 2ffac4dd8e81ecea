import { say } from '../messages/message.ts';
import { parseYesNo } from '../tables/cells/index.ts';
import { TABLE_NAMES, TABLES } from '../tables/schema.ts';
import { fold } from '../text/fold.ts';
import type { RowReader } from './row.ts';

/** The tables whose rows may be voided. */
export const EVIDENCE_TABLES = TABLE_NAMES.filter((name) => TABLES[name].optional.includes('作废'));

const NOT_VOID = /^(?:不作废|未作废|有效|正常)$/;
const MARK_ONLY = /^(?:已?(?:作废|删除)|废|无效|void|[×✕✗✘✖❌x]|[\p{P}\p{S}]+)$/u;

/** What a row's 作废 says. A tick or the word 作废 is a wish to void the row, but not a reason. */
function voidMark(row: RowReader): 'none' | 'mark' | 'reason' {
  if (row.blank('作废')) return 'none';
  const text = fold(row.raw('作废'));
  const yes = parseYesNo(text);
  if (yes || MARK_ONLY.test(text)) return 'mark';
  // 不合格 is a way of saying no, but in this column it is a reason, if a poor one.
  return NOT_VOID.test(text) || (yes === false && !/[合过意]/.test(text)) ? 'none' : 'reason';
}

export function isStruck(row: RowReader): boolean {
  return voidMark(row) === 'reason';
}

export function refuseBareMark(row: RowReader): void {
  if (voidMark(row) === 'mark') row.error('作废', say('dossier.voidNeedsReason', { text: row.raw('作废') }));
}
