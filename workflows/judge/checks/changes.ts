import { say } from '../../base/messages/index.ts';
import { NO_UNIT } from '../../base/quantities/index.ts';
import { type Change, type Dossier, showValue } from '../../records/dossier/index.ts';
import type { Outline } from '../../records/outline/index.ts';
import type { ProductChange } from '../results/index.ts';
import { designOf } from './consistency.ts';
import { difference, showTolerance } from './tolerance.ts';

/** Measured from the certified design value, never from the last change, so that small steps cannot add up unseen. */
export function judgeChange(
  { date, name, item, value, ofModel, forcedByLaw, cell }: Change,
  dossier: Dossier,
  outline: Outline,
): ProductChange {
  const unit = item?.unit ?? NO_UNIT;
  const certified = item && designOf({ dossier }, item, '')?.value;
  const rule = outline.changes.find((each) => each.item === item);
  const within = !ofModel && (!rule || (certified && !difference(certified, value, rule.allowed, unit)));
  const { tests = [], allowedIfTested } = rule ?? {};
  const isTestable =
    !within &&
    !ofModel &&
    tests.length > 0 &&
    (!allowedIfTested || (certified && !difference(certified, value, allowedIfTested, unit)));
  const listed = rule?.allowed
    ? showTolerance(rule.allowed)
    : say(rule || ofModel ? 'requirement.noChange' : 'requirement.unlisted');
  const names = tests.map((test) => test.name);
  const hasTable = outline.changes.length > 0;
  return {
    date,
    item: name,
    certified: certified ? showValue(certified, unit) : ofModel ? dossier.application.model : '—',
    changedTo: showValue(value, unit),
    forcedByLaw,
    clause: rule?.clause ?? null,
    allowed: !hasTable
      ? say('requirement.noChangeTable')
      : isTestable
        ? say('requirement.afterTests', { names })
        : listed,
    outcome: !hasTable ? 'confirm' : within ? 'self' : forcedByLaw || isTestable ? 'confirm' : 'reappraise',
    ...(isTestable && { tests: names }),
    confirmedOn: null,
    cell,
  };
}
