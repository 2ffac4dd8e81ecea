import { groupBy } from '../../../base/text/group.ts';
import { type Dossier, provinceOf, redactor, withoutTelephones } from '../../../records/dossier/index.ts';
import type { Work } from '../../results/index.ts';
import type { DecidedRow } from '../decisions.ts';

export function workOf(dossier: Dossier, rows: readonly DecidedRow[]): Work {
  const [{ application, users }, redact] = [dossier, redactor(dossier)];
  const item = (name: string): string => application.items.get(name)?.value ?? '';
  const dated = rows.filter(({ decision, record }) => decision.status === 'counted' && record.date);
  const days = [...groupBy(dated, ({ stage }) => stage)].map(([stage, own]) => [
    stage,
    [...new Set(own.map(({ record }) => record.date))].sort(),
  ]);
  return {
    place: withoutTelephones(redact(item('试验地点'))),
    lead: withoutTelephones(item('项目负责人')),
    creditCode: item('统一社会信用代码'),
    days: Object.fromEntries(days),
    regions: [...new Set(users.flatMap(({ region }) => provinceOf(region) ?? []))].sort(),
  };
}
