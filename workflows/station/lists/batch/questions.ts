import type { Day } from '../../../base/calendar/day.ts';
import { type Message, type Problem, say } from '../../../base/messages/index.ts';
import { oneLine } from '../../../base/text/one-line.ts';
import { damageOf } from '../../../records/tables/cells/damage.ts';
import { parseDay } from '../../../records/tables/cells/day.ts';
import { isNotApplicable } from '../../../records/tables/cells/words.ts';
import { decodings } from '../../../records/tables/csv/decode.ts';
import { findDelimiter } from '../../../records/tables/csv/dialect.ts';
import { loadParser, parseRecords } from '../../../records/tables/csv/records.ts';
import type { Notation, Row, SourceFile } from '../../../records/tables/index.ts';
import { errorAt, isEmptyRow, LIMITS } from '../../../records/tables/index.ts';
import { dateOrder } from '../../../records/tables/layout/notation.ts';
import { containerOf } from '../../../records/tables/signature.ts';
import { fillMerges, type Page, readPages } from '../grids.ts';
import { type Positions, positionsOf } from '../headings.ts';

/** One row of the table that is being checked. What it does not give is empty. */
export interface Question {
  sheet?: string;
  line: number;
  /** The row as it was given. */
  cells: string[];
  number: string;
  model: string;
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
  questions: Question[];
}

const LIKE_A_DAY =
  /^(?:(?:19|20)\d\d\s?[-/.年]\s?\d{1,2}(?:\s?[-/.月]\s?(?:\d{1,2}[日号]?(?: [\d:]+)?)?)?|20\d\d[01]\d[0-3]\d|\d{1,2}[-/.]\d{1,2}[-/.]\d{2,4}|\d{1,2}月\d{1,2}日)$/;
const NOTHING = { number: '', model: '', producer: '', day: '', codes: [], words: [], fault: null };

function isHeader(cells: string[]): boolean {
  const { number, model, modelAndName } = positionsOf(cells);
  return (number ?? model ?? modelAndName) !== undefined;
}

/** Without a header, the delimiter that makes most cells is taken. */
function score(cells: string[]): number {
  return isHeader(cells) ? 1 - 0.4 / cells.length : (0.5 * (cells.length - 1)) / cells.length;
}

function given(text: string | undefined): string {
  const cell = oneLine(text ?? '').replace(/^'/, '');
  return cell === '无' || isNotApplicable(cell) ? '' : cell;
}

function withDay(question: Question, text: string, notation: Notation): Question {
  const day = text ? parseDay(text, notation) : { value: '' };
  const damage = [question.number, question.model, ...question.codes].map(damageOf).find(Boolean);
  return { ...question, day: 'value' in day ? day.value : '', fault: damage ?? ('error' in day ? day.error : null) };
}

function headedQuestion({ line, cells }: Row, positions: Positions, notation: Notation): Question {
  const under = (at: number | undefined): string => given(cells[at ?? -1]);
  const { number, model, modelAndName, producer, boughtOn, date } = positions;
  const question = {
    ...NOTHING,
    line,
    cells,
    number: under(number),
    model: under(model ?? modelAndName),
    producer: under(producer),
  };
  return withDay(question, under(boughtOn ?? date), notation);
}

function bareQuestion({ line, cells }: Row, notation: Notation): Question {
  const filled = cells.map(given).filter(Boolean);
  // A line that was typed has spaces for columns. One inside a model has a letter or a figure on both sides.
  const typed =
    filled.length === 1
      ? filled
          .join('')
          .replace(/ (?=\p{sc=Han}|(?:19|20)\d\d[-/.年])|(\p{sc=Han}) /gu, '$1\n')
          .split('\n')
      : filled;
  const parts = typed.filter((part, index) => index > 0 || typed.length === 1 || !/^[1-9]\d{0,3}$/.test(part));
  const [day = '', otherDay] = parts.filter((part) => LIKE_A_DAY.test(part));
  const rest = parts.filter((part) => !LIKE_A_DAY.test(part));
  const isCode = (part: string): boolean => /[\d０-９]/.test(part) && !/(?:公司|厂|合作社)$/.test(part);
  const question = { ...NOTHING, line, cells, codes: rest.filter(isCode), words: rest.filter((part) => !isCode(part)) };
  return otherDay ? { ...question, fault: say('lists.batch.twoDays') } : withDay(question, day, notation);
}

/** Struck text is no value, and a number that became a date is no longer the number. */
function withLook(questions: Question[], { look }: Page, positions: Positions | null): Question[] {
  const faults = new Map<number, Message>();
  for (const { line, index, struck, taken, text } of look?.marks ?? []) {
    const identifies = positions !== null && [positions.number, positions.model].includes(index);
    if (struck === 'whole' && (positions === null || Object.values(positions).includes(index)))
      faults.set(line, say('lists.batch.struck'));
    else if (taken && identifies) faults.set(line, say(`tables.takenAs.${taken}`, { text }));
  }
  return questions.map((question) => ({ ...question, fault: faults.get(question.line) ?? question.fault }));
}

function questionsOn(page: Page): Questions {
  const rows = page.rows.filter(({ cells }) => !isEmptyRow(cells));
  const header = rows.slice(0, LIMITS.titleRows).find(({ cells }) => isHeader(cells));
  const positions = header ? positionsOf(header.cells) : null;
  fillMerges(page, header?.line ?? 0);
  const body = rows.filter(({ line, cells }) => line > (header?.line ?? 0) && cells.join() !== header?.cells.join());
  const days = body.flatMap(({ cells }) =>
    positions ? (cells[positions.boughtOn ?? positions.date ?? -1] ?? []) : cells,
  );
  const notation: Notation = { decimalMark: '.', dateOrder: dateOrder(days) };
  const questions = body.map((row) =>
    positions ? headedQuestion(row, positions, notation) : bareQuestion(row, notation),
  );
  return { header: header?.cells ?? [], questions: withLook(questions, page, positions) };
}

async function textPage({ name: file, bytes }: SourceFile): Promise<Page[] | Problem> {
  const parser = await loadParser();
  for (const { text, brokenLine } of decodings(bytes)) {
    if (brokenLine || text.includes('\0')) continue;
    const grid = parseRecords(
      parser,
      file,
      text,
      text.includes('\t') ? '\t' : (findDelimiter(text, score) ?? ','),
      LIMITS.listRows,
    );
    return 'rows' in grid ? [grid] : grid;
  }
  return errorAt({ file }, 1, say('tables.encoding'));
}

/** The rows of a pasted table, a CSV file or a workbook. Headings are welcome, but not needed. */
export async function readQuestions(source: SourceFile): Promise<Questions | Problem> {
  const nothing = say('lists.batch.empty');
  const pages = await (containerOf(source.bytes) ? readPages(source, score, nothing) : textPage(source));
  if (!Array.isArray(pages)) return pages;
  const read = pages
    .map((page) => ({ sheet: page.sheet, ...questionsOn(page) }))
    .filter(({ questions }) => questions.length);
  // Beside sheets with headings, one without is taken for notes.
  const sheets = read.some(({ header }) => header.length) ? read.filter(({ header }) => header.length) : read;
  const [first] = sheets;
  if (!first) return errorAt({ file: source.name }, 1, nothing);
  const other = sheets.find(({ header }) => header.join() !== first.header.join());
  if (other) return errorAt({ file: source.name, sheet: other.sheet }, 1, say('lists.batch.otherSheet'));
  const questions = sheets.flatMap(({ sheet, questions }) =>
    sheets.length > 1 ? questions.map((each) => ({ ...each, sheet })) : questions,
  );
  return { header: first.header, questions };
}
