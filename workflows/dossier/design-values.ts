import { say } from '../messages/message.ts';
import type { SpecificationItem } from '../outline/outline.ts';
import { toNumber } from '../quantities/decimal.ts';
import type { Expected } from '../tables/cells/index.ts';
import { fold } from '../text/fold.ts';
import { Agreement, type Context } from './context.ts';
import type { Change, Dated, ItemValue, Recorded } from './dossier.ts';
import { remembering } from './remembered.ts';
import type { RowReader } from './row.ts';
import { ItemColumn, NONE, readValue, sameValue, showValue } from './values.ts';

const EXPECTED: Record<SpecificationItem['type'], Expected> = {
  文字: 'any',
  整数: 'single',
  数值: 'any',
  范围: 'any',
  尺寸: 'size',
  列表: 'any',
};

function readItemValue(row: RowReader, column: string, item: SpecificationItem, unit: string): Recorded | null {
  const value = readValue(row, column, item, unit, EXPECTED[item.type]);
  if (value?.kind !== 'amount') return value;
  const [name, text] = [item.name, row.raw(column)];
  const positive = item.essential || item.type === '尺寸';
  if (item.type === '尺寸' && value.parts.length !== 3)
    return row.error(column, say('dossier.threeSides', { name, text }));
  if (value.parts.some((part) => (part.s < 0n && item.unit.text !== '℃') || (positive && part.n === 0n))) {
    return row.error(column, say('dossier.impossible', { name, text, possible: positive ? '> 0' : '≥ 0' }));
  }
  return value;
}

function readItemValues(
  context: Context,
  table: 'specification' | 'consistency',
  column: string,
  each?: (row: RowReader, entry: ItemValue) => void,
): (ItemValue & Dated)[] {
  const items = new ItemColumn(context.names.specification);
  const agreement = new Agreement();
  return context.rows(table).flatMap((row) => {
    const item = items.next(row);
    const [model, { date, sample }] = [context.model(row), context.dated(row)];
    if (!item || model === null) return [];
    const entry = {
      item,
      model,
      date,
      sample,
      value: remembering(row, item, items.unit, () => readItemValue(row, column, item, items.unit))(column),
      cell: row.cell(column),
    };
    agreement.check(row, [item.name, model, date, sample], entry);
    each?.(row, entry);
    return entry.value ? [entry] : [];
  });
}

export function readSpecification(context: Context): ItemValue[] {
  return readItemValues(context, 'specification', '设计值');
}

/** Within 10 % of ten, a hundred or a thousand times the other, either way. */
function slipped(found: Recorded | null, design: Recorded | null): boolean {
  if (found?.kind !== 'amount' || design?.kind !== 'amount') return false;
  return found.parts.some((part, index) => {
    const places = Math.abs(Math.log10(toNumber(part) / toNumber(design.parts[index] ?? part)));
    return places > 0.5 && Math.abs(places - Math.round(places)) < 0.04;
  });
}

/** Compared with the design value as text, any of these would fail a good machine. */
const OPINION = /^(?:(?:与设计值?)?不?(?:一致|相同|符合|相符)|不?合格|同[上左]|[√✓✔])$/;

export function readConsistency(context: Context, specification: readonly ItemValue[]): (ItemValue & Dated)[] {
  return readItemValues(context, 'consistency', '检查结果', (row, { item, model, value }) => {
    const design = specification.find((each) => each.item === item && each.model === model)?.value ?? null;
    if (!context.outline.consistency.some((rule) => rule.item === item)) {
      row.warn('项目', say('dossier.notChecked', { name: item.name }));
    } else if (value?.kind === 'text' && OPINION.test(fold(value.text)) && !(design && sameValue(design, value))) {
      row.error('检查结果', say('dossier.opinionNotValue', { name: item.name, text: value.text }));
    } else if (design && slipped(value, design)) {
      row.warn('检查结果', say('dossier.slipFromDesign', { name: item.name, design: showValue(design, item.unit) }));
    }
  });
}

const REASON_SPELLINGS = { 自主变更: '自主', 企业自主: '自主', 法律法规: '法规', 法规要求: '法规' } as const;

export function readChanges(context: Context): Change[] {
  const names = context.names.specification;
  const items = new ItemColumn(names);
  return context.rows('changes').flatMap((row) => {
    const date = row.needed('日期', row.day('日期'));
    const reason = row.needed('原因', row.choice('原因', ['自主', '法规'], REASON_SPELLINGS));
    const typed = row.text('项目');
    // What the table does not list is the producer's own affair, so a misspelt item must not pass for that.
    const like = (name: string): boolean => fold(name).includes(fold(typed)) || fold(typed).includes(fold(name));
    const foreign = typed !== '' && !items.peek(typed).item && !names.slipFor(typed) && !names.names.some(like);
    if (foreign) row.warn('项目', say('dossier.unlistedChange', { name: typed }));
    const item = foreign ? null : items.next(row);
    if (!row.raw('变更后')) row.error('变更后', say('dossier.needed', { column: '变更后' }));
    const free: Recorded = row.blank('变更后') ? NONE : { kind: 'text', text: row.text('变更后') };
    const value = item ? readItemValue(row, '变更后', item, items.unit) : foreign && free;
    if (!date || !reason || !value) return [];
    return [{ date, name: item?.name ?? typed, item, value, forcedByLaw: reason === '法规', cell: row.cell('变更后') }];
  });
}
