import { type Day, shift } from '../../base/calendar/day.ts';
import { say, type Text } from '../../base/messages/index.ts';
import { changesStatus, isEnding } from '../../records/dossier/events.ts';
import type { CertificateRecord } from '../certificates/record.ts';
import { modelKey, modelsIn } from '../search/models.ts';
import { firmKey, nameKey } from '../search/names.ts';
import { type Field, headingOf } from './headings.ts';
import { lastRestoration } from './history.ts';
import type { Facts, ListRow } from './list-row.ts';

/** Two sources that cannot both be right. */
export interface Disagreement<Other = ListRow> {
  heading: string;
  listRow: ListRow;
  says: Text;
  other: Other;
  otherSays: Text;
}

/** The shortest term is three years, and a registration may be dated half a year before the old term ends. */
const LEAST_RENEWAL = { years: 2, months: 6 };

type Models = Pick<Facts, 'model' | 'covered' | 'formerModels'>;
type Producers = Pick<Facts, 'producer' | 'formerProducers'>;

/** The day by which rows are put in order, as far as it is known. */
export function dayOf({ date, statusAsOf, year }: ListRow): string {
  return date || statusAsOf || year;
}

const overlap = (a: readonly string[], b: readonly string[]): boolean => a.some((each) => b.includes(each));

function modelKeys({ model, covered, formerModels }: Models): { main: string[]; all: string[] } {
  const { current, former } = modelsIn(model);
  const main = current.map(modelKey);
  return { main, all: [...main, ...[...former, ...formerModels, ...covered].map(modelKey)] };
}

function modelsAgree(a: Models, b: Models): boolean {
  if (!a.model || !b.model || a.model === b.model) return true;
  const [ofA, ofB] = [modelKeys(a), modelKeys(b)];
  return overlap(ofA.main, ofB.all) || overlap(ofB.main, ofA.all);
}

function producersAgree(a: Producers, b: Producers): boolean {
  const knows = (one: Producers, name: string): boolean =>
    [one.producer, ...one.formerProducers].map(firmKey).includes(firmKey(name));
  return !a.producer || !b.producer || knows(a, b.producer) || knows(b, a.producer);
}

/** Lists differ in how much of a name they print: 旋耕机, or 1GQN-200型旋耕机. */
function namesAgree(a: string, b: string): boolean {
  return nameKey(a).includes(nameKey(b)) || nameKey(b).includes(nameKey(a));
}

function isRenewal(before: Day, after: Day): boolean {
  return after >= shift(before, LEAST_RENEWAL);
}

/** Whether `later`, whose expiry is the later one, renews `earlier`: it says so, or it adds a term and is no older. */
function renews(later: ListRow, earlier: ListRow): boolean {
  if (later.event === '注册' || later.events.some(({ validUntil }) => validUntil === earlier.validUntil)) return true;
  const [day, earlierDay] = [dayOf(later), dayOf(earlier)];
  const length = Math.min(day.length, earlierDay.length);
  return isRenewal(earlier.validUntil, later.validUntil) && day.slice(0, length) >= earlierDay.slice(0, length);
}

/** A reissue explains a new holder, and a mark such as (G4) after the model. Another model is another machine. */
function reissues(later: ListRow, earlier: ListRow, field: 'producer' | 'model'): boolean {
  if (
    later.event !== '换证' ||
    (dayOf(later) && dayOf(earlier).slice(0, 4) > dayOf(later).slice(0, 4) && earlier.event !== '换证')
  )
    return false;
  return (
    field === 'producer' || modelKey(later.model).replace(/g\d$/, '') === modelKey(earlier.model).replace(/g\d$/, '')
  );
}

/** Whether a reissue among `all` stands between two rows that differ in this field. */
function reissuedBetween(a: ListRow, b: ListRow, all: readonly ListRow[], field: 'producer' | 'model'): boolean {
  const agree = field === 'producer' ? producersAgree : modelsAgree;
  const leadsTo = (from: ListRow, to: ListRow): boolean =>
    all.some(
      (each) =>
        each[field] !== '' && agree(each, to) && (reissues(each, from, field) || (each !== to && agree(each, from))),
    );
  return leadsTo(a, b) || leadsTo(b, a);
}

function statusOf({ event, date }: ListRow): Text {
  return event && changesStatus(event) ? `${event} ${date}`.trim() : say('certificate.valid');
}

