import { fold } from '../../base/text/fold.ts';
import { APPLICATION_ITEMS, readApplication } from '../../records/dossier/application.ts';
import type { ItemNames } from '../../records/dossier/item-names.ts';
import { EVENTS } from '../../records/dossier/log.ts';
import { namesOf } from '../../records/dossier/outline-names.ts';
import { type RowReader, rowsOf } from '../../records/dossier/row.ts';
import type { Library } from '../../records/outline/library.ts';
import { ItemColumn } from '../../records/dossier/values.ts';
import { HINT } from '../../records/outline/blank.ts';
import type { Outline } from '../../records/outline/index.ts';
import { voidsRow } from '../../records/tables/cells/index.ts';
import { isReading, RECORD_ID, type Row, type Table, type Tables } from '../../records/tables/index.ts';
import { isRead } from '../../records/tables/layout/columns.ts';
import { IDENTITIES } from './identity.ts';
import { EMPTY, plain, type Value, valueOf } from './values.ts';

/** What the application says, by which names in the other tables are understood. */
export interface Subject {
  outline: Outline | null;
  model: string;
}

export function subjectOf({ application: table }: Tables, library: Library): Subject {
  const { outline, application } = readApplication(table, library, []);
  return { outline, model: application.model };
}

export interface Slot {
  row: Row;
  position: number;
  value: Value;
}

/** An entry is one record: a row, or the rows of `measurements` that continue each other. */
export interface MergeRecord {
  rows: Row[];
  /** Its 记录号, or empty. */
  id: string;
  /** These go by column, and include what the row leaves to the row above, but not blanks, readings, 单位 or 作废. */
  values: Map<string, Value>;
  /** These are the cells of columns that a station has added for itself, by their headers. */
  remarks: Map<string, string>;
  unit: string;
  readings: Slot[];
  /** Why it is void, or empty. */
  reason: string;
}

const NOT_A_REMARK = new RegExp(`^(?:|${HINT}|${RECORD_ID}|序号?|行号|no\\.?|#)$`);
const APART = ['单位', '作废', '数值'];

export const valueIn = (entry: MergeRecord, key: string): Value => entry.values.get(key) ?? EMPTY;

/** The positions of the numbered columns of `measurements` in their order, or else that of 数值. */
export function readingPositions({ columns }: Pick<Table, 'columns'>): number[] {
  const numbered = columns.flatMap(({ key }, position) => (isReading(key) ? position : []));
  if (!numbered.length) return columns.flatMap(({ key }, position) => (key === '数值' ? position : []));
  return numbered.sort((a, b) => Number(columns[a]?.key) - Number(columns[b]?.key));
}

function readingsOf({ table, row }: RowReader, unit: string): Slot[] {
  const single = table.columns.findIndex(({ key }) => key === '数值');
  const positions = row.cells[single] ? [single] : readingPositions(table);
  const slots = positions.flatMap((position) => {
    const column = table.columns[position];
    return column ? { row, position, value: valueOf(table, column, row.cells[position] ?? '', unit) } : [];
  });
  // One reading a row has no row's end, so its empty cell may be a missing reading.
  if (positions[0] === single) return slots;
  const last = slots.findLastIndex(({ value }) => value.compared && value.compared !== '/');
  return slots.slice(0, last < 0 && slots[0]?.value.compared ? 1 : last + 1);
}

/** The outline's own name for an item, a clause or an event that may be spelt in several ways. */
function properName(table: Table, key: string, text: string, { outline }: Subject): string | undefined {
  const names = outline && namesOf(outline);
  if (table.name === 'application' && key === '项目') return APPLICATION_ITEMS.find(text)?.[0];
  if (key === '事件') return EVENTS.find(text);
  if (key === '条款') return names?.clauses.find(text)?.clause;
  if (key === '材料') return names?.materials.find(text);
  return key === '项目' && table.name === 'changes' ? names?.specification.find(text)?.name : undefined;
}

function itemNames({ name }: Table, { outline }: Subject): ItemNames<Outline['specification' | 'readings'][0]> | null {
  if (!outline) return null;
  if (name === 'measurements') return namesOf(outline).readings;
  return name === 'specification' || name === 'consistency' ? namesOf(outline).specification : null;
}

