import { type Day, shift } from '../calendar/day.ts';
import { BAR, ENDINGS, MONTHS_TO_FILE } from '../machines/law.ts';
import { say } from '../messages/message.ts';
import type { Problem } from '../messages/problem.ts';
import { fold } from '../text/fold.ts';
import type { Claims } from './claims.ts';

function namesOf({ applicant, tenure }: Claims): string[] {
  const names = [applicant?.producer ?? '', ...(tenure?.holders ?? []).map(({ producer }) => producer)];
  return [...new Set(names.map(fold))].filter(Boolean);
}

/** Article 11 (5): an application within five years of a revocation on one of the graver grounds. */
function barWarning({ applicant, appliedOn }: Claims, others: readonly Claims[]): Problem[] {
  if (!applicant || !appliedOn) return [];
  for (const { tenure, certificate } of others) {
    const { date = '', article, item } = tenure?.ended ?? {};
    if (article !== ENDINGS.撤销.article || !item || !BAR.items.includes(item)) continue;
    if (appliedOn < date || appliedOn >= shift(date, { years: BAR.years })) continue;
    const message = say('register.barred', { number: certificate?.value ?? '', date, item });
    return [{ severity: 'warning', ...applicant.place, message }];
  }
  return [];
}

/** Article 25 (2): another dossier shows the holder under a newer name or address, and this certificate does not. */
function filingWarning({ tenure, certificate }: Claims, others: readonly Claims[], asOf: Day): Problem[] {
  const holder = tenure?.holders.at(-1);
  if (!tenure || !holder || !certificate || tenure.ended || tenure.validUntil < asOf) return [];
  const isHolder = ({ producer }: { producer: string }): boolean => fold(producer) === fold(holder.producer);
  const sightings = others.flatMap(({ id, applicant, appliedOn, tenure: other }) => {
    const holders = other?.holders ?? [];
    const reissues = holders.slice(1).filter((_, index) => holders.slice(0, index + 1).some(isHolder));
    const applied = applicant && appliedOn && isHolder(applicant) ? [{ ...applicant, since: appliedOn }] : [];
    return [...applied, ...reissues].filter(({ since }) => since > holder.since).map((each) => ({ ...each, id }));
  });
  const differing = sightings.filter((each) => !isHolder(each) || fold(each.address) !== fold(holder.address));
  const [first] = differing.sort((a, b) => Number(a.since > b.since) - Number(a.since < b.since));
  if (!first) return [];
  const due = shift(first.since, { months: MONTHS_TO_FILE });
  if (asOf <= due) return [];
  const words = { id: first.id, since: first.since, now: isHolder(first) ? first.address : first.producer, due };
  return [{ severity: 'warning', ...certificate.place, message: say('register.unfiled', words) }];
}

/** What a producer's other dossiers say about one of them. They can only warn, since the register may not know all. */
export function producerWarnings(all: readonly Claims[], asOf: Day): (claims: Claims) => Problem[] {
  const byName = new Map<string, Claims[]>();
  for (const claims of all) {
    for (const name of namesOf(claims)) {
      if (!byName.get(name)?.push(claims)) byName.set(name, [claims]);
    }
  }
  return (claims) => {
    const others = namesOf(claims)
      .flatMap((name) => byName.get(name) ?? [])
      .filter((other) => other !== claims);
    return [...barWarning(claims, others), ...filingWarning(claims, others, asOf)];
  };
}
