import { type Problem, say } from '../../../base/messages/index.ts';
import { parseAmounts } from '../cells/amounts.ts';
import { shown } from '../cells/parsed.ts';
import { hasMark, hasMarkedFigure, withoutFootnote } from '../cells/raised.ts';
import { voidsRow } from '../cells/words.ts';
import { columnRule } from '../declarations.ts';
import { problemIn, textUnder } from '../place.ts';
import type { Row, Table } from '../table.ts';
import { holdsAmounts, isRead } from './columns.ts';
import { holdsIdentifier } from './identifiers.ts';

/** A remark or an address may say `10³`, because no figure is taken from it. */
function isFreeText(table: Table, row: Row, key: string): boolean {
  const { remark, personal } = columnRule(table.name, key) ?? {};
  return key === '作废' || Boolean(personal ?? (remark && !holdsIdentifier(table, row, key)));
}

function markProblem(table: Table, row: Row, position: number): Problem | null {
  const [text = '', key = ''] = [row.cells[position], table.columns[position]?.key];
  if (!isRead(table.name, key) || isFreeText(table, row, key) || voidsRow(textUnder(table, row, '作废'))) return null;
  const value = withoutFootnote(text);
  const isAmount = holdsAmounts(table.name, key);
  if (value !== text && isAmount && 'value' in parseAmounts(value, table.notation, 'any')) {
    const warning = problemIn(table, row, position, 'warning', say('tables.footnoteMark', { text, value }));
    row.cells[position] = value;
    return warning;
  }
  if (!hasMarkedFigure(text)) return null;
  const error = problemIn(table, row, position, 'error', say('tables.markedFigure', { text: shown(text) }));
  // It is emptied so that it is not reported again as no number.
  if (isAmount) row.cells[position] = '';
  return error;
}

/** A raised, lowered or circled digit is no digit of the figure beside it. A plain footnote mark is taken off. */
export function markedFigureProblems(table: Table): Problem[] {
  // A heading or a label that serves several rows is reported once.
  const problems = new Map<string, Problem>();
  for (const row of table.rows) {
    for (let position = 0; position < row.cells.length; position += 1) {
      const problem = hasMark(row.cells[position] ?? '') && markProblem(table, row, position);
      if (problem) problems.set(`${problem.line}:${problem.column}`, problem);
    }
  }
  return [...problems.values()];
}
