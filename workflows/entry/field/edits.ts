import type { Day } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { fold } from '../../base/text/fold.ts';
import { oneLine } from '../../base/text/one-line.ts';
import type { Reading } from '../../records/outline/index.ts';
import { TABLES } from '../../records/tables/index.ts';
import { newId } from '../merge/identity.ts';
import type { Address, FieldTable, Notebook } from './notebook.ts';

/** A series is the place to which the next reading goes. */
export interface Series {
  reading: Reading;
  group: string;
  sample: string;
  day: Day;
}

/** The result of a check or a fault is dated when it is first given. */
const RESULTS = ['检查结果', '结果', '级别'];

export function addReading({ tables }: Notebook, { reading, group, sample, day }: Series, text: string): void {
  const cells = { 项目: reading.name, 单位: reading.unit.text || '/', 组: group, 样机: sample, 日期: day };
  const rows = (tables.measurements ??= []);
  const said = (key: string, cell = ''): string => (key === '单位' ? cell || '/' : fold(cell));
  const open = rows.findLast(
    (row) =>
      row.isOwn &&
      !row.cells.作废 &&
      Object.entries(cells).every(([key, cell]) => said(key, row.cells[key]) === said(key, cell)),
  );
  if (open) (open.readings ??= []).push(oneLine(text));
  else rows.push({ cells, readings: [oneLine(text)], id: newId(), isOwn: true });
}

/**
 * Corrects a reading, or with an empty text takes it out. As on paper, what stood there is kept, in the row's 备注.
 * Nothing happens if the reading is no longer `old`, as when another tab has changed it.
 */
export function correctReading(
  { tables }: Notebook,
  { row, reading = -1 }: Address,
  old: string,
  text: string,
): boolean {
  const { cells, readings } = tables.measurements?.[row] ?? {};
  if (!cells || readings?.[reading] !== old) return false;
  if (text === old) return true;
  const number = reading + 1;
  const note = text ? say('field.corrected', { number, old, text }) : say('field.removed', { number, old });
  cells.备注 = [cells.备注, render(note, 'zh')].filter(Boolean).join('；');
  // A row with no reading would not be merged, so the only reading of a row is voided with it.
  if (!text && readings.length === 1) cells.作废 = render(say('field.enteredInError'), 'zh');
  else readings.splice(reading, 1, ...(text ? [oneLine(text)] : []));
  return true;
}

export function setCell({ tables }: Notebook, { table, row }: Address, key: string, text: string, day: Day): void {
  const cells = tables[table]?.[row]?.cells;
  if (!cells) return;
  if (text && !cells[key] && RESULTS.includes(key) && TABLES[table].optional.includes('日期')) cells.日期 ||= day;
  cells[key] = oneLine(text);
}

export function addRow({ tables }: Notebook, table: FieldTable, cells: Record<string, string>): void {
  (tables[table] ??= []).push({ cells, id: newId(), isOwn: true });
}
