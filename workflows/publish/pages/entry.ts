import type { Certificate, Holder } from '../../judge/results/certificate.ts';
import type { TracedAppraisal } from '../../judge/results/trail.ts';
import type { Day } from '../../base/calendar/day.ts';
import type { CertificateEvent } from '../../station/lists/certificate.ts';
import { lastValidDay, TERM_YEARS } from '../../judge/machines/law.ts';
import type { OutlineInfo } from '../../records/outline/outline.ts';
import type { Searchable } from '../../station/search/filing.ts';
import { readingsOf } from '../../station/search/pinyin.ts';

export type Certified = TracedAppraisal & { certificate: Certificate; outline: OutlineInfo };

/** Where a certificate without a dossier is known from. */
export interface Listing {
  /** The files under `lists/` that name it. */
  lists: string[];
  issuer: string;
  /** The issuer's own page for it. */
  url: string;
  /** The day to which its status is known. */
  statusAsOf: Day;
  /** The outline as the list gives it. It need not be one of this station's. */
  outlineName: string;
  outlineNumber: string;
}

/** All that the register-wide pages and files know of one certificate. A text or a day that is not known is empty. */
export interface PublicEntry extends Searchable {
  /** The id of its dossier. */
  id: string;
  variant: string | null;
  address: string;
  issuedOn: Day;
  ended: Certificate['ended'];
  /** The oldest comes first. */
  events: CertificateEvent[];
  listed: Listing | null;
}

export function isCertified(appraisal: TracedAppraisal): appraisal is Certified {
  return appraisal.certificate !== null && appraisal.outline !== null;
}

/** Adds what follows from an entry's other fields. */
export function completeEntry(facts: Omit<PublicEntry, 'year' | 'readings' | 'fromList'>): PublicEntry {
  const { producer, formerProducers, name, brand, issuedOn, listed } = facts;
  const readings = [producer, ...formerProducers, name, brand].map(readingsOf);
  return { ...facts, year: issuedOn.slice(0, 4), readings, fromList: listed !== null };
}

function eventsOf(certificate: Certificate, outline: OutlineInfo): CertificateEvent[] {
  const { issuedOn, status, registrations, ended } = certificate;
  const holders = [...certificate.formerHolders, certificate.holder];
  const firstTerm =
    registrations.length > 0 ? lastValidDay(issuedOn, TERM_YEARS[outline.kind]) : certificate.validUntil;
  const eventOn = (date: Day, event: CertificateEvent['event'], holder?: Holder): CertificateEvent => {
    const { producer, model } = holder ?? holders.findLast(({ since }) => since <= date) ?? certificate.holder;
    const validUntil = registrations.findLast((each) => each.date <= date)?.validUntil ?? firstTerm;
    return { date, event, producer, model, validUntil };
  };
  return [
    ...holders.map((holder, index) => eventOn(holder.since, index === 0 ? '发证' : '换证', holder)),
    ...registrations.map(({ date }) => eventOn(date, '注册')),
    ...(ended ? [eventOn(ended.date, status === 'revoked' ? '撤销' : '注销')] : []),
  ].sort(byText(({ date }) => date));
}

export function entryOf({ id, product, outline, report, certificate }: Certified): PublicEntry {
  const { number, model, formerModels, status, issuedOn, validUntil, holder, ended } = certificate;
  const names = new Set(certificate.formerHolders.map(({ producer }) => producer));
  return completeEntry({
    id,
    number,
    report: report?.number ?? '',
    name: product.name,
    model,
    variant: product.variant,
    covered: certificate.coveredModels,
    formerModels,
    brand: product.brand ?? '',
    category: product.category ?? '',
    producer: holder.producer,
    formerProducers: [...names].filter((name) => name !== holder.producer),
    factory: product.factory ?? '',
    address: holder.address,
    province: holder.province ?? '',
    status,
    issuedOn,
    validUntil,
    ended,
    events: eventsOf(certificate, outline),
    kind: outline.kind,
    outline: outline.id,
    draft: outline.draft,
    listed: null,
  });
}

/** Compares by code unit, since a locale's collation differs between machines. */
export function byText<Item>(keyOf: (item: Item) => string): (a: Item, b: Item) => number {
  return (a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b));
}

export function newestFirst<Entry extends PublicEntry>(entries: readonly Entry[]): Entry[] {
  const [byDay, byNumber] = [byText<PublicEntry>((each) => each.issuedOn), byText<PublicEntry>((each) => each.number)];
  return entries.toSorted((a, b) => byDay(b, a) || byNumber(b, a));
}
