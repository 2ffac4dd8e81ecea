import published from 'chinese-days/dist/chinese-days.json' with { type: 'json' };
import { type Day, shift } from './day.ts';

/** The days of one year, or of several, that differ from a week of Monday to Friday. */
export interface Holidays {
  daysOff: readonly Day[];
  /** The Saturdays and Sundays that are worked to make up for a holiday. */
  makeUpDays: readonly Day[];
}

export function daysFrom(first: Day, last: Day): Day[] {
  const days: Day[] = [];
  for (let day = first; day <= last; day = shift(day, { days: 1 })) days.push(day);
  return days;
}

// The package's tables are read directly, because its functions go through the machine's time zone.
const UNTIL_2026: Holidays = { daysOff: Object.keys(published.holidays), makeUpDays: Object.keys(published.workdays) };

/** 国办发明电〔2026〕10号. */
const YEAR_2027: Holidays = {
  daysOff: [
    ...daysFrom('2027-01-01', '2027-01-03'),
    ...daysFrom('2027-02-05', '2027-02-13'),
    ...daysFrom('2027-04-03', '2027-04-05'),
    ...daysFrom('2027-05-01', '2027-05-05'),
    '2027-06-09',
    '2027-09-15',
    ...daysFrom('2027-10-01', '2027-10-07'),
  ],
  makeUpDays: ['2027-01-31', '2027-02-14', '2027-05-08', '2027-09-26', '2027-10-09'],
};

export interface Due {
  due: Day;
  /** Only weekends were skipped in some year, because its holidays are not known. */
  estimated: boolean;
}

/** China's working days. A station's own holidays add years, and are laid over the built-in ones. */
export class Calendar {
  private readonly exceptions = new Map<Day, 'off' | 'worked'>();
  private readonly counted = new Map<string, Due>();

  constructor(own: readonly Holidays[] = []) {
    for (const { daysOff, makeUpDays } of [UNTIL_2026, YEAR_2027, ...own]) {
      for (const day of daysOff) this.exceptions.set(day, 'off');
      for (const day of makeUpDays) this.exceptions.set(day, 'worked');
    }
  }

  /** Every whole year has National Day off, so a year without it is known in part at most. */
  private yearIsKnown(day: Day): boolean {
    return this.exceptions.has(`${day.slice(0, 4)}-10-01`);
  }

  isWorkingDay(day: Day): boolean {
    const exception = this.exceptions.get(day);
    if (exception) return exception === 'worked';
    const weekday = new Date(`${day}T00:00:00Z`).getUTCDay();
    return weekday !== 0 && weekday !== 6;
  }

  /** Counting starts on the day after `from`. */
  workingDaysAfter(from: Day, days: number): Due {
    const key = `${from}+${days}`;
    let result = this.counted.get(key);
    if (!result) {
      result = { due: from, estimated: false };
      for (let left = days, step = 0; left > 0 && step < 366; step += 1) {
        result.due = shift(result.due, { days: 1 });
        result.estimated ||= !this.yearIsKnown(result.due);
        if (this.isWorkingDay(result.due)) left -= 1;
      }
      this.counted.set(key, result);
    }
    return result;
  }
}
