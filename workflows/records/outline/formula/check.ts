import { say } from '../../../base/messages/index.ts';
import { PI } from '../../../base/quantities/functions.ts';
import type { Unit } from '../../../base/quantities/index.ts';
import { lookupType } from './lookup.ts';
import { resultOf } from './signatures.ts';
import type { Binding, Call, Expression, Formula, Limit, LookupTable, Name, Type } from './syntax.ts';
import { bindingsBehind, ends, FAULT_COLUMNS, Mistake } from './syntax.ts';
import { amountType, common, need, NUMBER, product, raised, TRUTH, type Typed, WITH_PI } from './typing.ts';

/** Finds what a name stands for, or throws a `Mistake`. */
export interface Resolver {
  (name: Pick<Name, 'name' | 'spec'>): { binding: Binding; type: Type };
  table?: (name: string) => LookupTable | undefined;
}

/** π or 2π, written out to two decimals or more. */
const PI_IN_DIGITS = /^(3\.14|6\.28)/;
const NOT_DECLARED = ['formula.unknownName', 'formula.misspeltName', 'formula.isDesignValue'];

function typeOfName(node: Name, resolve: Resolver): Type {
  const isPi = !node.spec && ['pi', 'π'].includes(node.name.toLowerCase());
  try {
    const { binding, type } = resolve(node);
    node.binding = binding;
    return type;
  } catch (error) {
    if (!isPi || !(error instanceof Mistake) || !NOT_DECLARED.includes(error.reason.key)) throw error;
    node.constant = PI;
    return WITH_PI;
  }
}

function typeOfCall(node: Call, args: Typed[], resolve: Resolver): Type {
  const [key] = args;
  if (node.tableName && key) {
    node.table = resolve.table?.(node.tableName);
    if (!node.table) throw new Mistake(say('formula.unknownTable', { name: node.tableName }));
    return lookupType(node.name, node.table, key);
  }
  const type = resultOf(node.name, args);
  const behind = bindingsBehind(node.args);
  node.ofFaults = behind.some(({ kind, name }) => kind === 'fact' && FAULT_COLUMNS.includes(name));
  if (/group/i.test(node.name)) {
    for (const binding of behind) if (binding.kind === 'reading') binding.reading.usedByGroup = true;
  }
  return type;
}

function isComparison(node: Expression): boolean {
  return node.kind === 'binary' && ['<', '≤', '>', '≥'].includes(node.operator);
}

function typeOf(node: Expression, source: string, resolve: Resolver): Type {
  const of = (operand: Expression): Typed => check({ source, root: operand }, resolve);
  switch (node.kind) {
    case 'number':
      return node.unit ? amountType(node.unit, false) : PI_IN_DIGITS.test(node.digits) ? WITH_PI : NUMBER;
    case 'text':
      return { ...TRUTH, of: 'text' };
    case 'name':
      return typeOfName(node, resolve);
    case 'call':
      return typeOfCall(node, node.args.map(of), resolve);
    case 'unary': {
      const operand = of(node.operand);
      need(operand, node.operator === 'not' ? 'truth' : 'number');
      return operand.type;
    }
    case 'binary': {
      const { operator } = node;
      const [left, right] = [of(node.left), of(node.right)];
      const equality = operator === '=' || operator === '≠';
      const logical = operator === 'and' || operator === 'or';
      if (isComparison(node) && isComparison(node.left) && !equality) throw new Mistake(say('formula.chained'));
      if (!equality) [left, right].forEach((operand) => need(operand, logical ? 'truth' : 'number'));
      if (operator === '^') return raised(left, right);
      if (operator === '*' || operator === '/') return product(left.type, right.type, operator === '*' ? 1 : -1);
      const type = common([left, right]);
      return operator === '+' || operator === '-' ? type : { ...TRUTH, series: type.series };
    }
  }
}

/** Binds a formula's names and works out its type and dimension, or throws a `Mistake`. */
export function check({ source, root }: Formula, resolve: Resolver): Typed {
  root.type = typeOf(root, source, resolve);
  return { node: root, type: root.type, text: source.slice(root.start, root.end) };
}

export function checkCondition(formula: Formula, resolve: Resolver): void {
  need(check(formula, resolve), 'truth', 'single');
}

/** Holds a number to its row's unit. */
export function checkUnit(value: Typed, unit: Unit): void {
  need(value, 'number');
  const row: Expression = { kind: 'name', name: '', spec: false, start: 0, end: 0 };
  common([value, { node: row, type: amountType(unit, false), text: '单位' }]);
}

export function checkLimit(limit: Limit, unit: Unit, resolve: Resolver): void {
  // In 5%～10, the 10 would be 1000 %.
  const { a, b } = limit;
  const inPercent = unit.kind === 'ratio' || (a.kind === 'number' && a.unit?.kind === 'ratio' && b?.kind === 'number');
  for (const root of ends(limit)) {
    const end = check({ source: limit.source, root }, resolve);
    need(end, 'number', 'single');
    if (limit.relative && root === limit.b) continue;
    checkUnit(end, unit);
    if (inPercent && end.type.unit?.kind !== 'ratio') {
      throw new Mistake(say('formula.barePercent', { text: end.text }));
    }
  }
}
