import { fold } from '../../../base/text/fold.ts';

const YES = new Set('是 是的 有 符合 符合要求 合格 通过 同意 具有 已盖章 已盖 对 √ ✓ ✔ ☑ ✅ y yes true 1'.split(' '));
const NO = new Set(
  '否 不是 无 没有 不符合 不符合要求 不合格 不通过 未通过 不同意 不具有 未盖章 未盖 × ✕ ✗ ✘ ✖ ❌ x n no false 0'.split(
    ' ',
  ),
);
const STILL_COUNTS = new Set(['不作废', '未作废', '有效', '正常']);
const NOT_APPLICABLE = /^(?:[/\\∕⁄╱]|-{1,3}|不适用|不涉及|无此项|n\/a|n\.?a\.?)$/;

/** Folds a word, and drops a closing full stop or the selector that makes an emoji of a tick. */
function word(text: string): string {
  return fold(text).replace(/(?:。|\ufe0f)$/, '');
}

export function parseYesNo(text: string): boolean | null {
  const typed = word(text);
  if (YES.has(typed)) return true;
  return NO.has(typed) ? false : null;
}

/** Whether a 作废 cell voids its row. An empty one does not, nor does `/`, 无, 否 or 未作废. */
export function voidsRow(text: string): boolean {
  return text !== '' && !isNotApplicable(text) && parseYesNo(text) !== false && !STILL_COUNTS.has(word(text));
}

export function isNotApplicable(text: string): boolean {
  const first = text.charCodeAt(0);
  const startsWithDigit = first >= 48 && first <= 57;
  return !startsWithDigit && NOT_APPLICABLE.test(word(text));
}
