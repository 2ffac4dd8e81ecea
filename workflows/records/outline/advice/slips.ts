import { type Message, say } from '../../../base/messages/index.ts';
import { type Bounds, isEmpty } from '../../../base/quantities/index.ts';
import { Scope } from '../formula/evaluate.ts';
import { PER_GROUP } from '../formula/functions.ts';
import {
  bindingsBehind,
  children,
  ends,
  type Expression,
  FAULT_COLUMNS,
  type Formula,
  type Limit,
} from '../formula/syntax.ts';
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

function isProduct(node: Expression): boolean {
  return node.kind === 'binary' && (node.operator === '*' || node.operator === '/');
}

function conversions({ formula, unit }: Definition): Message[] {
  const suspects = unit.kind === 'ratio' || unit.kind === 'count' ? [] : CONVERSIONS;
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

/** The hours on record are the station's own, and the fault record also holds what surveyed users told of theirs. */
function faultsOfUsers({ formula }: Definition): Message[] {
  const behind = bindingsBehind([formula.root]);
  const facts = behind.flatMap(({ kind, name }) => (kind === 'fact' ? name : []));
  const countsAll = facts.some((name) => FAULT_COLUMNS.includes(name)) && !facts.includes('故障来源');
  return countsAll && behind.some(({ kind }) => kind === 'reading') ? [say('advice.faultsOfUsers')] : [];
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
  return nodesOf(root).flatMap(undeclaredGroups);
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
    ...requirements.flatMap((each) => at(each.line, faultsOfUsers(each))),
    ...limited.flatMap(({ line, limit }) => at(line, limit ? inLimit(limit) : [])),
    ...[...limited, ...safety, ...vetoes].flatMap(({ line, when }) => at(line, written(when))),
    ...[...vetoes, ...cautions].flatMap(({ line, condition }) => at(line, written(condition))),
  ];
}
