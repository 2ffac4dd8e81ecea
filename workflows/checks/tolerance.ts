import type { Recorded } from '../dossier/dossier.ts';
import { sameCurrent, sameValue } from '../dossier/values.ts';
import { say, type Text } from '../messages/message.ts';
import { showAgainst } from '../quantities/bounds.ts';
import { toPlain } from '../quantities/decimal.ts';
import { type Fraction, ZERO } from '../quantities/real.ts';
import { greatest } from '../quantities/statistics.ts';
import { meanings, NO_UNIT, withUnit } from '../quantities/units.ts';

const PERCENT = meanings('%')[0] ?? NO_UNIT;

export function showTolerance(tolerance: Fraction): string {
  return `± ${withUnit(toPlain(tolerance.mul(100)), PERCENT)}`;
}

/** The largest departure of any part, as a share of its design value; null when the two cannot be set side by side. */
export function departure(design: Recorded, found: Recorded): Fraction | null {
  if (design.kind !== 'amount' || found.kind !== 'amount') return null;
  if (design.bound !== found.bound || !sameCurrent(design, found)) return null;
  if (design.shape !== found.shape || design.parts.length !== found.parts.length) return null;
  const shares = design.parts.map((part, index) => {
    const apart = part.sub(found.parts[index] ?? ZERO).abs();
    return apart.n === 0n ? ZERO : part.n === 0n ? null : apart.div(part.abs());
  });
  return shares.every((share) => share !== null) ? greatest(shares) : null;
}

/** Why a value is not its design value, or not within the tolerance of it; null when it is. */
export function difference(design: Recorded, found: Recorded, tolerance: Fraction | null): Text | null {
  if (sameValue(design, found)) return null;
  if (design.kind === 'none' || found.kind === 'none')
    return say(design.kind === 'none' ? 'miss.undeclared' : 'miss.absent');
  const share = tolerance && departure(design, found);
  if (!share) return say('miss.differs');
  if (share.compare(tolerance) <= 0) return null;
  const by = withUnit(showAgainst(share, PERCENT, { min: null, max: tolerance, strict: false }, 1), PERCENT);
  return say('miss.departs', { by, allowed: showTolerance(tolerance) });
}
