import type { Day } from '../../../base/calendar/day.ts';
import { type Stage, STAGE_NAMES } from '../../../records/outline/index.ts';
import type { Setting } from '../selection.ts';

/** The days on which the stage was logged for the sample in use, up to the event's own. Each of them closes a try. */
export function eventDays({ dossier, day, backupSince }: Setting, stage: Stage): Day[] {
  const since =
    backupSince && stage !== 'innovation' ? dossier.log.findIndex(({ event }) => event === '启用备用样机') : 0;
  const events = dossier.log.slice(since).filter(({ event, date }) => event === STAGE_NAMES[stage] && date <= day);
  // A log that is out of order is an error, but its stages are judged before the replay comes to that row.
  return [...new Set(events.map(({ date }) => date))].sort();
}
