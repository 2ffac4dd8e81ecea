import type { Day } from '../../base/calendar/day.ts';
import type { Place } from '../../base/messages/index.ts';
import type { CertificateFact, CertificateRecord, HistoryEvent } from '../certificates/record.ts';

/** What a list can say of a certificate. An empty text or array means that it is not known, and so does an empty day. */
export interface Facts
  extends
    Pick<
      CertificateRecord,
      'number' | 'model' | 'formerModels' | 'producer' | 'formerProducers' | 'address' | 'kind' | 'report'
    >,
    Record<
      'name' | 'brand' | 'category' | 'factory' | 'variant' | 'province' | 'issuer' | 'outlineName' | 'outlineNumber',
      string
    > {
  covered: string[];
  draft: boolean;
  issuedOn: Day;
  /** It is empty only for a certificate that is known from its ending alone. */
  validUntil: Day;
  /** Those whose day is known, oldest first. */
  events: CertificateFact[];
  /** The issuer's own page for the certificate. It starts with http:// or https://. */
  url: string;
  /** The day to which the status is known. */
  statusAsOf: Day;
}

/** One row of one list. */
export interface ListRow extends Facts {
  place: Place;
  /** What the row announces, if it says. */
  event: HistoryEvent | null;
  /** The day of that event, if the row gives one. */
  date: Day;
  /** The list's own day, where that may stand in for it. */
  announcedOn: Day;
  /** The item of article 25 or 26 that an ending cites. */
  item: number | null;
  /** The row says that the certificate has run out. */
  expired: boolean;
  /** The row, or its title, calls the certificate valid. */
  valid?: boolean;
  /** The year that the list's title or file name gives. */
  year: string;
}

/** This row has an error. It may end its certificate, so no other row is enough to publish that number. */
export interface UnreadableRow {
  number: string;
  unreadable: true;
}

export type RowOrUnreadable = ListRow | UnreadableRow;
