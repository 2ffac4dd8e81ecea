import { type Day, shift } from '../../../base/calendar/day.ts';
import { type Message, say } from '../../../base/messages/index.ts';
import { changesStatus, isEnding } from '../../../records/dossier/events.ts';
import { type CertificateFact, type CertificateRecord, isListed, knownTo } from '../../certificates/record.ts';

/** `unsure` and `unreadable` need a person. `not-found` says nothing of other stations' certificates. */
export type Outcome = 'certified' | 'not-certified' | 'not-found' | 'unsure' | 'unreadable';

export interface Answer {
  outcome: Outcome;
  /** The deciding reason first, then whatever qualifies it. */
  reasons: Message[];
  /** The certificate that the answer is about. */
  record?: CertificateRecord;
}

/** No certificate is granted for less (article 21). */
const SHORTEST_TERM_YEARS = 3;

/** No certificate is granted for more. */
const LONGEST_TERM_YEARS = 5;
const DAY_MS = 86_400_000;

/** A registration that is made in time goes on from the last day of the term before it. */
function followsOn(lastDay: Day, nextLastDay: Day): boolean {
  return [SHORTEST_TERM_YEARS, LONGEST_TERM_YEARS].some(
    (years) => Math.abs(Date.parse(shift(lastDay, { years })) - Date.parse(nextLastDay)) <= DAY_MS,
  );
}

/** One row may span several terms. Unless they add up to whole years, a day after the first and before the last may lie in none. */
function mayHideLapse({ date, event, validUntil }: CertificateFact, registeredOn: Day | undefined, day: Day): boolean {
  const isOfSeveral = event === '发证' && validUntil > shift(date, { years: LONGEST_TERM_YEARS + 1 });
  const isWholeYears = [validUntil, shift(validUntil, { days: 1 })].some((each) => each.slice(5) === date.slice(5));
  const lastTermFrom = registeredOn ?? shift(validUntil, { years: -SHORTEST_TERM_YEARS });
  return isOfSeveral && !isWholeYears && day >= shift(date, { years: SHORTEST_TERM_YEARS }) && day < lastTermFrom;
}

/** Says why a day between two terms is not covered, or may not be. It is null for a day that lies in a term. */
function lapseOn(record: CertificateRecord, day: Day): Omit<Answer, 'record'> | null {
  const terms = record.history.filter(({ event }) => event === '发证' || event === '注册');
  const [last] = terms.filter(({ date }) => date <= day).slice(-1);
  const next = terms.find(({ date }) => date > day);
  const unsure = { outcome: 'unsure' as const, reasons: [say('lists.batch.renewedSometime')] };
  if (!last) return next?.event === '注册' ? unsure : null;
  if (day <= last.validUntil) return mayHideLapse(last, next?.date, day) ? unsure : null;
  const nextLastDay = next?.validUntil ?? record.validUntil;
  // Without the day of a registration, only the shortest term before its expiry is sure.
  if (!next)
    return followsOn(last.validUntil, nextLastDay) || day > shift(nextLastDay, { years: -SHORTEST_TERM_YEARS })
      ? null
      : unsure;
  // A list's day may be later than the registration, and lists may lack a whole term.
  const mayBeCovered =
    isListed(record) && (followsOn(last.validUntil, nextLastDay) || last.validUntil.slice(5) === nextLastDay.slice(5));
  const reason = say('lists.batch.lapsed', { validUntil: last.validUntil, date: next.date });
  return { outcome: mayBeCovered ? 'unsure' : 'not-certified', reasons: [reason] };
}

/** Whether a certificate was in force on a day. `asOf` is the register's own day. */
export function certifiedOn(record: CertificateRecord, day: Day, asOf: Day): Answer {
  const { issuedOn, validUntil, ended, status } = record;
  const known = knownTo(record, { asOf });
  const limit =
    known === '' ? [say('lists.batch.undatedList')] : day > known ? [say('lists.batch.knownTo', { day: known })] : [];
  const answer = (outcome: Outcome, ...reasons: Message[]): Answer => ({ outcome, reasons, record });
  const ending = status === 'revoked' ? say('lists.event.撤销') : say('lists.event.注销');

  if (issuedOn && day < issuedOn) return answer('not-certified', say('lists.batch.beforeIssue', { issuedOn }));
  if (ended?.date && day >= ended.date)
    return answer('not-certified', say('lists.batch.ended', { ending, date: ended.date }));
  if (validUntil && day > validUntil)
    return answer(
      'not-certified',
      say('lists.batch.expired', { validUntil }),
      ...(ended || known > validUntil ? [] : limit),
    );
  const lapse = lapseOn(record, day);
  if (lapse) return { ...lapse, record };
  if (status === 'doubtful') return answer('unsure', say('lists.batch.doubtful'));
  const changes = record.history.filter(({ event }) => changesStatus(event));
  const next = changes.findIndex(({ date }) => date > day);
  const [overturned, restored] = [changes[next - 1], changes[next]];
  if (overturned && isEnding(overturned.event) && restored) {
    const facts = { date: overturned.date, ending: say(`lists.event.${overturned.event}`), restoredOn: restored.date };
    return answer('unsure', say('lists.batch.overturned', facts));
  }
  if (ended && !ended.date)
    return answer(day >= asOf ? 'not-certified' : 'unsure', say('lists.batch.endedSometime', { ending }));
  // Without a day of issue, only the shortest term before the expiry is sure to be covered, or the list's own day on.
  const surelyIssued =
    issuedOn ||
    (validUntil && (day > shift(validUntil, { years: -SHORTEST_TERM_YEARS }) || day >= (ended ? asOf : known || asOf)));
  if (!surelyIssued || !validUntil) return answer('unsure', say('lists.batch.noTerm'));
  const term = issuedOn
    ? say('lists.batch.inForce', { issuedOn, validUntil })
    : say('lists.batch.inForceUntil', { validUntil });
  return answer('certified', term, ...(ended ? [say('lists.batch.endedLater', { ending, date: ended.date })] : limit));
}
