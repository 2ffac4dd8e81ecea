import { say } from '../../messages/message.ts';
import type { Unit } from '../../quantities/units.ts';
import { resultOf } from './signatures.ts';
import {
  type Binding,
  ends,
  type Expression,
  type Formula,
  type Limit,
  Mistake,
  type Name,
  type Type,
} from './syntax.ts';
import { amountType, common, need, needRational, NUMBER, product, TRUTH, type Typed } from './typing.ts';

export type Resolver = (name: Pick<Name, 'name' | 'spec'>) => { binding: Binding; type: Type };

function typeOf(node: Expression, source: string, resolve: Resolver): Type {
  const of = (operand: Expression): Typed => check({ source, root: operand }, resolve);
  switch (node.kind) {
    case 'number':
      return node.unit ? amountType(node.unit, false) : NUMBER;
    case 'text':
      return { ...TRUTH, of: 'text' };
    case 'name': {
      const { binding, type } = resolve(node);
      node.binding = binding;
      return type;
    }
    case 'call':
      return resultOf(node.name, node.args.map(of));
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
      if (!equality) [left, right].forEach((operand) => need(operand, logical ? 'truth' : 'number'));
      if (operator === '/') needRational(right);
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
  for (const root of ends(limit)) {
    const end = check({ source: limit.source, root }, resolve);
    need(end, 'number', 'single');
    checkUnit(end, unit);
    if (unit.kind === 'ratio' && end.type.unit?.kind !== 'ratio') {
      throw new Mistake(say('formula.barePercent', { text: end.text }));
    }
  }
}
