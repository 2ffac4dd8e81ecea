import { type Message, say } from '../../../base/messages/index.ts';
import { Fraction, Inexact, percentilePlace, toPlain } from '../../../base/quantities/index.ts';
import { displayUnit, NUMBER } from '../../../records/outline/formula/typing.ts';
import type { Call, Expression, Formula, LookupTable, Scope, Type, Value } from '../../../records/outline/index.ts';
import {
  children,
  isLowerBound,
  isReal,
  itemsOf,
  pointsOf,
  segmentOf,
  Series,
} from '../../../records/outline/index.ts';
import { showResult } from './substitute.ts';
import { withoutUserOrder } from './survey-order.ts';

const IN_WORDS: Record<string, Message> = {
  dbMean: say('method.dbMean'),
  groupDbMeans: say('method.dbMean'),
  dbSum: say('method.dbSum'),
  dbCorrect: say('method.dbCorrect'),
  slope: say('method.slope'),
  diff: say('method.diff'),
  first: say('method.ends'),
  last: say('method.ends'),
};

function shown(value: Value, type: Type | undefined): string {
  return showResult(value, displayUnit(type ?? NUMBER));
}

function tableMethod(name: string, table: LookupTable, key: Value, result: Value): Message {
  const row = {
    table: table.name,
    clause: table.clause,
    key: shown(key, table.input),
    value: shown(result, table.output),
  };
  if (name === 'lookup') return say('method.lookup', row);
  const points = (isReal(key) && segmentOf(pointsOf(table), key)) || pointsOf(table);
  return say('method.interpolate', {
    ...row,
    points: points.map(({ x, y }) => `${shown(x, table.input)} → ${shown(y, table.output)}`),
  });
}

function percentileMethod({ args: [series] }: Call, [values = false, share]: Value[]): Message[] {
  const numbers = itemsOf(values).filter(isReal);
  if (!(share instanceof Fraction) || !numbers.length) return [];
  const { rank, below, above, part } = percentilePlace(numbers, share);
  const neighbours = [below, above].map((value) => shown(value, series?.type));
  return [
    say('method.percentile', {
      count: numbers.length,
      share: toPlain(share),
      place: toPlain(part.add(rank)),
      neighbours,
    }),
  ];
}

function methodOf(node: Call, source: string, scope: Scope): Message[] {
  const { name, table } = node;
  const of = (part: Expression): Value => scope.evaluate(part, source);
  if (table)
    return node.args.map((key) =>
      tableMethod(name, table, withoutUserOrder(key, of(key)), withoutUserOrder(key, of(node), of(key))),
    );
  if (name === 'percentile') return percentileMethod(node, node.args.map(of));
  if (name === 'mtbf') {
    const value = of(node);
    return [say(isReal(value) && isLowerBound(value) ? 'method.noFailure' : 'method.mtbf')];
  }
  const grouped =
    name.startsWith('group') &&
    node.args[0]?.type?.of === 'number' &&
    bySurvey(node.args[0], of) &&
    withoutUserOrder(node, of(node));
  const groups =
    grouped instanceof Series && name !== 'groupBy'
      ? [
          say('method.groups', { name, values: shown(grouped, node.type) }),
          say('method.groupNames', { groups: grouped.groups.map((group) => say('method.group', { group })) }),
        ]
      : [];
  return [...groups, ...(IN_WORDS[name] ? [IN_WORDS[name]] : [])];
}

/** A reading's groups are listed with it. Those of a survey's answers are not, so the method names them. */
function bySurvey(node: Expression, of: (part: Expression) => Value): boolean {
  const series = of(node);
  return (
    (series instanceof Series && Boolean(series.origin?.regions)) || (node.kind === 'call' && node.name === 'groupBy')
  );
}

/** How the formulas' functions and tables work, in sentences, and whether the result is exact. */
export function methodsOf(formulas: readonly Formula[], result: Value, scope: Scope): Message[] {
  const calls = (node: Expression): Call[] => [
    ...children(node).flatMap(calls),
    ...(node.kind === 'call' ? [node] : []),
  ];
  const methods = formulas.flatMap(({ source, root }) => calls(root).flatMap((call) => methodOf(call, source, scope)));
  const inexact = result instanceof Inexact && !isLowerBound(result);
  return [...new Set(methods), ...(inexact ? [say('method.inexact')] : [])];
}
