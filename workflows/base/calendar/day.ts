import { parseDate, today as todayIn } from '@internationalized/date';
import { boundedCache } from '../text/memo.ts';

/** A calendar day as `YYYY-MM-DD`, so days compare as strings and belong to no time zone. */
export type Day = string;

const shifted = boundedCache<Day>(20_000);

/** A month or a year that lands on a day that does not exist falls back to the month's last. */
export function shift(day: Day, by: { years?: number; months?: number; days?: number }): Day {
  return shifted(`${day} ${by.years} ${by.months} ${by.days}`, () => parseDate(day).add(by).toString());
}

export function isDay(text: string): boolean {
  try {
    return parseDate(text).toString() === text;
  } catch {
    return false;
  }
}

/** The only reading of the clock. The engine never calls it: commands and pages do, and pass the day in. */
export function today(): Day {
  return todayIn('Asia/Shanghai').toString();
}
