import { say } from '../../../base/messages/index.ts';
import { fold } from '../../../base/text/fold.ts';
import { children, type Expression } from './syntax.ts';
import { itemsOf, Series, type Value } from './values.ts';

/**
 * Regions are free text, so a test such as `区域 = "丘陵区"` would pass over users who wrote it another way. Its result
 * is not whole unless someone is from a region that it names, and nobody's region is a longer or shorter form of one.
 */
export function heldToRegions(node: Expression, operands: readonly Value[], result: Value): Value {
  const at = children(node).findIndex(
    (each) => each.kind === 'name' && each.binding?.kind === 'fact' && each.binding.name === '区域',
  );
  const named = operands.filter((each) => typeof each === 'string');
  if (at < 0 || !named.length || !(result instanceof Series)) return result;
  const wanted = named.map(fold);
  const regions = itemsOf(operands[at] ?? false).flatMap((each) => (typeof each === 'string' ? fold(each) : []));
  const isNear = (region: string): boolean =>
    !wanted.includes(region) && wanted.some((word) => word.includes(region) || region.includes(word));
  if (regions.some((region) => wanted.includes(region)) && !regions.some(isNear)) return result;
  return new Series(result.items, result.groups, [...result.lacks, say('lack.namedRegion', { named })], result.origin);
}
