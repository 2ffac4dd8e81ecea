import calendar from 'chinese-days/dist/chinese-days.json' with { type: 'json' };

const DAY = 86_400_000;
const WORKDAYS: string[] = [];
for (let time = Date.UTC(2019, 0, 1); time < Date.UTC(2040, 0, 1); time += DAY) {
  const date = new Date(time);
  const day = date.toISOString().slice(0, 10);
  if (day in calendar.workdays || (date.getUTCDay() % 6 !== 0 && !(day in calendar.holidays))) WORKDAYS.push(day);
}

/** The working day that is `count` after the first one on or after `day`. It shares no code with the engine's. */
export function workday(day: string, count = 0): string {
  return WORKDAYS[WORKDAYS.findIndex((other) => other >= day) + count]!;
}

export function daysAfter(day: string, count: number): string {
  return new Date(Date.parse(day) + count * DAY).toISOString().slice(0, 10);
}