/** An entry for each row, in which the row says everything itself. */
export function mergeRecordsOf(table: Table, subject: Subject): MergeRecord[] {
  const names = itemNames(table, subject);
  const items = names && new ItemColumn(names);
  const { circumstances } = IDENTITIES[table.name];
  const idAt = table.columns.findIndex(({ key }) => key === RECORD_ID);
  let above: MergeRecord | undefined;
  return rowsOf(table, []).map((row) => {
    const item = items?.next(row);
    const typedUnit = items ? items.unit : row.raw('单位');
    const unit = plain(typedUnit).compared === '/' ? '' : typedUnit;
    const [values, remarks] = [new Map<string, Value>(), new Map<string, string>()];
    for (const [position, column] of table.columns.entries()) {
      const { key, header } = column;
      const cell = row.raw(position);
      if (!cell || APART.includes(key) || (table.name === 'measurements' && isReading(key))) continue;
      if (!isRead(table.name, key) || key === HINT) {
        if (!NOT_A_REMARK.test(key)) remarks.set(header, cell);
        continue;
      }
      const unsaid = (key === '型号' || circumstances.includes(key)) && row.blank(position);
      if (unsaid || (key === '型号' && table.name !== 'samples' && fold(cell) === fold(subject.model))) continue;
      const proper = properName(table, key, cell, subject);
      values.set(key, proper ? plain(proper) : valueOf(table, column, cell, unit));
    }
    // An outline has an id and an official number.
    const named = table.name === 'application' && values.get('项目')?.text === '大纲' && values.get('内容');
    if (named && subject.outline?.info.number && named.compared === fold(subject.outline.info.number))
      values.set('内容', plain(named.text, subject.outline.info.id));
    if (item) values.set('项目', plain(item.name));
    if (items?.continues) {
      for (const key of table.name === 'measurements' ? ['项目', ...circumstances] : ['项目']) {
        const inherited = above?.values.get(key);
        if (inherited && !values.has(key)) values.set(key, inherited);
      }
    }
    const readings = table.name === 'measurements' ? readingsOf(row, unit) : [];
    const reason = voidsRow(row.raw('作废')) ? row.raw('作废') : '';
    return (above = {
      rows: [row.row],
      id: row.row.cells[idAt] ?? '',
      values,
      remarks,
      unit: unit || (readings[0]?.value.unit ?? ''),
      readings,
      reason,
    });
  });
}

/** The entry's readings, without the empty ones at its end. */
export function readingsIn({ readings }: MergeRecord): Value[] {
  return readings.slice(0, readings.findLastIndex(({ value }) => value.compared) + 1).map(({ value }) => value);
}

/** Whether it is a row of a blank form, which nobody has filled in. */
export function isBlank(table: Table, entry: MergeRecord): boolean {
  const { printed } = IDENTITIES[table.name];
  return !entry.reason && !readingsIn(entry).length && [...entry.values.keys()].every((key) => printed.includes(key));
}

export function withoutIds(entries: readonly MergeRecord[]): MergeRecord[] {
  return entries.map((entry) => ({ ...entry, id: '' }));
}

/** Rows of `measurements` with the same 记录号, item, group, day and sample are one record, however they are laid out. */
export function joined(table: Table, entries: MergeRecord[]): MergeRecord[] {
  if (table.name !== 'measurements') return entries;
  const { subject, circumstances } = IDENTITIES.measurements;
  const series = Map.groupBy(entries, (entry) =>
    [entry.id, entry.reason, ...[...subject, ...circumstances].map((key) => valueIn(entry, key).compared)].join('\n'),
  );
  return [...series.values()].flatMap((parts) =>
    parts.slice(0, 1).map((first) => ({
      ...first,
      rows: parts.flatMap(({ rows }) => rows),
      remarks: new Map(parts.toReversed().flatMap(({ remarks }) => [...remarks])),
      readings: parts.flatMap(({ readings }) => readings),
    })),
  );
}

/** A remark is new if the dossier has none, or if it only goes on from the dossier's. */
export function newRemarks(ours: MergeRecord, theirs: MergeRecord): [string, string][] {
  return [...theirs.remarks].filter(
    ([header, text]) => text !== ours.remarks.get(header) && text.startsWith(ours.remarks.get(header) ?? ''),
  );
}

/** Gives the records as a three-way merge sees them: each row is one, unless it shares its 记录号 with another. */
export function identified(table: Table, entries: MergeRecord[]): MergeRecord[] {
  const named = joined(
    table,
    entries.filter(({ id }) => id),
  );
  const byFirstRow = new Map(named.map((record) => [record.rows[0], record]));
  return entries.flatMap((entry) => (entry.id ? (byFirstRow.get(entry.rows[0]) ?? []) : entry));
}

/** Lists all that some records say, however their rows are laid out. */
export function factsOf(records: readonly MergeRecord[]): string[] {
  const facts = records.flatMap((record) => {
    const about = [
      record.reason,
      ...[...record.values].map(([key, { compared }]) => `${key} ${compared}`).sort(),
    ].join();
    const readings = readingsIn(record).map(({ compared }) => `${about} ${compared}`);
    return readings.length > 0 ? readings : about;
  });
  return facts.sort();
}
