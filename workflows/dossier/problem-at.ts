import type { Message } from '../messages/message.ts';
import type { Problem } from '../messages/problem.ts';
import { quoteOf } from '../tables/read.ts';
import type { Cell, Tables } from '../tables/table.ts';

export function problemAt(
  { tables }: { tables: Tables },
  severity: Problem['severity'],
  cell: Cell,
  message: Message,
): Problem {
  const { table: name, ...place } = cell;
  const table = tables[name];
  const row = table?.rows.find(({ line }) => line === cell.line);
  return { severity, ...place, message, ...(table && row && { quote: quoteOf(table, row, (cell.column ?? 1) - 1) }) };
}
