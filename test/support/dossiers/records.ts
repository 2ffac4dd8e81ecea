import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import type { TableName } from '../../../workflows/records/tables/declarations.ts';
import type { SourceFile } from '../../../workflows/records/tables/table.ts';
import { STAFF } from './names.ts';
import { workday } from './workdays.ts';

export type Row = Record<string, string>;
type Value = string | number;
/** One reading, one series, or a series for each group. */
export type Readings = Value | Value[] | Record<string, Value[]>;
/** The cell that names a row (its 项目, 事件, 条款, …), or several cells that must all match. */
export type Where = string | Row;
type Table = Exclude<TableName, 'station' | 'staff' | 'equipment'>;

/** The columns that are always written, the one that names a row, and the one that `get` and `set` take by default. */
const SHAPES: Record<Table, { columns: string; key: string; value: string }> = {
  application: { columns: '项目,内容', key: '项目', value: '内容' },
  log: { columns: '日期,事件,经办人,内容', key: '事件', value: '日期' },
  materials: { columns: '材料,盖章,收到日期', key: '材料', value: '盖章' },
  specification: { columns: '项目,单位,设计值', key: '项目', value: '设计值' },
  samples: { columns: '出厂编号,型号,用途,生产日期,获取方式', key: '用途', value: '出厂编号' },
  instruments: { columns: '名称,被测参数,量程,准确度,有效期至', key: '名称', value: '有效期至' },
  consistency: { columns: '项目,单位,检查结果', key: '项目', value: '检查结果' },
  innovation: { columns: '评审人,具有创新性', key: '评审人', value: '具有创新性' },
  safety: { columns: '条款,结果', key: '条款', value: '结果' },
  measurements: { columns: '项目,单位,组', key: '项目', value: '1' },
  survey: { columns: '用户,区域,作业季数', key: '用户', value: '满意度' },
  faults: { columns: '来源,级别,排除时间,单位', key: '来源', value: '级别' },
  reports: { columns: '阶段,出具单位,出具单位类别,报告编号,项目,单位,结果', key: '项目', value: '结果' },
  changes: { columns: '日期,项目,单位,变更后,原因', key: '项目', value: '变更后' },
  supervision: { columns: '日期,项目,单位,检查结果', key: '项目', value: '检查结果' },
};

/** A dossier's tables, as rows of text by header. Edits chain, and throw when they find nothing to edit. */
export class Records {
  id: string;
  tables: Partial<Record<Table, Row[]>> = {};

  constructor(id: string) {
    this.id = id;
  }

  /** The live rows, so a test may change them. */
  rows(table: Table, where?: Where): Row[] {
    const rows = this.tables[table] ?? [];
    if (where === undefined) return rows;
    const wanted = Object.entries(typeof where === 'string' ? { [SHAPES[table].key]: where } : where);
    const found = rows.filter((row) => wanted.every(([column, text]) => (row[column] ?? '') === text));
    if (found.length === 0) throw new Error(`${table} has no row ${JSON.stringify(where)}`);
    return found;
  }

  get(table: Table, where: Where, column = SHAPES[table].value): string {
    return this.rows(table, where)[0]![column] ?? '';
  }

  /** The line of the first such row in the table's file. */
  line(table: Table, where: Where): number {
    return this.rows(table).indexOf(this.rows(table, where)[0]!) + 2;
  }

  /** Sets the usual cell, or several cells by header, in the first such row. */
  set(table: Table, where: Where, value: Value | Row): this {
    const cells = typeof value === 'object' ? value : { [SHAPES[table].value]: String(value) };
    Object.assign(this.rows(table, where)[0]!, cells);
    return this;
  }

  add(table: Table, ...rows: Row[]): this {
    (this.tables[table] ??= []).push(...rows);
    return this;
  }

  /** Drops every such row, or without `where` the whole file. */
  drop(table: Table, where?: Where): this {
    const gone = this.rows(table, where);
    this.tables[table] = where === undefined ? undefined : this.rows(table).filter((row) => !gone.includes(row));
    return this;
  }

