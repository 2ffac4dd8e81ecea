import type { Day } from '../../../base/calendar/day.ts';
import { say } from '../../../base/messages/index.ts';
import type { MeasurementRow } from '../../../records/dossier/index.ts';
import type { Evidence } from '../evidence.ts';
import { Examination } from '../examination.ts';
import { outOfRange } from '../readings.ts';
import type { Exclusion, RowSelection } from '../selection.ts';

/**
 * A test condition out of range voids the rows of its own day, and no other day revives them. An undated one holds for
 * its whole try. `events` are the days that close the tries.
 */
export function badDays(
  rows: readonly Evidence[],
  events: readonly Day[],
  selection: RowSelection,
): Map<Evidence, Exclusion> {
  const { dayOf } = selection;
  const examination = new Examination(selection);
  const tested = rows.filter(
    ({ kind, ofSample, reading }) => ofSample && kind !== 'report' && reading?.role !== 'target',
  );
  const conditions = tested.filter(({ reading }) => reading?.role === 'condition');
  // Of several bad conditions on one day, the outline's first is named, whatever the order of the rows.
  conditions.sort((a, b) => (b.reading?.line ?? 0) - (a.reading?.line ?? 0));
  const bad = new Set<Evidence>();
  const named = new Map<string, [Evidence, Exclusion]>();
  for (const row of conditions) {
    const observed = outOfRange(row.record as MeasurementRow, examination);
    if (!observed) continue;
    const { date, sample } = row.record;
    const day = dayOf(row.record);
    bad.add(row);
    const reason = say(date ? 'void.condition' : 'void.undatedCondition', { day, name: row.item, ...observed });
    named.set(`${date} ${day} ${sample}`, [row, { rule: 'condition', reason }]);
  }

  // An undated condition that is in range holds for the whole test, whichever of its days were bad.
  const exposed = tested.filter((row) => row.record.date || row.reading?.role !== 'condition' || bad.has(row));
  const tryOf = (day: Day): Day | undefined => events.find((event) => event >= day) ?? events.at(-1);
  const voided = new Map<Evidence, Exclusion>();
  for (const [{ record: condition }, exclusion] of named.values()) {
    const when = condition.date ? (day: Day): Day => day : tryOf;
    for (const row of exposed) {
      const isOfSample = !condition.sample || (row.record.sample ?? condition.sample) === condition.sample;
      if (isOfSample && when(dayOf(row.record)) === when(dayOf(condition))) voided.set(row, exclusion);
    }
  }
  return voided;
}
