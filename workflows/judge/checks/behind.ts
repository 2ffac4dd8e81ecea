import type { Binding, Expression, Reading, Requirement } from '../../records/outline/index.ts';
import { bindingsBehind, children, ends, FAULT_COLUMNS } from '../../records/outline/index.ts';

const behind = new WeakMap<Expression, Binding[]>();

/** Lists every name that a formula uses, directly or through a definition. */
export function namesBehind(root: Expression): Binding[] {
  let bindings = behind.get(root);
  if (!bindings) behind.set(root, (bindings = bindingsBehind([root])));
  return bindings;
}

/** Gives a figure's formula, its limits, and the conditions that choose among the limits. */
export function rootsOf({ formula, limits }: Requirement): Expression[] {
  return [
    formula.root,
    ...limits.flatMap(({ when, limit }) => [...(when ? [when.root] : []), ...(limit ? ends(limit) : [])]),
  ];
}

/** Lists the readings, conditions and targets on which a figure's outcome rests. */
export function readingsBehind(requirement: Requirement): Reading[] {
  const bindings = rootsOf(requirement).flatMap(namesBehind);
  return [...new Set(bindings.flatMap((binding) => (binding.kind === 'reading' ? binding.reading : [])))];
}

export function restsOnFaults(requirement: Requirement): boolean {
  return rootsOf(requirement)
    .flatMap(namesBehind)
    .some(({ kind, name }) => kind === 'fact' && FAULT_COLUMNS.includes(name));
}

/** Tells whether an indicator's test has use for a reading. It has for every condition of its stage. */
export function isReadBy(indicator: Requirement, reading: Reading | undefined): boolean {
  if (reading?.role === 'condition') return reading.stage === indicator.stage;
  return readingsBehind(indicator).some((each) => each === reading);
}

/** Gives the readings whose values reach a part of a formula one by one, and not through a statistic. */
function seriesIn(node: Expression): Reading[] {
  if (!node.type?.series) return [];
  if (node.kind !== 'name') return children(node).flatMap(seriesIn);
  const { binding } = node;
  if (binding?.kind === 'definition') return seriesIn(binding.definition.formula.root);
  return binding?.kind === 'reading' && binding.reading.role === 'reading' ? [binding.reading] : [];
}

function pairsIn(node: Expression): Reading[][] {
  const binding = node.kind === 'name' ? node.binding : undefined;
  const parts = binding?.kind === 'definition' ? [binding.definition.formula.root] : children(node);
  return node.type?.series ? [seriesIn(node)] : parts.flatMap(pairsIn);
}

/** Names the readings that go with one of these position by position, as a broken mass goes with its sample's. */
export function partnersOf(names: readonly string[], indicators: readonly Requirement[]): string[] {
  const declared = indicators.flatMap(readingsBehind).map(({ name, atMost }) => (atMost ? [name, atMost] : []));
  const computed = indicators
    .flatMap(rootsOf)
    .flatMap(pairsIn)
    .map((pair) => pair.map(({ name }) => name));
  return [...declared, ...computed]
    .filter((pair) => pair.some((name) => names.includes(name)))
    .flat()
    .filter((name) => !names.includes(name));
}
