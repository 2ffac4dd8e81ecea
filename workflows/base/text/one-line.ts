const UNTIDY = /[\s\p{Cc}\p{Cf}]/u;
/** Chinese characters and their punctuation. */
const CHINESE = String.raw`[\p{sc=Han}\u3001-\u303f\uff01-\uff60]`;
/** A line that starts with a label, as `注册地址=…` does, is a new phrase and keeps its distance. */
const BREAK_IN_CHINESE = new RegExp(`(?:(${CHINESE})\n|\n(?=${CHINESE}))(?!\\p{sc=Han}{2,6} ?[=＝:：])`, 'gu');

/** A cell's text on one line. Chinese is written without spaces, so a line break beside it leaves none. */
export function oneLine(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, (gap) => (/[\n\r\v\u2028]/.test(gap) ? '\n' : ' '))
    .replace(BREAK_IN_CHINESE, '$1')
    .replace(/\n/g, ' ')
    .trim();
}
