import { type Message, say } from '../messages/message.ts';
import type { Problem } from '../messages/problem.ts';
import { render } from '../messages/render.ts';
import { fold } from '../text/fold.ts';
import { lineOf, type MarkdownTable, parseMarkdown, type Report, tablesIn } from './markdown.ts';
import type { Outline } from './outline.ts';
import { stageNamed } from './vocabulary.ts';

/*
 * An outline that extends another is written out in full before it is read. Its rules, its page and its digest all
 * come from that text, so nothing later needs to know that any of it was inherited.
 */

export type FullText = Pick<Outline, 'file' | 'source' | 'origins'>;

type Line = [text: string, origin?: number];

interface SourceRow {
  cells: Map<string, string>;
  /** The line in the extending file; absent for a row that is inherited as it stands. */
  line?: number;
}

interface SourceTable {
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
const REMOVE = '删除';
const INHERITED_KEYS = ['name', 'kind', 'issuer', 'region', 'comparison', 'title', 'summary'];
const EXTENDS = /^extends:[ \t]*["']?(.*?)["']?[ \t]*(?:#.*)?\r?$/;

function frontMatterOf(source: string): string[] {
  return /^\uFEFF?(---\r?\n[^]*?)\n---/.exec(source)?.[1]?.split('\n') ?? [];
}

/** The id or number under `extends`, and its line. */
export function parentNamedIn(source: string): { name: string; line: number } | null {
  const lines = frontMatterOf(source);
  const index = lines.findIndex((line) => EXTENDS.test(line));
  return index < 0 ? null : { name: EXTENDS.exec(lines[index] ?? '')?.[1] ?? '', line: index + 1 };
}

function sourceTable({ heading, chapter, headers, rows, line }: MarkdownTable, own: boolean): SourceTable {
  const read = rows.map((row) => ({
    cells: new Map(headers.map((header, index) => [header, row.cells[index]?.typed ?? ''])),
    line: own ? row.line : undefined,
  }));
  return { heading, chapter, line: own ? line : undefined, prose: [], rows: read };
}

/** A test stage has tables of its own. Any other table is the same one under whichever chapter it stands. */
function placeOf({ heading, chapter }: SourceTable): string {
  return ['试验条件', '给定值', '测量项目', '指标', '否决项', '不合格分类'].includes(heading)
    ? `${stageNamed(chapter)} ${heading}`
    : heading;
}

/** Puts a table's rows in place of the inherited rows of the same name. A column that it leaves out keeps its value. */
function override(table: SourceTable, tables: SourceTable[], report: Report): void {
  const keyOf = ({ cells }: SourceRow): string => fold(cells.get(KEYS[table.heading] ?? '项目') ?? '');
  const targets = tables.filter((each) => placeOf(each) === placeOf(table));
  let last = targets.at(-1);
  if (!last) {
    const after = tables.findLastIndex(({ chapter }) => chapter === table.chapter) + 1;
    tables.splice(after || tables.length, 0, (last = { ...table, prose: [], rows: [] }));
  }
  last.prose.push(...table.prose);
  for (const [key, rows] of Map.groupBy(table.rows, keyOf)) {
    const isReplaced = (row: SourceRow): boolean => !row.line && keyOf(row) === key;
    const target = targets.find((each) => each.rows.some(isReplaced)) ?? last;
    const old = targets.flatMap((each) => each.rows.filter(isReplaced));
    const kept = rows.filter(({ cells }) => cells.get(REMOVE) !== '是');
    for (const { cells, line = 1 } of rows) {
      const removes = cells.get(REMOVE);
      if (removes === '是' && !old.length) report(line, say('outline.nothingToRemove'));
      if (removes && !['是', '否'].includes(removes))
        report(line, say('outline.badCell', { column: REMOVE, text: removes, expected: '是' }));
    }
    // Which band a row stands for is clear only when there are as many as before.
    const sameRows = old.length === kept.length;
    if (old.length > 1 && !sameRows && kept[0] && !kept[0].cells.has('适用') && old[0]?.cells.get('适用')) {
      report(kept[0].line ?? 1, say('outline.replacesBands', { count: old.length }));
    }
    const merged = kept.map(({ cells, line }, index) => ({
      cells: new Map([...(old[sameRows ? index : 0]?.cells ?? []), ...cells]),
      line,
    }));
    const at = target.rows.findIndex(isReplaced);
    for (const each of targets) each.rows = each.rows.filter((row) => !isReplaced(row));
    target.rows.splice(at < 0 ? target.rows.length : at, 0, ...merged);
    target.line = table.line;
  }
}

function linesOfTable({ heading, chapter, line, prose, rows }: SourceTable, chapterAbove: string | undefined): Line[] {
  const columns = [...new Set(rows.flatMap(({ cells }) => [...cells.keys()]))].filter((name) => name !== REMOVE);
  const written = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  return [
    ...(chapter === chapterAbove && heading !== chapter ? [] : [[`## ${chapter}`] as Line]),
    ...(heading === chapter ? [] : [[`### ${heading}`] as Line]),
    ...prose,
    [''],
    [written(columns), line],
    [written(columns.map(() => '---')), line],
    ...rows.map((row): Line => [written(columns.map((name) => row.cells.get(name) ?? '')), row.line]),
    [''],
  ];
}

/** Writes out an outline that extends `parent`. The parent's prose is left behind, as it may no longer be true. */
export function writtenOut(
  source: string,
  file: string,
  parent: { source: string; title: string },
  report: Report,
): FullText {
  const isRule = ({ heading }: MarkdownTable): boolean => !heading.startsWith('参考');
  const tables = tablesIn(parseMarkdown(parent.source), parent.source, () => undefined)
    .filter(isRule)
    .map((table) => sourceTable(table, false));
  const tree = parseMarkdown(source);
  const own = new Map(
    tablesIn(tree, source, report)
      .filter(isRule)
      .map((table) => [table.line, sourceTable(table, true)]),
  );

  const lines = source.split('\n');
  const preface: Line[] = [];
  const headings = tree.children.flatMap((node, index) => (node.type === 'heading' ? index : []));
  for (const [order, from] of [1, ...headings].entries()) {
    const nodes = tree.children.slice(from, headings[order]);
    const table = nodes.flatMap((node) => own.get(lineOf(node)) ?? [])[0];
    const prose = nodes
      .filter(
        (node) =>
          !own.has(lineOf(node)) && (node.type !== 'heading' || node.depth === 1 || (!table && nodes.length > 1)),
      )
      .flatMap((node) =>
        [...lines.slice(lineOf(node) - 1, node.position?.end.line), ''].map((text, at): Line => [
          text,
          lineOf(node) + at,
        ]),
      );
    (table?.prose ?? preface).push(...prose);
  }
  for (const table of own.values()) override(table, tables, report);

  const front = frontMatterOf(source);
  const has = (key: string): boolean => front.some((line) => line.startsWith(`${key}:`));
  const entries = frontMatterOf(parent.source)
    .join('\n')
    .split(/\n(?=\S)/);
  const full: Line[] = [
    ...front.map((text, index): Line => [EXTENDS.test(text) ? `# ${text}` : text, index + 1]),
    ...entries
      .filter((entry) => INHERITED_KEYS.some((key) => entry.startsWith(`${key}:`) && !has(key)))
      .flatMap((entry) => entry.split('\n').map((text): Line => [text])),
    ['---'],
    [''],
    ...preface,
    [render(say('outline.inherits', { parent: parent.title }), 'zh')],
    [''],
    ...tables
      .filter(({ rows }) => rows.length)
      .flatMap((table, index, all) => linesOfTable(table, all[index - 1]?.chapter)),
  ];
  const extendsLine = parentNamedIn(source)?.line ?? 1;
  const origins = full.map(([, line]) => ({ line: line ?? extendsLine, inherited: !line }));
  return { file, source: full.map(([text]) => text).join('\n'), origins };
}

/** A problem at a line of the full text, placed in the file. One in an inherited row is shown at `extends`. */
export function problemAt(
  { file, source, origins }: FullText,
  severity: Problem['severity'],
  line: number,
  reason: Message,
): Problem {
  const quoted = source.split('\n', line)[line - 1]?.replace(/ {2,}/g, ' ');
  const origin = origins?.[line - 1];
  return {
    severity,
    file,
    line: origin?.line ?? line,
    message: origin?.inherited && line > 1 ? say('outline.inInheritedRow', { reason }) : reason,
    ...(line > 1 && quoted && { quote: { text: quoted, start: 0, end: 0 } }),
  };
}
