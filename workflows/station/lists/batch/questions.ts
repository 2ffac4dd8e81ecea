import type { Day } from '../../../base/calendar/day.ts';
import { type Message, type Problem, say } from '../../../base/messages/index.ts';
import { oneLine } from '../../../base/text/one-line.ts';
import { damageOf } from '../../../records/tables/cells/damage.ts';
import { parseDay } from '../../../records/tables/cells/day.ts';
import { isNotApplicable } from '../../../records/tables/cells/words.ts';
import type { Notation, Row } from '../../../records/tables/index.ts';
import { errorAt, isEmptyRow } from '../../../records/tables/index.ts';
import { dateOrder } from '../../../records/tables/layout/notation.ts';
import type { Page } from '../grids.ts';
import { layOut } from '../layout.ts';
import { plainWords } from '../plain-words.ts';
import { type Choices, type Column, columnsOf, type Role } from './columns.ts';
import { isHeader } from './pages.ts';

/** One row of the table that is being checked. What it does not give is empty. */
export interface Question {
  sheet?: string;
  line: number;
  /** The row as it was given. */
  cells: string[];
  number: string;
  model: string;
  name: string;
  producer: string;
  day: Day;
  /** Without headings, some cells may be a number or a model, and the others may be a firm or a product. */
  codes: string[];
  words: string[];
  /** Why the row cannot be checked. */
  fault: Message | null;
}

export interface Questions {
  /** Empty when the table has none. */
  header: string[];
  columns: Column[];
  /** It has no headings and no choices, so each cell is known by what it holds. */
  isBare: boolean;
  questions: Question[];
  /** The titles, totals and closing lines, which ask nothing. */
  passedOver: Pick<Question, 'sheet' | 'line'>[];
  /** The sheets without headings, which were taken for notes. */
  otherSheets: string[];
}

const LIKE_A_DAY =
  /^(?:(?:19|20)\d\d\s?[-/.年]\s?\d{1,2}(?:\s?[-/.月]\s?(?:\d{1,2}[日号]?(?:[ T][\d:]+)?)?)?|20\d\d[01]\d[0-3]\d|\d{1,2}[-/.]\d{1,2}[-/.]\d{2,4}|\d{1,2}月\d{1,2}日)$/;
const NOTHING = { number: '', model: '', name: '', producer: '', day: '', codes: [], words: [], fault: null };

