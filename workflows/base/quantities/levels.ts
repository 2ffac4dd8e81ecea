import { log10, power } from './functions.ts';
import { add, compare, divide, Fraction, isBelow, multiply, ONE, ratio, type Real, subtract } from './real.ts';
import { greatest, sum } from './statistics.ts';

const TEN = ratio(10);
/** A level that is less than this above its background says too little about the source to be corrected. */
const LEAST_MARGIN = ratio(3);

/** The energy of a level, as a multiple of the energy of `reference`. */
function energy(level: Real, reference: Real): Real | null {
  return power(TEN, divide(subtract(level, reference), TEN));
}

function levelOf(multiple: Real, reference: Real): Real | null {
  const logarithm = log10(multiple);
  return logarithm && add(reference, multiply(TEN, logarithm));
}

/** A logger repeats the same few levels many times, and each costs a power, so equal ones are counted together. */
function tally(levels: readonly Real[]): { level: Real; count: number }[] {
  const counts = new Map<string | Real, { level: Real; count: number }>();
  for (const level of levels) {
    const key = level instanceof Fraction ? `${level.s * level.n}/${level.d}` : level;
    counts.set(key, { level, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  return [...counts.values()];
}

/** Energies are taken relative to the loudest level, so that the mean of equal levels is exactly that level. */
function energyTotal(levels: readonly Real[], divisor: number): Real | null {
  const loudest = greatest(levels);
  const energies = tally(levels).map(({ level, count }) => {
    const one = level === loudest ? ONE : energy(level, loudest);
    return one && multiply(one, ratio(count));
  });
  return energies.every((each) => each !== null) ? levelOf(divide(sum(energies), ratio(divisor)), loudest) : null;
}

/** 10 lg((1/n) Σ 10^(L/10)), for levels in decibels. */
export function energyMean(levels: readonly Real[]): Real | null {
  return energyTotal(levels, levels.length);
}

/** 10 lg(Σ 10^(L/10)), for levels in decibels. */
export function energySum(levels: readonly Real[]): Real | null {
  return energyTotal(levels, 1);
}

/** 10 lg(10^(L/10) − 10^(B/10)). It is null when the background is within 3 dB of the level. */
export function withoutBackground(level: Real, background: Real): Real | null {
  if (compare(level, background) <= 0 || !isBelow(LEAST_MARGIN, subtract(level, background), false)) return null;
  const noise = energy(background, level);
  return noise && levelOf(subtract(ONE, noise), level);
}
