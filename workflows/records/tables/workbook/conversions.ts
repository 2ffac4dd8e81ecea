import { type Message, type Problem, say } from '../../../base/messages/index.ts';
import { parseAmounts } from '../cells/amounts.ts';
import { timeUnit } from '../cells/duration.ts';
import { shown } from '../cells/parsed.ts';
import { holdsAmounts, holdsDates } from '../layout/columns.ts';
import { holdsIdentifier } from '../layout/identifiers.ts';
import { problemIn, textUnder } from '../place.ts';
import type { Row, Table } from '../table.ts';
import type { Mark } from './sheet.ts';

/** The unit that a cell is kept in. An empty 单位 repeats the one above. */
function unitOf(table: Table, row: Row, position: number): string {
  const above = table.rows.findLast((each) => each.line <= row.line && textUnder(table, each, '单位'));
  return (
    textUnder(table, row, '单位') || (table.columns[position]?.unit ?? (above ? textUnder(table, above, '单位') : ''))
  );
}

function amountError(table: Table, row: Row, position: number, mark: Mark): Message | null {
  const { taken, text, hoursAndMinutes } = mark;
  if (taken === 'date') return say('tables.turnedDate', { text: mark.partialDate ?? text });
  if (taken !== 'time') return null;
  // A ratio typed as 1:2 becomes a time, and 1:38 typed for minutes and seconds becomes hours and minutes.
  const unit = unitOf(table, row, position);
  if (unit !== '' && !timeUnit(unit) && table.name !== 'faults') return say('tables.takenAs.time', { text });
  if (!hoursAndMinutes || timeUnit(unit) !== 's') return null;
  const [first, second] = hoursAndMinutes;
  return say('tables.eitherTime', { text: `${first}:${second}`, first, second });
}

/** A format may write out a serial number, a group or an answer. Of a figure, it is not known which one is meant. */
function takesFigure(table: Table, row: Row, key: string, text: string): boolean {
  if (holdsAmounts(table.name, key)) return true;
  return key !== '组' && !holdsIdentifier(table, row, key) && 'value' in parseAmounts(text, table.notation, 'single');
}

/** What is wrong, if anything, with what the spreadsheet made of an entry. A cell whose entry is lost is emptied. */
export function conversionProblem(table: Table, row: Row, position: number, mark: Mark): Problem | null {
  const { key = '' } = table.columns[position] ?? {};
  const { taken, text, rounded, partialDate, held } = mark;
  const amounts = holdsAmounts(table.name, key);
  if (holdsDates(key)) return null;

  let error: Message | null = null;
  if (held !== undefined && takesFigure(table, row, key, text)) {
    error = say('tables.shownOtherwise', { shown: shown(text), stored: shown(held) });
  } else if (amounts) error = amountError(table, row, position, mark);
  else if (taken && holdsIdentifier(table, row, key)) error = say(`tables.takenAs.${taken}`, { text });
  else if (partialDate && key === '组') {
    return problemIn(table, row, position, 'warning', say('tables.turnedDate', { text: partialDate }));
  } else if (partialDate && !['内容', '说明', '描述', '作废'].includes(key)) {
    error = say('tables.turnedDate', { text: partialDate });
  }
  if (!error) {
    return rounded && amounts
      ? problemIn(table, row, position, 'warning', say('tables.hiddenDigits', { shown: rounded, stored: text }))
      : null;
  }
  const problem = problemIn(table, row, position, 'error', error);
  row.cells[position] = '';
  return problem;
}
