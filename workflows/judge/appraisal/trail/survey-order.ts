// A series that comes from a survey runs through the users in the order of the file, which can tell who gave an answer.
// A report prints such a series, so every edition shows it in the order of its values.

import { compare } from '../../../base/quantities/index.ts';
import { byText } from '../../../base/text/group.ts';
import { type Expression, isReal, type Scalar, Series, Unknown, type Value } from '../../../records/outline/index.ts';
import { namesBehind } from '../../checks/behind.ts';

export function restsOnSurvey(node: Expression): boolean {
  return namesBehind(node).some(({ kind, name }) => kind === 'answers' || (kind === 'fact' && name === '区域'));
}

const byWord = byText((item: Scalar) => (item instanceof Unknown ? '' : String(item)));

function highestFirst(a: Scalar, b: Scalar): number {
  if (isReal(a) && isReal(b)) return compare(b, a);
  return Number(isReal(b)) - Number(isReal(a)) || byWord(a, b);
}

/**
 * Sorts the value of `node` if it is a series from the survey, and gives any other value as it is. A series that goes with
 * `keys` position by position is sorted by them, so that the two still pair.
 */
export function withoutUserOrder(node: Expression, value: Value, keys: Value = value): Value {
  if (!(value instanceof Series) || !(keys instanceof Series) || !restsOnSurvey(node)) return value;
  const entries = value.items
    .map((item, at) => ({ item, key: keys.items[at] ?? item, group: value.groups[at] ?? '' }))
    .sort(byText(({ group }) => group))
    .sort((a, b) => highestFirst(a.key, b.key));
  return new Series(
    entries.map(({ item }) => item),
    entries.map(({ group }) => group),
    value.lacks,
  );
}
