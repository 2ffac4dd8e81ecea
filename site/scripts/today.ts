import type { Day } from '../../workflows/base/calendar/day.ts';
import { AS_OF_PATH, type AsOfFile } from '../../workflows/publish/pages/as-of.ts';
import { fetchJson } from './fetch.ts';

/** Asia/Shanghai keeps no summer time, and the offset spares every page a date library. */
const SHANGHAI_OFFSET_MS = 8 * 3_600_000;

let request: Promise<Day | null> | undefined;
let fetchedDay: Day | null = null;

/**
 * The day of the build, or null if it cannot be fetched. A page asks only once: a tab that stays open for days must not
 * give a new date to its old content.
 */
export function recordsDay(): Promise<Day | null> {
  request ??= fetchJson(AS_OF_PATH, 'no-cache')
    .then((file) => (fetchedDay = (file as AsOfFile).asOf))
    .catch(() => null);
  return request;
}

/** The reader's date in China. A clock that is behind the records cannot bring an expired certificate back. */
export function readersDay(asOf: Day | null = fetchedDay): Day {
  const today = new Date(Date.now() + SHANGHAI_OFFSET_MS).toISOString().slice(0, 10);
  return asOf && asOf > today ? asOf : today;
}
