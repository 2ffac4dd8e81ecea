import { type Message, say } from '../../../base/messages/index.ts';
import { type Bounds, isEmpty } from '../../../base/quantities/index.ts';
import { Scope } from '../formula/evaluate.ts';
import { PER_GROUP } from '../formula/functions.ts';
import { bindingsBehind, children, ends, type Expression, type Formula, type Limit } from '../formula/syntax.ts';
import { Unknown } from '../formula/values.ts';
import type { Definition, Outline } from '../outline.ts';

/* Formulas and limits that load, and yet are unlikely to say what their author meant. */

export type Advice = [line: number, message: Message];

/** The numbers with which printed formulas turn one unit into another. */
const CONVERSIONS = '0.06 0.36 3.6 9.55 60 666.7 667 1000 3600 9549 9550 10000 30000 60000 1000000'.split(' ');
const NO_INPUTS = new Scope(({ name }) => new Unknown(name));

function nodesOf(node: Expression): Expression[] {
  return [node, ...children(node).flatMap(nodesOf)];
}

function isBare(node: Expression): node is Extract<Expression, { kind: 'number' }> {
  return node.kind === 'number' && !node.unit;
}

function isPercentage(node: Expression | undefined): boolean {
  return node?.type?.unit?.kind === 'ratio';
}

function isProduct(node: Expression): boolean {
  return node.kind === 'binary' && (node.operator === '*' || node.operator === '/');
}

function conversions({ formula, unit }: Definition): Message[] {
  const suspects = unit.kind === 'ratio' ? ['100'] : unit.kind === 'count' ? [] : CONVERSIONS;
  return nodesOf(formula.root)
    .filter(isProduct)
    .flatMap(children)
    .filter(isBare)
    .filter(({ digits }) => suspects.includes(digits))
    .map(({ digits }) => say('advice.conversion', { number: digits }));
}

/** A speed of rotation times a radius is no speed at the rim. */
function lostRevolution({ formula, unit }: Definition): Message[] {
  const { revolutions = 0, pi } = formula.root.type?.rotation ?? {};
  const isSpeed = unit.dimension[0] === 1 && unit.dimension[2] === -1;
  return isSpeed && revolutions > (unit.revolutions ?? 0) && !pi ? [say('advice.revolution')] : [];
}

/** A percentage is held as a share, so a bare 1 beside it is 100 %. Only `1 - x` and `1 + x` are commonly meant so. */
function barePercentages(node: Expression): Message[] {
  const operands = children(node);
  if (!operands.some(isPercentage)) return [];
  if (node.kind === 'call' && (node.name === 'floor' || node.name === 'ceil'))
    return [say('advice.wholePercent', { name: node.name })];
  const isAlongside =
    node.kind === 'binary'
      ? !isProduct(node) && node.operator !== '^'
      : node.kind === 'call' && ['round', 'between', 'min', 'max'].includes(node.name);
  const isSum = node.kind === 'binary' && (node.operator === '+' || node.operator === '-');
  return operands
    .filter(isBare)
    .filter((each) => isAlongside && each.value.n !== 0n && !(isSum && each === node.left && each.value.equals(1)))
    .map(({ digits, value }) => say('advice.barePercent', { number: digits, meant: value.mul(100).toString() }));
}

/** Records that name no groups are one group, so a figure of the worst group would be a figure of them all. */
function undeclaredGroups(node: Expression): Message[] {
  if (node.kind !== 'call' || !Object.hasOwn(PER_GROUP, node.name)) return [];
  if (nodesOf(node).some((each) => each.kind === 'call' && each.name === 'groupBy')) return [];
  const readings = bindingsBehind(node.args).flatMap((each) =>
    each.kind === 'reading' && each.reading.role === 'reading' ? each.reading : [],
  );
  const [first] = readings;
  return first && readings.every(({ leastGroups }) => !leastGroups)
    ? [say('advice.noGroups', { name: first.name, formula: node.name })]
    : [];
}

function inFormula(root: Expression): Message[] {
  return nodesOf(root).flatMap((node) => [...barePercentages(node), ...undeclaredGroups(node)]);
}

function inLimit(limit: Limit): Message[] {
  const bounds: Bounds | Unknown = NO_INPUTS.bounds(limit);
  const isPoints = limit.form === '±' && !limit.relative && limit.a.kind !== 'number' && /[%％]`?$/.test(limit.source);
  return [
    ...ends(limit).flatMap(inFormula),
    ...(!(bounds instanceof Unknown) && isEmpty(bounds) ? [say('advice.emptyLimit', { limit: limit.source })] : []),
    ...(isPoints ? [say('advice.points', { limit: limit.source })] : []),
  ];
}

export function slipsIn({ definitions, requirements, readings, vetoes, cautions, safety }: Outline): Advice[] {
  const at = (line: number, messages: Message[]): Advice[] => messages.map((message) => [line, message]);
  const written = (formula: Formula | null): Message[] => (formula ? inFormula(formula.root) : []);
  const limited = [...requirements.flatMap(({ limits }) => limits), ...readings];
  return [
    ...[...definitions, ...requirements].flatMap((each) =>
      at(each.line, [...conversions(each), ...lostRevolution(each), ...written(each.formula)]),
    ),
    ...limited.flatMap(({ line, limit }) => at(line, limit ? inLimit(limit) : [])),
    ...[...limited, ...safety, ...vetoes].flatMap(({ line, when }) => at(line, written(when))),
    ...[...vetoes, ...cautions].flatMap(({ line, condition }) => at(line, written(condition))),
  ];
}
