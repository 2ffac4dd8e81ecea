import type { Finding } from '../../judge/results/index.ts';
import type { Block } from '../content.ts';
import { chinese, zh } from '../wording.ts';
import { type Column, dataTable } from './tables.ts';

/** A report is public, and a user's region may be as exact as an address. */
const WITHHELD = 'method.groupNames';

/** Lists how each figure was worked out, where its formula uses a method that a reader cannot be taken to know. */
export function methodsTable(stage: string, findings: Finding[]): Block[] {
  const rows = findings.flatMap(({ item, figure }) => {
    const steps = figure?.derivation?.steps ?? [];
    const methods = steps.flatMap(({ methods = [] }) =>
      methods.filter((each) => typeof each === 'string' || each.key !== WITHHELD).map(chinese),
    );
    if (methods.length === 0) return [];
    const working = steps.map(({ name, formula, result }) => `${name} = ${formula} = ${result}`);
    return [[chinese(item), [...new Set([...working, ...methods])].join('\n')]];
  });
  const columns: Column[] = [
    [zh('pdf.head.item'), 18],
    [zh('method.head'), 82, 'left'],
  ];
  return rows.length > 0 ? [dataTable(zh('method.title', { stage }), columns, rows)] : [];
}
