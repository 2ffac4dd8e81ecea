import type { Lang, Text } from '../../../base/messages/index.ts';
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

  constructor(issued: IssuedOutline, lang: Lang) {
    this.issued = issued;
    this.lang = lang;
  }

  gap(what: Text): string {
    return gap(render(what, this.lang));
  }

  rows(heading: string): DraftRow[] {
    return this.tables.get(heading) ?? [];
  }

  add(heading: string, row: DraftRow): void {
    this.tables.set(heading, [...this.rows(heading), row]);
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

const NUMERALS = '零一二三四五六七八九十';

/** A small whole number in figures or in one Chinese numeral. */
export function wholeNumber(text: string | undefined): string | undefined {
  const index = text?.length === 1 ? NUMERALS.indexOf(text.replace('两', '二')) : -1;
  return index < 0 ? text : String(index);
}
