import { say, type Message } from '../../../base/messages/index.ts';
import { shown } from './parsed.ts';

const FORMULA_ERROR = /^(?:#(?:DIV\/0!|N\/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!)|Err:\d{3})$/i;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)';
/** What Excel makes of `5-7`, `6/12` or `8-36`. */
const YEARLESS_DATE = new RegExp(`^(?:\\d{1,2}月\\d{1,2}日|\\d{1,2}-${MONTH}|${MONTH}-\\d{2})$`, 'i');
const WORDED_DATE = new RegExp(`^\\d{1,2}-${MONTH}-\\d{2,4}$`, 'i');
const FULL_DATE =
  /^(?:(?:19|20)\d\d([-/])(?:0?[1-9]|1[0-2])\1\d{1,2}|\d{1,2}([-/])\d{1,2}\2(?:19|20)\d\d|\d{4}年\d{1,2}月(?:\d{1,2}日)?)(?: [\d:]+)?$/;

/** WPS stores a picture in a cell as a formula, and as the same text. This gives the picture's id, or else null. */
export function pictureIn(text: string): string | null {
  return /^=?(?:_xlfn\.)?DISPIMG\("([\w-]{0,64})"/i.exec(text)?.[1] ?? null;
}

/** What a spreadsheet or a wrong encoding did to a cell of text, if anything. */
export function damageOf(text: string): Message | null {
  if (FORMULA_ERROR.test(text)) return say('tables.formulaError', { text });
  if (pictureIn(text) !== null) return say('tables.lostPicture');
  if (/^#{3,}$/.test(text)) return say('tables.hashes');
  if (/^\d(?:[.,]\d+)?E\+\d{2,3}$/i.test(text)) return say('tables.scientific', { text: shown(text) });
  if (/\ufffd|锟斤拷|^\?{2,}$/.test(text)) return say('tables.garbled');
  return YEARLESS_DATE.test(text) ? say('tables.turnedDate', { text }) : null;
}

/** The same for a number or a model that names something, where any date is damage. */
export function identifierDamageOf(text: string): Message | null {
  if (FULL_DATE.test(text) || WORDED_DATE.test(text)) return say('tables.identifierDate', { text });
  return /^\d\.\d+E-\d\d$/i.test(text) ? say('tables.scientific', { text }) : null;
}

/** The same for a cell that should hold amounts, where any date is damage. */
export function amountDamageOf(text: string): Message | null {
  // A reading may well be written 1.18E+03. Excel only starts to drop digits at twelve.
  if (/E\+(?:0\d|10)$/i.test(text)) return null;
  return FULL_DATE.test(text) ? say('tables.turnedDate', { text: shown(text) }) : damageOf(text);
}
