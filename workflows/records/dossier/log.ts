import { say } from '../../base/messages/message.ts';
import type { Problem } from '../../base/messages/problem.ts';
import { STAGE_NAMES } from '../outline/vocabulary.ts';
import type { Table } from '../tables/table.ts';
import type { LogRow } from './dossier.ts';
import { ItemNames } from './item-names.ts';
import { rowsOf } from './row.ts';

export const EVENT_NAMES = [
  ...(['申请', ...Object.values(STAGE_NAMES), '启用备用样机', '综合判定', '终止'] as const),
  ...(['出具报告', '更正报告', '送达报告', '申请复验', '公布'] as const),
  ...(['发证', '换证', '变更确认', '注册', '撤销', '注销'] as const),
] as const;

export type EventName = (typeof EVENT_NAMES)[number];

/** What the outlines themselves call some stages. */
const OTHER_NAMES: Partial<Record<EventName, string>> = { 安全性检查: '安全性评价', 性能试验: '适用地区性能试验' };

export const EVENTS = new ItemNames(EVENT_NAMES, (name) => [name, OTHER_NAMES[name] ?? name]);

/** A row with neither date nor person is a blank form's reminder of a step to come. */
export function readLog(table: Table | undefined, problems: Problem[]): LogRow[] {
  return rowsOf(table, problems).flatMap((row) => {
    if (!row.raw('日期') && !row.raw('经办人') && !row.raw('内容')) return [];
    const date = row.needed('日期', row.day('日期'));
    const typed = row.needed('事件', row.raw('事件'));
    if (row.blank('经办人')) row.warn('经办人', say('dossier.noPerson'));
    if (!date || !typed) return [];
    const event = EVENTS.find(typed) ?? typed;
    const [by = '', note = ''] = ['经办人', '内容'].map((column) => (row.blank(column) ? '' : row.text(column)));
    return [{ date, event, by, note, cell: row.cell('事件') }];
  });
}
