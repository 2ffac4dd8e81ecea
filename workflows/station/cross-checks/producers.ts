import { type Day, shift } from '../../base/calendar/day.ts';
import { asWarning, errorAtPlace, type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { byText } from '../../base/text/group.ts';
import { BAR, ENDINGS, MONTHS_TO_FILE } from '../../judge/machines/law.ts';
import type { Appraisal, Holder } from '../../judge/results/index.ts';

/** A day on which a dossier showed a producer under a name and address. */
interface NameOnRecord {
  /** The folded name under which the producer was known before. */
  name: string;
  id: string;
  since: Day;
  producer: string;
  address: string;
  /** The name and address, folded for comparing. */
  key: string;
}

const keyOf = ({ producer, address }: Pick<NameOnRecord, 'producer' | 'address'>): string =>
  `${fold(producer)}\n${fold(address)}`;

function holdersOf({ certificate }: Appraisal): Holder[] {
  return certificate ? [...certificate.formerHolders, certificate.holder] : [];
}

function namesOf(appraisal: Appraisal): string[] {
  const applicant = appraisal.timeline.length > 0 ? [appraisal.product] : [];
  return [...new Set([...applicant, ...holdersOf(appraisal)].map(({ producer }) => fold(producer)))].filter(Boolean);
}

function isBarring({ certificate }: Appraisal): boolean {
  const { article, item } = certificate?.ended ?? {};
  return article === ENDINGS.撤销.article && !!item && BAR.items.includes(item);
}

/** Article 11 (5): an application within five years of a revocation on one of the graver grounds. */
function barWarning({ timeline: [applied] }: Appraisal, revoked: readonly Appraisal[]): Problem[] {
  for (const { certificate } of revoked) {
    if (!applied || !certificate?.ended) continue;
    const { date, item } = certificate.ended;
    if (applied.date < date || applied.date >= shift(date, { years: BAR.years })) continue;
    return [
      asWarning(
        errorAtPlace(applied.cell, say('register.barred', { number: certificate.number, date, item: item ?? '' })),
      ),
    ];
  }
  return [];
}

/** A dossier shows its applicant, and at each reissue it shows what every earlier holder has become. */
function namesOnRecord(appraisal: Appraisal): NameOnRecord[] {
  const { id, product, timeline } = appraisal;
  const named = (
    former: string,
    { producer, address }: Pick<Holder, 'producer' | 'address'>,
    since: Day,
  ): NameOnRecord => {
    return { name: fold(former), id, since, producer, address, key: keyOf({ producer, address }) };
  };
  const holders = holdersOf(appraisal);
  return [
    ...timeline.slice(0, 1).map(({ date }) => named(product.producer, product, date)),
    ...holders.flatMap((now, index) => holders.slice(0, index).map(({ producer }) => named(producer, now, now.since))),
  ];
}

/** Article 25 (2): another dossier shows the holder under a newer name or address, and this certificate does not. */
function filingWarning({ id, certificate }: Appraisal, seen: Map<string, NameOnRecord[]>, asOf: Day): Problem[] {
  if (certificate?.status !== 'valid') return [];
  const { holder } = certificate;
  const key = keyOf(holder);
  const shown = seen.get(fold(holder.producer)) ?? [];
  const first = shown.find((each) => each.key !== key && each.since > holder.since && each.id !== id);
  if (!first) return [];
  const due = shift(first.since, { months: MONTHS_TO_FILE });
  if (asOf <= due) return [];
  const now = fold(first.producer) === fold(holder.producer) ? first.address : first.producer;
  const message = say('register.unfiled', { id: first.id, since: first.since, now, due });
  return [asWarning(errorAtPlace(certificate.cell, message))];
}

/** What a producer's other dossiers say about one of them. They can only warn, since the register may not know all. */
export function producerWarnings(all: readonly Appraisal[], asOf: Day): (appraisal: Appraisal) => Problem[] {
  const revocations = all
    .filter(isBarring)
    .flatMap((appraisal) => namesOf(appraisal).map((name) => ({ name, appraisal })));
  const revokedBy = Map.groupBy(revocations, ({ name }) => name);
  const oldestFirst = all.flatMap(namesOnRecord).sort(byText(({ since }) => since));
  const seen = Map.groupBy(oldestFirst, ({ name }) => name);
  return (appraisal) => {
    const revoked = namesOf(appraisal)
      .flatMap((name) => revokedBy.get(name) ?? [])
      .map((each) => each.appraisal)
      .filter((other) => other !== appraisal);
    return [...barWarning(appraisal, revoked), ...filingWarning(appraisal, seen, asOf)];
  };
}
