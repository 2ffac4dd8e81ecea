import type { Day } from '../../base/calendar/day.ts';
import type { Text } from '../../base/messages/index.ts';
import type { Interpretation } from '../../records/outline/outline.ts';
import type { Cell } from '../../records/tables/index.ts';
import type { Finding } from './finding.ts';

/** A certificate is `doubtful` while its records hold something that may be its ending. No machine has that state. */
export type CertificateStatus = 'valid' | 'expired' | 'revoked' | 'cancelled' | 'doubtful';

export interface Holder {
  producer: string;
  address: string;
  province: string | null;
  /** The model's name on the certificate, which a reissue changes only where a law forced it. */
  model: string;
  /** The day of the issue or reissue that named this holder. */
  since: Day;
}

export interface Certificate {
  number: string;
  cell: Cell;
  status: CertificateStatus;
  issuedOn: Day;
  /** The last day on which it is valid, registrations counted. */
  validUntil: Day;
  /** The first day on which it may be registered for another term. */
  registrableFrom: Day;
  holder: Holder;
  /** The oldest comes first. */
  formerHolders: Holder[];
  /** The model's present name, and its earlier ones, oldest first. */
  model: string;
  formerModels: string[];
  /** The covered models that passed. */
  coveredModels: string[];
  /** What each earlier revision covered, until the day of the next. It is left out when all covered the same models. */
  formerCovers?: { until: Day; models: string[] }[];
  /** Those of the outline that its dates rest on. */
  interpretations: Interpretation[];
  registrations: { date: Day; validUntil: Day }[];
  /** A revocation or cancellation: the words logged, and the item of article 25 or 26 that they cite, if any. */
  ended: { date: Day; words: string; article: number; item: number | null; ground: Text | null } | null;
  /** The endings that a 恢复 has overturned, oldest first. It is left out when there is none. */
  overturned?: { event: '撤销' | '注销'; date: Day; restoredOn: Day }[];
}

export interface ProductChange {
  date: Day;
  item: string;
  /** The certified design value and the new one, with their units. */
  certified: string;
  changedTo: string;
  forcedByLaw: boolean;
  clause: string | null;
  /** What the outline's table allows. */
  allowed: Text;
  outcome: 'self' | 'confirm' | 'reappraise';
  /** The changed machine must meet these indicators before the change is confirmed. It is left out when there are none. */
  tests?: string[];
  confirmedOn: Day | null;
  cell: Cell;
}

/** A change is lawful when it needs no confirmation or has had it. One that needs tests is confirmed only after them. */
export function isLawful({ outcome, confirmedOn }: Pick<ProductChange, 'outcome' | 'confirmedOn'>): boolean {
  return outcome === 'self' || confirmedOn !== null;
}

/** One 监督检查: that day's rows against the specification as it was certified and has lawfully been changed. */
export interface Supervision {
  date: Day;
  by: string;
  outcome: 'pass' | 'fail' | 'incomplete';
  findings: Finding[];
  /** The day of the 整改 that put a miss right. */
  mendedOn: Day | null;
  cell: Cell;
}

export function awaitsMending({ outcome, mendedOn }: Supervision): boolean {
  return outcome === 'fail' && mendedOn === null;
}
