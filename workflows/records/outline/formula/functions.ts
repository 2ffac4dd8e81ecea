import { say } from '../../../base/messages/index.ts';
import { atan, cos, exp, ln, log10, root, sin, tan } from '../../../base/quantities/functions.ts';
import type { Real } from '../../../base/quantities/index.ts';
import {
  abs,
  compare,
  enclose,
  energyMean,
  energySum,
  floor,
  Fraction,
  greatest,
  Inexact,
  least,
  mean,
  median,
  meets,
  negate,
  ONE,
  percentile,
  quotient,
  ranked,
  ratio,
  rising,
  roundSafely,
  slope,
  standardDeviation,
  subtract,
  sum,
  tenTo,
  withoutBackground,
  ZERO,
} from '../../../base/quantities/index.ts';
import type { Known, Scalar, Value } from './values.ts';
import { Absent, elementwise, itemsOf, Series, Unknown, unknownIn } from './values.ts';
import { sameWord } from './words.ts';

/** `label` is the call as written. The arguments' types were checked when the outline loaded. */
type Implementation = (args: Value[], label: string) => Value;
/** Null when the statistic does not exist for these items. */
type Statistic = (items: Known[]) => Known | null;

export function undefinedFor(label: string): Unknown {
  return new Unknown(say('lack.undefined', { formula: label }));
}

/** The answer to a comparison, which is null when an inexact number lies too near the other side. */
export function decided(answer: boolean | null, label: string): Scalar {
  return answer ?? new Unknown(say('lack.undecided', { formula: label }));
}

function ofNumbers(fewest: number, statistic: (numbers: Real[]) => Real | null): Statistic {
  return (items) => (items.length < fewest ? null : statistic(items as Real[]));
}

function countOf(items: Known[]): Fraction {
  return ratio(items.filter((item) => item !== false).length);
}

const STATISTICS = {
  sum: ofNumbers(0, sum),
  mean: ofNumbers(1, mean),
  median: ofNumbers(1, median),
  min: ofNumbers(1, (numbers) => ranked(numbers, least)),
  max: ofNumbers(1, (numbers) => ranked(numbers, greatest)),
  sd: ofNumbers(2, (numbers) => standardDeviation(numbers, 'sample')),
  sdp: ofNumbers(1, (numbers) => standardDeviation(numbers, 'population')),
  cv: ofNumbers(2, (numbers) => quotient(standardDeviation(numbers, 'sample'), abs(mean(numbers)))),
  dbMean: ofNumbers(1, energyMean),
  dbSum: ofNumbers(1, energySum),
  first: (items) => items[0] ?? null,
  last: (items) => items.at(-1) ?? null,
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
  groupDbMeans: 'dbMean',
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
  for (const emptied of series.origin?.emptied ?? []) groups.set(emptied, []);
  const items = [...groups].map(([group, members]) =>
    members.length || name === 'count'
      ? summarise(name, members, label)
      : new Unknown(say('lack.emptyGroup', { formula: label, group })),
  );
  return new Series(items, [...groups.keys()], series.lacks);
}

