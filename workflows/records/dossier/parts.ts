import { fold } from '../../base/text/fold.ts';
import type { Part, SpecificationItem } from '../outline/index.ts';
import type { ItemValue, Recorded, Records } from './dossier.ts';

type Described = Pick<Records, 'specification' | 'consistency'>;

function shows({ words }: Part, value: Recorded | null): boolean {
  if (value?.kind === 'amount') return value.parts.some((part) => part.n !== 0n);
  return value?.kind === 'text' && (!words.length || words.some((word) => fold(value.text).includes(fold(word))));
}

/** The design value or finding that shows the main model to have the part, if any does. */
export function signOfPart(
  part: Part,
  { specification, consistency }: Described,
  items: readonly SpecificationItem[] = part.items,
): ItemValue | undefined {
  const isSign = ({ item, model, value }: ItemValue): boolean => !model && items.includes(item) && shows(part, value);
  return specification.find(isSign) ?? consistency.find((row) => !row.struck && isSign(row));
}

/** The design value that denies the part. There is none while one of `items` is not filled in, or shows the part. */
export function denialOfPart(
  part: Part,
  records: Described,
  items: readonly SpecificationItem[],
): ItemValue | undefined {
  const designs = items.map((item) => records.specification.find((row) => row.item === item && !row.model));
  return designs.every(Boolean) && !signOfPart(part, records, items) ? designs[0] : undefined;
}
