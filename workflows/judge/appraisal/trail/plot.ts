import { type Bounds, inUnit, toNumber } from '../../../base/quantities/index.ts';
import { displayUnit, NUMBER } from '../../../records/outline/formula/typing.ts';
import type { Expression, Formula, Requirement, Scope, Value } from '../../../records/outline/index.ts';
import { assess, children, isReal, isStatistic, Series, Unknown } from '../../../records/outline/index.ts';
import { namesBehind } from '../../checks/behind.ts';
import type { Plot } from '../../results/index.ts';
import { restsOnSurvey } from './survey-order.ts';

interface Candidate {
  series: Formula;
  min?: Value | null;
  max?: Value | null;
}

function isNumbers(node: Expression | undefined): node is Expression {
  return node?.type?.of === 'number' && node.type.series;
}

/** Lists a formula's parts, outermost first, and goes once through each definition that it names. */
function nodesOf({ source, root }: Formula, seen = new Set<Expression>()): Formula[] {
  if (seen.has(root)) return [];
  seen.add(root);
  if (root.kind === 'name' && root.binding?.kind === 'definition')
    return nodesOf(root.binding.definition.formula, seen);
  return [{ source, root }, ...children(root).flatMap((child) => nodesOf({ source, root: child }, seen))];
}

/** A test of each point. Where the indicator must be low it counts the bad points, and the good lie on the other side. */
function pointTest({ source, root }: Formula, scope: Scope, countsBad: boolean): Candidate[] {
  const [first, ...others] = children(root);
  if (!isNumbers(first) || root.type?.of !== 'truth' || others.some((other) => other.type?.series)) return [];
  const series = { source, root: first };
  const [a, b] = others.map((other) => scope.evaluate(other, source));
  if (root.kind === 'call') return [{ series, min: a, max: b }];
  if (root.kind !== 'binary' || root.operator === '=' || root.operator === '≠') return [];
  const upper = (root.operator === '<' || root.operator === '≤') !== countsBad;
  return [upper ? { series, max: a } : { series, min: a }];
}

const nodesByRequirement = new WeakMap<Requirement, Formula[]>();
const IN_THE_POINTS_UNIT = ['mean', 'median', 'min', 'max', 'percentile', 'dbMean'];

function candidate(requirement: Requirement, scope: Scope, bounds: Bounds | null): Candidate | undefined {
  const nodes = nodesByRequirement.get(requirement) ?? nodesOf(requirement.formula);
  nodesByRequirement.set(requirement, nodes);
  const [top] = nodes;
  const summed = nodes.flatMap(({ source, root }): Candidate[] => {
    const series = children(root).find(isNumbers);
    if (root.kind !== 'call' || !(isStatistic(root.name) || root.name === 'percentile') || !series) return [];
    return [
      { series: { source, root: series }, ...(root === top?.root && IN_THE_POINTS_UNIT.includes(root.name) && bounds) },
    ];
  });
  const tested = nodes.flatMap((node) => pointTest(node, scope, Boolean(bounds?.max && !bounds.min)));
  return summed.find(({ min, max }) => min ?? max) ?? tested[0] ?? summed[0];
}

/** Sorts a survey's points by value within each question. Any other group, such as a region, would narrow down the user. */
function surveyPoints(points: Plot['points'], root: Expression): Plot['points'] {
  const questions = namesBehind(root).flatMap((input) => (input.kind === 'answers' ? input.questions : []));
  const placeOf = (group: string): number => questions.findIndex(({ name }) => name === group);
  return points
    .map(({ value, group }) => ({ value, group: placeOf(group) < 0 ? '' : group }))
    .sort((a, b) => placeOf(a.group) - placeOf(b.group) || b.value - a.value);
}

export function plotOf(requirement: Requirement, scope: Scope): Plot | null {
  const assessment = assess(requirement, scope);
  const bounds =
    !assessment || assessment instanceof Unknown || assessment.bounds instanceof Unknown ? null : assessment.bounds;
  const found = candidate(requirement, scope, bounds);
  const series = found && scope.value(found.series);
  if (!found || !(series instanceof Series)) return null;
  const { source, root } = found.series;
  const unit = displayUnit(
    root.type ?? NUMBER,
    requirement.unit.dimension.some(Boolean) || root.kind === 'binary' ? requirement.unit : undefined,
  );
  const number = (value: Value | null | undefined): number | null =>
    value && isReal(value) ? toNumber(inUnit(value, unit)) : null;
  const recorded = series.items.flatMap((item, index) =>
    isReal(item) ? { value: number(item) ?? 0, group: series.groups[index] ?? '' } : [],
  );
  const points = restsOnSurvey(root) ? surveyPoints(recorded, root) : recorded;
  if (!points.length) return null;
  const mean = points.reduce((total, { value }) => total + value, 0) / points.length;
  return {
    label: source.slice(root.start, root.end),
    unit: unit.text,
    points,
    min: number(found.min),
    max: number(found.max),
    mean,
  };
}
