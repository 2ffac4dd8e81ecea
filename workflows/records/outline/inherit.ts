import { type Message, type Problem, say } from '../../base/messages/index.ts';
import { render } from '../../base/messages/render.ts';
import { lineOf, type MarkdownTable, parseMarkdown, type Report, tablesIn } from './markdown.ts';
import type { Outline } from './outline.ts';
import { overrideAll } from './override.ts';
import { type Line, REMOVE, type SourceTable } from './source-rows.ts';

/*
 * An outline that extends another is written out in full before it is read. Its rules, its page and its digest all
 * come from that text, so nothing later needs to know that any of it was inherited.
 */

export type FullText = Pick<Outline, 'file' | 'source' | 'origins' | 'overrides'>;

const INHERITED_KEYS = ['name', 'kind', 'issuer', 'region', 'comparison', 'headings', 'title', 'summary'];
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
    cells: new Map(headers.map((header, index) => [header.replace(/\s/g, ''), row.cells[index]?.typed ?? ''])),
    line: own ? row.line : undefined,
  }));
  return { heading, chapter, line: own ? line : undefined, prose: [], rows: read };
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
  const overrides: Outline['overrides'] = [];
  overrideAll(own.values(), tables, { report, list: (line, message) => void overrides.push({ line, message }) });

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
  return { file, source: full.map(([text]) => text).join('\n'), origins, overrides };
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
    message: origin?.inherited && line > 1 && severity === 'error' ? say('outline.inInheritedRow', { reason }) : reason,
    ...(line > 1 && quoted && { quote: { text: quoted, start: 0, end: 0 } }),
  };
}
