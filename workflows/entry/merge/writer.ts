import type { Column, Row, Table } from '../../records/tables/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { CsvEdits } from './csv-edit.ts';
import { isBlank, readingPositions, readingsIn, valueIn, type MergeRecord } from './records.ts';
import type { Side } from './match.ts';
import { fitting, plain, written, type Value } from './values.ts';

const textsOf = (values: Value[]): string[] => values.map(({ text }) => text);

/** Turns "add this record" and "complete that one" into edits of a table's cells and rows. */
export class TableWriter {
  readonly edits: CsvEdits = { cells: new Map(), inserted: new Map() };
  private readonly table: Table;
  private readonly entries: MergeRecord[];
  private readonly columns: Column[];
  /** The imported table's, whose headers a new column takes. */
  private readonly theirColumns: Column[];
  /** The days that this merge has written into blank rows of the log. */
  private readonly days = new Map<Row | undefined, string>();

  constructor({ table, entries }: Side, imported: Table) {
    this.table = table;
    this.entries = entries;
    this.columns = [...table.columns];
    this.theirColumns = imported.columns;
  }

  /** Into a blank row of the form where there is one that can take it, and otherwise into new rows. */
  add(theirs: MergeRecord, blank?: MergeRecord): void {
    const [row] = blank?.rows ?? [];
    if (!blank || !row || !this.canFill(row, theirs))
      return this.insert(this.placeFor(theirs), theirs, readingsIn(theirs));
    this.days.set(row, valueIn(theirs, '日期').text);
    this.fill(blank, theirs);
  }

  /** Writes what theirs has where ours is empty. */
  fill(ours: MergeRecord, theirs: MergeRecord): void {
    for (const [key, value] of theirs.values) if (!ours.values.has(key)) this.set(ours, key, value);
    const readings = readingsIn(theirs);
    const last = ours.readings.at(-1);
    const row = last?.row ?? ours.rows[0];
    const positions = readingPositions(this.table);
    const free =
      last && !positions.includes(last.position) ? [] : positions.slice(positions.indexOf(last?.position ?? -1) + 1);
    const slots = [...ours.readings, ...(row ? free.map((position) => ({ row, position, value: null })) : [])];
    const count = fitting(textsOf(readings), slots.length);
    for (const [at, value] of readings.slice(0, count).entries()) {
      const slot = slots[at];
      if (slot && value.text && !slot.value?.compared)
        this.setCell(slot.row, slot.position, value, this.unitOf(slot.row));
    }
    if (count < readings.length) this.insert(this.endOfRun(ours.rows.at(-1)), theirs, readings.slice(count));
    this.copyRemarks(ours, theirs);
    if (theirs.reason && !ours.reason) this.strike(ours, theirs.reason);
  }

  /** For a table that has no 作废. */
  overwrite(ours: MergeRecord, theirs: MergeRecord): void {
    for (const [key, value] of theirs.values)
      if (value.compared !== valueIn(ours, key).compared) this.set(ours, key, value);
    this.copyRemarks(ours, theirs);
  }

  strike({ rows }: MergeRecord, reason: string): void {
    for (const row of rows) this.setCell(row, this.positionOf('作废'), plain(reason), '');
  }

  copyRemarks(ours: MergeRecord, theirs: MergeRecord): void {
    for (const [header, text] of newRemarks(ours, theirs)) this.set(ours, fold(header), plain(text));
  }

  set({ rows: [row], unit }: MergeRecord, key: string, value: Value): void {
    if (row) this.setCell(row, this.positionOf(key), value, unit);
  }

  private unitOf(row: Row): string {
    return this.entries[this.table.rows.indexOf(row)]?.unit ?? '';
  }

  private setCell({ line }: Pick<Row, 'line'>, position: number, value: Value, unit: string): void {
    const cells = this.edits.cells.get(line) ?? new Map<number, string>();
    this.edits.cells.set(line, cells.set(position, this.textFor(value, position, unit)));
  }

  private textFor(value: Value, position: number, unit: string): string {
    const column = this.columns[position];
    return column ? written(value, this.table, column, unit) : value.text;
  }

