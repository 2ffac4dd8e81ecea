import { say } from '../../base/messages/index.ts';
import { holds } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';
import { constantBounds, type Reading } from '../outline/index.ts';
import { isReading, type Table } from '../tables/index.ts';
import { Agreement, type Context } from './context.ts';
import type { CellValue, Dated, MeasurementRow, Recorded } from './dossier.ts';
import { checkPlausibility } from './plausibility.ts';
import { remembering } from './remembered.ts';
import type { At, RowReader } from './row.ts';
import { checkChoice, type Declared, ItemColumn, readValue } from './values.ts';

/** Room for a logger's file of 100,000 readings. */
export const MOST_READINGS = 110_000;

function numberedColumns(table: Table): number[] {
  return table.columns
    .flatMap(({ key }, position) => (isReading(key) ? [{ order: Number(key), position }] : []))
    .sort((a, b) => a.order - b.order)
    .map(({ position }) => position);
}

export function readReading(
  row: RowReader,
  at: At,
  reading: Declared & Pick<Reading, 'possible'>,
  unit: string,
): Recorded | null {
  const value = readValue(row, at, reading, unit, reading.type === '范围' ? 'range' : 'single');
  const { possible, name } = reading;
  if (value?.kind !== 'amount' || !possible || value.parts.every((part) => holds(part, constantBounds(possible))))
    return value;
  return row.error(at, say('dossier.impossible', { name, text: row.raw(at), possible: possible.source }));
}

/** One reading a row has no row's end, so its padding is the empty rows at the end of a group. */
function withoutPadding(rows: MeasurementRow[]): MeasurementRow[] {
  if (rows.every(({ entries }) => entries.some(({ value }) => value))) return rows;
  const followed = new Set<string>();
  return rows
    .toReversed()
    .filter(({ reading, group, date, sample, struck, entries }) => {
      const key = [reading.name, group, date, sample, struck].join('\n');
      if (entries.some(({ value }) => value)) followed.add(key);
      return entries.length && followed.has(key);
    })
    .reverse();
}

export function readMeasurements(context: Context): MeasurementRow[] {
  const table = context.tables.measurements;
  if (!table) return [];
  const numbered = numberedColumns(table);
  const items = new ItemColumn(context.names.readings);
  const targets = new Agreement();
  const counts = new Map<Reading, number>();
  let above: Dated & { group: string } = { group: '', date: null, sample: null, row: 0, struck: false };
  const rows = context.rows('measurements').flatMap((row) => {
    const reading = items.next(row);
    const own = { ...context.dated(row), group: row.blank('组') ? '' : fold(row.raw('组')) };
    // A row that leaves 项目 to a merged cell leaves its other empty labels to the row above as well.
    above = items.continues
      ? { ...own, group: own.group || above.group, date: own.date ?? above.date, sample: own.sample ?? above.sample }
      : own;
    if (!reading) return [];

    const filled = numbered.findLastIndex((position) => row.raw(position));
    const columns = row.raw('数值') || !numbered.length ? ['数值'] : numbered.slice(0, filled + 1);
    // Paper forms strike out their unused cells.
    while (columns.length > 1 && row.blank(columns.at(-1) ?? 0)) columns.pop();
    const read = remembering(row, reading, items.unit, (at) => readReading(row, at, reading, items.unit));
    const entries = columns.map((at): CellValue<Recorded> => ({ value: read(at), cell: row.cell(at) }));
    if (reading.choices.length)
      columns.forEach((at, index) => checkChoice(row, at, reading.choices, entries[index]?.value ?? null));
    if (reading.role === 'target')
      entries.forEach((entry) => targets.check(row, [reading.name, above.date, above.sample], entry));

    const before = counts.get(reading) ?? 0;
    counts.set(reading, before + entries.length);
    if (before + entries.length <= MOST_READINGS) return [{ reading, ...above, entries }];
    if (before <= MOST_READINGS)
      row.error('项目', say('dossier.tooManyReadings', { name: reading.name, most: MOST_READINGS }));
    return [];
  });
  const measured = withoutPadding(rows);
  checkPlausibility(
    measured.filter(({ struck }) => !struck),
    context.rows('measurements'),
  );
  return measured;
}
