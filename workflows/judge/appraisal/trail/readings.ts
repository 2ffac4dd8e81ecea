import type { Day } from '../../../base/calendar/day.ts';
import { exactPlaces, inUnit, type Real, toPlaces, toPlain, type Unit } from '../../../base/quantities/index.ts';
import { type Dated, type Dossier, type MeasurementRow, showBare } from '../../../records/dossier/index.ts';
import type { Outline } from '../../../records/outline/index.ts';
import type { Cell } from '../../../records/tables/index.ts';
import type { ReadingGroup, ReadingSeries, RowDecision } from '../../results/index.ts';

export interface Listed {
  group: string;
  value: Real | string;
  cell: Cell;
}

/** A series is written to one number of decimals, so it reads the same whether or not a spreadsheet dropped zeros. */
export function groupsOf(listed: readonly Listed[], unit: Unit): ReadingGroup[] {
  const values = listed.map(({ value }) => (typeof value === 'string' ? value : inUnit(value, unit)));
  const places = values.reduce(
    (most, value) => Math.max(most, typeof value === 'string' ? 0 : (exactPlaces(value) ?? Infinity)),
    0,
  );
  const groups = new Map<string, ReadingGroup>();
  for (const [index, { group: name, cell }] of listed.entries()) {
    const value = values[index] ?? '';
    const group = groups.get(name) ?? { name, readings: [] };
    group.readings.push({
      text: typeof value === 'string' ? value : places < Infinity ? toPlaces(value, places) : toPlain(value),
      cell,
    });
    groups.set(name, group);
  }
  return [...groups.values()];
}

function listedIn({ entries, group, reading }: MeasurementRow): Listed[] {
  return entries.map(({ value, cell }) => {
    const number = value?.kind === 'amount' && value.shape === 'single' && value.parts[0];
    return { group, cell, value: number || (value ? showBare(value, reading.unit) : '') };
  });
}

/** One series for each item, day, sample and decision. */
export function readingSeries(
  dossier: Dossier,
  outline: Outline,
  until: Day,
  decisions: ReadonlyMap<Dated, RowDecision>,
): ReadingSeries[] {
  return outline.readings
    .toSorted((a, b) => a.line - b.line)
    .flatMap((reading) => {
      const rows = dossier.measurements.filter((row) => row.reading === reading && (row.date ?? '') <= until);
      const runs = Map.groupBy(rows, (row) => `${row.date} ${row.sample} ${row.struck}`);
      return [...runs.keys()].sort().flatMap((key) => {
        const run = runs.get(key) ?? [];
        const [first] = run;
        const decision = first && decisions.get(first);
        if (!first || !decision) return [];
        const { name: item, stage, role, unit } = reading;
        const { date, sample } = first;
        const groups = groupsOf(run.flatMap(listedIn), unit);
        return {
          item,
          stage,
          role,
          unit: unit.text,
          date,
          sample,
          counted: decision.status === 'counted',
          decision,
          groups,
        };
      });
    });
}
