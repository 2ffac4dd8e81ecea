import { asWarning, type Problem, say } from '../../../base/messages/index.ts';
import { errorAt } from '../grid.ts';
import type { Origin } from '../sources.ts';
import type { Spot } from '../table.ts';
import { covers } from './references.ts';
import type { Sheet } from './sheet.ts';

/** What counts although the sheet does not show it. `read` are the filled cells that were taken as records. */
export function hiddenProblems(origin: Origin, sheet: Sheet, read: readonly Spot[]): Problem[] {
  const warnings = new Map<string, Problem>();
  const warn = (
    id: string,
    key: 'hiddenSheet' | 'hiddenRow' | 'hiddenColumn' | 'hiddenCell' | 'struckByRule',
    line: number,
    column?: number,
  ): void => {
    const warning = { ...asWarning(errorAt(origin, line, say(`tables.${key}`))), ...(column && { column }) };
    if (!warnings.has(key + id)) warnings.set(key + id, warning);
  };
  const invisible = new Set(sheet.marks.flatMap((mark) => (mark.invisible ? `${mark.line}:${mark.index + 1}` : [])));
  if (sheet.hidden) warn('', 'hiddenSheet', 1);
  for (const { line, column } of read) {
    if (sheet.hiddenLines.has(line)) warn(`${line}`, 'hiddenRow', line);
    if (sheet.hiddenColumns.has(column - 1)) warn(`${column}`, 'hiddenColumn', line, column);
    if (invisible.has(`${line}:${column}`)) warn(`${line}:${column}`, 'hiddenCell', line, column);
  }
  const ruled = read.find(({ line, column }) => sheet.struckByRule.some((range) => covers(range, line, column - 1)));
  if (ruled) warn('', 'struckByRule', ruled.line, ruled.column);
  return [...warnings.values()];
}
