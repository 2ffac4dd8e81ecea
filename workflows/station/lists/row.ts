import type { Day } from '../../base/calendar/day.ts';
import { type Message, type Problem, say } from '../../base/messages/index.ts';
import { oneLine } from '../../base/text/one-line.ts';
import { damageOf, identifierDamageOf } from '../../records/tables/cells/damage.ts';
import { parseDay } from '../../records/tables/cells/day.ts';
import { isNotApplicable } from '../../records/tables/cells/words.ts';
import { errorAt, errorInCell, LIMITS, type Notation, type Row } from '../../records/tables/index.ts';
import type { Page } from './grids.ts';
import type { Field, Positions } from './headings.ts';
import type { Section } from './layout.ts';
import { IDENTIFIERS } from './look.ts';

/** Models in a cell are parted by these, but not inside brackets, as in 2BX-6(A、B). */
const SEPARATOR = /[、,，;；\n](?![^()（）]*[)）])/;
const SPAN = /^(?:自|从)?(.{8,}?)\s*(?:起?至|到|[~～〜—–]+|--| - |[-/](?=\d{4}\D|\d{8}$))\s*(.{8,})$/;

function isBlank(text: string): boolean {
  return text === '' || text === '无' || isNotApplicable(text);
}

/** One row of a list. A cell that cannot be read is reported, and read as empty. */
export class ListRowReader {
  readonly page: Page;
  readonly row: Row;
  readonly positions: Positions;
  /** Whether a problem with this row has been reported as an error. */
  broken = false;
  private readonly header: Row;
  private readonly notation: Notation;
  private readonly problems: Problem[];

  constructor(page: Page, row: Row, { header, positions }: Section, notation: Notation, problems: Problem[]) {
    this.page = page;
    this.row = row;
    this.header = header;
    this.positions = positions;
    this.notation = notation;
    this.problems = problems;
  }

  report(severity: Problem['severity'], field: Field, message: Message): '' {
    const at = this.positions[field];
    const problem =
      at === undefined ? errorAt(this.page, this.row.line, message) : errorInCell(this.page, this.row, at, message);
    this.problems.push({ ...problem, severity });
    this.broken ||= severity === 'error';
    return '';
  }

  /** A register's export puts an apostrophe before what a spreadsheet would change. */
  raw(field: Field): string {
    const text = (this.row.cells[this.positions[field] ?? -1] ?? '').replace(/^'/, '');
    return isBlank(text) ? '' : text;
  }

  heading(field: Field): string {
    return this.header.cells[this.positions[field] ?? -1] ?? '';
  }

  text(field: Field): string {
    const text = this.raw(field);
    if (!text) return text;
    if (text.length > LIMITS.cellCharacters)
      return this.report('error', field, say('tables.longCell', { most: LIMITS.cellCharacters }));
    const { look, literals } = this.page;
    if (text !== this.row.cells[this.positions[field] ?? -1] || literals?.has(text)) return oneLine(text);
    const damage = damageOf(text) ?? (!look && IDENTIFIERS.includes(field) ? identifierDamageOf(text) : null);
    return damage ? this.report('error', field, damage) : oneLine(text);
  }

  /** A line break may only wrap the number. Two parts of one shape are two numbers. */
  number(): string {
    const text = this.text('number');
    const [first = '', second = ''] = text.split(/[\s、,，;；]+/);
    if (first.length > 4 && /\d/.test(first) && first.length === second.length && first[0] === second[0])
      return this.report('error', 'number', say('lists.twoNumbers'));
    return text && oneLine(this.raw('number').replace(/\s*\n\s*/g, ''));
  }

  /** The filled cells under no heading that is read. They are never published. */
  unread(): { heading: string; text: string }[] {
    const read = Object.values(this.positions);
    return this.row.cells.flatMap((text, at) =>
      read.includes(at) || isBlank(text) ? [] : { heading: this.header.cells[at] ?? '', text },
    );
  }

  /** The models or names in a cell. */
  items(field: Field): string[] {
    const items: string[] = [];
    for (const item of this.text(field) ? this.raw(field).split(SEPARATOR).map(oneLine).filter(Boolean) : []) {
      // The 180 of 1GQN-200、180 means nothing by itself.
      const isEnd = /^(?:[\d.]+[A-Z]?|[A-Z]\d?)$/.test(item) && /[A-Z]-/.test(items.at(-1) ?? '');
      items.push(isEnd ? `${items.pop()}、${item}` : item);
    }
    return items;
  }

  day(field: Field, text = this.raw(field)): Day {
    if (!text) return '';
    const day = parseDay(text.replace(/^(?:有效期)?[至到]|[止起]$/g, ''), this.notation);
    return 'error' in day ? this.report('error', field, day.error) : day.value;
  }

  /** 有效期 may be its last day alone, or a span such as `2021-05-01至2026-04-30`. */
  term(): [first: Day, last: Day] {
    const [, first, last] = SPAN.exec(this.raw('validUntil').replace(/\n/g, '')) ?? [];
    return first && last ? [this.day('validUntil', first), this.day('validUntil', last)] : ['', this.day('validUntil')];
  }
}
