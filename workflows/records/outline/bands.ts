import { say } from '../../base/messages/index.ts';
import type { Scope } from './formula/evaluate.ts';
import { bindingsBehind, type Expression, type Formula } from './formula/syntax.ts';
import { Unknown } from './formula/values.ts';
import type { Rule } from './outline.ts';

/** The parts of a condition that are joined by `and`. */
function partsOf({ source, root }: Formula): { node: Expression; text: string }[] {
  if (root.kind !== 'binary' || root.operator !== 'and') {
    return [{ node: root, text: source.slice(root.start, root.end).replace(/[\s()]/g, '') }];
  }
  return [root.left, root.right].flatMap((side) => partsOf({ source, root: side }));
}

/**
 * Says why it is a gap that none of an item's rows applies; null when the item is simply not for this machine.
 *
 * A single row says to which machines the item applies. Several rows share the machines out among them, so a machine
 * that none takes has been forgotten. That is not so when each row is for other variants, or when it misses a
 * condition that all the rows have in common. Where a row is `needed`, every machine without one is a gap.
 */
export function gapIn(
  name: string,
  rules: readonly Pick<Rule, 'when'>[],
  scope: Scope,
  needed = false,
): Unknown | null {
  const conditions = rules.flatMap(({ when }) => when ?? []);
  const isCommon = (text: string): boolean =>
    conditions.every((each) => partsOf(each).some((part) => part.text === text));
  const isForOthers = (when: Formula): boolean =>
    partsOf(when).some(
      ({ node, text }) =>
        scope.evaluate(node, when.source) === false &&
        (isCommon(text) || bindingsBehind([node]).every(({ kind }) => kind === 'variant')),
    );
  if (!needed && (conditions.length < 2 || conditions.every(isForOthers))) return null;
  return new Unknown(say('lack.noBand', { name, conditions: conditions.map(({ source }) => source) }));
}
