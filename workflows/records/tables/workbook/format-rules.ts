import { type Problem, say } from '../../../base/messages/index.ts';
import { holdsAmounts } from '../layout/columns.ts';
import { cellAt, problemIn } from '../place.ts';
import type { Row, Table } from '../table.ts';
import { written } from './formats/written.ts';
import { covers } from './references.ts';
import type { Sheet } from './sheet.ts';

const FIGURE = /^(-?\d+(?:\.\d+)?)([^\d:-]*)$/;

/** A conditional format's condition is not worked out, so a figure that it might show as another is refused. */
export function formatRuleProblem(table: Table, row: Row, position: number, { formatRules }: Sheet): Problem | null {
  if (!formatRules.length || !holdsAmounts(table.name, table.columns[position]?.key ?? '')) return null;
  const text = row.cells[position] ?? '';
  const [, digits, unit] = FIGURE.exec(text) ?? [];
  if (!digits) return null;
  const { line, column = 1 } = cellAt(table, row, position);
  const mayDiffer = formatRules.some(({ range, format }) => {
    if (!covers(range, line, column - 1)) return false;
    const other = written(Number(digits), format, 0);
    const otherUnit = FIGURE.exec(other.text)?.[2];
    return other.held !== undefined || (otherUnit !== '' && otherUnit !== unit);
  });
  return mayDiffer ? problemIn(table, row, position, 'error', say('tables.shownByRule', { text })) : null;
}
