import type { Day } from '../../workflows/calendar/day.ts';

/** Asia/Shanghai keeps no summer time, and the offset spares every page a date library. */
const SHANGHAI_OFFSET_MS = 8 * 3_600_000;

/** The reader's date in China. A clock that is behind the records cannot bring an expired certificate back. */
export function readersDay(asOf: Day = document.documentElement.dataset.asOf ?? ''): Day {
  const today = new Date(Date.now() + SHANGHAI_OFFSET_MS).toISOString().slice(0, 10);
  return today > asOf ? today : asOf;
}