  /** A column that the table lacks is added at its end. */
  private positionOf(key: string): number {
    const known = this.columns.findIndex((column) => column.key === key);
    if (known >= 0) return known;
    const theirs = this.theirColumns.find((column) => column.key === key);
    const header = theirs && !theirs.unit ? theirs.header : key;
    const position = this.columns.push({ key, header }) - 1;
    this.setCell({ line: this.table.headerLine }, position, plain(header), '');
    return position;
  }

  /** Whether a row leaves its item or its unit to the row above, so that nothing may come between the two. */
  private leansOnAbove(row: Row | undefined): boolean {
    const lacks = (key: string): boolean => {
      const position = this.table.columns.findIndex((column) => column.key === key);
      return position >= 0 && !row?.cells[position];
    };
    return row !== undefined && (lacks('项目') || (lacks('单位') && this.unitOf(row) !== ''));
  }

  private endOfRun(row: Row | undefined): Row | undefined {
    const { rows } = this.table;
    let at = row ? rows.indexOf(row) : -1;
    while (this.leansOnAbove(rows[at + 1])) at += 1;
    return rows[at];
  }

  private canFill(row: Row, theirs: MergeRecord): boolean {
    const { rows, name } = this.table;
    const at = rows.indexOf(row);
    if (name !== 'log') return this.endOfRun(row) === row;
    const day = valueIn(theirs, '日期').text;
    return this.logDays().every((other, index) => !other || (index < at ? other <= day : other > day));
  }

  private logDays(): string[] {
    return this.entries.map((entry) => this.days.get(entry.rows[0]) ?? valueIn(entry, '日期').text);
  }

  /** The log stays in the order of its days. Elsewhere a record goes after the others of its item, or else last. */
  private placeFor(theirs: MergeRecord): Row | undefined {
    const { rows, name } = this.table;
    if (name === 'log') return rows[this.logDays().findLastIndex((day) => day && day <= valueIn(theirs, '日期').text)];
    const item = valueIn(theirs, '项目').compared;
    const kin = name === 'measurements' && this.entries.findLast((entry) => valueIn(entry, '项目').compared === item);
    return kin && !isBlank(this.table, kin) ? this.endOfRun(kin.rows[0]) : rows.at(-1);
  }

  private insert(after: Row | undefined, theirs: MergeRecord, readings: Value[]): void {
    const hasUnit = this.columns.some(({ key }) => key === '单位');
    const labels = new Map([
      ...theirs.values,
      ...[...theirs.remarks].map(([header, text]) => [fold(header), plain(text)] as const),
      ...(hasUnit ? [['单位', plain(theirs.unit || '/')] as const] : []),
      ...(theirs.reason ? [['作废', plain(theirs.reason)] as const] : []),
    ]);
    const placed = [...labels].map(([key, value]) => [this.positionOf(key), value] as const);
    if (readings.length && !readingPositions({ columns: this.columns }).length) this.positionOf('数值');
    const positions = readingPositions({ columns: this.columns });
    const line = after?.line ?? this.table.headerLine;
    const rows = this.edits.inserted.get(line) ?? [];
    let taken = 0;
    do {
      const next = readings.slice(taken, taken + positions.length + 1);
      const own = next.slice(0, fitting(textsOf(next), positions.length) || positions.length);
      taken += own.length;
      const cells = new Map([...placed, ...own.map((value, at) => [positions[at] ?? -1, value] as const)]);
      rows.push(this.columns.map((_, at) => this.textFor(cells.get(at) ?? plain(''), at, hasUnit ? theirs.unit : '')));
    } while (taken < readings.length);
    this.edits.inserted.set(line, rows);
  }
}

/** A remark is new if the dossier has none, or if it only goes on from the dossier's. */
export function newRemarks(ours: MergeRecord, theirs: MergeRecord): [string, string][] {
  return [...theirs.remarks].filter(
    ([header, text]) => text !== ours.remarks.get(header) && text.startsWith(ours.remarks.get(header) ?? ''),
  );
}
