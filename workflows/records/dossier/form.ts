import { say } from '../../base/messages/index.ts';
import { fold, nearest } from '../../base/text/fold.ts';
import { Agreement } from './context.ts';
import type { ItemNames } from './item-names.ts';
import type { RowReader } from './row.ts';

/**
 * The rows of a 项目/内容 table, by item. An item that is one character from a missing one is an error. Any other
 * strange item is the station's own addition: it is passed over with a warning.
 */
export function readForm(rows: readonly RowReader[], names: ItemNames<readonly string[]>): Map<string, RowReader> {
  const form = new Map<string, RowReader>();
  const agreement = new Agreement();
  const strange: RowReader[] = [];
  for (const row of rows) {
    const item = names.find(row.raw('项目'))?.[0];
    if (!item) strange.push(row);
    else {
      agreement.check(row, [item], { value: fold(row.raw('内容')) || null, cell: row.cell('内容') });
      if (!form.get(item)?.raw('内容')) form.set(item, row);
    }
  }
  const unfilled = names.names.filter((item) => !form.get(item)?.raw('内容'));
  for (const row of strange.filter((each) => each.raw('内容'))) {
    const name = row.raw('项目');
    const slip = names.slipFor(name);
    const suggestion = nearest(name, unfilled);
    if (!name) row.error('项目', say('dossier.needed', { column: '项目' }));
    else if (slip && unfilled.includes(slip)) row.error('项目', say('dossier.misspelt', { name, suggestion: slip }));
    else if (suggestion) row.warn('项目', say('dossier.passedOver', { name, suggestion }));
    else if (!['备注', '序号'].includes(fold(name))) row.warn('项目', say('office.unreadItem'));
  }
  return form;
}
