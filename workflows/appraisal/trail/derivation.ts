import { type Examination, namesBehind } from '../../checks/examination.ts';
import { REPAIR_TIME } from '../../dossier/faults.ts';
import { ends, type Input } from '../../outline/formula/syntax.ts';
import { isReal, itemsOf, Series } from '../../outline/formula/values.ts';
import type { Definition, Requirement } from '../../outline/outline.ts';
import { NO_UNIT, type Unit } from '../../quantities/units.ts';
import type { Derivation, DerivationStep } from '../../findings/trail.ts';
import { plotOf } from './plot.ts';
import { groupsOf } from './readings.ts';
import { showResult, Substitution } from './substitute.ts';

function unitOf(input: Input): Unit {
  if (input.kind === 'reading') return input.reading.unit;
  if (input.kind === 'spec') return input.item.unit;
  return input.name === REPAIR_TIME.name ? REPAIR_TIME.unit : NO_UNIT;
}

function stepOf(definition: Definition, { scope, options }: Examination): DerivationStep {
  const { name, clause, unit } = definition;
  const formula = options.redefined?.definition === definition ? options.redefined.formula : definition.formula;
  return {
    name,
    clause,
    formula: formula.source,
    substituted: Substitution.of(formula, scope, unit),
    result: showResult(scope.defined(definition), unit),
  };
}

export function explain(requirement: Requirement, examination: Examination): Derivation {
  const limits = requirement.limits.flatMap(({ limit }) => (limit ? ends(limit) : []));
  const bindings = [...new Set([requirement.formula.root, ...limits].flatMap(namesBehind))];
  const definitions = bindings.flatMap((binding) => (binding.kind === 'definition' ? binding.definition : []));
  const inputs = bindings.flatMap((input) => {
    if (input.kind === 'definition') return [];
    const { value, cells } = examination.source(input);
    const items = itemsOf(value);
    const listed = cells.map((cell, index) => {
      const item = items[index];
      const group = (value instanceof Series && value.groups[index]) || '';
      return { group, cell, value: isReal(item) || typeof item === 'string' ? item : '' };
    });
    return cells.length ? { name: input.name, unit: unitOf(input).text, groups: groupsOf(listed, unitOf(input)) } : [];
  });
  const steps = [...definitions, requirement].map((definition) => stepOf(definition, examination));
  return { steps, inputs, plot: plotOf(requirement, examination.scope) };
}
