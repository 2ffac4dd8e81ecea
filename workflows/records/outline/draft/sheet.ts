import { type Lang, say, type Text } from '../../../base/messages/index.ts';
import { render } from '../../../base/messages/render.ts';
import { meanings } from '../../../base/quantities/index.ts';
import { gap } from '../gaps.ts';
import { type IssuedOutline, type IssuedTable, tight } from './issued.ts';

export type DraftRow = Record<string, string>;

/** The outline file as it is drafted: its rows by their headings, and the issued text that they come from. */
export class DraftSheet {
  readonly issued: IssuedOutline;
  readonly lang: Lang;
  /** The key is the heading, after its stage's name and a slash where it belongs to a stage. */
  readonly tables = new Map<string, DraftRow[]>();
  readonly used = new Set<IssuedTable>();
  /** The gaps that stand under a table and concern all of it, by the same keys as `tables`. */
  readonly remarks = new Map<string, Set<string>>();
  /** The passages whose limits have been drafted, or quoted beside a gap. */
  readonly accounted: string[] = [];

  constructor(issued: IssuedOutline, lang: Lang) {
    this.issued = issued;
    this.lang = lang;
  }

  gap(what: Text): string {
    return gap(render(what, this.lang));
  }

  /** Marks a value that the issued text does not plainly give. Whoever agrees with it removes the mark. */
  assumed(value: string): string {
    return value + this.gap(say('draft.assumed', { value }));
  }

  remark(heading: string, what: Text): void {
    this.remarks.set(heading, new Set([...(this.remarks.get(heading) ?? []), this.gap(what)]));
  }

  /** Marks columns that are filled in, or left empty, by a rule of thumb in every row. */
  guessed(heading: string, ...columns: string[]): void {
    this.remark(heading, say('draft.guessed', { columns }));
  }

  rows(heading: string): DraftRow[] {
    return this.tables.get(heading) ?? [];
  }

  add(heading: string, row: DraftRow): void {
    this.tables.set(heading, [...this.rows(heading), row]);
  }

  /** A note under an issued table may exempt machines or change a limit. */
  remarkOnNotes(heading: string, { rows }: IssuedTable): void {
    for (const row of rows.filter(([first = '']) => /^注/.test(first)))
      this.remark(heading, say('draft.note', { text: [...new Set(row)].join(' ').trim() }));
  }

  /** The issued tables whose header has all of these columns. Each row is given by column, with what follows them. */
  take<Name extends string>(columns: Record<Name, RegExp>): IssuedRow<Name>[] {
    const patterns = Object.entries<RegExp>(columns);
    return this.issued.tables.flatMap((table) => {
      const isHeader = (row: string[]): boolean =>
        patterns.every(([, name]) => row.some((cell) => name.test(tight(cell))));
      const start = table.rows.findIndex(isHeader);
      const header = table.rows[start]?.map(tight);
      if (!header || this.used.has(table)) return [];
      this.used.add(table);
      const places = patterns.map(([, name]) => header.findIndex((cell) => name.test(cell)));
      const last = Math.max(...places);
      const rows = table.rows.slice(start + 1).filter((row) => !isHeader(row) && !/^注|^一级指标/.test(row[0] ?? ''));
      // A second header row names the variants above their columns of ticks.
      const below = rows[0] && !rows[0].slice(0, last).join('') ? rows[0].join(' ').trim().split(' ') : [];
      return rows
        .filter((row) => row.slice(0, last).join(''))
        .map((row) => {
          const cells = Object.fromEntries(patterns.map(([key], index) => [key, row[places[index] ?? 0] ?? '']));
          return {
            ...(cells as Record<Name, string>),
            table,
            first: tight(row[0] ?? ''),
            after: row.slice(last + 1),
            variants: below.length > 1 ? below : [],
          };
        });
    });
  }
}

export type IssuedRow<Name extends string> = Record<Name, string> & {
  table: IssuedTable;
  first: string;
  after: string[];
  variants: string[];
};

/** An item's name without footnote letters, and without a remark in brackets at its end. */
export function itemName(cell: string): string {
  return tight(cell)
    .replace(/(?<=\p{sc=Han})[a-e](?=\p{sc=Han}|\(|$)/gu, '')
    .replace(/\((?:适用于[^()]*|[^()]*式\/[^()]*)\)$/, '');
}

export function unitName(cell: string): string {
  const unit = tight(cell).replace(/(?<=m)[23](?!\d)/g, (power) => (power === '2' ? '²' : '³'));
  return /^[—–-]*$/.test(unit) ? '/' : unit.replace('%RH', '%');
}

export function isUnit(text: string): boolean {
  return meanings(text).length > 0;
}

const NUMERALS = '零一二三四五六七八九';

/** A whole number in figures, or in Chinese numerals up to 九十九. */
export function wholeNumber(text: string | undefined): string | undefined {
  if (!text || /^\d+$/.test(text)) return text;
  const [whole, tens, ten, ones] = /^(?:([一-龥])?(十))?([^十])?$/.exec(text.replace('两', '二')) ?? [];
  const [high, low] = [ten ? NUMERALS.indexOf(tens ?? '一') : 0, NUMERALS.indexOf(ones ?? '零')];
  return whole && high >= 0 && low >= 0 ? String(10 * high + low) : undefined;
}
