import { say } from '../../messages/message.ts';
import { roundTo } from '../../quantities/decimal.ts';
import {
  abs,
  compare,
  divide,
  floor,
  type Fraction,
  negate,
  ratio,
  type Real,
  squareRoot,
} from '../../quantities/real.ts';
import { greatest, least, mean, median, standardDeviation, sum } from '../../quantities/statistics.ts';
import { elementwise, itemsOf, type Known, type Scalar, Series, Unknown, unknownIn, type Value } from './values.ts';

/** `label` is the call as written. The arguments' types were checked when the outline loaded. */
type Implementation = (args: Value[], label: string) => Value;
/** Null when the statistic does not exist for these items. */
type Statistic = (items: Known[]) => Known | null;

export function undefinedFor(label: string): Unknown {
  return new Unknown(say('lack.undefined', { formula: label }));
}

function ofNumbers(fewest: number, statistic: (numbers: Fraction[]) => Real | null): Statistic {
  return (items) => (items.length < fewest ? null : statistic(items as Fraction[]));
}

function countOf(items: Known[]): Fraction {
  return ratio(items.filter((item) => item !== false).length);
}

const STATISTICS = {
  sum: ofNumbers(0, sum),
  mean: ofNumbers(1, mean),
  median: ofNumbers(1, median),
  min: ofNumbers(1, least),
  max: ofNumbers(1, greatest),
  sd: ofNumbers(2, (numbers) => standardDeviation(numbers, 'sample')),
  sdp: ofNumbers(1, (numbers) => standardDeviation(numbers, 'population')),
  cv: ofNumbers(2, (numbers) => {
    const centre = mean(numbers) as Fraction;
    return centre.n === 0n ? null : divide(standardDeviation(numbers, 'sample'), centre.abs());
  }),
  count: countOf,
  share: (items) => (items.length ? countOf(items).div(items.length) : null),
} satisfies Record<string, Statistic>;

export type StatisticName = keyof typeof STATISTICS;

/** The functions that give a statistic for each group. */
export const PER_GROUP = {
  groupSums: 'sum',
  groupMeans: 'mean',
  groupMins: 'min',
  groupMaxes: 'max',
  groupSds: 'sd',
  groupCvs: 'cv',
  groupCounts: 'count',
  groupShares: 'share',
} as const satisfies Record<string, StatisticName>;

export function isStatistic(name: string): name is StatisticName {
  return Object.hasOwn(STATISTICS, name);
}

function summarise(name: StatisticName, args: readonly Value[], label: string): Scalar {
  return (
    unknownIn(args) ?? STATISTICS[name](([] as Scalar[]).concat(...args.map(itemsOf)) as Known[]) ?? undefinedFor(label)
  );
}

function perGroup(name: StatisticName, series: Value | undefined, label: string): Value {
  if (!(series instanceof Series)) return series ?? undefinedFor(label);
  const groups = series.byGroup();
  const items = [...groups.values()].map((group) => summarise(name, group, label));
  return new Series(items, [...groups.keys()], series.lacks);
}

/** An operation on known values, applied position by position. */
export function each<Items extends Known[]>(operation: (items: Items) => Known | null): Implementation {
  return (args, label) =>
    elementwise(args, label, (items) => {
      const unknown = items.some((item) => item instanceof Unknown) ? unknownIn(items) : null;
      return unknown ?? operation(items as Items) ?? undefinedFor(label);
    });
}

/** One `decisive` item settles the matter whatever else is unknown; otherwise everything must be known. */
export function settle(decisive: boolean, values: readonly Value[]): Scalar {
  return values.some((value) => itemsOf(value).includes(decisive)) ? decisive : (unknownIn(values) ?? !decisive);
}

const where: Implementation = (args, label) => {
  const keep = elementwise(args, label, ([, test]) => test ?? false);
  const [series] = args;
  if (!(keep instanceof Series) || !(series instanceof Series))
    return unknownIn([keep, ...args]) ?? undefinedFor(label);
  const items = series.items.map((item, index) => (keep.items[index] instanceof Unknown ? keep.items[index] : item));
  const kept = (_: unknown, index: number): boolean => keep.items[index] !== false;
  return new Series(items.filter(kept), series.groups.filter(kept), keep.lacks);
};

const ownGroupMean: Implementation = ([series], label) => {
  const means = perGroup('mean', series, label);
  if (!(series instanceof Series) || !(means instanceof Series)) return means;
  const byName = means.byGroup();
  const items = series.groups.map((name) => byName.get(name)?.[0] ?? undefinedFor(label));
  return new Series(items, series.groups, series.lacks);
};

const OTHERS: Record<string, Implementation> = {
  any: (args) => settle(true, args),
  all: (args) => settle(false, args),
  abs: each<[Real]>(([value]) => abs(value)),
  sqrt: each<[Fraction]>(([value]) => (value.s < 0n ? null : squareRoot(value))),
  floor: each<[Real]>(([value]) => ratio(floor(value))),
  ceil: each<[Real]>(([value]) => ratio(-floor(negate(value)))),
  round: each<[Real, Fraction]>(([value, interval]) => (interval.n === 0n ? null : roundTo(value, interval))),
  between: each<[Real, Real, Real]>(([value, low, high]) => compare(value, low) >= 0 && compare(value, high) <= 0),
  oneOf: each<[string, ...string[]]>(([word, ...words]) => words.includes(word)),
  pair: each<[Known, Known]>(([first]) => first),
  if: (args, label) =>
    elementwise(args, label, ([test, yes, no]) => (test instanceof Unknown ? test : test ? yes : no) as Scalar),
  where,
  ownGroupMean,
};

export const FUNCTIONS: ReadonlyMap<string, Implementation> = new Map([
  ...Object.keys(STATISTICS)
    .filter(isStatistic)
    .map((name): [string, Implementation] => [name, (args, label) => summarise(name, args, label)]),
  ...Object.entries(PER_GROUP).map(([name, statistic]): [string, Implementation] => [
    name,
    ([series], label) => perGroup(statistic, series, label),
  ]),
  ...Object.entries(OTHERS),
]);
