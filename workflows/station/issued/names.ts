import { parseReissue } from '../../records/dossier/reissue.ts';
import type { Appraisal } from '../../judge/results/index.ts';
import type { IssueRecord, PublicRecord } from './record.ts';

/** The machine and the firm that a document names. */
export interface Names {
  /** This is the model, and then the product's name. */
  product: string;
  producer: string;
}

/** Gives what a document would name if it were drawn from this appraisal. */
export function namesOn(kind: IssueRecord['kind'], { product, certificate }: Appraisal): Names {
  const { model, producer } = kind !== 'report' && certificate ? certificate.holder : product;
  return { product: `${model} ${product.name}`, producer };
}

/** Gives what an issued document names. It is read from the record alone, since today's tables may have been corrected. */
export function namesInRecord({ kind, facts: { product }, log }: PublicRecord): Names {
  const reissues = log.filter(({ event }) => kind !== 'report' && event === '换证');
  const { model, producer } = reissues.reduce((holder, { note }) => ({ ...holder, ...parseReissue(note) }), product);
  return { product: `${model} ${product.name}`, producer };
}

/** Gives what the certificate names now, or null when there is none or a document names the same. */
export function presentNames(printed: Names, now: Appraisal): Names | null {
  const present = now.certificate && namesOn('certificate', now);
  return present && (present.product !== printed.product || present.producer !== printed.producer) ? present : null;
}
