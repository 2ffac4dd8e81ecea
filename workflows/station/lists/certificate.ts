import type { Day } from '../../base/calendar/day.ts';
import type { CertificateStatus } from '../../judge/results/certificate.ts';
import type { Message } from '../../base/messages/message.ts';
import type { Place } from '../../base/messages/problem.ts';

export const EVENTS = ['发证', '换证', '注册', '撤销', '注销'] as const;
export type EventName = (typeof EVENTS)[number];

/** A step in a certificate's life, with the holder, the model and the expiry as they stood after it. */
export interface CertificateEvent {
  date: Day;
  event: EventName;
  producer: string;
  model: string;
  validUntil: Day;
}

/** What a list can say of a certificate. An empty text or array means that it is not known, and so does an empty day. */
export interface Facts {
  number: string;
  name: string;
  /** It is kept as it was printed, so it may be several models, or `现:X(原:Y)`. */
  model: string;
  covered: string[];
  formerModels: string[];
  brand: string;
  category: string;
  factory: string;
  producer: string;
  formerProducers: string[];
  variant: string;
  address: string;
  province: string;
  /** 专项鉴定 or 推广鉴定, as the list words it. */
  kind: string;
  /** The outline's name and number, as text: it need not be one of this station's. */
  outlineName: string;
  outlineNumber: string;
  draft: boolean;
  report: string;
  issuedOn: Day;
  /** Empty only for a certificate that is known from its ending alone. */
  validUntil: Day;
  /** Those whose day is known, oldest first. */
  events: CertificateEvent[];
  issuer: string;
  /** The issuer's own page for the certificate. It starts with http:// or https://. */
  url: string;
  /** The day to which the status is known. */
  statusAsOf: Day;
}

/** A certificate known from lists alone, as it stands on the day asked about. */
export interface ListedCertificate extends Facts {
  status: CertificateStatus;
  /** A list's own words for an ending are free text, so `words` is always empty. `date` may be too. */
  ended: { date: Day; words: ''; article: number; item: number | null; ground: Message | null } | null;
  /** The files that name it, by their paths under `lists/`. */
  lists: string[];
}

/** What lists are compared with, of a certificate that has a dossier. */
export interface OwnCertificate
  extends
    Pick<Facts, 'number' | 'name' | 'model' | 'covered' | 'formerModels'>,
    Pick<Facts, 'producer' | 'formerProducers' | 'issuedOn' | 'validUntil'> {
  /** This is the dossier's id. */
  id: string;
  status: CertificateStatus;
}

/** One row of one list. */
export interface ListRow extends Facts {
  place: Place;
  /** What the row announces, if it says. */
  event: EventName | null;
  /** The day of that event, if the row gives one. Otherwise the list's own day, `statusAsOf`, stands in. */
  date: Day;
  /** The item of article 25 or 26 that an ending cites. */
  item: number | null;
  /** The row says that the certificate has run out. */
  expired: boolean;
  /** The year that the list's title or file name gives. */
  year: string;
}

/** This row has an error. It may end its certificate, so no other row is enough to publish that number. */
export interface UnreadableRow {
  number: string;
  unreadable: true;
}

export type RowOrUnreadable = ListRow | UnreadableRow;

export function isEnding(event: string | null): event is '撤销' | '注销' {
  return event === '撤销' || event === '注销';
}
