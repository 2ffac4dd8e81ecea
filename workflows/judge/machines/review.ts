// Who may review and approve a report, and whether they saw the records as they are now.

import type { Day } from '../../base/calendar/day.ts';
import { type Message, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { Dossier, EventName, LogRow } from '../../records/dossier/index.ts';
import {
  comparedForm,
  DOSSIER_TABLES,
  holdsPost,
  isOfReview,
  meaningsUpTo,
  namesIn,
  ruleOf,
  splitLog,
} from '../../records/dossier/index.ts';
import { digestOf } from '../../records/outline/index.ts';
import { TABLES } from '../../records/tables/index.ts';
import type { Signing } from './report.ts';

/** Innovation is left out: the panel decides it, and whoever logs it has tested nothing. */
export const TESTS: readonly EventName[] = ['一致性检查', '安全性检查', '性能试验', '适用性评价', '可靠性评价'];

const DIGITS = 16;
const MARK = '所审记录';
const BINDING = new RegExp(`${MARK}:?([\\da-f]*)|(?<![\\da-f])([\\da-f]{${DIGITS}})(?![\\da-f])`);
const REFUSAL = /^[^\p{L}]*(?:审核|批准)?(?:[不未]予?(?:通过|同意|批准|合格)|退回(?![后之])|驳回)/u;

/** Gives a digest of the outline and of all that the records say up to a day. Who was surveyed or voted is no part of it. */
function recordsDigest(dossier: Dossier, until: Day): string {
  const tables = DOSSIER_TABLES.filter((table) => !TABLES[table].continues).map((table) =>
    meaningsUpTo(dossier, table, until)
      .map(({ values, readings = [], answers = [] }) => {
        const shown = Object.entries(values).filter(([column]) => !TABLES[table].personal.includes(column));
        const filled = shown
          .map(([column, value]) => `${column}=${comparedForm(value)}`)
          .filter((text) => !text.endsWith('='));
        return JSON.stringify([
          filled.sort(),
          readings.map(({ value }) => comparedForm(value)),
          answers.map(String).sort(),
        ]);
      })
      .sort(),
  );
  const tests = splitLog(dossier.log)[0].map(({ date, event, by }) => [date, event, fold(by)]);
  return digestOf(JSON.stringify([dossier.outline?.info.digest, tests, tables, dossier.faults === null])).slice(
    0,
    DIGITS,
  );
}

/** Gives the words by which a 审核 or 批准 of that day is bound to the records as they are. */
export function bindingOf(dossier: Dossier, day: Day): string {
  return `${MARK} ${recordsDigest(dossier, day)}`;
}

/** Gives the digest in a row's 内容. A row that was typed without one is bound to nothing. */
export function bindingIn({ note }: Pick<LogRow, 'note'>): string | undefined {
  const [, marked, bare] = BINDING.exec(fold(note)) ?? [];
  return marked ?? bare;
}

function sawOtherRecords(dossier: Dossier, row: LogRow): boolean {
  const digest = bindingIn(row);
  return digest !== undefined && digest !== recordsDigest(dossier, row.date);
}

/** Says why this person may not log this event of a review. A station with no 审批起始日 asks nothing of them. */
export function barTo({ registers, log }: Dossier, { event, by, date, note }: LogRow): Message | null {
  if (registers.reviewFrom === null) return null;
  if (event !== '退回' && REFUSAL.test(fold(note).replace(BINDING, ''))) return say('office.readsAsRefusal', { event });
  const [{ posts = [] }, names] = [ruleOf(event), namesIn(by)];
  const stranger =
    names.length === 0 ? '' : names.find((name) => !posts.some((post) => holdsPost(registers, name, post, date)));
  if (stranger !== undefined) return say('refused.noPost', { name: stranger, posts, date });
  const isOwn = (name: string): boolean => names.some((own) => fold(own) === fold(name));
  const test =
    event !== '退回' && log.find((row) => TESTS.some((each) => each === row.event) && namesIn(row.by).some(isOwn));
  return test ? say('refused.tester', { name: by, test: test.event, event }) : null;
}

/**
 * Nothing is asked of the review of a revision that is issued. That of one which has been corrected was of other records, and is
 * not held to today's.
 */
export function signingOf(dossier: Dossier, row: LogRow, revision: 'issued' | 'corrected' | 'latest'): Signing {
  const { reviewFrom } = dossier.registers;
  if (revision === 'issued') return { names: [], isBarred: false, isLapsed: false };
  const [isUnfit, isEarly] = [barTo(dossier, row) !== null, row.date < (reviewFrom ?? '')];
  return {
    names: reviewFrom === null ? [] : namesIn(row.by).map(fold),
    isBarred: isUnfit && !isEarly,
    isLapsed: isUnfit || (revision === 'latest' && sawOtherRecords(dossier, row)),
  };
}

/** Who has had a hand in the report that is under review. */
export interface ReviewPeople {
  testers: string[];
  reviewers: string[];
  /** The 退回 that no 审核 has followed yet. Only one that is bound to the records can tell whether they have changed since. */
  returned: { by: string; reason: string; isMended: boolean | null } | null;
}

/** Gives a row's own words, without the digest that binds it. */
export function withoutBinding({ note }: Pick<LogRow, 'note'>): string {
  return note.replace(new RegExp(`${MARK} [\\da-f]{${DIGITS}}`), '').trim();
}

export function reviewPeople(dossier: Dossier, asOf: Day): ReviewPeople {
  const log = dossier.log.filter(({ date }) => date <= asOf);
  const last = log.findLast(({ event }) => isOfReview(event) || ruleOf(event).issues === 'report');
  return {
    testers: log.flatMap(({ event, by }) => (TESTS.some((each) => each === event) ? namesIn(by) : [])),
    reviewers: last?.event === '审核' ? [...namesIn(last.by)] : [],
    returned:
      last?.event === '退回'
        ? {
            by: last.by,
            reason: withoutBinding(last),
            isMended: bindingIn(last) ? bindingIn(last) !== recordsDigest(dossier, asOf) : null,
          }
        : null,
  };
}
