import { fold } from '../../base/text/fold.ts';

/* The tables of an outline as they were typed, and what tells their rows apart when one outline extends another. */

export type Line = [text: string, origin?: number];

export interface SourceRow {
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

export const REMOVE = '删除';

/** The column that names a table's rows, where it is not 项目. All rows of a table with none have one name. */
const NAMES: Record<string, string> = {
  ...{ 机型: '机型', 机型划分: '类别', 补充材料: '材料', 仪器准确度: '被测参数', 创新性评价: '方式', 安全条款: '条款' },
  ...{ 采信: '阶段', 调查问题: '问题', 中间量: '名称', 指标: '指标', 提示: '提示', 解释: '编号', 歧义名称: '名称' },
  ...{ 勘误: '条款', 算例: '算例', 查表: '表名', 部件: '部件', 计数单位: '单位', 不合格分类: '类别', 涵盖加试: '指标' },
};

/** The column that tells the rows of one name apart, where it is not 适用. */
const BANDS: Record<string, string> = { 查表: '输入', 仪器准确度: '测量范围', 涵盖机型: '要求', 勘误: '勘误' };

export function nameColumn(heading: string): string {
  return NAMES[heading] ?? '项目';
}

export function bandColumn(heading: string): string {
  return BANDS[heading] ?? '适用';
}

/** A cell without its backticks. It is empty when the cell is absent or holds `/`. */
export function cellOf(row: SourceRow | undefined, column: string): string {
  const text = row?.cells.get(column)?.replaceAll('`', '').trim() ?? '';
  return text === '/' ? '' : text;
}

/** An item of 涵盖机型 may be held to the main model, to a range, and to a limit on each side, all at once. */
export function bandOf(heading: string, row: SourceRow): string {
  const text = fold(cellOf(row, bandColumn(heading)));
  if (heading !== '涵盖机型' || !text) return text;
  return text.includes('主机型') ? 'main' : /^[≤<]/.test(text) ? 'upper' : /^[≥>]/.test(text) ? 'lower' : 'range';
}

/** Whether the rows hold a formula to a limit, so that the first row states the figure and each row a band of it. */
export function isFigure(heading: string, rows: readonly SourceRow[]): boolean {
  return ['指标', '申请条件', '试验条件'].includes(heading) && Boolean(cellOf(rows[0], '计算'));
}
