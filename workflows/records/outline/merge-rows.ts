import { type Message, say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { groupBy } from '../../base/text/group.ts';
import type { Report } from './markdown.ts';
import { bandColumn, bandOf, cellOf, isFigure, nameColumn, REMOVE, type SourceRow } from './source-rows.ts';
import { UNSTATED } from './vocabulary.ts';

/** Where an extending outline's mistakes go, and where each inherited rule that it alters is listed. */
export interface Log {
  report: Report;
  list: Report;
}

/** Only a figure's first row needs these, and they hold for all its bands. */
const OF_FIGURE = ['计算', '单位', '取值', '类别', '样机'];
/** A bare number in these columns is in the row's unit. */
const IN_ROW_UNIT = ['要求', '取值', '常见值', '修约间隔'];
/** These tables ask something of a machine, and have one row for each name. */
const ONE_ROW = ['补充材料', '安全条款', '安全尺寸', '试验条件'];
/** In these tables every row that applies counts, and not only the first. */
const ALL_APPLY = ['一致性检查', '否决项', '提示'];
/** In these tables a new row stands beside the inherited ones, and takes nothing from them. */
const BESIDE = ['仪器准确度', '涵盖机型', '勘误'];

function withCells(row: SourceRow, cells: Iterable<[string, string]>): SourceRow {
  return { ...row, cells: new Map([...row.cells, ...cells]) };
}

/** The last row of a figure whose bands may have lost a machine. It keeps that machine from passing. */
export function unstatedRow(heading: string, first: SourceRow, line: number | undefined): SourceRow {
  const kept = ['条款', nameColumn(heading)].map((column): [string, string] => [column, first.cells.get(column) ?? '']);
  return { cells: new Map([...kept, ['要求', UNSTATED]]), line };
}

/** Joins the rows that an extending outline gives for one name with the inherited rows of that name. */
export class RowMerger {
  private readonly heading: string;
  private readonly old: readonly SourceRow[];
  private readonly log: Log;
  private readonly column: string;
  private readonly figure: boolean;
  /** What stands in the place of each inherited row. It is null for one that is gone. */
  private readonly places: Map<SourceRow, SourceRow | null>;

  constructor(heading: string, old: readonly SourceRow[], log: Log) {
    this.heading = heading;
    this.old = old;
    this.log = log;
    this.column = bandColumn(heading);
    this.figure = isFigure(heading, old);
    this.places = new Map(old.map((row) => [row, row]));
  }

  private band(row: SourceRow): string {
    return bandOf(this.heading, row);
  }

  private untouched(): SourceRow[] {
    return this.old.filter((row) => this.places.get(row) === row);
  }

  private named(row: SourceRow): string {
    const band = cellOf(row, this.column);
    const limit = this.column === '适用' && this.heading !== '安全条款' ? cellOf(row, '要求') : '';
    return [this.heading, cellOf(row, nameColumn(this.heading)), limit, band && `(${band})`].filter(Boolean).join(' ');
  }

  private refuse({ line = 1 }: SourceRow, reason: Message): void {
    this.log.report(line, reason);
  }

  private drop(gone: readonly SourceRow[], by: SourceRow, key: 'override.removed' | 'override.superseded'): void {
    for (const row of gone) {
      this.places.set(row, null);
      this.log.list(by.line ?? 1, say(key, { rule: this.named(row) }));
    }
  }

  /** A column that the row leaves out keeps its inherited value. So do a figure's 计算 and 单位 when they are empty. */
  private merged(base: SourceRow, row: SourceRow, keptIfEmpty: readonly string[]): SourceRow {
    const stated = [...row.cells].filter(
      ([column, text]) => text || !this.figure || !keptIfEmpty.includes(column) || !base.cells.has(column),
    );
    return { ...withCells(base, stated), line: row.line };
  }

  private replace(old: SourceRow, row: SourceRow): void {
    const result = this.merged(old, row, ['计算', '单位']);
    this.places.set(old, result);
    const changes = [...result.cells.keys()]
      .filter((column) => column !== REMOVE && fold(cellOf(old, column)) !== fold(cellOf(result, column)))
      .map((column) => `${column} ${cellOf(old, column) || '/'} → ${cellOf(result, column) || '/'}`);
    if (changes.length) this.log.list(row.line ?? 1, say('override.changed', { rule: this.named(old), changes }));
  }

  /** A row for a new band takes only the cells on which the inherited rows agree. */
  private added(row: SourceRow): SourceRow {
    const shared = [...(this.old[0]?.cells ?? [])].filter(
      ([column, text]) =>
        (this.figure && OF_FIGURE.includes(column)) || this.old.every((each) => each.cells.get(column) === text),
    );
    return this.merged({ cells: new Map(shared) }, row, OF_FIGURE);
  }

  private remove(row: SourceRow): void {
    const gone = this.old.filter((each) => !this.band(row) || this.band(each) === this.band(row));
    if (!gone.length) this.refuse(row, say('outline.nothingToRemove'));
    this.drop(gone, row, 'override.removed');
  }

  /** Puts each row in the place of the inherited one that it repeats, and gives those that repeat none. */
  private place(rows: readonly SourceRow[]): SourceRow[] {
    const isOne = ['给定值', '测量项目'].includes(this.heading);
    return [...groupBy(rows, (row) => this.band(row)).values()].flatMap((alike) => {
      const [first] = alike as [SourceRow];
      const left = this.untouched();
      const isOpen =
        isOne || !first.cells.has(this.column) || (left.length === 1 && !this.band(first) && rows.length === 1);
      const repeated = left.filter((each) => isOpen || this.band(each) === this.band(first));
      if (repeated.length > 1 && repeated.length !== alike.length)
        this.refuse(first, say('outline.replacesBands', { count: repeated.length, column: this.column }));
      return alike.filter((row, index) => {
        const old = repeated[index];
        if (old) this.replace(old, row);
        return !old;
      });
    });
  }

  /** Refuses new bands that could as well be meant to take the place of the inherited rows. */
  private checkBands(bands: readonly SourceRow[]): void {
    const [first] = bands;
    if (!first || !this.untouched().length) return;
    const says = (row: SourceRow): boolean =>
      [...row.cells.keys()].some(
        (column) => ![nameColumn(this.heading), '适用', '条款', '说明', REMOVE].includes(column) && cellOf(row, column),
      );
    const silent = this.column === '适用' && bands.find((row) => !says(row));
    if (silent && this.figure) this.refuse(silent, say('outline.bandWithoutLimit'));
    else if (silent || (ONE_ROW.includes(this.heading) && !this.figure))
      this.refuse(silent || first, say('outline.narrows'));
    else if (this.heading === '查表' && bands.length > 1) this.refuse(first, say('outline.mixesTables'));
  }

  /** A new band comes first for its own machines, and the inherited rows stay for the others. */
  private yieldTo(bands: readonly SourceRow[]): void {
    for (const old of bands.length ? this.untouched() : []) {
      const others = bands.map((row) => cellOf(row, this.column));
      const key = BESIDE.includes(this.heading) ? 'override.beside' : 'override.preceded';
      this.log.list(bands[0]?.line ?? 1, say(key, { rule: this.named(old), bands: others }));
      if (!ALL_APPLY.includes(this.heading)) continue;
      const own = cellOf(old, '适用');
      const condition = [...(own ? [`(${own})`] : []), ...others.map((each) => `not (${each})`)].join(' and ');
      this.places.set(old, withCells(old, [['适用', `\`${condition}\``]]));
    }
  }

  /** Another unit would change the meaning of every bare number that is inherited. */
  private checkUnit(rows: readonly SourceRow[], result: readonly SourceRow[]): void {
    const [before, after] = [this.old[0]?.cells.get('单位'), result[0]?.cells.get('单位')];
    if (!before || !after || fold(before) === fold(after)) return;
    const isInherited = (row: SourceRow, column: string): boolean =>
      /[1-9]/.test(cellOf(row, column)) &&
      (column === '要求' || /\d$/.test(cellOf(row, column))) &&
      !rows.some(({ line, cells }) => line === row.line && cells.has(column));
    const column = IN_ROW_UNIT.find((each) => result.some((row) => isInherited(row, each)));
    if (column && rows[0]) this.refuse(rows[0], say('outline.unitWithoutLimit', { column }));
  }

  /** When the row that stated the figure is gone, the next one states it. */
  private statingFigure(first: SourceRow): SourceRow {
    const [stating] = this.old;
    if (!stating || this.places.get(stating)) return first;
    const lost = [...stating.cells].filter(([column]) => OF_FIGURE.includes(column) && !first.cells.get(column));
    return withCells(first, lost);
  }

  merge(rows: readonly SourceRow[]): SourceRow[] {
    const removals = rows.filter(({ cells }) => cells.get(REMOVE) === '是');
    const stated = rows.filter((row) => !removals.includes(row));
    for (const row of removals) this.remove(row);
    if (!this.old.length) return stated;

    const fresh = this.place(stated);
    const bands = fresh.filter((row) => this.band(row));
    const general = fresh.filter((row) => !this.band(row));
    // A row for every machine leaves none to the inherited bands.
    if (general[0]) this.drop(this.untouched(), general[0], 'override.superseded');
    this.checkBands(bands);
    this.yieldTo(bands);

    const kept = [...this.places.values()].filter((row) => row !== null);
    const news = bands.map((row) => this.added(row));
    const result = [
      ...(BESIDE.includes(this.heading) ? [...kept, ...news] : [...news, ...kept]),
      ...general.map((row) => this.added(row)),
    ];
    const [first] = result;
    if (!first) return [];
    if (this.figure) result[0] = this.statingFigure(first);
    this.checkUnit(stated, result);

    const [removal] = removals;
    const covered = new Set(result.map((row) => this.band(row)));
    if (!removal || covered.has('') || this.old.every((row) => covered.has(this.band(row)))) return result;
    if (this.heading === '一致性检查' && kept.length) this.refuse(removal, say('outline.leavesUnchecked'));
    return this.figure ? [...result, unstatedRow(this.heading, first, removal.line)] : result;
  }
}
