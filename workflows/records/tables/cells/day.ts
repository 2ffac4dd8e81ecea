import { isDay, shift, type Day } from '../../../base/calendar/day.ts';
import { say } from '../../../base/messages/index.ts';
import type { Notation } from '../table.ts';
import { chineseNumber, narrow } from './characters.ts';
import { damageOf } from './damage.ts';
import { shown, type Parsed } from './parsed.ts';

const SURELY_A_DAY = /^20\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /\(?(?:星期|周)[一二三四五六日天]\)?|^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /;
const TIME = /[t ](?:[上下]午 ?)?(\d{1,2})[:时](\d\d)分?(?::\d\d(?:\.\d+)?)? ?(?:[ap]m)? ?(z|utc|[-+]\d\d:?\d\d)?$/;
/** Serial numbers of 2000 to 2069. Any other number in a date's cell is a slip. */
const SERIALS = { least: 36_526, most: 62_093 };
const CHINA_OFFSET_MINUTES = 8 * 60;
const MINUTES_A_DAY = 24 * 60;

type Parts = [year: string, month: string, day: string];

/** The day that a spreadsheet's serial number stands for, counted as Excel does from 1900. */
export function dayOfSerial(serial: number): Day {
  return shift('1899-12-30', { days: Math.floor(serial) });
}

function monthNumber(name: string): string {
  return String(MONTHS.findIndex((month) => month.startsWith(name)) + 1);
}

function join([year, month, day]: Parts): string {
  return `${year.length === 2 ? `20${year}` : year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
}

/** Every way to read the text: none, one, or two when day and month could change places. */
function readings(text: string, order: Notation['dateOrder']): Parts[] {
  const match = (pattern: RegExp): Parts | undefined => pattern.exec(text)?.slice(1, 4) as Parts | undefined;
  const yearFirst =
    match(/^(\d{4}) ?[-/.。\\ ] ?(\d{1,2}) ?[-/.。\\ ] ?(\d{1,2})\.?$/) ??
    match(/^(\d{4}|\d\d) ?年 ?(\d{1,2}) ?月 ?(\d{1,2}) ?[日号]?$/) ??
    match(/^(\d{4})(\d\d)(\d\d)$/);
  if (yearFirst) return [yearFirst];

  const dayFirst = match(/^(\d{1,2})(?:st|nd|rd|th)?[-/. ]+([a-z]{3,9})[-/., ]+(\d{4}|\d\d)$/);
  if (dayFirst) return [[dayFirst[2], monthNumber(dayFirst[1]), dayFirst[0]]];
  const monthFirst = match(/^([a-z]{3,9})[-. ]+(\d{1,2})(?:st|nd|rd|th)?[-, ]+(\d{4})$/);
  if (monthFirst) return [[monthFirst[2], monthNumber(monthFirst[0]), monthFirst[1]]];

  const yearLast = match(/^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})$/);
  if (!yearLast) return [];
  const [a, b, year] = yearLast;
  if (Number(a) > 12 || Number(a) === Number(b)) return [[year, b, a]];
  if (Number(b) > 12 || order === 'month-first') return [[year, a, b]];
  return order === 'day-first'
    ? [[year, b, a]]
    : [
        [year, a, b],
        [year, b, a],
      ];
}

/** Whether a time with a zone falls on another day in China. Midnight is how programs write a bare date. */
function crossesMidnight([, hours, minutes, zone]: RegExpExecArray): boolean {
  const time = 60 * Number(hours) + Number(minutes);
  if (zone === undefined || time === 0) return false;
  const [, sign, zoneHours = '0', zoneMinutes = '0'] = /([-+])(\d\d):?(\d\d)/.exec(zone) ?? [];
  const inChina =
    time - (sign === '-' ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes)) + CHINA_OFFSET_MINUTES;
  return inChina < 0 || inChina >= MINUTES_A_DAY;
}

export function parseDay(cell: string, notation: Notation): Parsed<Day> {
  if (SURELY_A_DAY.test(cell)) return { value: cell };
  const text = shown(cell);
  const typed = narrow(cell.slice(0, 100))
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^'/, '')
    .replace(WEEKDAY, '')
    .replace(/日(?=[\d上下])/, '日 ')
    .replace(/[〇零○一二三四五六七八九十]+/g, (numeral) => String(chineseNumber(numeral) ?? numeral))
    .trim();
  if (/^\d{5}(\.\d+)?$/.test(typed) && Number(typed) >= SERIALS.least && Number(typed) <= SERIALS.most) {
    return { value: dayOfSerial(Number(typed)) };
  }

  const time = TIME.exec(typed);
  if (time && crossesMidnight(time)) return { error: say('tables.zonedDate', { text }) };
  const [day, other] = readings(typed.slice(0, time?.index).trim(), notation.dateOrder).map(join);
  if (day === undefined) {
    const damage = damageOf(cell);
    return { error: damage && damage.key !== 'tables.turnedDate' ? damage : say('tables.expected.day', { text }) };
  }
  if (other !== undefined) return { error: say('tables.eitherDate', { text, first: day, second: other }) };
  return /^(19|20)/.test(day) && isDay(day) ? { value: day } : { error: say('tables.noSuchDay', { text }) };
}
