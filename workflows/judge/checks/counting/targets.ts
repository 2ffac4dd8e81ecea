import { groupBy } from '../../../base/text/group.ts';
import type { Reading } from '../../../records/outline/index.ts';
import type { Evidence } from '../evidence.ts';
import { type RowSelection, samplesUnderTest } from '../selection.ts';
import { eventDays } from './events.ts';

/** Chooses among one target's rows for a single row of readings. If those chosen differ, the figure has no target. */
function servingOne(given: readonly Evidence[], { record, stage }: Evidence, selection: RowSelection): Evidence[] {
  const sample = record.sample ?? samplesUnderTest(selection)[0]?.serial;
  const ofSample = given.filter((target) => (target.record.sample ?? sample) === sample);
  // The first sample's target serves the backup too, until that has one of its own.
  const own = ofSample.length ? ofSample : given;
  const datedOn = (day: string | null): Evidence[] => own.filter((target) => target.record.date === day);
  const days = [...new Set(own.flatMap((target) => target.record.date ?? []))].sort();
  const earlier = days.filter((day) => day <= selection.dayOf(record));
  const latest = earlier.at(-1);
  if (!latest) return datedOn(null).length ? datedOn(null) : datedOn(days[0] ?? null);
  // Nothing shows which target was in force when an undated reading was taken.
  if (!record.date) return [null, ...earlier].flatMap(datedOn);
  // An undated target is known to be the older only when the dated one came after the stage was first judged.
  const [firstEvent = latest] = eventDays(selection, stage);
  return latest > firstEvent ? datedOn(latest) : [null, latest].flatMap(datedOn);
}

/** A target is not measured, so no bad day or repeat voids it. A later one serves only readings from its day on. */
export function targetsServing(target: Reading, measured: readonly Evidence[], selection: RowSelection): Evidence[] {
  const given = (selection.evidence.byStage.get(target.stage) ?? []).filter(
    ({ reading, model, record: { struck, date } }) =>
      reading === target && (!model || model === selection.model) && !struck && (date ?? '') <= selection.until,
  );
  if (given.length < 2 || !measured.length) return given;
  const alike = groupBy(measured, ({ record }) => `${record.date} ${selection.dayOf(record)} ${record.sample}`);
  return [...new Set([...alike.values()].flatMap(([row]) => servingOne(given, row as Evidence, selection)))];
}
