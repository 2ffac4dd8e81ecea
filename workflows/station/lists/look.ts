import { asWarning, type Problem, say } from '../../base/messages/index.ts';
import { errorInCell } from '../../records/tables/index.ts';
import { hiddenProblems } from '../../records/tables/workbook/hidden.ts';
import type { Page } from './grids.ts';
import type { Field } from './headings.ts';
import type { Section } from './layout.ts';

export const IDENTIFIERS: readonly Field[] = ['number', 'model', 'covered', 'report'];

/** What a workbook's look says about a list's rows: struck text, identifiers that became dates, and hidden things. */
export function lookProblems(page: Page, sections: readonly Section[]): Problem[] {
  const { look } = page;
  if (!look) return [];
  const marks = new Map(look.marks.map((mark) => [`${mark.line}:${mark.index}`, mark]));
  const spots: { line: number; column: number }[] = [];
  const problems: Problem[] = [];
  for (const { positions, rows } of sections) {
    const read = (Object.entries(positions) as [Field, number][]).filter(([field]) => field !== 'remark');
    for (const row of rows) {
      let struck = false;
      for (const [field, index] of read) {
        const mark = marks.get(`${row.line}:${index}`);
        if (row.cells[index]) spots.push({ line: row.line, column: index + 1 });
        if (mark?.uncalculated) problems.push(errorInCell(page, row, index, say('tables.uncalculated')));
        if (mark?.struck === 'part') problems.push(asWarning(errorInCell(page, row, index, say('tables.struckPart'))));
        if (mark?.struck === 'whole' && !struck) problems.push(errorInCell(page, row, index, say('lists.struck')));
        struck ||= mark?.struck === 'whole';
        if (mark?.taken && IDENTIFIERS.includes(field)) {
          problems.push(errorInCell(page, row, index, say(`tables.takenAs.${mark.taken}`, { text: mark.text })));
        }
      }
    }
  }
  return problems.concat(hiddenProblems(page, look, spots));
}
