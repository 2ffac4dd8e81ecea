import { say } from '../../../base/messages/index.ts';
import { NO_UNIT, type Unit } from '../../../base/quantities/index.ts';
import { REPAIR_TIME } from '../../../records/dossier/index.ts';
import type { Definition, Input, Limit, Requirement } from '../../../records/outline/index.ts';
import { ends, isReal, itemsOf, limitFor, Series, Unknown } from '../../../records/outline/index.ts';
import { namesBehind } from '../../checks/behind.ts';
import type { Examination } from '../../checks/examination.ts';
import type { Derivation, DerivationStep } from '../../results/index.ts';
import { methodsOf } from './methods.ts';
import { plotOf } from './plot.ts';
import { groupsOf } from './readings.ts';
import { showResult, Substitution } from './substitute.ts';
import { withoutUserOrder } from './survey-order.ts';

function unitOf(input: Input): Unit {
  if (input.kind === 'reading') return input.reading.unit;
  if (input.kind === 'spec') return input.item.unit;
  return input.name === REPAIR_TIME.name ? REPAIR_TIME.unit : NO_UNIT;
}

function stepOf(
  definition: Definition | Requirement,
  { scope, options }: Examination,
  limit?: Limit | null,
): DerivationStep {
  const { name, clause, unit } = definition;
  const formula = options.redefined?.definition === definition ? options.redefined.formula : definition.formula;
  const limitEnds = limit ? ends(limit).map((root) => ({ source: limit.source, root })) : [];
  const methods = methodsOf([formula, ...limitEnds], scope.defined(definition), scope);
  if ('pooled' in definition && definition.pooled) methods.push(say('method.pooled'));
  return {
    name,
    clause,
    formula: formula.source,
    substituted: Substitution.of(formula, scope, unit),
    result: showResult(withoutUserOrder(formula.root, scope.defined(definition)), unit),
    ...(methods.length > 0 && { methods }),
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
  const rule = limitFor(requirement, examination.scope);
  const steps = [
    ...definitions.map((definition) => stepOf(definition, examination)),
    stepOf(requirement, examination, rule instanceof Unknown ? null : rule?.limit),
  ];
  return { steps, inputs, plot: plotOf(requirement, examination.scope) };
}
