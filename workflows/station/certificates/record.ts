import type { Day } from '../../base/calendar/day.ts';
import type { CertificateStatus } from '../../judge/results/index.ts';
import { changesStatus, EVENT_NAMES, type EventWith, ruleOf } from '../../records/dossier/events.ts';

/** The events that make a certificate's history, in the order in which they may come. */
export type HistoryEvent = EventWith<{ issues: 'certificate' | 'ending' | 'restoration' }>;
export const HISTORY_EVENTS = EVENT_NAMES.filter(
  (event): event is HistoryEvent => ruleOf(event).issues === 'certificate' || changesStatus(event),
);

/** A dated fact about a certificate, with its holder, model and last day as they stood after it. */
export interface CertificateFact {
  date: Day;
  event: HistoryEvent;
  producer: string;
  model: string;
  validUntil: Day;
  /** It is left out when the certificate has always covered the same models. */
  coveredModels?: string[];
  /** Only a dossier tells the holder's address on each day. */
  address?: string;
}

/**
 * All that is public of one certificate, whether it has a dossier here or is known from lists. Pages, search, the exports
 * and `lookup` are views of it. A text or a day that is not known is empty.
 */
export interface CertificateRecord {
  number: string;
  status: CertificateStatus;
  product: string;
  /** A list's model is kept as it was printed, so it may be several models, or `现:X(原:Y)`. */
  model: string;
  coveredModels: string[];
  variant: string | null;
  producer: string;
  formerProducers: string[];
  address: string;
  province: string | null;
  kind: string;
  /** A list's outline need not be one of this station's, so it has no id. */
  outline: { id: string; number: string | null; name: string; draft: boolean };
  report: string;
  /** The id of its dossier. */
  appraisal: string;
  issuedOn: Day;
  validUntil: Day;
  /** An ending's own words are free text, so only the item of the regulation that it cites is here. */
  ended: { date: Day; article: number; item: number | null } | null;
  /** The page that a list gives for it at its issuer. `asPublished` fills in this station's own page. */
  url: string;
  formerModels: string[];
  brand: string | null;
  category: string | null;
  factory: string | null;
  /** The facts whose day is known, oldest first. */
  history: CertificateFact[];
  /** The issuer that a list names. `asPublished` fills in this station for a certificate with a dossier. */
  issuer: string | null;
  /** The files under `lists/` that it is known from. A certificate with a dossier has none. */
  lists: string[];
  /** The day to which a listed certificate's status is known, if a list gives one. */
  statusAsOf: Day | null;
}

export function isListed({ lists }: Pick<CertificateRecord, 'lists'>): boolean {
  return lists.length > 0;
}

/** The day to which a certificate's status is known. It is empty for one whose list gives no day. */
export function knownTo(record: Pick<CertificateRecord, 'lists' | 'statusAsOf'>, { asOf }: { asOf: Day }): Day {
  return isListed(record) ? (record.statusAsOf ?? '') : asOf;
}

export function yearOf({ issuedOn }: CertificateRecord): string {
  return issuedOn.slice(0, 4);
}

/** `covered` is what the certificate covers now. */
export function withCoverIfChanged(facts: CertificateFact[], covered: readonly string[]): CertificateFact[] {
  if (facts.some(({ coveredModels = covered }) => coveredModels.join() !== covered.join())) return facts;
  return facts.map((fact) => ({ ...fact, coveredModels: undefined }));
}
