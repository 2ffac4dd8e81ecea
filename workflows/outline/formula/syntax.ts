import type { Message } from '../../messages/message.ts';
import type { Bounds } from '../../quantities/bounds.ts';
import type { Fraction, Real } from '../../quantities/real.ts';
import type { Dimension } from '../../quantities/unit-names.ts';
import type { Unit } from '../../quantities/units.ts';
import type { Definition, Question, Reading, SpecificationItem } from '../outline.ts';

export type Arithmetic = '+' | '-' | '*' | '/' | '^';
export type Comparison = '<' | '≤' | '>' | '≥' | '=' | '≠';
export type Operator = Arithmetic | Comparison | 'and' | 'or';

export interface Type {
  of: 'number' | 'truth' | 'text';
  series: boolean;
  dimension: Dimension;
  /** The unit that the value is best shown in, where its operands suggest one. */
  unit: Unit | null;
  /** It may hold a square root, so it cannot be a divisor or go under another root. */
  root: boolean;
  /** The words that a text can be. */
  choices?: readonly string[];
  /** For a text with no declared choices, the words that the outline's formulas compare it with. */
  mentioned?: Set<string>;
  /** What went into it that bears on the factor of 2π between a rotational speed and a power. */
  rotation?: Rotation;
}

export interface Rotation {
  /** The power to which it counts revolutions. */
  revolutions: number;
  force: boolean;
  /** It has a factor of π, by name or in digits. */
  pi: boolean;
}

/** A table of an outline that turns one value into another. */
export interface LookupTable {
  name: string;
  clause: string;
  input: Type;
  output: Type;
  /** The first row that fits counts. A single number is held as a band with equal ends. */
  rows: { key: Bounds | string; value: Fraction; line: number }[];
}

export type Fact = '生产量' | '销售量' | '故障来源' | '故障级别' | '排除时间';

/** A name whose value comes from a dossier. */
export type Input =
  | { kind: 'reading'; name: string; reading: Reading }
  | { kind: 'spec'; name: string; item: SpecificationItem }
  | { kind: 'variant'; name: string }
  | { kind: 'answers'; name: string; questions: Question[] }
  | { kind: 'fact'; name: Fact };

/** What a name in a formula stands for. A class is a definition whose value is true or false. */
export type Binding = Input | { kind: 'definition'; name: string; definition: Definition };

interface Node {
  /** Offsets into the formula's source. */
  start: number;
  end: number;
  /** Set when the outline is checked. */
  type?: Type;
}

export interface Literal extends Node {
  kind: 'number';
  /** In base units. */
  value: Fraction;
  unit: Unit | null;
  digits: string;
}

export interface Name extends Node {
  kind: 'name';
  name: string;
  /** Written as `spec(name)`. */
  spec: boolean;
  binding?: Binding;
  /** Set for `pi`, unless the outline gives that name a meaning of its own. */
  constant?: Real;
}

export interface Call extends Node {
  kind: 'call';
  name: string;
  args: Expression[];
  /** The table that `lookup` or `interpolate` names. Its rows are found when the outline is checked. */
  tableName?: string;
  table?: LookupTable;
  /** It sums up the fault record, where an empty list is a fact and not a lack. */
  ofFaults?: boolean;
}

export type Expression =
  | Literal
  | Name
  | Call
  | (Node & { kind: 'text'; text: string })
  | (Node & { kind: 'unary'; operator: '-' | 'not'; operand: Expression })
  | (Node & { kind: 'binary'; operator: Operator; left: Expression; right: Expression });

export interface Formula {
  source: string;
  root: Expression;
}

/** `≤ a`, `a ± b` or `a ～ b`. In a `relative` limit, `b` is a share of `a`. */
export type Limit = { source: string; a: Expression; relative?: boolean } & (
  { form: Exclude<Comparison, '≠'>; b?: undefined } | { form: '±' | '～'; b: Expression }
);

/** A mistake in one cell of an outline. */
export class Mistake extends Error {
  readonly reason: Message;
  /** Set when the mistake is in another row than the one being read. */
  line?: number;

  constructor(reason: Message) {
    super(reason.key);
    this.reason = reason;
  }
}

export function children(node: Expression): Expression[] {
  if (node.kind === 'call') return node.args;
  if (node.kind === 'binary') return [node.left, node.right];
  return node.kind === 'unary' ? [node.operand] : [];
}

export function ends(limit: Limit): Expression[] {
  return limit.b ? [limit.a, limit.b] : [limit.a];
}

/** Everything that the expressions use, directly or through definitions, each after what it uses itself. */
export function bindingsBehind(roots: readonly Expression[]): Binding[] {
  const found = new Set<Binding>();
  const visit = (node: Expression): void => {
    children(node).forEach(visit);
    if (node.kind !== 'name' || !node.binding || found.has(node.binding)) return;
    if (node.binding.kind === 'definition') visit(node.binding.definition.formula.root);
    found.add(node.binding);
  };
  roots.forEach(visit);
  return [...found];
}
