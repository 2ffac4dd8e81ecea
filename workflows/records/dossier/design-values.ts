import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { sameWord, type SpecificationItem } from '../outline/index.ts';
import type { Expected } from '../tables/cells/index.ts';
import { Agreement, type Context } from './context.ts';
import type { ItemValue, Recorded } from './dossier.ts';
import { remembering } from './remembered.ts';
import type { RowReader } from './row.ts';
import { checkChoice, isAbsent, ItemColumn, readValue } from './values.ts';

const EXPECTED: Record<SpecificationItem['type'], Expected> = {
  文字: 'any',
  整数: 'single',
  数值: 'any',
  范围: 'any',
  尺寸: 'size',
  列表: 'any',
};

/** The order of several words says nothing, so they are put in the outline's. Any that it does not list come last. */
function inListedOrder(text: string, { choices }: SpecificationItem): string[] {
  const words = text
    .normalize('NFKC')
    .split(/[\s/、,;。]+/)
    .filter(Boolean);
  const listed = choices.filter((choice) => words.some((word) => sameWord(choice, word)));
  return [...listed, ...words.filter((word) => !choices.some((choice) => sameWord(choice, word)))];
}

/** Gives each word of a value that may list several. Any other value is its own only word. */
export function wordsOf(value: Recorded, { several }: SpecificationItem): Recorded[] {
  return several && value.kind === 'text' ? value.text.split('、').map((text) => ({ kind: 'text', text })) : [value];
}

/** A value of one of the specification's items: a design value, a finding or a change. */
export function readItemValue(
  row: RowReader,
  column: string,
  item: SpecificationItem,
  unit: string,
  text = row.raw(column),
): Recorded | null {
  const { name, type } = item;
  if (type === '文字' && isAbsent(text)) return { kind: 'none', word: text };
  const value = readValue(row, column, item, unit, EXPECTED[type], {
    text,
    bounds: type === '数值' || type === '范围',
  });
  if (value?.kind === 'text' && item.several) return { kind: 'text', text: inListedOrder(value.text, item).join('、') };
  if (value?.kind !== 'amount') return value;
  const positive = item.essential || type === '尺寸';
  if (type === '尺寸' && value.parts.length !== 3) return row.error(column, say('dossier.threeSides', { name, text }));
  if (value.parts.some((part) => (part.s < 0n && item.unit.text !== '℃') || (positive && part.n === 0n))) {
    return row.error(column, say('dossier.impossible', { name, text, possible: positive ? '> 0' : '≥ 0' }));
  }
  return value;
}

export function readWholeCell(row: RowReader, column: string, item: SpecificationItem, unit: string): Recorded | null {
  return remembering(row, item, unit, () => readItemValue(row, column, item, unit))(column);
}

/** Words that put a value off until later. Two of them would agree with each other, and show nothing. */
const PUT_OFF = /^(?:待[查定测检核补填确].{0,2}|未[查定测检核填].{0,2}|不详|未知|略|\?+|[详参]?见.{1,6}|tbd)。?$/;

export function isPutOff(text: string): boolean {
  return PUT_OFF.test(fold(text));
}

export function readSpecification(context: Context): ItemValue[] {
  const items = new ItemColumn(context.names.specification);
  const agreement = new Agreement();
  return context.rows('specification').flatMap((row) => {
    const item = items.next(row);
    const model = context.model(row);
    if (!item || model === null) return [];
    const value = readWholeCell(row, '设计值', item, items.unit);
    const entry = { item, model, value, cell: row.cell('设计值') };
    agreement.check(row, [item.name, model], entry);
    if (value?.kind === 'text' && isPutOff(value.text))
      row.error('设计值', say('dossier.putOff', { name: item.name, text: value.text }));
    else for (const word of value ? wordsOf(value, item) : []) checkChoice(row, '设计值', item.choices, word);
    return value ? [entry] : [];
  });
}

/** Whether two amounts can be set side by side. A range or a list cannot be held against one figure. */
export function comparable(design: Recorded, other: Recorded): boolean {
  if (design.kind !== 'amount' || other.kind !== 'amount') return true;
  return design.shape === other.shape && (!other.bound || other.bound === design.bound);
}
