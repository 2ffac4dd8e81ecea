import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { MODEL_ITEMS } from '../outline/index.ts';
import type { Context } from './context.ts';
import { comparable, readItemValue } from './design-values.ts';
import type { Change, ItemValue, Recorded } from './dossier.ts';
import { ItemColumn, NONE, showValue } from './values.ts';

const REASON_SPELLINGS = { 自主变更: '自主', 企业自主: '自主', 法律法规: '法规', 法规要求: '法规' } as const;

export function readChanges(context: Context, specification: readonly ItemValue[]): Change[] {
  const names = context.names.specification;
  const items = new ItemColumn(names);
  return context.rows('changes').flatMap((row) => {
    const date = row.needed('日期', row.day('日期'));
    const reason = row.needed('原因', row.choice('原因', ['自主', '法规'], REASON_SPELLINGS));
    const typed = row.text('项目');
    const listed = typed === '' || items.peek(typed).item !== undefined;
    const ofModel = MODEL_ITEMS.includes(fold(typed));
    // What the table does not list is the producer's own affair, so a misspelt item must not pass for that.
    const like = (name: string): boolean => fold(name).includes(fold(typed)) || fold(typed).includes(fold(name));
    const foreign = !listed && (ofModel || (!names.slipFor(typed) && !names.names.some(like)));
    if (foreign && !ofModel) row.warn('项目', say('dossier.unlistedChange', { name: typed }));
    const item = foreign ? null : items.next(row);
    if (!row.raw('变更后')) row.error('变更后', say('dossier.needed', { column: '变更后' }));
    const free: Recorded = row.blank('变更后') ? NONE : { kind: 'text', text: row.text('变更后') };
    const value = item ? readItemValue(row, '变更后', item, items.unit) : foreign && free;
    if (!date || !reason || !value) return [];

    const design = specification.find((each) => each.item === item && !each.model)?.value;
    const limited = context.outline.changes.some((rule) => rule.item === item && rule.allowed);
    if (item && design && limited && !comparable(design, value)) {
      const words = { name: item.name, text: row.raw('变更后'), design: showValue(design, item.unit) };
      row.error('变更后', say('dossier.notComparable', words));
    }
    const name = item?.name ?? typed;
    const cell = row.cell('变更后');
    return [{ date, name, item, value, ofModel: item?.namesModel ?? ofModel, forcedByLaw: reason === '法规', cell }];
  });
}
