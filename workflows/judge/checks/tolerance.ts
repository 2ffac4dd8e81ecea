import { say, type Text } from '../../base/messages/index.ts';
import type { Fraction, Unit } from '../../base/quantities/index.ts';
import { exactPlaces, inUnit, meanings, NO_UNIT, showAgainst, withUnit, ZERO } from '../../base/quantities/index.ts';
import { type Recorded, sameCurrent, sameValue } from '../../records/dossier/index.ts';
import type { Tolerance } from '../../records/outline/index.ts';

const PERCENT = meanings('%')[0] ?? NO_UNIT;

/** A tolerance as it is printed, around the design value if one is given. */
export function showTolerance({ text, below, above }: Tolerance, design = ''): Text {
  if (below && above) return design ? `${design} ${text}` : text;
  return design ? `${text} ${design}` : say('requirement.ofDesign', { sign: text });
}

/** Why one part of a value lies beyond its tolerance; null when it does not. */
function excess(
  design: Fraction,
  found: Fraction,
  tolerance: Tolerance,
  unit: Unit,
): { size: Fraction; why: Text } | null {
  const apart = found.sub(design).abs();
  const side = found.gt(design) ? 'above' : 'below';
  const allowance = tolerance[side];
  if (!allowance || apart.lte(allowance.relative ? design.abs().mul(allowance.amount) : allowance.amount)) return null;
  if (allowance.relative && design.n === 0n) return { size: apart, why: say('miss.differs') };
  const [size, shownIn] = allowance.relative ? [apart.div(design.abs()), PERCENT] : [apart, unit];
  const places = allowance.relative ? 1 : (exactPlaces(inUnit(apart, unit)) ?? 3);
  const by = withUnit(showAgainst(size, shownIn, { min: null, max: allowance.amount, strict: false }, places), shownIn);
  const signed = tolerance.below === tolerance.above ? by : `${side === 'above' ? '+' : '-'}${by}`;
  return { size, why: say('miss.departs', { by: signed, allowed: showTolerance(tolerance) }) };
}

/** Why a value is not its design value, or not within the tolerance of it; null when it is. Each part is held to it. */
export function difference(
  design: Recorded,
  found: Recorded,
  tolerance: Tolerance | null,
  unit = NO_UNIT,
): Text | null {
  if (sameValue(design, found)) return null;
  if (design.kind === 'none' || found.kind === 'none')
    return say(design.kind === 'none' ? 'miss.undeclared' : 'miss.absent');
  if (!tolerance || design.kind !== 'amount' || found.kind !== 'amount') return say('miss.differs');
  const alike =
    design.bound === found.bound && design.shape === found.shape && design.parts.length === found.parts.length;
  if (!alike || !sameCurrent(design, found)) return say('miss.differs');
  const misses = design.parts.flatMap((part, index) => excess(part, found.parts[index] ?? ZERO, tolerance, unit) ?? []);
  return misses.sort((a, b) => b.size.compare(a.size))[0]?.why ?? null;
}
