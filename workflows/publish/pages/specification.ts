import type { Day } from '../../base/calendar/day.ts';
import { type DesignValue, isLawful, type ProductChange, type TracedAppraisal } from '../../judge/results/index.ts';

/** An item of the specification that a certificate was issued for. */
export interface CertifiedValue extends Omit<DesignValue, 'model'> {
  /** The item has since been changed lawfully. `to` has its unit, and `since` is the day from which it was allowed. */
  changed?: { to: string; since: Day; confirmed: boolean };
}

function lawfulChange(item: string, changes: readonly ProductChange[]): CertifiedValue['changed'] {
  const last = changes.findLast((change) => change.item === item && isLawful(change));
  // A producer may have gone back to the certified value.
  if (!last || last.changedTo === last.certified) return undefined;
  return { to: last.changedTo, since: last.confirmedOn ?? last.date, confirmed: last.confirmedOn !== null };
}

/** Gives the main model's specification, with the latest lawful change of each item. */
export function certifiedValues(
  { product, trail }: TracedAppraisal,
  changes: readonly ProductChange[],
): CertifiedValue[] {
  return trail.specification
    .filter(({ model }) => model === product.model)
    .map(({ item, unit, value }) => {
      const changed = lawfulChange(item, changes);
      return { item, unit, value, ...(changed && { changed }) };
    });
}