/** Whether `other` denies the ending: it gives another, or has the certificate in force on a later day. */
function deniesEnding(ending: ListRow, other: ListRow, restoredOn: Day): boolean {
  const isOverturned = ({ event, date, announcedOn }: ListRow): boolean =>
    isEnding(event) && (date || announcedOn || '9999') <= restoredOn;
  if (isOverturned(ending) || isOverturned(other)) return false;
  // A 恢复 cannot be put before or after an ending that has no day.
  if (other.event === '恢复') return !(ending.date || ending.announcedOn);
  if (isEnding(other.event))
    return other.event !== ending.event || Boolean(ending.date && other.date && ending.date !== other.date);
  const endedOn = ending.date || ending.statusAsOf;
  // An announcement of a grant says nothing of what followed. An export, which has a link or a history, does.
  const knownValidTo =
    other.event === '注册'
      ? other.date
      : other.valid || (other.event === null && !other.expired && (other.url || other.events.length))
        ? other.statusAsOf
        : '';
  return endedOn !== '' && (knownValidTo > endedOn || (ending.date !== '' && other.issuedOn > endedOn));
}

function differingField(a: ListRow, b: ListRow, all: readonly ListRow[]): (Field & keyof Facts) | 'status' | null {
  if (!modelsAgree(a, b) && !reissuedBetween(a, b, all, 'model')) return 'model';
  if (!producersAgree(a, b) && !reissuedBetween(a, b, all, 'producer')) return 'producer';
  if (!namesAgree(a.name, b.name)) return 'name';
  const denies = (one: ListRow, other: ListRow): boolean =>
    isEnding(one.event) && deniesEnding(one, other, lastRestoration(all));
  if (denies(a, b) || denies(b, a)) return 'status';
  if (a.validUntil && b.validUntil && a.validUntil !== b.validUntil) {
    const [earlier, later] = a.validUntil < b.validUntil ? [a, b] : [b, a];
    return renews(later, earlier) ? null : 'validUntil';
  }
  // A certificate that was reissued or renewed is often listed with the day of that, and may have changed its cover.
  if (all.some(({ event, events }) => event === '换证' || event === '注册' || events.length > 1)) return null;
  if (a.issuedOn && b.issuedOn && a.issuedOn !== b.issuedOn) return 'issuedOn';
  const [coverOfA, coverOfB] = [a, b].map(({ covered }) =>
    covered
      .flatMap((each) => modelsIn(each).current)
      .map(modelKey)
      .sort()
      .join(),
  );
  return coverOfA && coverOfB && coverOfA !== coverOfB ? 'covered' : null;
}

/** The first point on which two of one number's rows differ, unless a renewal, a reissue or an ending explains it. */
export function findDisagreement(all: readonly ListRow[]): Disagreement | null {
  for (const [index, listRow] of all.entries()) {
    for (const other of all.slice(0, index)) {
      const field = differingField(other, listRow, all);
      if (!field) continue;
      const [says = '', otherSays = ''] = [listRow, other].map((each) =>
        field === 'status' ? statusOf(each) : String(each[field]),
      );
      return { heading: headingOf(field), listRow, says, other, otherSays };
    }
  }
  return null;
}

/** A list may repeat what a dossier says or once said. It may not get ahead of it: the dossier's log is the record. */
export function againstDossier(listRow: ListRow, own: CertificateRecord): Disagreement<CertificateRecord> | null {
  const differ = (field: Field, says: Text, otherSays: Text): Disagreement<CertificateRecord> => ({
    heading: headingOf(field),
    listRow,
    says,
    other: own,
    otherSays,
  });
  const { event, validUntil, issuedOn } = listRow;
  if (!modelsAgree(listRow, { ...own, covered: own.coveredModels })) return differ('model', listRow.model, own.model);
  if (!producersAgree({ ...listRow, formerProducers: [] }, own))
    return differ('producer', listRow.producer, own.producer);
  if (!namesAgree(listRow.name, own.product)) return differ('name', listRow.name, own.product);
  const isInHistory = own.history.some((fact) => fact.event === event && fact.date === listRow.date);
  const isAhead = event === '恢复' || (isEnding(event) && own.status !== (event === '撤销' ? 'revoked' : 'cancelled'));
  if (isAhead && !isInHistory) {
    return differ('status', statusOf(listRow), say(`certificate.${own.status}`));
  }
  const earlierTerm =
    validUntil > own.issuedOn &&
    validUntil < own.validUntil &&
    isRenewal(own.issuedOn, validUntil) &&
    isRenewal(validUntil, own.validUntil);
  if (validUntil && validUntil !== own.validUntil && !earlierTerm)
    return differ('validUntil', validUntil, own.validUntil);
  const later =
    event === '换证' ||
    event === '注册' ||
    own.formerProducers.length > 0 ||
    (issuedOn !== '' && isRenewal(own.issuedOn, issuedOn));
  return issuedOn && issuedOn !== own.issuedOn && !later ? differ('issuedOn', issuedOn, own.issuedOn) : null;
}
