import type { Day } from '../../base/calendar/day.ts';
import type { Text } from '../../base/messages/index.ts';
import type { TracedAppraisal } from '../../judge/results/index.ts';
import type { OutlineInfo } from '../../records/outline/index.ts';
import { outlineTitle } from '../wording.ts';

/**
 * This holds all that a certificate says about its product, as plain data. What a certificate does not have is null or
 * empty.
 */
export interface CertificateFacts {
  /** This is the dossier's id. */
  id: string;
  number: string;
  digest: string;
  kind: OutlineInfo['kind'];
  /** This is the outline's title as it is printed. */
  outline: string;
  draftOutline: boolean;
  name: string;
  model: string;
  formerModels: string[];
  coveredModels: string[];
  brand: string | null;
  category: string | null;
  producer: string;
  formerProducers: string[];
  address: string;
  factory: string | null;
  factoryAddress: string | null;
  reportNumber: string | null;
  issuedOn: Day;
  reissuedOn: Day | null;
  registeredOn: Day | null;
  validUntil: Day;
}

/** An ending is a revocation or a cancellation. The words that were logged with it are never printed. */
export interface Ending {
  status: 'revoked' | 'cancelled';
  date: Day;
  article: number;
  /** The item of the article, and its wording, are null when the log cites none. */
  item?: number | null;
  ground: Text | null;
}

/** Gives null for a dossier that has no certificate. */
export function certificateFacts(appraisal: TracedAppraisal): CertificateFacts | null {
  const { id, outline, product, report, certificate, trail } = appraisal;
  if (!outline || !certificate || !trail.certificateDigest) return null;
  const { number, model, formerModels, coveredModels, holder, formerHolders, issuedOn, validUntil } = certificate;
  const { name, brand, category, factory, factoryAddress } = product;
  const { producer, address } = holder;
  return {
    id,
    number,
    digest: trail.certificateDigest,
    kind: outline.kind,
    outline: outlineTitle(outline),
    draftOutline: outline.draft,
    name,
    model,
    formerModels,
    coveredModels,
    brand,
    category,
    producer,
    formerProducers: [...new Set(formerHolders.map((former) => former.producer))].filter((each) => each !== producer),
    address,
    factory,
    factoryAddress,
    reportNumber: report?.number ?? null,
    issuedOn,
    reissuedOn: formerHolders.length > 0 ? holder.since : null,
    registeredOn: certificate.registrations.at(-1)?.date ?? null,
    validUntil,
  };
}

/** An expiry is not an ending here: printing it would make the file depend on the day, and its dates already say it. */
export function endingOf({ certificate }: TracedAppraisal): Ending | null {
  if (!certificate?.ended) return null;
  const { date, article, item, ground } = certificate.ended;
  return { status: certificate.status === 'revoked' ? 'revoked' : 'cancelled', date, article, item, ground };
}
