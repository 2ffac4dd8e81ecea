/**
 * Full-width forms as ASCII, with every minus sign as `-`. Unlike NFKC it leaves m³ and ℃ alone, and does not make
 * 102 of 10².
 */
export function narrow(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}−]/gu, (dash) => (dash === '〜' ? '~' : '-'))
    .replace(/[\u3000\t\n]/g, ' ');
}

const DIGITS = '〇一二三四五六七八九';

/** A number in Chinese characters: up to 九十九, or a year digit by digit, as in 二〇二五. */
export function chineseNumber(text: string): number | null {
  const digits = text
    .replace(/[零○]/g, '〇')
    .replace(/^两$/, '二')
    .replace(/[〇一二三四五六七八九]/g, (digit) => String(DIGITS.indexOf(digit)));
  if (/\d/.test(text)) return null;
  const tens = /^([1-9]?)十([1-9]?)$/.exec(digits);
  if (tens) return 10 * Number(tens[1] || 1) + Number(tens[2] || 0);
  return /^(\d|\d{4})$/.test(digits) ? Number(digits) : null;
}
