import { say } from '../../base/messages/index.ts';
import { meanings, NO_UNIT } from '../../base/quantities/index.ts';
import { fold } from '../../base/text/fold.ts';
import { FAULT_LEVELS, FAULT_SOURCES } from '../outline/index.ts';
import type { Context } from './context.ts';
import type { Fault } from './dossier.ts';
import { isStruck } from './struck.ts';
import { readValue } from './values.ts';

export const REPAIR_TIME = { name: '排除时间', type: '数值', unit: meanings('min')[0] ?? NO_UNIT } as const;
const LEVEL_SPELLINGS = Object.fromEntries(FAULT_LEVELS.map((level) => [`${level}故障`, level]));

function faultRows(context: Context): Fault[] | null {
  if (!context.tables.faults) return null;
  return context.rows('faults').map((row) => {
    const repair = readValue(row, '排除时间', REPAIR_TIME, row.raw('单位'), 'single');
    if (repair?.kind === 'amount' && repair.parts.some((part) => part.compare(0) <= 0)) {
      row.error(
        '排除时间',
        say('dossier.impossible', { name: '排除时间', text: row.raw('排除时间'), possible: '> 0' }),
      );
    }
    return {
      ...context.dated(row),
      source: { value: row.choice('来源', FAULT_SOURCES), cell: row.cell('来源') },
      level: { value: row.choice('级别', FAULT_LEVELS, LEVEL_SPELLINGS), cell: row.cell('级别') },
      repair: { value: repair, cell: row.cell('排除时间') },
      description: row.blank('描述') ? '' : row.text('描述'),
    };
  });
}

/** Paper survey forms have a column for a fault's level. A grave fault that stands only there would go unjudged. */
function refuseStrayFaults(context: Context, faults: readonly Fault[]): void {
  for (const row of [...context.rows('survey'), ...context.rows('faults')]) {
    if (isStruck(row)) continue;
    for (const [position, { key, header }] of row.table.columns.entries()) {
      const level = /^(严重|致命)(故障)?$/.exec(fold(row.raw(position)))?.[1];
      if (!level || key === '描述' || key === '作废' || context.names.questions.find(header)) continue;
      if (!faults.some((fault) => fault.level.value === level))
        row.error(position, say('dossier.strayFault', { column: header, level }));
    }
  }
}

export function readFaults(context: Context): Fault[] | null {
  const faults = faultRows(context);
  refuseStrayFaults(context, faults ?? []);
  return faults;
}
