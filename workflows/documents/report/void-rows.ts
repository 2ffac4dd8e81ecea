import type { Message } from '../../base/messages/index.ts';
import type { VoidRows } from '../../judge/results/index.ts';
import { TABLES } from '../../records/tables/index.ts';
import type { Block } from '../content.ts';
import { chinese, zh } from '../wording.ts';
import type { Facts } from './facts.ts';
import { paragraph, section } from './section.ts';
import { type Column, dataTable } from './tables.ts';

/** A reader of the report does not see the table's column 作废, so that reason is put in other words. */
export function reasonInWords(reason: Message): string {
  return reason.key === 'void.struck' ? zh('pdf.case.struck') : chinese(reason);
}

/** The number of rows of readings depends on how they were laid out, so only the rows of other tables are counted. */
function nameOf({ table, item, model, cells }: VoidRows): string {
  const name = [model, item].filter(Boolean).join(' ');
  if (table === 'measurements') return name || zh('pdf.case.unreadRows');
  return cells.length > 1 || !name ? zh('pdf.case.rows', { name, count: cells.length }).trim() : name;
}

/** Lists the rows that stay on record and do not count, with one line for each day, table and reason. */
export function voidRowsSection({ trail }: Facts): Block[] {
  if (trail.voidRows.length === 0) return [];
  const columns: Column[] = [
    [zh('pdf.head.date'), 14],
    [zh('pdf.head.table'), 14],
    [zh('pdf.head.item'), 36, 'left'],
    [zh('pdf.head.reason'), 36, 'left'],
  ];
  const groups = Map.groupBy(trail.voidRows, ({ date, table, reason }) => `${date ?? ''} ${table} ${chinese(reason)}`);
  const rows = [...groups.keys()].sort().flatMap((key) => {
    const group = groups.get(key) ?? [];
    const items = chinese([...new Set(group.map(nameOf))].sort());
    return group
      .slice(0, 1)
      .map(({ date, table, reason }) => [date, TABLES[table].chinese, items, reasonInWords(reason)]);
  });
  const title = zh('pdf.title.voidRows');
  return section(2, title, [paragraph(zh('pdf.case.voidRows')), dataTable(title, columns, rows)]);
}
