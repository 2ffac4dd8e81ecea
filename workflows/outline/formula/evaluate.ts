import { say } from '../../messages/message.ts';
import type { Bounds } from '../../quantities/bounds.ts';
import {
  add,
  compare,
  divide,
  type Fraction,
  multiply,
  negate,
  type Real,
  subtract,
  Surd,
} from '../../quantities/real.ts';
import type { Definition } from '../outline.ts';
import { each, FUNCTIONS, settle, undefinedFor } from './functions.ts';
import { type Binding, ends, type Expression, type Formula, type Input, type Limit, type Operator } from './syntax.ts';
import { elementwise, isReal, itemsOf, type Known, type Scalar, Unknown, unknownIn, type Value } from './values.ts';

function order(a: Known, b: Known): number {
  return isReal(a) && isReal(b) ? compare(a, b) : Number(a !== b);
}

const OPERATORS: Record<Operator, (args: Value[], label: string) => Value> = {
  '+': each<[Real, Real]>(([a, b]) => add(a, b)),
  '-': each<[Real, Real]>(([a, b]) => subtract(a, b)),
  '*': each<[Real, Real]>(([a, b]) => multiply(a, b)),
  '/': each<[Real, Fraction]>(([a, b]) => (b.n === 0n ? null : divide(a, b))),
  '<': each<[Real, Real]>(([a, b]) => compare(a, b) < 0),
  '≤': each<[Real, Real]>(([a, b]) => compare(a, b) <= 0),
  '>': each<[Real, Real]>(([a, b]) => compare(a, b) > 0),
  '≥': each<[Real, Real]>(([a, b]) => compare(a, b) >= 0),
  '=': each<[Known, Known]>(([a, b]) => order(a, b) === 0),
  '≠': each<[Known, Known]>(([a, b]) => order(a, b) !== 0),
  and: (args, label) => elementwise(args, label, (items) => settle(false, items)),
  or: (args, label) => elementwise(args, label, (items) => settle(true, items)),
};
const UNARY = { '-': each<[Real]>(([value]) => negate(value)), not: each<[boolean]>(([value]) => !value) };

const LARGEST = 1n << 16_384n;
const MOST_ROOTS = 64;

/** Exact numbers grow when multiplied. Real formulas stay far below this, and a runaway one stops here. */
function unwieldy(item: Scalar): boolean {
  if (!(item instanceof Surd)) return isReal(item) && (item.n > LARGEST || item.d > LARGEST);
  const { rational, roots } = item;
  return (
    roots.length > MOST_ROOTS ||
    unwieldy(rational) ||
    roots.some((root) => root.radicand > LARGEST || unwieldy(root.coefficient))
  );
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
    if (form === '±') return { min: subtract(a, b), max: add(a, b), strict: false };
    if (form === '～' || form === '=') return { min: a, max: b, strict: false };
    const upper = form === '<' || form === '≤';
    return { min: upper ? null : a, max: upper ? a : null, strict: form === '<' || form === '>' };
  }

  evaluate(node: Expression, source: string): Value {
    if (node.kind === 'number') return node.value;
    if (node.kind === 'text') return node.text;
    const label = source.slice(node.start, node.end);
    if (node.kind === 'name') return node.binding ? this.named(node.binding) : undefinedFor(label);
    const of = (operand: Expression): Value => this.evaluate(operand, source);
    const value =
      node.kind === 'unary'
        ? UNARY[node.operator]([of(node.operand)], label)
        : node.kind === 'binary'
          ? OPERATORS[node.operator]([of(node.left), of(node.right)], label)
          : (FUNCTIONS.get(node.name)?.(node.args.map(of), label) ?? undefinedFor(label));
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
