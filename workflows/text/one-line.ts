const UNTIDY = /[\s\p{Cc}\p{Cf}]/u;
/** Chinese characters and their punctuation. */
const CHINESE = /[\p{sc=Han}\u3001-\u303f\uff01-\uff60]/u;

/** A cell's text on one line. Chinese is written without spaces, so a line break beside it leaves none. */
export function oneLine(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, (gap, at: number, whole: string) => {
      const beside = [...whole.slice(Math.max(0, at - 2), at)]
        .slice(-1)
        .concat([...whole.slice(at + gap.length, at + gap.length + 2)].slice(0, 1));
      return /[\n\r\v\u2028]/.test(gap) && CHINESE.test(beside.join('')) ? '' : ' ';
    })
    .trim();
}
