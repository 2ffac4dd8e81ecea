import type { Day } from '../../base/calendar/day.ts';
import { byText } from '../../base/text/group.ts';
import { changesStatus, isEnding } from '../../records/dossier/events.ts';
import { type CertificateFact, HISTORY_EVENTS, withCoverIfChanged } from '../certificates/record.ts';
import type { ListRow } from './list-row.ts';

/** Gives the day of the latest 恢复 that a row or another station's export tells of. It is empty when there is none. */
export function lastRestoration(listRows: readonly ListRow[]): Day {
  const restorations = listRows.flatMap((row) => [row, ...row.events]).filter(({ event }) => event === '恢复');
  return restorations.reduce((day, { date }) => (date > day ? date : day), '');
}

/** The names that a certificate had after each of its rows. */
interface Names {
  producers: string[];
  models: string[];
}

/** Gives a fact for each event whose day is known. Its cover is left out where its row gives none. */
function factsOf(ordered: readonly ListRow[], issuedOn: Day, { producers, models }: Names): CertificateFact[] {
  const facts = new Map<string, CertificateFact>();
  const restoredOn = lastRestoration(ordered);
  const [first] = ordered;
  const granted = ordered.filter(
    ({ event, validUntil }) => event !== '换证' && event !== '注册' && validUntil === first?.validUntil,
  );
  const firstCover = granted.find(({ covered }) => covered.length > 0)?.covered ?? [];
  let validUntil = '';
  ordered.forEach((listRow, index) => {
    const renewed = validUntil !== '' && listRow.validUntil > validUntil;
    validUntil = listRow.validUntil > validUntil ? listRow.validUntil : validUntil;
    const state = { producer: producers[index] ?? '', model: models[index] ?? '', validUntil };
    const event =
      listRow.event && listRow.event !== '发证' ? listRow.event : renewed && !listRow.events.length ? '注册' : null;
    const ownDay = !isEnding(event) && listRow.issuedOn > issuedOn ? listRow.issuedOn : '';
    const date = listRow.date || ownDay || (listRow.event === event ? listRow.announcedOn : '');
    const cover = listRow.covered.length > 0 && { coveredModels: listRow.covered };
    const own: CertificateFact[] = [
      ...listRow.events.map((fact) => ({ coveredModels: listRow.covered, ...fact })),
      ...(index === 0 && issuedOn
        ? [{ date: issuedOn, event: '发证' as const, ...state, coveredModels: firstCover }]
        : []),
      ...(event && date ? [{ date, event, ...state, ...cover }] : []),
    ];
    for (const each of own) {
      // A certificate is granted once, and ends once unless that is overturned. Each registration has its own expiry.
      const isOfItsDay = each.event === '换证' || (changesStatus(each.event) && each.date <= restoredOn);
      const key = `${each.event} ${isOfItsDay ? each.date : each.event === '注册' ? each.validUntil : ''}`;
      if (!facts.has(key) || (isEnding(each.event) && listRow.date)) facts.set(key, each);
    }
  });
  return [...facts.values()].sort(byText(({ date, event }) => `${date} ${HISTORY_EVENTS.indexOf(event)}`));
}

/** Gives a listed certificate's history. `ordered` has its rows, each after those that it extends or renames. */
export function historyOf(
  ordered: readonly ListRow[],
  issuedOn: Day,
  names: Names,
  covered: string[],
): CertificateFact[] {
  const facts = factsOf(ordered, issuedOn, names);
  // A short row gives only what it changes, and the rest is as it stood on that day.
  facts.forEach((fact, index) => {
    const [before, later] = [facts[index - 1], facts.slice(index + 1)];
    const setsTerm = ({ event }: CertificateFact): boolean => event === '发证' || event === '注册';
    const isLaterTerm = later.some((each) => each.event === '注册' && each.validUntil <= fact.validUntil);
    const keepsNames = before && (fact.event === '恢复' || (isEnding(fact.event) && later.length > 0));
    facts[index] = {
      ...fact,
      ...(keepsNames && { producer: before.producer, model: before.model }),
      validUntil: before && !setsTerm(fact) && isLaterTerm ? before.validUntil : fact.validUntil,
      coveredModels: fact.coveredModels ?? before?.coveredModels ?? covered,
    };
  });
  return withCoverIfChanged(facts, covered);
}
