import type { Day } from '../../base/calendar/day.ts';
import { byText } from '../../base/text/group.ts';
import { endingOf, lastValidDay, TERM_YEARS } from '../../judge/machines/law.ts';
import type { Appraisal, Certificate, Holder } from '../../judge/results/index.ts';
import type { Library } from '../../records/outline/library.ts';
import type { Kind } from '../../records/outline/outline.ts';
import type { CertificateFact, CertificateRecord, HistoryEvent } from './record.ts';

function historyOf(certificate: Certificate, kind: Kind): CertificateFact[] {
  const { issuedOn, registrations, ended, overturned = [], coveredModels, formerCovers } = certificate;
  const holders = [...certificate.formerHolders, certificate.holder];
  const firstTerm = registrations.length > 0 ? lastValidDay(issuedOn, TERM_YEARS[kind]) : certificate.validUntil;
  const factOn = (date: Day, event: HistoryEvent, holder?: Holder): CertificateFact => {
    const { producer, model, address } = holder ?? holders.findLast(({ since }) => since <= date) ?? certificate.holder;
    const validUntil = registrations.findLast((each) => each.date <= date)?.validUntil ?? firstTerm;
    const cover = formerCovers && {
      coveredModels: formerCovers.find(({ until }) => date < until)?.models ?? coveredModels,
    };
    return { date, event, producer, model, validUntil, address, ...cover };
  };
  return [
    ...holders.map((holder, index) => factOn(holder.since, index === 0 ? '发证' : '换证', holder)),
    ...registrations.map(({ date }) => factOn(date, '注册')),
    ...overturned.flatMap(({ event, date, restoredOn }) => [factOn(date, event), factOn(restoredOn, '恢复')]),
    ...(ended ? [factOn(ended.date, endingOf(ended))] : []),
  ].sort(byText(({ date }) => date));
}

/** Gives the record of a dossier's certificate, or null when it has never had one. */
export function certificateRecord(appraisal: Appraisal, library: Library): CertificateRecord | null {
  const { id, product, outline, report, certificate } = appraisal;
  if (!certificate || !outline) return null;
  const { number, status, model, coveredModels, formerModels, issuedOn, validUntil, holder, ended } = certificate;
  const { producer, address, province } = holder;
  const edition = library.find(outline.id)?.info;
  return {
    ...{ number, status, product: product.name, model, coveredModels, variant: product.variant, producer },
    formerProducers: [...new Set(certificate.formerHolders.map((each) => each.producer))].filter(
      (name) => name !== producer,
    ),
    ...{ address, province, kind: outline.kind },
    outline: {
      id: outline.id,
      number: edition?.number ?? null,
      name: edition?.name ?? outline.id,
      draft: outline.draft,
    },
    ...{ report: report?.number ?? '', appraisal: id, issuedOn, validUntil },
    ended: ended && { date: ended.date, article: ended.article, item: ended.item },
    ...{ url: '', formerModels, brand: product.brand, category: product.category, factory: product.factory },
    ...{ history: historyOf(certificate, outline.kind), issuer: null, lists: [], statusAsOf: null },
  };
}