export function given(text: string | undefined): string {
  const cell = oneLine(text ?? '').replace(/^'/, '');
  return cell === '无' || isNotApplicable(cell) ? '' : cell;
}

export function withDay(question: Question, text: string, notation: Notation): Question {
  const day = text ? parseDay(text, notation) : { value: '' };
  const damage = [question.number, question.model, ...question.codes].map(damageOf).find(Boolean);
  return { ...question, day: 'value' in day ? day.value : '', fault: damage ?? ('error' in day ? day.error : null) };
}

function headedQuestion({ line, cells }: Row, columns: readonly Column[], notation: Notation): Question {
  const placeOf = (role: Role): number => columns.findIndex((column) => column.role === role);
  const under = (role: Role): string => given(cells[placeOf(role)]);
  const [number, model, producer] = [under('number'), under('model'), under('producer')];
  // A subsidy's 品目 is often not the product's name. It is worth comparing only when no model says more.
  const name = model && !columns[placeOf('name')]?.isSure ? '' : under('name');
  return withDay({ ...NOTHING, line, cells, number, model, name, producer }, under('boughtOn'), notation);
}

function bareQuestion({ line, cells }: Row, notation: Notation): Question {
  const filled = cells.map(given).filter(Boolean);
  // A line that was typed has spaces for columns. One inside a model has a letter or a figure on both sides.
  const typed =
    filled.length === 1
      ? filled
          .join('')
          .replace(/ (?=\p{sc=Han}|(?:19|20)\d\d[-/.年]|\d+[台套])|(\p{sc=Han}) /gu, '$1\n')
          .split('\n')
      : filled;
  // A row may start with its serial number, and have a quantity anywhere.
  const isCount = (part: string, index: number): boolean =>
    (index === 0 ? /^[1-9]\d{0,3}$/ : /^[1-9]\d?[台套]?$/).test(part);
  const parts = typed.filter((part, index) => typed.length === 1 || !isCount(part, index));
  const [day = '', otherDay] = parts.filter((part) => LIKE_A_DAY.test(part));
  const rest = parts.filter((part) => !LIKE_A_DAY.test(part));
  const isCode = (part: string): boolean => /[\d０-９]/.test(part) && !/(?:公司|厂|合作社)$/.test(part);
  const question = { ...NOTHING, line, cells, codes: rest.filter(isCode), words: rest.filter((part) => !isCode(part)) };
  return otherDay ? { ...question, fault: say('lists.batch.twoDays') } : withDay(question, day, notation);
}

/** Struck text is no value, and a number that became a date is no longer the number. */
function withLook(questions: Question[], { look }: Page, columns: readonly Column[] | null): Question[] {
  const faults = new Map<number, Message>();
  for (const { line, index, struck, taken, text, uncalculated } of look?.marks ?? []) {
    const role = columns?.[index]?.role;
    const isRead = columns === null || (role && role !== 'unused');
    if (isRead && struck) faults.set(line, say('lists.batch.struck'));
    else if (isRead && uncalculated) faults.set(line, say('tables.uncalculated'));
    else if (taken && (role === 'number' || role === 'model'))
      faults.set(line, say(`tables.takenAs.${taken}`, { text }));
  }
  return questions.map((question) => ({ ...question, fault: faults.get(question.line) ?? question.fault }));
}

/** The rows under one header. A page without any is one part. */
interface Part {
  page: Page;
  header: Row | null;
  rows: Row[];
}

function questionsIn({ page, rows }: Part, columns: readonly Column[] | null): Question[] {
  const dayAt = columns?.findIndex(({ role }) => role === 'boughtOn') ?? -1;
  const days = rows.flatMap(({ cells }) => (columns ? (cells[dayAt] ?? []) : cells));
  const notation: Notation = { decimalMark: '.', dateOrder: dateOrder(days) };
  const questions = rows.map((row) => (columns ? headedQuestion(row, columns, notation) : bareQuestion(row, notation)));
  return withLook(questions, page, columns);
}

/** Reads the rows of a table of purchases. Headings are welcome, but not needed. */
export function questionsOf(pages: readonly Page[], choices: Choices = new Map()): Questions | Problem {
  const layouts = pages.map((page) => ({ page, ...layOut(page, isHeader) }));
  const headed = layouts.filter(({ sections }) => sections.length > 0);
  const parts: Part[] = (
    headed.length > 0
      ? headed.flatMap(({ page, sections }) => sections.map(({ header, rows }) => ({ page, header, rows })))
      : pages.map((page) => ({ page, header: null, rows: page.rows.filter(({ cells }) => !isEmptyRow(cells)) }))
  ).filter(({ rows }) => rows.length > 0);
  const [first] = parts;
  if (!first) return errorAt({ file: pages[0]?.file ?? '' }, 1, say('lists.batch.empty'));
  const headingsOf = ({ header }: Part): string => (header?.cells ?? []).map(plainWords).join().replace(/,+$/, '');
  const other = parts.find((part) => headingsOf(part) !== headingsOf(first));
  if (other) return errorAt(other.page, other.header?.line ?? 1, say('lists.batch.otherSheet'));

  const header = first.header?.cells ?? [];
  const width = parts
    .flatMap(({ rows }) => rows)
    .reduce((most, { cells }) => Math.max(most, cells.length), header.length);
  const columns = columnsOf(
    Array.from({ length: width }, (_, at) => header[at] ?? ''),
    choices,
  );
  for (const { page, lines } of columns.some(({ role }) => role === 'boughtOn') ? [] : headed) {
    const dated = lines.find(({ text }) => /购[机买置](?:日期|时间)\D{0,2}\d/.test(plainWords(text)));
    if (dated) return errorAt(page, dated.line, say('lists.batch.dayInTitle'));
  }
  const isBare = header.length === 0 && choices.size === 0;
  const isOfSeveral = parts.some(({ page }) => page !== first.page);
  const placed = <Item>(items: Item[], { sheet }: Page): Item[] =>
    isOfSeveral ? items.map((each) => ({ ...each, sheet })) : items;
  return {
    ...{ header, columns, isBare },
    questions: parts.flatMap((part) => placed(questionsIn(part, isBare ? null : columns), part.page)),
    passedOver: headed.flatMap(({ page, lines }) =>
      placed(
        lines.map(({ line }) => ({ line })),
        page,
      ),
    ),
    otherSheets: layouts.flatMap(({ page, sections, lines }) =>
      headed.length > 0 && !sections.length && lines.length ? (page.sheet ?? []) : [],
    ),
  };
}
