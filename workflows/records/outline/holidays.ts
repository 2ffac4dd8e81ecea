import type { Day } from '../../base/calendar/day.ts';
import { daysFrom, type Holidays } from '../../base/calendar/working-days.ts';
import { type Message, type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { parseDay } from '../tables/cells/index.ts';

const NOTATION = { decimalMark: 'unknown', dateOrder: 'unknown' } as const;
const KINDS = new Map<string, keyof Holidays>([
  ['休息', 'daysOff'],
  ['放假', 'daysOff'],
  ['上班', 'makeUpDays'],
]);
/** No holiday has lasted half as long, so a longer one is a mistyped date. */
const LONGEST_HOLIDAY = 31;

function daysOf(text: string): Day[] | Message {
  const ends = text.split(/[～~至]/).map((end) => parseDay(end.trim(), NOTATION));
  const days: Day[] = [];
  for (const end of ends) {
    if ('error' in end) return end.error;
    days.push(end.value);
  }
  const [first = '', last = first] = days;
  const length = (Date.parse(last) - Date.parse(first)) / 86_400_000;
  return days.length <= 2 && length >= 0 && length < LONGEST_HOLIDAY
    ? daysFrom(first, last)
    : say('calendar.badSpan', { text });
}

/** A station's calendar: the header `日期,安排`, then a day or a span of days a row, with 休息 or 上班. */
export function readHolidays(text: string, file: string): { holidays: Holidays; problems: Problem[] } {
  const holidays: Record<keyof Holidays, Day[]> = { daysOff: [], makeUpDays: [] };
  const problems: Problem[] = [];
  for (const [index, row] of text.split('\n').entries()) {
    // Neither column can hold a separator or a quotation mark, so the row needs no more than splitting.
    const [dates = '', word = ''] = row.replace(/["\uFEFF]/g, '').split(/[,;\t]/);
    if (!(dates + word).trim() || fold(dates) === '日期') continue;
    const kind = KINDS.get(fold(word));
    const days = kind ? daysOf(dates) : say('calendar.badKind', { text: word.trim() });
    if (!Array.isArray(days)) problems.push({ severity: 'error', file, line: index + 1, message: days });
    else if (kind) holidays[kind].push(...days);
  }
  // A calendar with a mistake would give wrong deadlines as if they were certain.
  return { holidays: problems.length ? { daysOff: [], makeUpDays: [] } : holidays, problems };
}
