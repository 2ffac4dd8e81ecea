import { inUnit, toSignificant, type Unit, withUnit } from '../../../base/quantities/index.ts';
import { displayUnit, NUMBER } from '../../../records/outline/formula/typing.ts';
import type { Call, Expression, Formula, Scalar, Scope, Type, Value } from '../../../records/outline/index.ts';
import {
  children,
  FUNCTIONS,
  isLowerBound,
  isReal,
  isStatistic,
  itemsOf,
  Series,
  Unknown,
} from '../../../records/outline/index.ts';
import { withoutUserOrder } from './survey-order.ts';

const DIGITS = 6;
const MOST_LISTED = 15;

function bare(item: Scalar, unit: Unit): string {
  if (isReal(item)) return (isLowerBound(item) ? '≥ ' : '') + toSignificant(inUnit(item, unit), DIGITS);
  return item instanceof Unknown ? '?' : item === true ? '是' : item === false ? '否' : item;
}

/** A long series shows its first items and its length. */
export function showResult(value: Value, unit: Unit): string {
  const items = itemsOf(value);
  const listed = items
    .slice(0, MOST_LISTED)
    .map((item) => bare(item, unit))
    .join(', ');
  const text =
    value instanceof Series ? `[${listed}${items.length > MOST_LISTED ? `, … n = ${items.length}` : ''}]` : listed;
  return items.some(isReal) ? withUnit(text, unit) : text;
}

/** Writes a formula again with the numbers put in. A series keeps its name, since its readings are listed beside. */
export class Substitution {
  private readonly source: string;
  private readonly scope: Scope;

  constructor(source: string, scope: Scope) {
    this.source = source;
    this.scope = scope;
  }

  private shown(value: Value, type: Type | undefined): string {
    return showResult(value, displayUnit(type ?? NUMBER));
  }

  private valueOf(node: Expression): string {
    return this.shown(withoutUserOrder(node, this.scope.evaluate(node, this.source)), node.type);
  }

  /** The node's own text, with each operand replaced. */
  private spliced(node: Expression, operand: (child: Expression) => string): string {
    let text = '';
    let at = node.start;
    for (const child of children(node)) {
      const written = operand(child);
      // Without brackets, the power would seem to belong to the unit, or to come before the sign.
      const isBase =
        node.kind === 'binary' && node.operator === '^' && child === node.left && /^-|^[\d.]+ /.test(written);
      text += this.source.slice(at, child.start) + (isBase ? `(${written})` : written);
      at = child.end;
    }
    return text + this.source.slice(at, node.end);
  }

  /** Within a series, whatever is one value is worked out. */
  private series(node: Expression): string {
    if (node.kind === 'number' || node.kind === 'text') return this.source.slice(node.start, node.end);
    return node.type?.series ? this.spliced(node, (child) => this.series(child)) : this.valueOf(node);
  }

  private term(node: Expression): string {
    if (node.type?.series || node.kind === 'number' || node.kind === 'text') return this.series(node);
    const summed = node.kind === 'name' || children(node).some((child) => child.type?.series);
    return summed ? this.valueOf(node) : this.spliced(node, (child) => this.term(child));
  }

  /** A formula that is one statistic is opened up a step, or it would only repeat its result. */
  private statistic(node: Call, series: Expression, unit: Unit): string {
    const value = this.scope.evaluate(series, this.source);
    const part = (name: string, type?: Type): string => this.shown(FUNCTIONS.get(name)?.([value], name) ?? false, type);
    const count = itemsOf(value).length;
    const named = this.series(series);
    if (node.name === 'mean')
      return `sum(${named}) / ${count} = ${part('sum', series.type && { ...series.type, unit: displayUnit(series.type, unit) })} / ${count}`;
    if (node.name === 'share') return `count(${named}) / ${count} = ${part('count')} / ${count}`;
    if (node.name === 'cv')
      return `sd(${named}) / mean(${named}) = ${part('sd', series.type)} / ${part('mean', series.type)}`;
    return `${node.name}(${series.type?.of === 'number' && node.name !== 'count' ? this.valueOf(series) : named})`;
  }

  static of({ source, root }: Formula, scope: Scope, unit: Unit): string {
    const substitution = new Substitution(source, scope);
    const [series, another] = children(root);
    const opens = root.kind === 'call' && isStatistic(root.name) && series?.type?.series && !another;
    return opens ? substitution.statistic(root, series, unit) : substitution.term(root);
  }
}
