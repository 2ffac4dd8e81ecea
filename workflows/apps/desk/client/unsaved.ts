import type { SheetView } from '../views.ts';

export interface UnsavedRow {
  /** The index of the sheet's row that it was, or null for a new one. */
  from: number | null;
  cells: string[];
}

function textOf(cells: readonly string[]): string {
  return JSON.stringify(cells.slice(0, cells.findLastIndex(Boolean) + 1));
}

function placesByText(rows: readonly { cells: string[] }[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const [index, text] of rows.map(({ cells }) => textOf(cells)).entries()) {
    if (!places.has(text)) places.set(text, []);
    places.get(text)?.push(index);
  }
  return places;
}

/** A table as the person has edited it, beside the sheet that it started from. */
export class UnsavedTable {
  readonly sheet: SheetView;
  rows: UnsavedRow[];

  constructor(sheet: SheetView) {
    this.sheet = sheet;
    this.rows = sheet.rows.map(({ cells }, from) => ({ from, cells: [...cells] }));
  }

  get headers(): string[] {
    return this.rows[this.sheet.header]?.cells ?? [];
  }

  get width(): number {
    return this.rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  }

  /** The contract's name for each column, or else its header. */
  get keys(): string[] {
    return Array.from({ length: this.width }, (_, column) => this.sheet.keys[column] || (this.headers[column] ?? ''));
  }

  /** The rows to save. A new row that is still empty is none. */
  get kept(): UnsavedRow[] {
    return this.rows.filter(({ from, cells }) => from !== null || cells.some(Boolean));
  }

  get isEdited(): boolean {
    return this.kept.length !== this.sheet.rows.length || this.kept.some((row) => this.#isChanged(row));
  }

  set(row: UnsavedRow, column: number, value: string): void {
    while (row.cells.length < Math.max(column, this.headers.length)) row.cells.push('');
    row.cells[column] = value;
  }

  insertAfter(row: UnsavedRow | undefined): UnsavedRow {
    const added = { from: null, cells: [] };
    this.rows.splice(row ? this.rows.indexOf(row) + 1 : this.rows.length, 0, added);
    return added;
  }

  /** The column of this name, which is added if the table lacks it. */
  columnFor(key: string): number {
    if (this.keys.includes(key)) return this.keys.indexOf(key);
    const [header, column] = [this.rows[this.sheet.header], this.width];
    if (header) this.set(header, column, key);
    return column;
  }

  /**
   * Makes the same edits to a later version of the sheet. An edit is carried only to a row that is still as it was, so
   * it never undoes another person's. The others are returned as `lost`.
   */
  carryTo(latest: SheetView): { draft: UnsavedTable; lost: { cells: string[]; removed: boolean }[] } {
    const draft = new UnsavedTable(latest);
    const twins = this.#twinsIn(draft);
    const lost: { cells: string[]; removed: boolean }[] = [];
    let above: UnsavedRow | undefined;
    for (const row of this.kept) {
      const twin = row.from === null ? above && draft.insertAfter(above) : twins.get(row.from);
      if (twin && this.#isChanged(row)) twin.cells = [...row.cells];
      else if (this.#isChanged(row)) lost.push({ cells: row.cells, removed: false });
      // A new row may continue the one above it, so it is carried only while that one is there.
      above = twin;
    }
    const staying = new Set(this.rows.map(({ from }) => from));
    for (const [from, { cells }] of this.sheet.rows.entries()) {
      if (staying.has(from)) continue;
      if (twins.has(from)) draft.rows = draft.rows.filter((row) => row !== twins.get(from));
      else lost.push({ cells, removed: true });
    }
    return { draft, lost };
  }

  #isChanged({ from, cells }: UnsavedRow): boolean {
    return from === null || textOf(cells) !== textOf(this.sheet.rows[from]?.cells ?? []);
  }

  /** Finds each row of the sheet in a later draft. Under other headers no row is the same. */
  #twinsIn(later: UnsavedTable): Map<number, UnsavedRow> {
    const twins = new Map<number, UnsavedRow>();
    if (textOf(this.sheet.rows[this.sheet.header]?.cells ?? []) !== textOf(later.headers)) return twins;
    const after = placesByText(later.rows);
    for (const [text, were] of placesByText(this.sheet.rows)) {
      const are = after.get(text) ?? [];
      // Rows that look alike can be paired only while there are as many of them.
      if (were.length === are.length)
        were.forEach((from, at) => twins.set(from, later.rows[are[at] ?? 0] as UnsavedRow));
    }
    return twins;
  }
}

/** The cells of a block that was copied in a spreadsheet, which quotes a cell that holds a line break. */
export function pastedBlock(text: string): string[][] {
  const rows: string[][] = [[]];
  const cells = text.replace(/\r?\n$/, '').matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/g);
  for (const [, quoted, plain = '', end] of cells) {
    rows.at(-1)?.push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === '') break;
    if (end !== '\t') rows.push([]);
  }
  return rows;
}
