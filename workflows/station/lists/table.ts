import { type Day } from '../../base/calendar/day.ts';
import { asWarning, errorsIn, type Problem, say } from '../../base/messages/index.ts';
import { groundOf } from '../../judge/machines/law.ts';
import { isEnding } from '../../records/dossier/events.ts';
import { parseYesNo } from '../../records/tables/cells/words.ts';
import { errorAt, type Notation } from '../../records/tables/index.ts';
import { dateOrder } from '../../records/tables/layout/notation.ts';
import type { HistoryEvent } from '../certificates/record.ts';
import { eventOf, saysExpired, saysValid } from './event.ts';
import type { Page } from './grids.ts';
import { type Field, headingOf, positionsOf } from './headings.ts';
import { layoutProblems } from './layout-problems.ts';
import { layOut, type Line, type Section } from './layout.ts';
import { hostOf, webAddress } from './link.ts';
import { daysIn, type ListDays, listDays, yearIn } from './list-day.ts';
import type { ListRow, RowOrUnreadable } from './list-row.ts';
import { lookProblems } from './look.ts';
import { splitModelAndName } from './model-and-name.ts';
import { plainWords } from './plain-words.ts';
import { ListRowReader } from './row.ts';
import { announced, type Announced, eventsIn, isHedged, issuerIn, speaksOfEnding } from './titles.ts';
import { checkUnreadNames } from './unread-names.ts';

/** What a list's titles say of all the rows under them. */
interface Heading extends Announced, ListDays, Pick<ListRow, 'issuer' | 'year'> {
  /** The events that the titles name, plainly or not. */
  named: HistoryEvent[];
}

const DAYS: readonly Field[] = ['issuedOn', 'validUntil', 'date', 'endedOn', 'revokedOn', 'cancelledOn'];
/** A spreadsheet saves merged cells as empty ones. These are the labels that lists merge down. */
const REPEATED = ['producer', 'name'] as const;

/** How much a row looks like a list's header. */
export function listScore(cells: string[]): number {
  const positions = positionsOf(cells);
  return positions.number === undefined ? 0 : Math.min(1, Object.keys(positions).length / 3);
}

/** A list's day is that of an event only if the list announces that event, and the row shows no other day that may be it. */
function announcedOn(row: ListRowReader, event: HistoryEvent | null, heading: Heading): Day {
  if (!event || !heading.named.includes(event) || row.raw('date')) return '';
  const notes = [row.raw('remark'), row.raw('status'), ...row.unread().map(({ text }) => text)];
  return notes.flatMap(daysIn).every((day) => day === heading.announcedOn) ? heading.announcedOn : '';
}

function listRowOf(row: ListRowReader, heading: Heading): ListRow {
  const event = eventOf(row, heading);
  const [first, validUntil] = row.term();
  const [model, name] = splitModelAndName(row.text('modelAndName'));
  const url = webAddress(row.raw('url'));
  const { file, sheet } = row.page;
  // In a list of endings, 生效日期 is the day of the ending.
  const [effective, isOfEnding] = [
    row.day('issuedOn'),
    isEnding(event) && heading.event === event && /生效/.test(row.heading('issuedOn')),
  ];
  // An export's 状态截至 is empty where its own source had no day, and then the day of the export says nothing.
  const asOf =
    row.positions.statusAsOf === undefined ? row.day('dataAsOf') || heading.statusAsOf : row.day('statusAsOf');
  return {
    place: { file, ...(sheet === undefined ? {} : { sheet }), line: row.row.line },
    number: row.number(),
    name: row.text('name') || name,
    model: (row.raw('model').includes('\n') ? joinModels(row) : row.text('model')) || model,
    covered: row.items('covered'),
    formerModels: row.items('formerModels'),
    brand: row.text('brand'),
    category: row.text('category'),
    factory: row.text('factory'),
    producer: row.text('producer'),
    formerProducers: row.text('formerProducers').split('、').filter(Boolean),
    variant: '',
    address: row.text('address'),
    province: row.text('province'),
    kind: row.text('kind'),
    outlineName: row.text('outlineName'),
    outlineNumber: row.text('outlineNumber'),
    draft: parseYesNo(row.raw('draft')) === true,
    report: row.text('report'),
    issuedOn: (!isOfEnding && effective) || first,
    validUntil,
    events: [],
    issuer: row.text('issuer') || heading.issuer || hostOf(url),
    url,
    statusAsOf: asOf,
    event,
    announcedOn: announcedOn(row, event, heading),
    date:
      row.day('revokedOn') ||
      row.day('cancelledOn') ||
      row.day('endedOn') ||
      (isOfEnding && effective) ||
      row.day('date'),
    // 0.3.0 exported the log's own words here, so only a citation by number is believed.
    item: isEnding(event) ? groundOf(event, row.raw('reason')).item : null,
    expired: saysExpired(row, heading),
    valid: saysValid(row, heading),
    year: heading.year,
  };
}

/** This is how 1GQN-200 starts, and a tractor such as LX904. */
const STARTS_MODEL = /^\s*(?:\d+[A-Z]+[^\n]*-|[A-Z]+-?\d{3})/i;

