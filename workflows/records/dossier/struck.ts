import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { parseYesNo, voidsRow } from '../tables/cells/index.ts';
import { isVoidable, TABLE_NAMES } from '../tables/index.ts';
import type { RowReader } from './row.ts';

/** The tables whose rows may be voided. */
export const EVIDENCE_TABLES = TABLE_NAMES.filter(isVoidable);

/** These may or may not be meant to void the row, and none of them says why. */
const NO_REASON =
  /^(?:已?(?:作废|删除)|[不未]作废|废|[无有]效|正常|void|x|[\p{P}\p{S}]+|不(?:合格|符合|通过)(?:要求)?)$/u;

/** What a row's 作废 says. A tick or the word 作废 is a wish to void the row, but not a reason. */
function voidMark(row: RowReader): 'none' | 'mark' | 'reason' {
  if (row.blank('作废')) return 'none';
  const text = row.raw('作废');
  if (parseYesNo(text) || NO_REASON.test(fold(text))) return 'mark';
  return voidsRow(text) ? 'reason' : 'none';
}

export function isStruck(row: RowReader): boolean {
  return voidMark(row) === 'reason';
}

export function refuseBareMark(row: RowReader): void {
  if (voidMark(row) === 'mark') row.error('作废', say('dossier.voidNeedsReason', { text: row.raw('作废') }));
}
