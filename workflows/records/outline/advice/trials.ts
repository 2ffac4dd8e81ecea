import type { Fraction } from '../../../base/quantities/index.ts';
import { compare, floor, ONE, ratio, sameDimension, showAmount, ZERO } from '../../../base/quantities/index.ts';
import { Scope } from '../formula/evaluate.ts';
import { bindingsBehind, children, type Expression, type Input, type Type } from '../formula/syntax.ts';
import { displayUnit } from '../formula/typing.ts';
import { type Known, Series, Unknown } from '../formula/values.ts';
import type { Outline } from '../outline.ts';

/** An imagined machine, on which an outline's conditions are tried. */
export interface Trial {
  description: string;
  scope: Scope;
}

interface Choice {
  text: string;
  given: [name: string, value: Known | Series];
}

const MOST_TRIALS = 3000;

/** Every node of the expressions, and of the definitions that they use. */
export function nodesBehind(roots: readonly Expression[]): Expression[] {
  const below = (node: Expression): Expression[] => [node, ...children(node).flatMap(below)];
  const defined = bindingsBehind(roots).flatMap((each) =>
    each.kind === 'definition' ? each.definition.formula.root : [],
  );
  return [...roots, ...defined].flatMap(below);
}

/** Gives each number that the conditions name, one between each two of them, and one beyond each end. */
function numbersToTry(marks: Fraction[], whole: boolean): Fraction[] {
  const sorted = marks.toSorted(compare);
  const [lowest = ONE, highest = ONE] = [sorted[0], sorted.at(-1)];
  const between = sorted.slice(1).map((mark, index) => mark.add(sorted[index] ?? mark).div(2));
  const all = [lowest.sub(lowest.abs().div(2)), ...sorted, ...between, highest.add(highest.abs().div(2))];
  const tried = whole ? sorted.flatMap((mark) => [-1n, 0n, 1n].map((step) => ratio(floor(mark) + step))) : all;
  const possible = tried.filter(
    (value) => compare(value, ZERO) > 0 || sorted.some((mark) => compare(mark, value) <= 0),
  );
  return possible.sort(compare).filter((value, index) => !possible[index - 1]?.equals(value));
}

function keyOf({ kind, name }: Input): string {
  return kind === 'variant' ? kind : `${kind} ${name}`;
}

function choicesOf(input: Input, type: Type, nodes: readonly Expression[], { variants }: Outline): Choice[] {
  const choice = (text: string, value: Known): Choice => ({
    text,
    given: [keyOf(input), type.series ? new Series([value]) : value],
  });
  if (input.kind === 'variant') return variants.map((name) => choice(name, name));
  if (type.of === 'text') {
    return [...(type.choices ?? type.mentioned ?? [])].map((word) => choice(`${input.name} = ${word}`, word));
  }
  const marks = nodes.flatMap((node) =>
    node.kind === 'number' && node.type && sameDimension(node.type.dimension, type.dimension) ? node.value : [],
  );
  const declared = input.kind === 'spec' ? input.item : input.kind === 'reading' ? input.reading : null;
  const unit = displayUnit(type);
  return numbersToTry(marks, declared?.type === '整数' && unit.factor.equals(ONE)).map((value) =>
    choice(`${input.name} = ${showAmount(value, unit)}`, value),
  );
}

/** Machines on both sides of every boundary that the conditions draw. It stops at a few thousand. */
export function trialsFor(conditions: readonly Expression[], outline: Outline): Trial[] {
  const nodes = nodesBehind(conditions);
  const axes = new Map<string, Choice[]>();
  for (const node of nodes) {
    if (node.kind !== 'name' || !node.binding || !node.type || node.binding.kind === 'definition') continue;
    axes.set(keyOf(node.binding), choicesOf(node.binding, node.type, nodes, outline));
  }
  let machines: Choice[][] = [[]];
  for (const choices of axes.values()) {
    machines = machines.flatMap((machine) => choices.map((choice) => [...machine, choice])).slice(0, MOST_TRIALS);
  }
  return machines.map((machine) => {
    const given = new Map(machine.map((choice) => choice.given));
    const scope = new Scope((input) => {
      const value = given.get(keyOf(input)) ?? new Unknown(input.name);
      return input.kind === 'variant' ? value === input.name : value;
    });
    return { description: machine.map(({ text }) => text).join(' + '), scope };
  });
}
