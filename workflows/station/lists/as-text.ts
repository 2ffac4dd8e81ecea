const FORMULA = /^[\s\p{Cf}]*[=+\-@＝＋－＠]|^[\t\r\n]/u;
/** Excel would drop the zeros of 0014, round a long number, and take 3E-40 for a power of ten and 4-12 for a date. */
const MISREAD = /^(0\d+|\d{12,}|[\d.]+e[+-]?\d+|\d{1,4}[-/]\d{1,2}([-/]\d{1,4})?)$/i;

/** A spreadsheet takes what follows an apostrophe as text. */
export function asText(text: string): string {
  return FORMULA.test(text) || MISREAD.test(text) ? `'${text}` : text;
}
