import type { Day } from '../../base/calendar/day.ts';
import { changesStatus, isEnding } from '../../records/dossier/events.ts';
import { normalise } from '../search/fold.ts';
import { splitRenamed } from '../search/renamed.ts';
import type { ListRow } from './list-row.ts';

/** Lists print a renamed firm as `现:X(原:Y)`, and each of its names needs its own place. */
export function withNamesParted(listRow: ListRow): ListRow {
  if (!/[原曾现]/.test(listRow.producer)) return listRow;
  const { current, former } = splitRenamed(normalise(listRow.producer));
  if (current.length !== 1 || former.length === 0) return listRow;
  return {
    ...listRow,
    producer: current.join(''),
    formerProducers: [...new Set([...listRow.formerProducers, ...former])],
  };
}

/** A row as it stood on a day, or nothing if all that it says came later. */
export function asItStood(listRow: ListRow, asOf: Day): ListRow | null {
  const { event, events, issuedOn, date, statusAsOf } = listRow;
  const changes = event !== null && event !== '发证';
  if (issuedOn > asOf && (!changes || isEnding(event))) return null;
  const toCome = changes && (date || (issuedOn > asOf ? issuedOn : statusAsOf)) > asOf;
  // The row of an ending still shows what the certificate was until then.
  if (toCome && !(isEnding(event) && listRow.validUntil && listRow.model)) return null;
  if (!toCome && statusAsOf <= asOf && events.every((each) => each.date <= asOf)) return listRow;
  const past = events.filter((each) => each.date <= asOf);
  const last = past.length < events.length ? past.at(-1) : undefined;
  const { producer, model, validUntil } = last ?? listRow;
  const stood = {
    ...listRow,
    producer,
    model,
    validUntil,
    covered: last?.coveredModels ?? listRow.covered,
    events: past,
    expired: false,
    statusAsOf: statusAsOf > asOf ? asOf : statusAsOf,
  };
  // An ending that was overturned only later still stood on that day.
  const then = past.findLast((each) => changesStatus(each.event));
  if (then && isEnding(then.event) && (toCome || !isEnding(event)))
    return { ...stood, event: then.event, date: then.date, item: null };
  return toCome ? { ...stood, event: null, date: '', announcedOn: '', item: null } : stood;
}
