import type { Message } from '../../../base/messages/index.ts';
import type { Bounds, Fraction, Real, Unit } from '../../../base/quantities/index.ts';
import type { Dimension } from '../../../base/quantities/unit-names.ts';

export type Arithmetic = '+' | '-' | '*' | '/' | '^';
export type Comparison = '<' | '≤' | '>' | '≥' | '=' | '≠';
export type Operator = Arithmetic | Comparison | 'and' | 'or';

export interface Type {
  of: 'number' | 'truth' | 'text';
  series: boolean;
  dimension: Dimension;
  /** The unit that the value is best shown in, where its operands suggest one. */
  unit: Unit | null;
  /** The words that a text can be. */
  choices?: readonly string[];
  /** The words that the outline knows for a text: its choices, or else those that formulas compare it with. */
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
  rows: { key: Bounds | string; value: Fraction; text: string }[];
}

export type Fact = '生产量' | '销售量' | '故障来源' | '故障级别' | '排除时间' | '区域';

/** The facts that are series over the faults. */
export const FAULT_COLUMNS: readonly string[] = ['故障来源', '故障级别', '排除时间'];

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
  /** The value is in base units. */
  value: Fraction;
  unit: Unit | null;
  digits: string;
}

export interface Name extends Node {
  kind: 'name';
  name: string;
  /** It is written as `spec(name)`. */
  spec: boolean;
  binding?: Binding;
  /** It is set for `pi`, unless the outline gives that name a meaning of its own. */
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

// A formula names these rows, and they hold formulas in turn, so the two are declared together.

export type Stage =
  'materials' | 'sampling' | 'consistency' | 'innovation' | 'safety' | 'performance' | 'applicability' | 'reliability';

/** A row of one of the outline's tables. */
export interface Rule {
  clause: string;
  line: number;
  /** This says to which machines it applies. Null means all of them. */
  when: Formula | null;
}

export type ValueType = '文字' | '整数' | '数值' | '范围' | '尺寸' | '列表';

export interface SpecificationItem {
  name: string;
  aliases: string[];
  line: number;
  type: ValueType;
  unit: Unit;
  /** Every machine has it, so it cannot be `/`. */
  essential: boolean;
  /** It holds the product's model, which must be the application's. */
  namesModel: boolean;
  /** The words that a text can be. Empty when the outline does not list them. */
  choices: string[];
  /** It lists several of `choices`, such as the crops that a machine harvests. A formula sees them as a series. */
  several: boolean;
}

/** An item of `measurements`. */
export interface Reading extends Rule {
  name: string;
  /** Other names that a record may give it. */
  aliases: string[];
  stage: Stage;
  role: 'condition' | 'dimension' | 'target' | 'reading';
  type: ValueType;
  unit: Unit;
  optional: boolean;
  /** Null when the groups do not matter, and `leastCount` is of all readings together. */
  leastGroups: Formula | null;
  leastCount: Formula | null;
  /** The groups that a record must have. */
  groupNames: string[];
  /** Some formula tells its groups apart, so no other name can stand in for one of `groupNames`. */
  usedByGroup: boolean;
  /** The words that a text can be. Empty when the outline does not list them. */
  choices: string[];
  /** Outside it a reading cannot be, and is an error. */
  possible: Limit | null;
  /** The paired reading that it cannot exceed. */
  atMost: string | null;
  /** Outside it a reading earns a warning. */
  usual: Limit | null;
  /** The row of the accuracy table, where the unit alone does not say. */
  parameter: string | null;
  /** What a condition or a safety dimension must meet. */
  limit: Limit | null;
  /** When a safety dimension may be `/`: never, always, or when the named clause is 不适用. */
  waivable: boolean | string;
  /** A condition of the moment, such as the wind, names the indicators that need it on each day of their readings. */
  dailyFor: string[];
}

/** A named formula. */
export interface Definition {
  name: string;
  clause: string;
  line: number;
  formula: Formula;
  unit: Unit;
}

/** A column of `survey`. */
export interface Question {
  name: string;
  aliases: string[];
  clause: string;
  line: number;
  choices: { word: string; score: Fraction | null }[];
  /** The name by which a formula pools its answers with other questions'. */
  pool: string | null;
}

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

/** Gives the names of the values that these expressions are worked out from, each once. */
export function valuesNamedIn(nodes: readonly Expression[]): string[] {
  const names = nodes.flatMap((node) =>
    node.kind === 'name' && !node.constant ? node.name : valuesNamedIn(children(node)),
  );
  return [...new Set(names)];
}
