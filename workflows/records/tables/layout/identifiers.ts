import type { Problem } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { ruleOf } from '../../dossier/events.ts';
import { identifierDamageOf } from '../cells/damage.ts';
import { columnsHolding } from '../declarations.ts';
import type { Grid } from '../grid.ts';
import { problemIn, textUnder } from '../place.ts';
import type { Row, Table } from '../table.ts';

const IDENTIFIERS = columnsHolding('identifier');

export function mayHoldIdentifier(key: string): boolean {
  return key === '内容' || IDENTIFIERS.has(key);
}

/** Whether a cell names something by a number or a model. Under 内容 that depends on the row. */
export function holdsIdentifier(table: Table, row: Row, key: string): boolean {
  if (key !== '内容') return IDENTIFIERS.has(key);
  if (table.name === 'log') return ruleOf(fold(textUnder(table, row, '事件'))).note === 'number';
  return /(?:型号|机型|编号|大纲|商标)$/.test(fold(textUnder(table, row, '项目')));
}

/** In a CSV file only its text shows that an identifier has been through a spreadsheet. A workbook knows more. */
export function identifierProblems(table: Table, { sheet, literals }: Grid): Problem[] {
  const problems: Problem[] = [];
  if (sheet !== undefined) return problems;
  table.columns.forEach(({ key }, position) => {
    if (!mayHoldIdentifier(key)) return;
    for (const row of table.rows) {
      const text = row.cells[position];
      const damage = text && !literals?.has(text) && identifierDamageOf(text);
      if (damage && holdsIdentifier(table, row, key)) problems.push(problemIn(table, row, position, 'error', damage));
    }
  });
  return problems;
}
