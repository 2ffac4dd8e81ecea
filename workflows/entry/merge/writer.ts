import { type Column, RECORD_ID, type Row, type Table } from '../../records/tables/index.ts';
import { fold } from '../../base/text/fold.ts';
import type { CsvEdits } from './csv-edit.ts';
import { isBlank, newRemarks, readingPositions, readingsIn, valueIn, type MergeRecord, type Slot } from './records.ts';
import type { Side } from './match.ts';
import { cellsOf, REMARK } from './snapshot.ts';
import { EMPTY, fitting, plain, written, type Value } from './values.ts';

const textsOf = (values: Value[]): string[] => values.map(({ text }) => text);

/** Turns "add this record" and "complete that one" into edits of a table's cells and rows. */
export class TableWriter {
  readonly edits: CsvEdits = { cells: new Map(), inserted: new Map(), removed: new Set() };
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
    // A row with a 记录号 of its own is somebody's, even while it is empty.
    const isTaken = row?.cells[this.columns.findIndex(({ key }) => key === RECORD_ID)];
    if (!blank || !row || isTaken || !this.canFill(row, theirs))
      return this.insert(this.placeFor(theirs), theirs, readingsIn(theirs));
    this.days.set(row, valueIn(theirs, '日期').text);
    this.fill(blank, theirs);
    if (theirs.id) this.set(blank, RECORD_ID, plain(theirs.id));
  }

  /** Writes what theirs has where ours is empty. */
  fill(ours: MergeRecord, theirs: MergeRecord): void {
    for (const [key, value] of theirs.values) if (!ours.values.has(key)) this.set(ours, key, value);
    this.writeReadings(ours, theirs, (old, value) => value.text !== '' && !old.compared);
    this.copyRemarks(ours, theirs);
    if (theirs.reason && !ours.reason) this.strike(ours, theirs.reason);
  }

  /** Makes a record say just what `next` does, or takes its rows out. */
  rewrite(ours: MergeRecord, next: MergeRecord | null): void {
    const [was, now] = [cellsOf(ours), next ? cellsOf(next) : new Map<string, Value>()];
    const changed = [...new Set([...was.keys(), ...now.keys()])].filter(
      (key) => was.get(key)?.compared !== now.get(key)?.compared,
    );
    if (changed.some((key) => !key.startsWith(REMARK))) this.standAlone(ours);
    if (!next) return ours.rows.forEach(({ line }) => this.edits.removed.add(line));
    for (const key of changed) {
      const isRemark = key.startsWith(REMARK);
      const value = now.get(key) ?? (key === '单位' ? plain('/') : EMPTY);
      for (const row of ours.rows.slice(0, isRemark ? 1 : undefined))
        this.setCell(row, this.positionOf(isRemark ? fold(key.slice(1)) : key), value, next.unit);
    }
    // A further row would be another record, unless it has the same 记录号.
    if (!ours.id && !this.columns.some(({ key }) => key === '数值'))
      for (let count = readingPositions({ columns: this.columns }).length; count < next.readings.length;)
        this.positionOf(String((count += 1)));
    const hasOtherUnit = changed.includes('单位');
    const isOther = (old: Value, value: Value): boolean => hasOtherUnit || old.compared !== value.compared;
    const spare = this.writeReadings(ours, next, isOther, hasOtherUnit ? next.unit : undefined);
    for (const { row, position } of spare) this.setCell(row, position, EMPTY, '');
    const emptied = ours.rows
      .slice(1)
      .filter((row) => ours.readings.every((slot) => slot.row !== row || spare.includes(slot)));
    if (emptied.length > 0) this.standAlone(ours);
    for (const { line } of emptied) this.edits.removed.add(line);
  }

  /** Puts the readings into the record's cells, and then into new rows. It gives the filled cells that are left over. */
  private writeReadings(
    ours: MergeRecord,
    theirs: MergeRecord,
    isWritten: (old: Value, value: Value) => boolean,
    unit?: string,
  ): Slot[] {
    const readings = readingsIn(theirs);
    const last = ours.readings.at(-1);
    const row = last?.row ?? ours.rows[0];
    const positions = readingPositions({ columns: this.columns });
    const free =
      last && !positions.includes(last.position) ? [] : positions.slice(positions.indexOf(last?.position ?? -1) + 1);
    const slots = [...ours.readings, ...(row ? free.map((position) => ({ row, position, value: EMPTY })) : [])];
    const count = fitting(textsOf(readings), slots.length);
    for (const [at, value] of readings.slice(0, count).entries()) {
      const slot = slots[at];
      if (slot && isWritten(slot.value, value))
        this.setCell(slot.row, slot.position, value, unit ?? this.unitOf(slot.row));
    }
    if (count < readings.length) {
      const rest = { ...theirs, id: ours.id || theirs.id };
      this.insert(this.endOfRun(ours.rows.at(-1)), rest, readings.slice(count));
    }
    return ours.readings.slice(count);
  }

  /** Writes out what the rows under a record leave to it, so that changing the record does not change them. */
  private standAlone({ rows }: MergeRecord): void {
    for (const row of rows) {
      const at = this.table.rows.indexOf(row) + 1;
      const [below, entry] = [this.table.rows[at], this.entries[at]];
      if (!below || !entry || rows.includes(below) || !this.leansOnAbove(below)) continue;
      for (const [key, value] of [...entry.values, ['单位', plain(entry.unit || '/')] as const]) {
        const position = this.columns.findIndex((column) => column.key === key);
        const isSaid = below.cells[position] || this.edits.cells.get(below.line)?.has(position);
        if (position >= 0 && !isSaid) this.setCell(below, position, value, entry.unit);
      }
    }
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
      ...(theirs.id ? [[RECORD_ID, plain(theirs.id)] as const] : []),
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
