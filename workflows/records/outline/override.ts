import { say } from '../../base/messages/index.ts';
import { fold } from '../../base/text/fold.ts';
import { groupBy } from '../../base/text/group.ts';
import type { Report } from './markdown.ts';
import { stageNamed } from './vocabulary.ts';

export type Line = [text: string, origin?: number];

interface SourceRow {
  cells: Map<string, string>;
  /** The line in the extending file; absent for a row that is inherited as it stands. */
  line?: number;
}

export interface SourceTable {
  heading: string;
  chapter: string;
  line?: number;
  prose: Line[];
  rows: SourceRow[];
}

/** The column that tells a table's rows apart, where it is not 项目. A table with none is replaced as a whole. */
const KEYS: Record<string, string> = {
  ...{ 机型: '机型', 机型划分: '类别', 补充材料: '材料', 仪器准确度: '被测参数', 创新性评价: '方式', 安全条款: '条款' },
  ...{ 采信: '阶段', 调查问题: '问题', 中间量: '名称', 指标: '指标', 提示: '提示', 解释: '编号', 歧义名称: '名称' },
  ...{ 勘误: '条款', 算例: '算例', 查表: '表名', 部件: '部件', 计数单位: '单位', 不合格分类: '类别' },
};
export const REMOVE = '删除';
/** The columns that tell the rows of one name apart. */
const BANDS = ['适用', '输入', '测量范围'];

/** A test stage has tables of its own. Any other table is the same one under whichever chapter it stands. */
function placeOf({ heading, chapter }: SourceTable): string {
  return ['试验条件', '给定值', '测量项目', '指标', '否决项', '不合格分类'].includes(heading)
    ? `${stageNamed(chapter)} ${heading}`
    : heading;
}

function bandOf({ cells }: SourceRow): string {
  return fold(BANDS.map((column) => cells.get(column) ?? '').join('')).replaceAll('`', '');
}

function isKept({ cells }: SourceRow): boolean {
  return cells.get(REMOVE) !== '是';
}

/** A column that the row leaves out keeps its inherited value. */
function merged(old: SourceRow | undefined, { cells, line }: SourceRow, report: Report): SourceRow {
  const [before, after] = [old?.cells.get('单位'), cells.get('单位')];
  if (before && after && before !== after && /\d/.test(old?.cells.get('要求') ?? '') && !cells.has('要求'))
    report(line ?? 1, say('outline.unitWithoutLimit'));
  return { cells: new Map([...(old?.cells ?? []), ...cells]), line };
}

/** The rows of one name. Where each repeats an inherited band, the other bands stay; otherwise all are replaced. */
function replaced(old: SourceRow[], rows: SourceRow[], report: Report): SourceRow[] {
  const bands = new Map(rows.map((row) => [bandOf(row), row]));
  const inherited = old.map(bandOf);
  if (bands.size === rows.length && [...bands.keys()].every((band) => band && inherited.includes(band))) {
    return old.flatMap((each) => {
      const row = bands.get(bandOf(each));
      return !row ? each : isKept(row) ? merged(each, row, report) : [];
    });
  }
  const kept = rows.filter(isKept);
  const [first] = kept;
  // Which band a row stands for is clear only when there are as many as before.
  const sameRows = old.length === kept.length;
  if (first && old.length > 1 && !sameRows && old[0]?.cells.get('适用')) {
    // One row with a condition of its own would exempt every other machine, which nobody has said.
    const exemptsOthers = kept.length === 1 && first.cells.get('适用');
    if (exemptsOthers || !first.cells.has('适用'))
      report(first.line ?? 1, say('outline.replacesBands', { count: old.length }));
  }
  return kept.map((row, index) => merged(old[sameRows ? index : 0], row, report));
}

/** Puts a table's rows in place of the inherited rows of the same name. */
export function override(table: SourceTable, tables: SourceTable[], report: Report): void {
  const keyOf = ({ cells }: SourceRow): string => fold(cells.get(KEYS[table.heading] ?? '项目') ?? '');
  const targets = tables.filter((each) => placeOf(each) === placeOf(table));
  let last = targets.at(-1);
  if (!last) {
    const after = tables.findLastIndex(({ chapter }) => chapter === table.chapter) + 1;
    tables.splice(after || tables.length, 0, (last = { ...table, prose: [], rows: [] }));
  }
  last.prose.push(...table.prose);
  for (const [key, rows] of groupBy(table.rows, keyOf)) {
    const isReplaced = (row: SourceRow): boolean => !row.line && keyOf(row) === key;
    const target = targets.find((each) => each.rows.some(isReplaced)) ?? last;
    const old = targets.flatMap((each) => each.rows.filter(isReplaced));
    for (const { cells, line = 1 } of rows) {
      const removes = cells.get(REMOVE);
      if (removes === '是' && !old.length) report(line, say('outline.nothingToRemove'));
      if (removes && !['是', '否'].includes(removes))
        report(line, say('outline.badCell', { column: REMOVE, text: removes, expected: '是' }));
    }
    const at = target.rows.findIndex(isReplaced);
    for (const each of targets) each.rows = each.rows.filter((row) => !isReplaced(row));
    target.rows.splice(at < 0 ? target.rows.length : at, 0, ...replaced(old, rows, report));
    target.line = table.line;
  }
}
