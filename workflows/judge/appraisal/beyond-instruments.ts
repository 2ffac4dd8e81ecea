import { type Message, say } from '../../base/messages/index.ts';
import { abs, compare, type Fraction, showAmount, type Unit } from '../../base/quantities/index.ts';
import type {
  CellValue,
  Dossier,
  Instrument,
  ItemValue,
  MeasurementRow,
  Recorded,
} from '../../records/dossier/index.ts';
import type { Cell } from '../../records/tables/index.ts';
import { subjectOf } from '../checks/counting/subjects.ts';
import type { StageResult } from '../results/index.ts';
import type { DecidedRow } from './decisions.ts';

/** A length, a mass, a time or a temperature is read off an instrument. A speed or a rate may be worked out from those. */
function isReadDirectly({ dimension }: Unit): boolean {
  return dimension.filter(Boolean).join() === '1';
}

/** An instrument whose range cannot be read might have taken anything of its kind. */
function couldTake({ reach }: Instrument, value: Fraction): boolean {
  return !reach || [value, abs(value)].some((each) => compare(each, reach.min) >= 0 && compare(each, reach.max) <= 0);
}

/** Warns once an item of a reading that no listed instrument could have taken, in the accuracy table or outside it. */
export function readingsBeyondInstruments(
  rows: readonly DecidedRow[],
  stages: readonly StageResult[],
  { outline, instruments }: Dossier,
): [Cell, Message][] {
  if (!outline?.accuracy.length) return [];
  // An incomplete stage already says what its instruments lack.
  const settled = new Set(
    stages.flatMap(({ stage, outcome }) => (outcome === 'pass' || outcome === 'fail' ? stage : [])),
  );
  const warnings = new Map<string, [Cell, Message]>();
  for (const row of rows) {
    const { kind, item, record, reading, decision } = row;
    if (decision.status !== 'counted' || !settled.has(row.stage) || warnings.has(item)) continue;
    const unit = kind === 'finding' ? (record as ItemValue & typeof record).item.unit : reading?.unit;
    if (!unit || !subjectOf(row, outline)) continue;
    const ofKind = instruments.filter(({ kinds }) => kinds.includes(unit.kind));
    if (!ofKind.length && !isReadDirectly(unit)) continue;
    const entries: CellValue<Recorded>[] =
      kind === 'finding' ? [record as ItemValue & typeof record] : (record as MeasurementRow).entries;
    for (const { value, cell } of entries) {
      const beyond =
        value?.kind === 'amount' && value.parts.find((part) => !ofKind.some((each) => couldTake(each, part)));
      if (!beyond || warnings.has(item)) continue;
      warnings.set(item, [cell, say('warning.beyondInstruments', { name: item, value: showAmount(beyond, unit) })]);
    }
  }
  return [...warnings.values()];
}
