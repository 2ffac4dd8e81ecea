import { say, type Text } from '../../base/messages/index.ts';
import { compare, type Fraction, holds, toPlain } from '../../base/quantities/index.ts';
import { missingPart, type Recorded, sameValue, showValue } from '../../records/dossier/index.ts';
import { constantBounds, type CoverageRule } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { designOf } from './consistency.ts';
import { finding, lacking } from './finding.ts';
import { showLimit } from './limits.ts';
import type { RowSelection } from './selection.ts';

function meets(test: CoverageRule['test'], own: Recorded, main: Recorded): boolean {
  if (test === 'same') return sameValue(own, main);
  if (own.kind !== 'amount' || main.kind !== 'amount') return false;
  if (typeof test !== 'string' && !('shares' in test))
    return [...own.parts, ...main.parts].every((part) => holds(part, constantBounds(test)));
  const isWithin = (part: Fraction, ofMain: Fraction): boolean =>
    typeof test === 'string'
      ? (test === 'at-most-main' ? 1 : -1) * compare(part, ofMain) <= 0
      : holds(part, { min: ofMain.mul(test.shares[0]), max: ofMain.mul(test.shares[1]), strict: false });
  return (
    own.parts.length === main.parts.length &&
    own.parts.every((part, index) => isWithin(part, main.parts[index] ?? part))
  );
}

function requirementOf(test: CoverageRule['test'], { unit }: CoverageRule['item']): Text {
  if (typeof test === 'string') return say(`requirement.${test}`);
  if (!('shares' in test)) return say('requirement.bothWithin', { limit: showLimit(test, constantBounds(test), unit) });
  const [least = '', most = ''] = test.shares.map((share) => toPlain(share.mul(100)));
  return say('requirement.sharesOfMain', { least, most });
}

/** A model without a part that defines the outline is outside it, whatever it shares with the main model. */
function partFindings({ outline, dossier, model }: RowSelection): Finding[] {
  return outline.parts.flatMap((part) => {
    const missing = missingPart(part, dossier, model);
    if (!missing) return [];
    const { name, clause } = part;
    return finding(
      { kind: 'coverage', clause, item: name, requirement: say('requirement.part') },
      { outcome: 'fail', observed: '/', notes: [say('miss.part', { item: missing.item.name })], cells: [missing.cell] },
    );
  });
}

function ruleFindings(selection: RowSelection): Finding[] {
  return selection.outline.coverage.map(({ item, clause, test }) => {
    const { name, unit } = item;
    const requirement = requirementOf(test, item);
    const subject = { kind: 'coverage', clause, item: name, requirement } as const;
    const [own, main] = [designOf(selection, item, selection.model), designOf(selection, item, '')];
    if (!own?.value || !main?.value) return finding(subject, lacking([say('lack.designValue', { name })]));
    const met = meets(test, own.value, main.value);
    return finding(subject, {
      outcome: met ? 'pass' : 'fail',
      observed: say('observed.besideMain', { own: showValue(own.value, unit), main: showValue(main.value, unit) }),
      notes: met ? [] : [say('miss.notCoverable')],
      cells: [own.cell, main.cell],
    });
  });
}

/** Judges whether the selection's model may be covered by the main one at all. */
export function coverageFindings(selection: RowSelection): Finding[] {
  return [...partFindings(selection), ...ruleFindings(selection)];
}
