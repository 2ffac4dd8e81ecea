import { groupBy } from '../../../base/text/group.ts';
import { type Dossier, provinceOf, redactor, withoutLongNumbers } from '../../../records/dossier/index.ts';
import type { Work } from '../../results/index.ts';
import type { DecidedRow } from '../decisions.ts';

export function workOf(dossier: Dossier, rows: readonly DecidedRow[]): Work {
  const { application, users } = dossier;
  const item = (name: string): string => application.items.get(name)?.value ?? '';
  const dated = rows.filter(({ decision, record }) => decision.status === 'counted' && record.date);
  const days = [...groupBy(dated, ({ stage }) => stage)].map(([stage, own]) => [
    stage,
    [...new Set(own.map(({ record }) => record.date))].sort(),
  ]);
  return {
    place: item('试验地点') && withoutLongNumbers(redactor(dossier)(item('试验地点'))),
    lead: withoutLongNumbers(item('项目负责人')),
    creditCode: item('统一社会信用代码'),
    days: Object.fromEntries(days),
    regions: [...new Set(users.flatMap(({ region }) => provinceOf(region) ?? []))].sort(),
  };
}