  /** Sets a design value and what was found on the sample, which is the same unless given. */
  design(item: string, value: Value, found: Value = value): this {
    const checked = this.rows('consistency').some((row) => row['项目'] === item);
    return (checked ? this.set('consistency', item, found) : this).set('specification', item, value);
  }

  /** Replaces an item's readings where they stand. `cells` may give another 单位, a 日期 or a 样机. */
  readings(item: string, readings: Readings, cells: Row = {}): this {
    const place = this.line('measurements', item) - 2;
    const rows = readingRows(item, this.get('measurements', item, '单位'), readings, cells);
    this.drop('measurements', item)
      .rows('measurements')
      .splice(place, 0, ...rows);
    return this;
  }

  /** Adds readings after those that are there. */
  measure(item: string, unit: string, readings: Readings, cells: Row = {}): this {
    return this.add('measurements', ...readingRows(item, unit, readings, cells));
  }

  /** The day of the first such event. */
  day(event: string): string {
    return this.get('log', event);
  }

  /** Cuts the log after the first such event. */
  until(event: string): this {
    this.rows('log').length = this.line('log', event) - 1;
    return this;
  }

  /** Logs an event after all others up to its date. By default that is the working day after the last event. */
  log(event: string, { date, note = '', by = actor(event) }: { date?: string; note?: string; by?: string } = {}): this {
    const rows = (this.tables.log ??= []);
    const day = date ?? workday(rows.at(-1)!['日期']!, 1);
    const place = rows.findLastIndex((row) => row['日期']! <= day) + 1;
    rows.splice(place, 0, { 日期: day, 事件: event, 经办人: by, 内容: note });
    return this;
  }

  /** What is never published: experts' names, and surveyed users' names, telephones and addresses. */
  personalData(): string[] {
    const users = this.rows('survey').flatMap((row) => [row['用户'], row['电话'], row['地址']]);
    return [...this.rows('innovation').map((row) => row['评审人']), ...users].filter((text): text is string => !!text);
  }

  /** The header, then the rows. */
  grid(table: Table): string[][] {
    const rows = this.rows(table);
    const used = new Set([...SHAPES[table].columns.split(','), ...rows.flatMap(Object.keys)]);
    const numbered = (column: string) => /^\d+$/.test(column);
    const columns = [...used].sort((one, other) => Number(numbered(one)) - Number(numbered(other)));
    return [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ''))];
  }

  names(): Table[] {
    return (Object.keys(SHAPES) as Table[]).filter((table) => this.tables[table]);
  }

  files(): SourceFile[] {
    const encoder = new TextEncoder();
    return this.names().map((table) => ({ name: `${table}.csv`, bytes: encoder.encode(stringify(this.grid(table))) }));
  }

  /** Writes the tables into `dir` itself, whose name is then the dossier's id, and returns `dir`. */
  write(dir: string): string {
    mkdirSync(dir, { recursive: true });
    for (const { name, bytes } of this.files()) writeFileSync(join(dir, name), bytes);
    return dir;
  }

  copy(): Records {
    return Object.assign(new Records(this.id), { tables: structuredClone(this.tables) });
  }
}

function readingRows(item: string, unit: string, readings: Readings, cells: Row): Row[] {
  const grouped = typeof readings === 'object' && !Array.isArray(readings) ? readings : { '': [readings].flat() };
  return Object.entries(grouped).map(([group, series]) => {
    const row: Row = { 项目: item, 单位: unit, 组: group, ...cells };
    series.forEach((reading, index) => (row[index + 1] = String(reading)));
    return row;
  });
}

function actor(event: string): string {
  if (['申请', '材料审查', '送达报告', '申请复验', '公布'].includes(event)) return STAFF.clerk;
  if (['综合判定', '出具报告', '终止'].includes(event)) return STAFF.reviewer;
  return ['发证', '换证', '变更确认', '注册', '撤销', '注销'].includes(event) ? STAFF.approver : STAFF.tester;
}
