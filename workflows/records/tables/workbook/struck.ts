import { type Problem, say } from '../../../base/messages/index.ts';
import { voidsRow } from '../cells/words.ts';
import { isVoidable } from '../declarations.ts';
import { errorInCell } from '../grid.ts';
import { isRead } from '../layout/columns.ts';
import { saysNoFaults } from '../layout/notes.ts';
import { problemIn, textUnder } from '../place.ts';
import type { Row, Table } from '../table.ts';
import type { Mark, Sheet } from './sheet.ts';

/** A filled cell of a record, with what the workbook says about it. */
export interface RecordCell {
  position: number;
  key: string;
  mark?: Mark;
}

/**
 * A wholly struck cell may stay only in a row that is void, where it shows what was voided. Anywhere else it is an
 * error, and is emptied so that nothing takes it for a value.
 */
export function struckProblems(table: Table, row: Row, cells: RecordCell[]): Problem[] {
  const problems = cells
    .filter(({ mark }) => mark?.struck === 'part')
    .map(({ position }) => problemIn(table, row, position, 'warning', say('tables.struckPart')));
  const struck = cells.filter(({ mark }) => mark?.struck === 'whole');
  const [first] = struck;
  if (!first) return problems;

  const reason = struck.find(({ key }) => key === '作废');
  const whole = struck.length === cells.length;
  if (voidsRow(textUnder(table, row, '作废'))) {
    if (!reason) return problems;
    // Striking a whole row strikes its reason too, and then both say the same.
    if (whole) return [problemIn(table, row, reason.position, 'warning', say('tables.struckWithReason'))];
  }
  const voidable = isVoidable(table.name);
  const message = say(reason && !whole ? 'tables.struckReason' : voidable ? 'tables.struckVoidable' : 'tables.struck');
  const blamed = whole ? [first] : reason ? [reason] : struck;
  problems.push(...blamed.map(({ position }) => problemIn(table, row, position, 'error', message)));
  if (whole) row.cells = [];
  else for (const { position } of struck) row.cells[position] = '';
  return problems;
}

/** Struck cells outside the rows that still decide what the table says: its headers, and the 无 of `faults`. */
export function struckAround(table: Table, sheet: Sheet): Problem[] {
  if (table.filed) return [];
  const lines = new Set(table.rows.map(({ line }) => line));
  const firstLine = table.rows[0]?.line ?? Infinity;
  return sheet.marks.flatMap(({ line, index, struck, text }) => {
    const [row, column] = [sheet.rows[line - 1], table.columns[index]];
    if (!struck || !row || !column || lines.has(line) || line < table.headerLine || !isRead(table.name, column.key))
      return [];
    if (table.name === 'faults' && struck === 'whole' && saysNoFaults(table.columns, row.cells)) {
      return errorInCell(table, row, index, say('tables.struckNoFaults'));
    }
    const heads = line === table.headerLine || (line < firstLine && column.header.startsWith(text));
    if (!heads || !table.rows.some(({ cells }) => cells[index])) return [];
    const problem = errorInCell(
      table,
      row,
      index,
      say(struck === 'whole' ? 'tables.struckHeader' : 'tables.struckPart'),
    );
    return struck === 'whole' ? problem : { ...problem, severity: 'warning' as const };
  });
}
