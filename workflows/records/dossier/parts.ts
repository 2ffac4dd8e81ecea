import { fold } from '../../base/text/fold.ts';
import type { Part, SpecificationItem } from '../outline/index.ts';
import type { ItemValue, Recorded, Records } from './dossier.ts';

type Described = Pick<Records, 'specification' | 'consistency'>;

function shows({ words }: Part, value: Recorded | null): boolean {
  if (value?.kind === 'amount') return value.parts.some((part) => part.n !== 0n);
  return value?.kind === 'text' && (!words.length || words.some((word) => fold(value.text).includes(fold(word))));
}

/** The design value or finding that shows a model to have the part, if any does. The main model's name is empty. */
export function signOfPart(
  part: Part,
  { specification, consistency }: Described,
  items: readonly SpecificationItem[] = part.items,
  model = '',
): ItemValue | undefined {
  const isSign = (row: ItemValue): boolean => row.model === model && items.includes(row.item) && shows(part, row.value);
  return specification.find(isSign) ?? consistency.find((row) => !row.struck && isSign(row));
}

/** The design value that denies the part. There is none while one of `items` is not filled in, or shows the part. */
export function denialOfPart(
  part: Part,
  records: Described,
  items: readonly SpecificationItem[],
  model = '',
): ItemValue | undefined {
  const designs = items.map((item) => records.specification.find((row) => row.item === item && row.model === model));
  return designs.every(Boolean) && !signOfPart(part, records, items, model) ? designs[0] : undefined;
}

/** The design value that shows a model to lack a part which defines the outline. */
export function missingPart(part: Part, records: Described, model = ''): ItemValue | undefined {
  return part.required ? part.items.map((item) => denialOfPart(part, records, [item], model)).find(Boolean) : undefined;
}
