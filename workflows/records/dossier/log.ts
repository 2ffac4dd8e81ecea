import { type Problem, say } from '../../base/messages/index.ts';
import type { Table } from '../tables/index.ts';
import type { LogRow } from './dossier.ts';
import { EVENT_NAMES, ruleOf } from './events.ts';
import { ItemNames } from './item-names.ts';
import { rowsOf } from './row.ts';

export const EVENTS = new ItemNames(EVENT_NAMES, (name) => [name, ruleOf(name).otherName ?? name]);

/** A row with neither date nor person is a blank form's reminder of a step to come. */
export function readLog(table: Table | undefined, problems: Problem[]): LogRow[] {
  return rowsOf(table, problems).flatMap((row) => {
    // No form reminds of an ending.
    if (!row.raw('日期') && !row.raw('经办人') && !row.raw('内容') && !/[撤销]/.test(row.raw('事件'))) return [];
    const date = row.needed('日期', row.day('日期'));
    const typed = row.needed('事件', row.raw('事件'));
    if (row.blank('经办人')) row.warn('经办人', say('dossier.noPerson'));
    if (!date || !typed) return [];
    const event = EVENTS.find(typed) ?? typed;
    const [by = '', note = ''] = ['经办人', '内容'].map((column) => (row.blank(column) ? '' : row.text(column)));
    return [{ date, event, by, note, cell: row.cell('事件') }];
  });
}

/** Parts a log into the rows of the tests, and those from the first row about the report or the certificate onwards. */
export function splitLog<Row extends { event: string }>(log: readonly Row[]): [tests: Row[], documents: Row[]] {
  const first = log.findIndex(({ event }) => ruleOf(event).machine !== 'appraisal');
  return first < 0 ? [[...log], []] : [log.slice(0, first), log.slice(first)];
}