/** A line break in 产品型号 parts two models, unless it only wraps one after its hyphen or before its bracket. */
function joinModels(row: ListRowReader): string {
  return row
    .raw('model')
    .replace(/\s*\n\s*/g, (_, at: number, all: string) =>
      /[-(（:：、]$/.test(all.slice(0, at)) || !STARTS_MODEL.test(all.slice(at)) ? '' : '、',
    );
}

/** A list that ends, renews or reissues may give no more than the number and what has changed. */
function neededFor(event: HistoryEvent | null): readonly (Field & keyof ListRow)[] {
  if (event === null || event === '发证') return ['number', 'name', 'model', 'producer', 'validUntil'];
  return event === '注册' ? ['number', 'validUntil'] : ['number'];
}

function checkComplete(row: ListRowReader, listRow: ListRow): void {
  const { event, issuedOn, validUntil } = listRow;
  if (!row.broken) checkUnreadNames(row, listRow);
  const lacking = neededFor(event).filter((field) => !listRow[field]);
  if (lacking[0] && !row.broken)
    row.report('error', lacking[0], say('lists.needed', { column: lacking.map(headingOf) }));
  if (issuedOn && validUntil && validUntil < issuedOn)
    row.report('error', 'validUntil', say('lists.backwards', { issuedOn, validUntil }));
}

/** The columns without which no row of a section could be read. Rows that say what they announce are judged singly. */
function lackingColumns({ positions, rows }: Section, { event, isUnclear, hedged }: Announced): Field[] {
  const has = (field: Field): boolean => field in positions;
  if (isUnclear || hedged !== null) return [];
  if (!rows.length || (['status', 'revokedOn', 'cancelledOn', 'remark'] as const).some(has)) return [];
  return neededFor(event).filter((field) => !has(field) && !(has('modelAndName') && ['name', 'model'].includes(field)));
}

/** A row that adds a model to the certificate above it: its number is empty, or merged with that row's. */
function continues(row: ListRowReader, above: ListRowReader): boolean {
  const { line } = row.row;
  const at = row.positions.number;
  const differs = (field: Field): boolean => row.raw(field) !== '' && row.raw(field) !== above.raw(field);
  if (
    row.raw('number') &&
    !row.page.merges?.some(({ top, bottom, left }) => left === at && top < line && line <= bottom)
  )
    return false;
  const others = (Object.keys(row.positions) as Field[]).filter(
    (field) => !['model', 'covered', 'remark'].includes(field),
  );
  return row.raw('number') ? !others.some(differs) : !others.some((field) => row.raw(field));
}

function sectionRows(page: Page, section: Section, heading: Heading, problems: Problem[]): RowOrUnreadable[] {
  const { positions, rows } = section;
  const days = DAYS.flatMap((field) => positions[field] ?? []).flatMap((at) =>
    rows.map(({ cells }) => cells[at] ?? ''),
  );
  const notation: Notation = { decimalMark: '.', dateOrder: dateOrder(days) };
  const listRows: RowOrUnreadable[] = [];
  let above: { row: ListRowReader; listRow: ListRow } | undefined;
  for (const each of rows) {
    const row = new ListRowReader(page, each, section, notation, problems);
    if (above && continues(row, above.row)) {
      const { listRow } = above;
      const model = row.text('model');
      if (model && !listRow.model.split('、').includes(model)) listRow.model += `、${model}`;
      listRow.covered = [...new Set([...listRow.covered, ...row.items('covered')])];
      continue;
    }
    const listRow = listRowOf(row, heading);
    for (const field of REPEATED) {
      const text = above?.listRow[field];
      if (page.look || !text || listRow[field] || !listRow.model || each.cells[positions[field] ?? -1] !== '') continue;
      listRow[field] = text;
      row.report('warning', field, say('lists.repeated', { column: headingOf(field), text }));
    }
    checkComplete(row, listRow);
    listRows.push(row.broken ? { number: listRow.number || row.raw('number'), unreadable: true } : listRow);
    above = { row, listRow };
  }
  return listRows;
}

/** A closing line that speaks of the rows above it counts as their nearest title. */
function headingOver({ titles, rows }: Section, lines: readonly Line[], page: Page): Heading {
  const cut = page.file.lastIndexOf('/') + 1;
  const own = [...titles.toReversed(), page.sheet ?? '', page.file.slice(cut)];
  const all = lines.map(({ text }) => text);
  const closing = lines
    .filter(
      ({ line, text }) =>
        line > (rows.at(-1)?.line ?? 0) && /以上|上述|上列|本(?:名单|表|公告|目录)/.test(plainWords(text)),
    )
    .flatMap(({ text }) => (speaksOfEnding(text) || isHedged(text) ? `${text}。` : []));
  return {
    ...announced([...closing, ...own], page.file.slice(0, cut)),
    ...listDays(own, all),
    ...{ issuer: issuerIn(all), year: yearIn(own.toReversed()), named: own.flatMap(eventsIn) },
  };
}

/** The rows of a CSV file or a sheet. `sample` says whether this register's own data is fictional. */
export function tableRows(page: Page, sample: boolean, problems: Problem[]): RowOrUnreadable[] {
  const layout = layOut(page, (cells) => listScore(cells) > 0);
  const sections = layout.sections.filter(({ rows }) => rows.length > 0);
  for (const problem of layoutProblems(page, layout)) problems.push(problem);
  const looks = lookProblems(page, sections);
  for (const problem of looks) problems.push(problem);
  const faulty = new Set(errorsIn(looks).map(({ line }) => line));
  const fictional = sections.some(({ positions, rows }) =>
    rows.some(({ cells }) => cells[positions.sample ?? -1] === '是'),
  );
  if (fictional && !sample) problems.push(asWarning(errorAt(page, 1, say('lists.sample'))));
  const rows = sections.flatMap((section): RowOrUnreadable[] => {
    const heading = headingOver(section, layout.lines, page);
    const columns = lackingColumns(section, heading).map(headingOf);
    if (!columns.length) return sectionRows(page, section, heading, problems);
    problems.push(errorAt(page, section.header.line, say('lists.noColumn', { columns })));
    return section.rows.map(({ cells }) => ({ number: cells[section.positions.number ?? -1] ?? '', unreadable: true }));
  });
  return rows.map((row) =>
    'place' in row && faulty.has(row.place.line) ? { number: row.number, unreadable: true } : row,
  );
}
