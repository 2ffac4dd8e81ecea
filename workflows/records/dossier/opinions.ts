import { isNotApplicable } from '../tables/cells/index.ts';
import { Agreement, type Context } from './context.ts';
import type { Inspection, Verdict, Vote } from './dossier.ts';
import type { RowReader } from './row.ts';

export function readVotes(context: Context): Vote[] {
  return context.rows('innovation').flatMap((row) => {
    const reviewer = row.blank('评审人') ? '' : row.text('评审人');
    const value = row.yesNo('具有创新性', ['是', '否', '弃权']);
    return reviewer || value
      ? [{ reviewer, value, ...context.dated(row), sample: null, cell: row.cell('具有创新性') }]
      : [];
  });
}

export function readVerdict(row: RowReader): Verdict | null {
  return isNotApplicable(row.raw('结果')) ? '不适用' : row.yesNo('结果', ['符合', '不符合', '不适用']);
}

export function readInspections(context: Context): Inspection[] {
  const { clauses } = context.names;
  const agreement = new Agreement();
  return context.rows('safety').flatMap((row) => {
    const typed = row.needed('条款', row.raw('条款'));
    const clause = typed && (clauses.find(typed) ?? row.error('条款', clauses.unknown(typed)));
    const entry = { ...context.dated(row), value: readVerdict(row), cell: row.cell('结果') };
    if (!clause || !entry.value) return [];
    agreement.check(row, [clause.clause, entry.date, entry.sample], entry);
    return [{ ...entry, clause, note: row.blank('说明') ? '' : row.text('说明') }];
  });
}
