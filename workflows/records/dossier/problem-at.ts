import type { Message, Problem } from '../../base/messages/index.ts';
import { type Cell, quoteAt, type Tables } from '../tables/index.ts';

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
