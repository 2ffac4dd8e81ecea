import { say } from '../../base/messages/index.ts';
import { fromDecimal, showAgainst, withUnit } from '../../base/quantities/index.ts';
import type { Requirement, Scope, Stage } from '../../records/outline/index.ts';
import { assess, ends, EVERY_INDICATOR, isLowerBound, Unknown } from '../../records/outline/index.ts';
import type { Finding } from '../results/index.ts';
import { namesBehind, readingsBehind, restsOnFaults } from './behind.ts';
import type { Examination } from './examination.ts';
import { finding, restingOn, voided } from './finding.ts';
import { figureOf, missedBy, showLimit } from './limits.ts';
import { isPooled, missingFromPool, onEachSample, testedCount } from './samples.ts';

export function requirementsOf({ selection }: Examination, stage: Stage, role: Requirement['role']): Requirement[] {
  return selection.outline.requirements.filter((each) => each.stage === stage && each.role === role);
}

function figureFinding(requirement: Requirement, examination: Examination, scope: Scope): Finding {
  const { name, role, unit, formula } = requirement;
  const assessment = assess(requirement, scope);
  const judged = requirement.limits.some(({ limit }) => limit);
  const subject = {
    kind: judged ? role : ('figure' as const),
    clause: requirement.clause,
    item: name,
    requirement: '/',
  };
  if (!assessment || assessment instanceof Unknown) {
    const figure = figureOf(null, null, null, unit);
    return finding(
      subject,
      assessment
        ? { outcome: 'incomplete', notes: [...assessment.lacks], figure }
        : { outcome: 'not-applicable', figure },
    );
  }

  const { rule, passes } = assessment;
  const known = <T>(part: T | Unknown): T | null => (part instanceof Unknown ? null : part);
  const [value, compared, bounds] = [known(assessment.value), known(assessment.compared), known(assessment.bounds)];
  const shown = compared && showAgainst(compared, unit, bounds, rule.decimals);
  const figure = figureOf(value, shown, bounds, unit);
  const own = scope === examination.scope;
  const derivation = own && value && examination.options.explain?.(requirement, examination);
  if (derivation) figure.derivation = derivation;

  const limitRoots = rule.limit ? ends(rule.limit) : [];
  const roots = own ? [formula.root, ...limitRoots] : limitRoots;
  const subjects = [name, ...roots.flatMap(namesBehind).map((binding) => binding.name)];
  if (role === 'indicator' && rule.limit) subjects.push(EVERY_INDICATOR);
  // From the figure as shown, so that the two add up for a reader.
  const missed = shown && bounds ? missedBy(fromDecimal(shown).mul(unit.factor), bounds, unit) : [];
  const required =
    rule.limit && assessment.bounds ? showLimit(rule.limit, assessment.bounds, unit) : say('requirement.reported');
  return finding(
    { ...subject, kind: rule.limit ? role : 'figure', clause: rule.clause, requirement: required },
    {
      outcome: passes === true ? 'pass' : passes === false && role === 'indicator' ? 'fail' : 'incomplete',
      observed: shown && (value && isLowerBound(value) ? '≥ ' : '') + withUnit(shown, unit),
      notes: passes instanceof Unknown ? [...passes.lacks] : missed,
      cells: examination.cellsBehind(roots),
      interpretations: restingOn(examination.selection.outline, ...subjects),
      figure,
    },
  );
}

/** Whether the figure, its limit or the choice of its band rests on what one sample did. */
function isOfSample(requirement: Requirement): boolean {
  return readingsBehind(requirement).length > 0 || restsOnFaults(requirement);
}

/**
 * A figure against its limit. Only an indicator can fail: a condition or a least production that is missed is
 * something to put right. `reported` is given when the figure is an accepted report's.
 */
export function requirementFinding(requirement: Requirement, examination: Examination, reported?: Scope): Finding {
  if (reported) return figureFinding(requirement, examination, reported);
  const judge = (each: Examination): Finding => figureFinding(requirement, each, each.scope);
  if (testedCount(examination) < 2 || !isOfSample(requirement)) return judge(examination);
  if (!isPooled(requirement, examination)) return onEachSample(examination, judge);
  const [missing] = missingFromPool(requirement.formula.root, examination);
  return missing ? voided(judge(examination), missing) : judge(examination);
}
