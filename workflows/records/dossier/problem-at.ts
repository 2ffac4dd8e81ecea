import type { Message } from '../../base/messages/message.ts';
import type { Problem } from '../../base/messages/problem.ts';
import { quoteAt } from '../tables/place.ts';
import type { Cell, Tables } from '../tables/table.ts';

export function problemAt(
  { tables }: { tables: Tables },
  severity: Problem['severity'],
  cell: Cell,
  message: Message,
): Problem {
  const { table: name, ...place } = cell;
  const table = tables[name];
  const quote = table && quoteAt(table, cell);
  return { severity, ...place, message, ...(quote && { quote }) };
}
