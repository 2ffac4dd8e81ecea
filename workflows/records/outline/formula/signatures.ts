import { say } from '../../../base/messages/index.ts';
import { meanings, NO_UNIT, sameDimension } from '../../../base/quantities/index.ts';
import { isStatistic, PER_GROUP, type StatisticName } from './functions.ts';
import { unknownFunction } from './hints.ts';
import { Mistake, type Type } from './syntax.ts';
import { amountType, common, need, needPure, NUMBER, product, TRUTH, type Typed } from './typing.ts';

function typeOfUnit(text: string): Type {
  return amountType(meanings(text)[0] ?? NO_UNIT, false);
}

const [PERCENT, LEVEL, ANGLE] = [typeOfUnit('%'), typeOfUnit('dB'), typeOfUnit('°')];

function needLike(kind: Type, operand: Typed, mistake: 'formula.needsLevel' | 'formula.needsAngle'): void {
  need(operand, 'number');
  if (!sameDimension(operand.type.dimension, kind.dimension)) throw new Mistake(say(mistake, { text: operand.text }));
}

function statistic(name: StatisticName, series: Typed): Type {
  const ofAnything = name === 'count' || name === 'first' || name === 'last';
  need(series, name === 'share' ? 'truth' : ofAnything ? series.type.of : 'number', 'series');
  if (name === 'count') return NUMBER;
  if (name === 'share') return PERCENT;
  if (name === 'dbMean' || name === 'dbSum') needLike(LEVEL, series, 'formula.needsLevel');
  return { ...(name === 'cv' ? PERCENT : series.type), series: false };
}

function numbers(args: readonly Typed[]): Type {
  args.forEach((arg) => need(arg, 'number'));
  return common(args);
}

/** The number of arguments (0 for any), and the type that a function gives for them. */
type Signature = [count: number, result: (args: [Typed, Typed, Typed]) => Type];

const extreme: Signature = [0, (args) => ({ ...numbers(args), series: false })];
const logical: Signature = [1, ([test]) => (need(test, 'truth', 'series'), TRUTH)];
const whole: Signature = [1, ([value]) => ({ ...common([{ ...value, text: '1', type: NUMBER }, value]), unit: null })];

const pure: Signature = [1, ([value]) => (needPure(value), { ...NUMBER, series: value.type.series })];
const trigonometric: Signature = [
  1,
  ([angle]) => (needLike(ANGLE, angle, 'formula.needsAngle'), { ...NUMBER, series: angle.type.series }),
];

/** The rank may be written as 95 or as 95 %, and is held as the second. A spreadsheet's 0.95 could mean either. */
function percentileType([series, { node, text }]: [Typed, Typed, Typed]): Type {
  need(series, 'number', 'series');
  if (node.kind === 'number' && !node.unit && (node.value.n === 0n || node.value.gt(1))) {
    Object.assign(node, { unit: PERCENT.unit, value: node.value.div(100) });
  }
  if (node.kind !== 'number' || node.unit?.kind !== 'ratio' || node.value.s < 0n || node.value.gt(1)) {
    throw new Mistake(say('formula.notARank', { text }));
  }
  return { ...series.type, series: false };
}

function selection(of: Type['of'], shape: 'series' | 'single'): Signature {
  return [2, ([series, by]) => (need(series, series.type.of, 'series'), need(by, of, shape), series.type)];
}

const SIGNATURES: Record<string, Signature> = {
  min: extreme,
  max: extreme,
  any: logical,
  all: logical,
  floor: whole,
  ceil: whole,
  abs: [1, numbers],
  round: [2, numbers],
  has: [
    1,
    ([{ node }]) => {
      if (node.kind !== 'name' || !node.spec) throw new Mistake(say('formula.hasTakesSpec'));
      return TRUTH;
    },
  ],
  log10: pure,
  ln: pure,
  exp: pure,
  sin: trigonometric,
  cos: trigonometric,
  tan: trigonometric,
  atan: [1, ([value]) => (needPure(value), { ...ANGLE, series: value.type.series })],
  dbCorrect: [2, (args) => (args.forEach((arg) => needLike(LEVEL, arg, 'formula.needsLevel')), common(args))],
  mtbf: [
    2,
    ([work, failures]) => (
      need(work, 'number', 'single'),
      need(failures, 'number', 'single'),
      needPure(failures),
      work.type
    ),
  ],
  percentile: [2, percentileType],
  diff: [1, ([series]) => (need(series, 'number', 'series'), series.type)],
  slope: [
    2,
    ([y, x]) => (
      need(y, 'number', 'series'),
      need(x, 'number', 'series'),
      { ...product(y.type, x.type, -1), series: false }
    ),
  ],
  between: [3, (args) => ({ ...TRUTH, series: numbers(args).series })],
  oneOf: [0, (args) => (need(args[0], 'text'), { ...TRUTH, series: common(args).series })],
  ownGroupMean: [1, ([series]) => (need(series, 'number', 'series'), series.type)],
  pair: [2, (args) => (args.forEach((arg) => need(arg, arg.type.of, 'series')), args[0].type)],
  where: selection('truth', 'series'),
  groupBy: selection('text', 'series'),
  inGroup: selection('text', 'single'),
  if: [
    3,
    ([test, yes, no]) => {
      need(test, 'truth');
      const type = common([yes, no]);
      return { ...type, series: type.series || test.type.series };
    },
  ],
  sqrt: [
    1,
    ([value]) => {
      need(value, 'number');
      const dimension = value.type.dimension.map((power) => power / 2);
      if (!dimension.every(Number.isInteger)) throw new Mistake(say('formula.oddRoot', { text: value.text }));
      return { ...value.type, dimension, unit: null, rotation: undefined };
    },
  ],
};

function signatureOf(name: string): Signature {
  const own = Object.hasOwn(SIGNATURES, name) ? SIGNATURES[name] : undefined;
  if (own) return own;
  if (isStatistic(name)) return [1, ([series]) => statistic(name, series)];
  const grouped = Object.entries(PER_GROUP).find(([each]) => each === name)?.[1];
  if (grouped) return [1, ([series]) => ({ ...statistic(grouped, series), series: true })];
  throw new Mistake(unknownFunction(name));
}

export function resultOf(name: string, args: Typed[]): Type {
  const [count, result] = signatureOf(name);
  if (count && args.length !== count) throw new Mistake(say('formula.argumentCount', { name, count }));
  return result(args as [Typed, Typed, Typed]);
}
