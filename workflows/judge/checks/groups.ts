import { say, type Text } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { Reading } from '../../records/outline/index.ts';

const NUMBERED = /[\d一二三四五六七八九十]/;

/**
 * Why the recorded groups are not those that 组名 names. Where the formulas pool the groups, one may carry a number in
 * place of its name, and further groups count too. Where a formula tells them apart, only the names will do.
 */
export function misnamedGroups(
  { name, groupNames, usedByGroup }: Reading,
  recorded: readonly string[],
  least: number,
): Text[] {
  if (!groupNames.length) return [];
  const names = (group: string, wanted: string): boolean =>
    usedByGroup ? group === fold(wanted) : group.includes(fold(wanted));
  const missing = groupNames.filter((wanted) => !recorded.some((group) => names(group, wanted)));
  const others = recorded.filter((group) => !groupNames.some((wanted) => names(group, wanted)));
  const standIns = usedByGroup ? 0 : others.filter((group) => NUMBERED.test(group)).length;
  // An outline may name more groups than it asks for, or fewer.
  const short = groupNames.length - missing.length + standIns < Math.min(least, groupNames.length);
  if (short) return [say('lack.namedGroups', { name, groups: missing })];
  const strange = usedByGroup && others.length > Math.max(0, least - groupNames.length);
  return strange ? [say('lack.strangeGroups', { name, groups: groupNames })] : [];
}
