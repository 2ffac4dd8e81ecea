import type { Day } from '../../base/calendar/day.ts';
import type { CertificateStatus } from '../../judge/results/certificate.ts';
import type { CertificateEvent } from './certificate.ts';

/** A certificate in a published `register.json`. The optional fields are those that 0.3.0 did not write. */
export interface PublishedRecord {
  number: string;
  status: CertificateStatus;
  product: string;
  model: string;
  coveredModels: string[];
  producer: string;
  formerProducers: string[];
  address: string;
  kind: string;
  outline: { draft: boolean };
  issuedOn: Day;
  validUntil: Day;
  ended: { date: Day; article: number; item?: number | null } | null;
  url: string;
  formerModels?: string[];
  brand?: string | null;
  category?: string | null;
  factory?: string | null;
  events?: CertificateEvent[];
  issuer?: string | null;
  lists?: string[];
  statusAsOf?: Day | null;
}

export interface PublishedRegister {
  station: string;
  asOf: Day;
  sample: boolean;
  /** It is there when a build kept going past an error in a list. */
  listsWithheld?: boolean;
  certificates: PublishedRecord[];
}

function isRecord(value: Partial<PublishedRecord> | null): boolean {
  const texts = [value?.number, value?.product, value?.model, value?.producer, value?.issuedOn, value?.validUntil];
  return (
    texts.every((text) => typeof text === 'string') &&
    [value?.coveredModels, value?.formerProducers].every(Array.isArray)
  );
}

/** The value if it is a register's export, and otherwise null. */
export function asRegister(value: unknown): PublishedRegister | null {
  const { asOf, certificates } = (value ?? {}) as Partial<PublishedRegister>;
  const sound = typeof asOf === 'string' && Array.isArray(certificates) && certificates.every(isRecord);
  return sound ? (value as PublishedRegister) : null;
}

/** The day to which a certificate's status is known. It is empty for one whose list gives no day. */
export function knownTo({ lists, statusAsOf }: PublishedRecord, { asOf }: Pick<PublishedRegister, 'asOf'>): Day {
  return lists?.length ? (statusAsOf ?? '') : asOf;
}