/** An operation on known values, applied position by position. */
export function each<Items extends Known[]>(operation: (items: Items, label: string) => Scalar | null): Implementation {
  return (args, label) =>
    elementwise(args, label, (items) => {
      const unknown = items.some((item) => item instanceof Unknown) ? unknownIn(items) : null;
      return unknown ?? operation(items as Items, label) ?? undefinedFor(label);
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
  if (keep.items.length !== series.items.length) return new Unknown(say('lack.unpaired', { formula: label }));
  const items = series.items.map((item, index) => (keep.items[index] instanceof Unknown ? keep.items[index] : item));
  const kept = (_: unknown, index: number): boolean => keep.items[index] !== false;
  const groups = series.groupNames().filter(kept);
  const left = new Set(groups);
  const emptied = [...new Set([...series.groupNames(), ...(series.origin?.emptied ?? [])])].filter(
    (name) => !left.has(name),
  );
  return new Series(items.filter(kept), groups, keep.lacks, { emptied });
};

const inGroup: Implementation = ([series, wanted], label) => {
  if (!(series instanceof Series) || typeof wanted !== 'string')
    return unknownIn([series ?? false, wanted ?? false]) ?? undefinedFor(label);
  const names = series.groupNames();
  const items = series.items.filter((_, index) => sameWord(names[index] ?? '', wanted));
  if (!items.length) return new Unknown(say('lack.emptyGroup', { formula: label, group: wanted }));
  return new Series(items, undefined, series.lacks);
};

const groupBy: Implementation = (args, label) => {
  const [series] = args;
  const keys = elementwise(args, label, ([, key]) => key ?? false);
  if (!(series instanceof Series) || !(keys instanceof Series) || keys.items.some((key) => key instanceof Unknown)) {
    return unknownIn([keys, ...args]) ?? undefinedFor(label);
  }
  if (keys.items.length !== series.items.length) return new Unknown(say('lack.unpaired', { formula: label }));
  return new Series(series.items, keys.items as string[], keys.lacks);
};

const ownGroupMean: Implementation = ([series], label) => {
  const means = perGroup('mean', series, label);
  if (!(series instanceof Series) || !(means instanceof Series)) return means;
  const byName = means.byGroup();
  return series.with(series.groupNames().map((name) => byName.get(name)?.[0] ?? undefinedFor(label)));
};

/** Takes from each item the one before it in its group. */
const diff: Implementation = ([series], label) => {
  if (!(series instanceof Series)) return series ?? undefinedFor(label);
  const steps = [...series.byGroup()].flatMap(([group, items]) => {
    if (items.length < 2) return { group, step: undefinedFor(label) };
    return items.slice(1).map((item, index) => {
      const before = items[index] as Scalar;
      return { group, step: unknownIn([item, before]) ?? subtract(item as Real, before as Real) };
    });
  });
  return new Series(
    steps.map(({ step }) => step),
    steps.map(({ group }) => group),
    series.lacks,
    { emptied: series.origin?.emptied },
  );
};

const fittedSlope: Implementation = (args, label) => {
  const xs = elementwise(args, label, ([, x]) => x as Scalar);
  const ys = itemsOf(args[0] ?? false) as Real[];
  return unknownIn([...args, xs]) ?? (ys.length > 1 ? slope(ys, itemsOf(xs) as Real[]) : null) ?? undefinedFor(label);
};

/** The checker has already turned the rank into a share, whether it was written as 95 or as 95 %. */
const ofRank: Implementation = ([series = false, share], label) => {
  const items = itemsOf(series) as Real[];
  return unknownIn([series]) ?? (items.length ? percentile(items, share as Fraction) : undefinedFor(label));
};

/** The upper bound of a number that has none. No limit comes near it. */
const UNBOUNDED = ratio(tenTo(60));

/** Whether only a least value is known, as of a time between failures when nothing failed. */
export function isLowerBound(value: Real): boolean {
  return value instanceof Inexact && value.high.sub(value.low).gt(value.value.abs().add(ONE).mul(1_000_000));
}

/** With no failure, the mean time between failures is known only to be at least the time that was run. */
function timeBetweenFailures([time, failures]: [Real, Real]): Real | null {
  if (compare(failures, ZERO) !== 0) return quotient(time, failures);
  const { low, value } = enclose(time);
  return new Inexact(low, value, UNBOUNDED);
}

/** Whether a design value shows that the machine has the part: it is not `/`, 无 or zero. */
function has(value: Value): Scalar {
  if (value instanceof Absent) return false;
  const present = (item: Scalar): boolean =>
    typeof item === 'string' ? !sameWord(item, '无') : compare(item as Real, ZERO) !== 0;
  return unknownIn([value]) ?? itemsOf(value).some(present);
}

function floorSafely(value: Real): Real {
  return value instanceof Inexact ? rising([value], ([bound = ZERO]) => ratio(floor(bound))) : ratio(floor(value));
}

function ofNumber(apply: (value: Real) => Real | null): Implementation {
  return (args, label) => {
    // A logger repeats its values, and a logarithm of each costs far more than looking it up.
    const done = new Map<string, Real | null>();
    return each<[Real]>(([value]) => {
      if (!(value instanceof Fraction)) return apply(value);
      const key = value.toFraction();
      if (!done.has(key)) done.set(key, apply(value));
      return done.get(key) ?? null;
    })(args, label);
  };
}

const OTHERS = {
  any: (args) => settle(true, args),
  all: (args) => settle(false, args),
  abs: each<[Real]>(([value]) => abs(value)),
  sqrt: ofNumber(root),
  log10: ofNumber(log10),
  ln: ofNumber(ln),
  exp: ofNumber(exp),
  sin: ofNumber(sin),
  cos: ofNumber(cos),
  tan: ofNumber(tan),
  atan: ofNumber(atan),
  floor: ofNumber(floorSafely),
  ceil: ofNumber((value) => negate(floorSafely(negate(value)))),
  round: each<[Real, Real]>(([value, step]) =>
    step instanceof Fraction && step.n !== 0n ? roundSafely(value, step.abs()) : null,
  ),
  between: each<[Real, Real, Real]>(([value, min, max], label) =>
    decided(meets(value, { min, max, strict: false }), label),
  ),
  oneOf: each<[string, ...string[]]>(([word, ...words]) => words.some((other) => sameWord(word, other))),
  pair: each<[Known, Known]>(([first]) => first),
  if: (args, label) =>
    elementwise(args, label, ([test, yes, no]) => (test instanceof Unknown ? test : test ? yes : no) as Scalar),
  dbCorrect: each<[Real, Real]>(
    ([level, background], label) =>
      withoutBackground(level, background) ?? new Unknown(say('lack.background', { formula: label })),
  ),
  has: ([value = false]) => has(value),
  mtbf: each(timeBetweenFailures),
  percentile: ofRank,
  slope: fittedSlope,
  diff,
  where,
  inGroup,
  groupBy,
  ownGroupMean,
} satisfies Record<string, Implementation>;

/** `lookup` and `interpolate` take a table's name, so the parser reads them by itself. */
export type FunctionName = StatisticName | keyof typeof PER_GROUP | keyof typeof OTHERS | 'lookup' | 'interpolate';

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
