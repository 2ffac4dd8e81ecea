import { fold } from '../../base/text/fold.ts';
import { partnersOf } from '../../judge/checks/behind.ts';
import { namesOf } from '../../records/dossier/outline-names.ts';
import type { Outline, Reading } from '../../records/outline/index.ts';
import { correctReading, type Series } from './edits.ts';
import type { Address, Notebook, NotebookRow } from './notebook.ts';

export interface TakenReading extends Required<Address> {
  text: string;
}

/** Gives the outline's reading for a row, under whichever of its names the row was recorded. */
export function readingOf({ cells }: NotebookRow, outline: Outline): Reading | undefined {
  return namesOf(outline).readings.find(cells.项目 ?? '');
}

/** Gives a reading and those that go with it position by position, in the outline's order. */
export function pairedWith(reading: Reading, outline: Outline): Reading[] {
  const names = new Set([reading.name]);
  // A set's iteration reaches what is added on the way.
  for (const name of names) for (const partner of partnersOf([name], outline.requirements)) names.add(partner);
  const isAlike = (other: Reading): boolean =>
    other.role === reading.role && !other.leastGroups === !reading.leastGroups;
  return outline.readings.filter((each) => names.has(each.name) && isAlike(each)).sort((a, b) => a.line - b.line);
}

/** Lists the readings of one series that are not void, in the order in which they pair. */
export function takenIn(
  { tables }: Notebook,
  outline: Outline,
  { reading, group, sample, day }: Series,
): TakenReading[] {
  return (tables.measurements ?? []).flatMap((each, row) => {
    const { 组 = '', 样机 = '', 日期 = '', 作废 } = each.cells;
    const isOfSeries = fold(组) === fold(group) && fold(样机) === fold(sample) && 日期 === day;
    if (作废 || !isOfSeries || readingOf(each, outline) !== reading) return [];
    return (each.readings ?? []).map((text, at) => ({ table: 'measurements' as const, row, reading: at, text }));
  });
}

/** Gives the readings that were taken with this one. They go with it, since the later pairs would otherwise be torn apart. */
export function partnersAt(notebook: Notebook, outline: Outline, { row, reading: at }: TakenReading): TakenReading[] {
  const own = notebook.tables.measurements?.[row];
  const reading = own && readingOf(own, outline);
  if (!reading) return [];
  const { 组: group = '', 样机: sample = '', 日期: day = '' } = own.cells;
  const takenOf = (each: Reading): TakenReading[] => takenIn(notebook, outline, { reading: each, group, sample, day });
  const position = takenOf(reading).findIndex((each) => each.row === row && each.reading === at);
  return pairedWith(reading, outline).flatMap((each) => (each === reading ? [] : (takenOf(each)[position] ?? [])));
}

/** Takes all of these readings out, or none if one of them is no longer as it was. */
export function removeReadings(notebook: Notebook, taken: readonly TakenReading[]): boolean {
  const rows = notebook.tables.measurements ?? [];
  const isAsSeen = taken.every(({ row, reading, text }) => rows[row]?.readings?.[reading] === text);
  return isAsSeen && taken.every((each) => correctReading(notebook, each, each.text, ''));
}
