import { say } from '../../base/messages/index.ts';
import { type Bounds, isEmpty, meets, type Real, roundSafely } from '../../base/quantities/index.ts';
import { gapIn } from './bands.ts';
import type { Scope } from './formula/evaluate.ts';
import { isLowerBound } from './formula/functions.ts';
import type { Limit } from './formula/syntax.ts';
import { Unknown } from './formula/values.ts';
import type { LimitRule, Requirement, Rule } from './outline.ts';

/** The first rule that applies. It is unknown as soon as an earlier one might. */
export function applicable<R extends Rule>(rules: readonly R[], scope: Scope): R | Unknown | null {
  for (const rule of rules) {
    const applies = scope.truth(rule.when);
    if (applies) return applies instanceof Unknown ? applies : rule;
  }
  return null;
}

/** The row that holds the figure's limit for this machine. Null when nothing is asked of it. */
export function limitFor({ name, limits, needsBand }: Requirement, scope: Scope): LimitRule | Unknown | null {
  const rule = applicable(limits, scope) ?? gapIn(name, limits, scope, needsBand);
  return rule && !(rule instanceof Unknown) && rule.exempt ? null : rule;
}

export interface Assessment {
  rule: LimitRule;
  /** Null for a figure that is only reported. */
  bounds: Bounds | Unknown | null;
  value: Real | Unknown;
  /** The value as it meets the limit: rounded first under 修约值比较法. */
  compared: Real | Unknown;
  passes: boolean | Unknown;
}

/** A limit that nothing could meet is the outline's fault, and fails no machine. */
function boundsOf(limit: Limit, scope: Scope): Bounds | Unknown {
  const bounds = scope.bounds(limit);
  return bounds instanceof Unknown || !isEmpty(bounds)
    ? bounds
    : new Unknown(say('lack.emptyLimit', { limit: limit.source }));
}

/** Holds a figure to the limit that applies; null when none does. */
export function assess(requirement: Requirement, scope: Scope): Assessment | Unknown | null {
  const rule = limitFor(requirement, scope);
  if (!rule || rule instanceof Unknown) return rule;
  const value = scope.defined(requirement) as Real | Unknown;
  const bounds = rule.limit && boundsOf(rule.limit, scope);
  const compared = rule.roundTo && !(value instanceof Unknown) ? roundSafely(value, rule.roundTo) : value;
  const lacks = [compared, bounds].flatMap((part) => (part instanceof Unknown ? part.lacks : []));
  const met = lacks.length ? new Unknown(...lacks) : !bounds || meets(compared as Real, bounds as Bounds);
  const passes =
    met ??
    new Unknown(
      say(isLowerBound(value as Real) ? 'lack.runTooShort' : 'lack.undecided', { formula: requirement.name }),
    );
  return { rule, bounds, value, compared, passes };
}
