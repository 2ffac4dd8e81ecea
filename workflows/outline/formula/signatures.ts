import { say } from '../../messages/message.ts';
import { meanings, NO_UNIT } from '../../quantities/units.ts';
import { nearest } from '../../text/fold.ts';
import { FUNCTIONS, isStatistic, PER_GROUP, type StatisticName } from './functions.ts';
import { Mistake, type Type } from './syntax.ts';
import { amountType, common, need, needRational, NUMBER, TRUTH, type Typed } from './typing.ts';

const PERCENT = amountType(meanings('%')[0] ?? NO_UNIT, false);

function statistic(name: StatisticName, series: Typed): Type {
  need(series, name === 'share' ? 'truth' : name === 'count' ? series.type.of : 'number', 'series');
  if (name === 'count') return NUMBER;
  if (name === 'share') return PERCENT;
  const rooted = name === 'sd' || name === 'sdp' || name === 'cv';
  if (rooted) needRational(series);
  return { ...(name === 'cv' ? PERCENT : series.type), series: false, root: rooted || series.type.root };
}

function numbers(args: readonly Typed[]): Type {
  args.forEach((arg) => need(arg, 'number'));
  return common(args);
}

/** The number of arguments (0 for any), and the type that a function gives for them. */
type Signature = [count: number, result: (args: [Typed, Typed, Typed]) => Type];

const extreme: Signature = [0, (args) => ({ ...numbers(args), series: false })];
const logical: Signature = [1, ([test]) => (need(test, 'truth', 'series'), TRUTH)];
const whole: Signature = [
  1,
  ([value]) => ({ ...common([{ ...value, text: '1', type: NUMBER }, value]), unit: null, root: false }),
];

const SIGNATURES: Record<string, Signature> = {
  min: extreme,
  max: extreme,
  any: logical,
  all: logical,
  floor: whole,
  ceil: whole,
  abs: [1, numbers],
  round: [2, (args) => (needRational(args[1]), { ...numbers(args), root: false })],
  between: [3, (args) => ({ ...TRUTH, series: numbers(args).series })],
  oneOf: [0, (args) => (need(args[0], 'text'), { ...TRUTH, series: common(args).series })],
  ownGroupMean: [1, ([series]) => (need(series, 'number', 'series'), series.type)],
  pair: [2, (args) => (args.forEach((arg) => need(arg, arg.type.of, 'series')), args[0].type)],
  where: [
    2,
    ([series, test]) => {
      need(series, series.type.of, 'series');
      need(test, 'truth', 'series');
      return series.type;
    },
  ],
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
      needRational(value);
      const dimension = value.type.dimension.map((power) => power / 2);
      if (!dimension.every(Number.isInteger)) throw new Mistake(say('formula.oddRoot', { text: value.text }));
      return { ...value.type, dimension, unit: null, root: true };
    },
  ],
};

function signatureOf(name: string): Signature {
  const own = Object.hasOwn(SIGNATURES, name) ? SIGNATURES[name] : undefined;
  if (own) return own;
  if (isStatistic(name)) return [1, ([series]) => statistic(name, series)];
  const grouped = Object.entries(PER_GROUP).find(([each]) => each === name)?.[1];
  if (grouped) return [1, ([series]) => ({ ...statistic(grouped, series), series: true })];
  const known = [...FUNCTIONS.keys(), 'spec'];
  const suggestion = nearest(name, known);
  throw new Mistake(say('formula.unknownFunction', { name, known: suggestion ? [suggestion] : known }));
}

export function resultOf(name: string, args: Typed[]): Type {
  const [count, result] = signatureOf(name);
  if (count && args.length !== count) throw new Mistake(say('formula.argumentCount', { name, count }));
  return result(args as [Typed, Typed, Typed]);
}
