import { say } from '../../../base/messages/index.ts';
import { power } from '../../../base/quantities/functions.ts';
import type { Bounds, Real } from '../../../base/quantities/index.ts';
import {
  abs,
  add,
  Inexact,
  isBelow,
  meets,
  multiply,
  negate,
  quotient,
  subtract,
  Surd,
} from '../../../base/quantities/index.ts';
import type { Definition } from '../outline.ts';
import { decided, each, FUNCTIONS, settle, undefinedFor } from './functions.ts';
import { interpolate, lookUp } from './lookup.ts';
import { heldToRegions } from './regions.ts';
import type { Binding, Call, Expression, Formula, Input, Limit, Operator } from './syntax.ts';
import { children, ends } from './syntax.ts';
import type { Known, Scalar, Value } from './values.ts';
import { elementwise, isReal, itemsOf, Series, Unknown, unknownIn } from './values.ts';
import { heardOf, sameWord } from './words.ts';

function equal(a: Known, b: Known): boolean | null {
  if (isReal(a) && isReal(b)) return meets(a, { min: b, max: b, strict: false });
  return typeof a === 'string' && typeof b === 'string' ? sameWord(a, b) : a === b;
}

const OPERATORS: Record<Operator, (args: Value[], label: string) => Value> = {
  '+': each<[Real, Real]>(([a, b]) => add(a, b)),
  '-': each<[Real, Real]>(([a, b]) => subtract(a, b)),
  '*': each<[Real, Real]>(([a, b]) => multiply(a, b)),
  '/': each<[Real, Real]>(([a, b]) => quotient(a, b)),
  '^': each<[Real, Real]>(([a, b]) => power(a, b)),
  '<': each<[Real, Real]>(([a, b], label) => decided(isBelow(a, b, true), label)),
  '≤': each<[Real, Real]>(([a, b], label) => decided(isBelow(a, b, false), label)),
  '>': each<[Real, Real]>(([a, b], label) => decided(isBelow(b, a, true), label)),
  '≥': each<[Real, Real]>(([a, b], label) => decided(isBelow(b, a, false), label)),
  '=': each<[Known, Known]>(([a, b], label) => decided(equal(a, b), label)),
  '≠': each<[Known, Known]>(([a, b], label) => {
    const same = equal(a, b);
    return decided(same === null ? null : !same, label);
  }),
  and: (args, label) => elementwise(args, label, (items) => settle(false, items)),
  or: (args, label) => elementwise(args, label, (items) => settle(true, items)),
};
const UNARY = { '-': each<[Real]>(([value]) => negate(value)), not: each<[boolean]>(([value]) => !value) };

const LARGEST = 1n << 16_384n;
const MOST_ROOTS = 64;

/** Exact numbers grow when multiplied. Real formulas stay far below this, and a runaway one stops here. */
function unwieldy(item: Scalar): boolean {
  if (item instanceof Inexact) return unwieldy(item.low) || unwieldy(item.high);
  if (!(item instanceof Surd)) return isReal(item) && (item.n > LARGEST || item.d > LARGEST);
  const { rational, roots } = item;
  return (
    roots.length > MOST_ROOTS ||
    unwieldy(rational) ||
    roots.some((root) => root.radicand > LARGEST || unwieldy(root.coefficient))
  );
}

/**
 * Logic gives these a value for an empty series: 0, false, true or the other argument. But no readings at all are
 * evidence of nothing.
 */
function restsOnNothing({ name, args, ofFaults }: Call, values: Value[]): boolean {
  if (ofFaults) return false;
  const series = values.filter((value) => value instanceof Series);
  const ofTests = args[0]?.type?.of === 'truth';
  if (name === 'groupCounts') return ofTests && series.some(({ origin }) => origin?.emptied?.length);
  if (series.every(({ items }) => items.length)) return false;
  return ['sum', 'any', 'all', 'min', 'max'].includes(name) || (name === 'count' && ofTests);
}

function called(node: Call, args: Value[], label: string): Value {
  const { name, table } = node;
  if (table) {
    return each<[Real]>(([key]) => (name === 'lookup' ? lookUp(table, key) : interpolate(table, key)))(args, label);
  }
  if (restsOnNothing(node, args)) return unknownIn(args) ?? new Unknown(say('lack.emptySelection', { formula: label }));
  return FUNCTIONS.get(name)?.(args, label) ?? undefinedFor(label);
}

/** Gives a definition another formula or a value; undefined leaves it alone. */
type Override = (definition: Definition, scope: Scope) => Value | undefined;

/** Works formulas out over one set of inputs, each name once. */
export class Scope {
  private readonly lookup: (input: Input) => Value;
  private readonly override: Override | undefined;
  private readonly known = new Map<Input | Definition, Value>();

  constructor(lookup: (input: Input) => Value, override?: Override) {
    this.lookup = lookup;
    this.override = override;
  }

  named(binding: Binding): Value {
    if (binding.kind === 'definition') return this.defined(binding.definition);
    const value = this.known.get(binding) ?? this.lookup(binding);
    this.known.set(binding, value);
    return value;
  }

  defined(definition: Definition): Value {
    const value = this.known.get(definition) ?? this.override?.(definition, this) ?? this.value(definition.formula);
    this.known.set(definition, value);
    return value;
  }

  value({ source, root }: Formula): Value {
    return this.evaluate(root, source);
  }

  /** A rule with no condition always applies. */
  truth(formula: Formula | null): boolean | Unknown {
    return formula ? (this.value(formula) as boolean | Unknown) : true;
  }

  bounds(limit: Limit): Bounds | Unknown {
    const values = ends(limit).map((end) => this.evaluate(end, limit.source));
    const unknown = unknownIn(values);
    if (unknown) return unknown;
    const [a, b = a] = values as [Real, Real?];
    const { form } = limit;
    if (form === '±') {
      const allowed = limit.relative ? multiply(abs(a), b) : b;
      return { min: subtract(a, allowed), max: add(a, allowed), strict: false };
    }
    if (form === '～' || form === '=') return { min: a, max: b, strict: false };
    const upper = form === '<' || form === '≤';
    return { min: upper ? null : a, max: upper ? a : null, strict: form === '<' || form === '>' };
  }

  evaluate(node: Expression, source: string): Value {
    if (node.kind === 'number') return node.value;
    if (node.kind === 'text') return node.text;
    const label = source.slice(node.start, node.end);
    if (node.kind === 'name') {
      const value = node.binding ? this.named(node.binding) : (node.constant ?? undefinedFor(label));
      return node.type?.mentioned?.size ? heardOf(value, node.type.mentioned, node.name) : value;
    }
    const operands = children(node).map((operand) => this.evaluate(operand, source));
    const result =
      node.kind === 'unary'
        ? UNARY[node.operator](operands, label)
        : node.kind === 'binary'
          ? OPERATORS[node.operator](operands, label)
          : called(node, operands, label);
    const value = node.type?.of === 'truth' ? heldToRegions(node, operands, result) : result;
    return itemsOf(value).some(unwieldy) ? new Unknown(say('lack.tooLarge', { formula: label })) : value;
  }
}

const NO_INPUTS = new Scope((input) => undefinedFor(input.name));
const constants = new WeakMap<Limit, Bounds>();

/** For a limit that the loader has held to plain numbers. */
export function constantBounds(limit: Limit): Bounds {
  const bounds = constants.get(limit) ?? (NO_INPUTS.bounds(limit) as Bounds);
  constants.set(limit, bounds);
  return bounds;
}
