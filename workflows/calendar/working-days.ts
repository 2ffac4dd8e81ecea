import calendar from 'chinese-days/dist/chinese-days.json' with { type: 'json' };
import { type Day, shift } from './day.ts';

// The package's tables are read directly, because its functions go through the machine's time zone.
const HOLIDAYS = new Set(Object.keys(calendar.holidays));
const MAKE_UP_DAYS = new Set(Object.keys(calendar.workdays));

function yearIsKnown(day: Day): boolean {
  return HOLIDAYS.has(`${day.slice(0, 4)}-10-01`);
}

export function isWorkingDay(day: Day): boolean {
  const weekday = new Date(`${day}T00:00:00Z`).getUTCDay();
  return MAKE_UP_DAYS.has(day) || (weekday !== 0 && weekday !== 6 && !HOLIDAYS.has(day));
}

export interface Due {
  due: Day;
  /** Only weekends were skipped in some year, because its holidays are not known. */
  estimated: boolean;
}

const counted = new Map<string, Due>();

/** Counting starts on the day after `from`. */
export function workingDaysAfter(from: Day, days: number): Due {
  const key = `${from}+${days}`;
  let result = counted.get(key);
  if (!result) {
    result = { due: from, estimated: false };
    for (let left = days, step = 0; left > 0 && step < 366; step += 1) {
      result.due = shift(result.due, { days: 1 });
      result.estimated ||= !yearIsKnown(result.due);
      if (isWorkingDay(result.due)) left -= 1;
    }
    counted.set(key, result);
  }
  return result;
}
