import type { Searchable } from '../search/filing.ts';
import type { Hit } from '../search/format.ts';
import { readingsOf } from '../search/pinyin.ts';
import { type CertificateRecord, isListed, yearOf } from './record.ts';

/** Gives what a result of a search, or a line of a list of certificates, shows of one. */
export function hitOf(record: CertificateRecord): Hit {
  const { number, report, model, formerModels, producer, formerProducers, status, validUntil } = record;
  return {
    ...{ number, report, model, formerModels, producer, formerProducers, status, validUntil },
    ...{ name: record.product, covered: record.coveredModels, draft: record.outline.draft, fromList: isListed(record) },
    ...{ brand: record.brand ?? '', category: record.category ?? '', factory: record.factory ?? '' },
  };
}

export function searchable(record: CertificateRecord): Searchable {
  const { producer, formerProducers, product, brand, kind, outline, province } = record;
  const readings = [producer, ...formerProducers, product, brand ?? ''].map(readingsOf);
  return { ...hitOf(record), kind, outline: outline.id, province: province ?? '', year: yearOf(record), readings };
}
