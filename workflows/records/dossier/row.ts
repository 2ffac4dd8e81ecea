import type { Day } from '../../base/calendar/day.ts';
import { type Message, type Problem, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { oneLine } from '../../base/text/one-line.ts';
import { damageOf, isNotApplicable, parseAmounts, type Parsed, parseDay, parseYesNo } from '../tables/cells/index.ts';
import { type Cell, cellAt, positionIn, problemIn, type Row, type Table } from '../tables/index.ts';

/** A column by its key, or by its position. */
export type At = string | number;

/** One row of a table. A cell that cannot be read is reported, and read as null. */
export class RowReader {
  readonly table: Table;
  readonly row: Row;
  /** The row's position in `table.rows`. Unlike its line, no other row shares it. */
  readonly index: number;
  private readonly positions: ReadonlyMap<string, number>;
  private readonly problems: Problem[];

  constructor(table: Table, row: Row, index: number, positions: ReadonlyMap<string, number>, problems: Problem[]) {
    this.table = table;
    this.row = row;
    this.index = index;
    this.positions = positions;
    this.problems = problems;
  }

  private position(at: At): number {
    return typeof at === 'number' ? at : (this.positions.get(at) ?? -1);
  }

  raw(at: At): string {
    const index = this.position(at);
    return index < 0 ? '' : (this.row.cells[index] ?? '');
  }

  /** Says whether the cell is empty or struck out with `/`, in a column where the two mean the same. */
  blank(at: At): boolean {
    const text = this.raw(at);
    return !text || isNotApplicable(text);
  }

  headerUnit(at: At): string | undefined {
    return this.table.columns[this.position(at)]?.unit;
  }

  cell(at: At): Cell {
    return cellAt(this.table, this.row, this.position(at));
  }

  private report(severity: Problem['severity'], at: At | Cell, message: Message): null {
    const position = typeof at === 'object' ? positionIn(this.row, at) : this.position(at);
    this.problems.push(problemIn(this.table, this.row, position, severity, message));
    return null;
  }

  error(at: At | Cell, message: Message): null {
    return this.report('error', at, message);
  }

  warn(at: At | Cell, message: Message): null {
    return this.report('warning', at, message);
  }

  parsed<T>(at: At, result: Parsed<T>): T | null {
    return 'error' in result ? this.error(at, result.error) : result.value;
  }

  /** Free text on one line. */
  text(at: At): string {
    const text = this.raw(at);
    const damage = text && damageOf(text);
    if (damage) this.error(at, damage);
    return oneLine(text);
  }

  /** Reports an error if the cell is blank, since the row means nothing without it. */
  needed<T>(at: string, value: T | null): T | null {
    return this.blank(at) ? this.error(at, say('dossier.needed', { column: at })) : value;
  }

  day(at: At): Day | null {
    return this.blank(at) ? null : this.parsed(at, parseDay(this.raw(at), this.table.notation));
  }

  /** One of `words`, or one of the `other` spellings of them. */
  choice<Word extends string>(at: At, words: readonly Word[], other: Record<string, Word> = {}): Word | null {
    if (this.blank(at)) return null;
    const typed = fold(this.raw(at));
    const word = words.find((each) => fold(each) === typed) ?? (Object.hasOwn(other, typed) ? other[typed] : undefined);
    return word ?? this.error(at, say('dossier.notAChoice', { text: this.raw(at), choices: words }));
  }

  /** Any usual spelling of yes and no stands for the first two words. */
  yesNo<Word extends string>(at: At, words: readonly [Word, Word, ...Word[]]): Word | null {
    const yes = parseYesNo(this.raw(at));
    return yes === null ? this.choice(at, words) : words[yes ? 0 : 1];
  }

  /** A number of things; a counting word after it, as in `8台`, is allowed. */
  count(at: At, whole = true): number | null {
    if (this.blank(at)) return null;
    const [part] = this.parsed(at, parseAmounts(this.raw(at), this.table.notation, 'single'))?.parts ?? [];
    if (!part) return null;
    const counted = !part.unit || /^(台|套|台套|个|户|季|个?作业季|个季度|个?季节)$/.test(part.unit);
    if (counted && part.value.s >= 0n && (!whole || part.value.d === 1n)) return part.value.valueOf();
    return this.error(at, say('dossier.notACount', { text: this.raw(at) }));
  }
}

export function rowsOf(table: Table | undefined, problems: Problem[]): RowReader[] {
  if (!table) return [];
  const positions = new Map(table.columns.map(({ key }, index) => [key, index]));
  return table.rows.map((row, index) => new RowReader(table, row, index, positions, problems));
}
