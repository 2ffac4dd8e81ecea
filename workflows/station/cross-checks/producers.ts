import { type Day, shift } from '../../base/calendar/day.ts';
import { BAR, ENDINGS, MONTHS_TO_FILE } from '../../judge/machines/law.ts';
import { say } from '../../base/messages/message.ts';
import type { Problem } from '../../base/messages/problem.ts';
import { fold } from '../../base/text/fold.ts';
import type { Claims } from './claims.ts';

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

function namesOf({ applicant, tenure }: Claims): string[] {
  const names = [applicant?.producer ?? '', ...(tenure?.holders ?? []).map(({ producer }) => producer)];
  return [...new Set(names.map(fold))].filter(Boolean);
}

function isBarring({ tenure }: Claims): boolean {
  const { article, item } = tenure?.ended ?? {};
  return article === ENDINGS.撤销.article && !!item && BAR.items.includes(item);
}

/** Article 11 (5): an application within five years of a revocation on one of the graver grounds. */
function barWarning({ applicant, appliedOn }: Claims, revoked: readonly Claims[]): Problem[] {
  if (!applicant || !appliedOn) return [];
  for (const { tenure, certificate } of revoked) {
    if (!tenure?.ended) continue;
    const { date, item } = tenure.ended;
    if (appliedOn < date || appliedOn >= shift(date, { years: BAR.years })) continue;
    const message = say('register.barred', { number: certificate?.value ?? '', date, item: item ?? '' });
    return [{ severity: 'warning', ...applicant.place, message }];
  }
  return [];
}

/** A dossier shows its applicant, and at each reissue it shows what every earlier holder has become. */
function namesOnRecord({ id, applicant, appliedOn, tenure }: Claims): NameOnRecord[] {
  const sighting = (
    of: { producer: string },
    now: { producer: string; address: string },
    since: Day,
  ): NameOnRecord => ({
    name: fold(of.producer),
    id,
    since,
    producer: now.producer,
    address: now.address,
    key: keyOf(now),
  });
  const holders = tenure?.holders ?? [];
  return [
    ...(applicant && appliedOn ? [sighting(applicant, applicant, appliedOn)] : []),
    ...holders.flatMap((now, index) => holders.slice(0, index).map((earlier) => sighting(earlier, now, now.since))),
  ];
}

/** Article 25 (2): another dossier shows the holder under a newer name or address, and this certificate does not. */
function filingWarning({ id, tenure, certificate }: Claims, seen: Map<string, NameOnRecord[]>, asOf: Day): Problem[] {
  const holder = tenure?.holders.at(-1);
  if (!tenure || !holder || !certificate || tenure.ended || tenure.validUntil < asOf) return [];
  const key = keyOf(holder);
  const sightings = seen.get(fold(holder.producer)) ?? [];
  const first = sightings.find((each) => each.key !== key && each.since > holder.since && each.id !== id);
  if (!first) return [];
  const due = shift(first.since, { months: MONTHS_TO_FILE });
  if (asOf <= due) return [];
  const now = fold(first.producer) === fold(holder.producer) ? first.address : first.producer;
  const message = say('register.unfiled', { id: first.id, since: first.since, now, due });
  return [{ severity: 'warning', ...certificate.place, message }];
}

/** What a producer's other dossiers say about one of them. They can only warn, since the register may not know all. */
export function producerWarnings(all: readonly Claims[], asOf: Day): (claims: Claims) => Problem[] {
  const revocations = all.filter(isBarring).flatMap((claims) => namesOf(claims).map((name) => ({ name, claims })));
  const revokedBy = Map.groupBy(revocations, ({ name }) => name);
  const oldestFirst = all.flatMap(namesOnRecord).sort((a, b) => Number(a.since > b.since) - Number(a.since < b.since));
  const seen = Map.groupBy(oldestFirst, ({ name }) => name);
  return (claims) => {
    const revoked = namesOf(claims)
      .flatMap((name) => revokedBy.get(name) ?? [])
      .map((each) => each.claims)
      .filter((other) => other !== claims);
    return [...barWarning(claims, revoked), ...filingWarning(claims, seen, asOf)];
  };
}
