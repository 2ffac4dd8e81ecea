import type { Binding, Expression, Reading, Requirement } from '../../records/outline/index.ts';
import { bindingsBehind, ends, FAULT_COLUMNS } from '../../records/outline/index.ts';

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
