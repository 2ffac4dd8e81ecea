// A column that was not understood may hold what an answer turns on. So its cells are looked at, and each is tried.
import { say } from '../../../base/messages/index.ts';
import { columnLetters } from '../../review/anchors.ts';
import { headingOf } from '../headings.ts';
import { daysIn } from '../list-day.ts';
import { plainWords } from '../plain-words.ts';
import { answer, type Days } from './answer.ts';
import type { Answer } from './certified.ts';
import type { Column, Role } from './columns.ts';
import type { Lookup } from './lookup.ts';
import { given, type Question, type Questions, withDay } from './questions.ts';

const DAY =
  /(?:^|\D)(?:(?:19|20)\d\d(?:[-/.]\d{1,2}(?:$|\D)|年)|\d{1,2}[-/.](?:\d{1,2}|[a-z]{3})[-/.]\d{1,4}$|\d{1,2}月\d{1,2})|^20\d\d[01]\d(?:[0-3]\d)?$/;
/** A spreadsheet keeps a day as a count from 1900, and people also write 210501. */
const DAY_AS_FIGURE = /^(?:4\d{4}(?:\.\d+)?|[12]\d(?:0[1-9]|1[012])[0-3]\d)$/;
const FIRM = /(?:公司|厂|集团|股份|农机|农装|机械|重工|科技|装备|制造|ltd\.?|inc\.?|gmbh)(?:\(.*\))?$/;
const NUMBER = /^(?:[tz]|.{0,4}[鉴推专][a-z(]*)(?:19|20)\d{4,}/;
const MODEL = /^\d+[a-z]+[a-z\d]*-\w|^[a-z]{1,3}-?\d{3,4}(?!\d)/;

/** Says what a cell could be read as, by its look or because the register knows it. */
export function likeRole(text: string, { suggests }: Column, lookup: Lookup): Role | null {
  if (text === '' || suggests) return text === '' ? null : suggests;
  const typed = plainWords(text);
  if (NUMBER.test(typed) || (typed.length > 3 && lookup.byNumber(text))) return 'number';
  if (MODEL.test(typed) || (/[a-z]/.test(typed) && lookup.byModel(text).length > 0)) return 'model';
  if (DAY.test(typed) || DAY_AS_FIGURE.test(typed) || daysIn(typed).length > 0) return 'boughtOn';
  return FIRM.test(typed) || lookup.knowsFirm(text) ? 'producer' : null;
}

export function nameOfColumn({ heading }: Column, at: number): string {
  return `${columnLetters(at + 1)}${heading && `（${heading}）`}`;
}

function readAs(question: Question, role: Role, text: string): Question {
  if (role !== 'boughtOn') return { ...question, [role]: text };
  const [day = text, other] = daysIn(text);
  return withDay(question, other ? text : day, { decimalMark: '.', dateOrder: 'unknown' });
}

/** Answers a row, and withholds the answer if a cell that was passed over would give another. */
export function answerRow(question: Question, { columns, isBare }: Questions, lookup: Lookup, days: Days): Answer {
  const plain = answer(question, lookup, days);
  if (isBare || question.fault) return plain;
  const isSettled = (role: Role): boolean =>
    columns.some((column, at) => column.role === role && column.isSure && given(question.cells[at]) !== '');
  const tried = columns.flatMap((column, at) => {
    const text = column.role === null ? given(question.cells[at]) : '';
    const role = likeRole(text, column, lookup);
    if (!role || isSettled(role)) return [];
    const other = answer(readAs(question, role, text), lookup, days);
    return { other, facts: { column: nameOfColumn(column, at), text, role: headingOf(role) } };
  });
  const differing = tried.filter(({ other }) => other.outcome !== plain.outcome);
  if (differing.length === 0) return plain;
  return {
    outcome: 'unsure',
    record: plain.record,
    reasons: differing.map(({ facts }) => say('lists.batch.unreadColumn', facts)),
  };
}

/** Gives each column that was not understood the role that most of its telling cells could have, if it has any such. */
export function likeRoles({ columns, questions, isBare }: Questions, lookup: Lookup): (Role | null)[] {
  const some = questions.filter((_, index) => index % Math.ceil(questions.length / 200) === 0);
  return columns.map((column, at) => {
    const roles =
      isBare || column.role ? [] : some.flatMap(({ cells }) => likeRole(given(cells[at]), column, lookup) ?? []);
    const count = (role: Role): number => roles.filter((each) => each === role).length;
    return [...new Set(roles)].sort((a, b) => count(b) - count(a))[0] ?? null;
  });
}
