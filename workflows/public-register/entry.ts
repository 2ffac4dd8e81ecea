import type { Certificate } from '../findings/certificate.ts';
import type { TracedAppraisal } from '../findings/trail.ts';
import type { Day } from '../calendar/day.ts';
import type { OutlineInfo } from '../outline/outline.ts';
import type { Searchable } from '../search/filing.ts';
import { readingsOf } from '../search/pinyin.ts';

export type Certified = TracedAppraisal & { certificate: Certificate; outline: OutlineInfo };

export interface PublicEntry extends Searchable {
  /** The dossier's. */
  id: string;
  variant: string | null;
  address: string;
  issuedOn: Day;
  ended: Certificate['ended'];
}

export function isCertified(appraisal: TracedAppraisal): appraisal is Certified {
  return appraisal.certificate !== null && appraisal.outline !== null;
}

export function entryOf({ id, product, outline, report, certificate }: Certified): PublicEntry {
  const { number, status, issuedOn, validUntil, holder, ended } = certificate;
  const names = new Set(certificate.formerHolders.map(({ producer }) => producer));
  const formerProducers = [...names].filter((name) => name !== holder.producer);
  return {
    id,
    number,
    report: report?.number ?? '',
    name: product.name,
    model: product.model,
    variant: product.variant,
    covered: certificate.coveredModels,
    producer: holder.producer,
    formerProducers,
    address: holder.address,
    status,
    issuedOn,
    validUntil,
    ended,
    kind: outline.kind,
    outline: outline.id,
    draft: outline.draft,
    province: holder.province ?? '',
    year: issuedOn.slice(0, 4),
    readings: [holder.producer, ...formerProducers, product.name].map(readingsOf),
  };
}

/** By code unit, since a locale's collation differs between machines. */
export function byText<Item>(keyOf: (item: Item) => string): (a: Item, b: Item) => number {
  return (a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b));
}

export function newestFirst<Entry extends PublicEntry>(entries: readonly Entry[]): Entry[] {
  const [byDay, byNumber] = [byText<PublicEntry>((each) => each.issuedOn), byText<PublicEntry>((each) => each.number)];
  return entries.toSorted((a, b) => byDay(b, a) || byNumber(b, a));
}
