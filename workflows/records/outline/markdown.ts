import type { Nodes, Root, Table, TableCell } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { remark } from 'remark';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import { type Message, say } from '../../base/messages/index.ts';

export interface MarkdownCell {
  /** This is the text as a reader sees it. */
  prose: string;
  /** This lacks only backticks and escapes, so that the stars of `2*a*b` are not taken for emphasis. */
  code: string;
  /** This is the cell exactly as it was typed. */
  typed: string;
}

export interface MarkdownTable {
  /** The heading just above, and the second-level heading that it stands under. */
  heading: string;
  chapter: string;
  line: number;
  headers: string[];
  /** They include rows with the wrong number of cells, which have been reported already. */
  rows: { line: number; cells: MarkdownCell[] }[];
}

export type Report = (line: number, message: Message) => void;

// With single tildes on, `5~7 … 8~9` would be struck through.
const processor = remark().use(remarkFrontmatter).use(remarkGfm, { singleTilde: false }).freeze();

const MOST_REMEMBERED = 50;
const trees = new Map<string, Root>();

/** A build reads an outline for its rules and again for its page, so the tree is shared and must not be changed. */
export function parseMarkdown(source: string): Root {
  const tree = trees.get(source) ?? processor.parse(source);
  if (trees.size < MOST_REMEMBERED) trees.set(source, tree);
  return tree;
}

export function lineOf(node: Nodes): number {
  return node.position?.start.line ?? 1;
}

function readCell(cell: TableCell, source: string): MarkdownCell {
  const typed = source.slice(
    cell.children[0]?.position?.start.offset ?? 0,
    cell.children.at(-1)?.position?.end.offset ?? 0,
  );
  return { typed, prose: toString(cell).trim(), code: typed.replace(/`|\\(?=\p{P}|\p{S})/gu, '').trim() };
}

function readTable(table: Table, source: string, report: Report): Pick<MarkdownTable, 'headers' | 'rows'> {
  const [head, ...body] = table.children;
  const headers = head?.children.map((cell) => toString(cell).trim()) ?? [];
  const rows = body.map((row) => {
    const cells = row.children.map((cell) => readCell(cell, source));
    if (cells.length !== headers.length)
      report(lineOf(row), say('outline.cellCount', { found: cells.length, expected: headers.length }));
    return { line: lineOf(row), cells };
  });
  return { headers, rows };
}

/** Rows that Markdown did not take for a top-level table would drop rules in silence. */
function strayRow(node: Nodes, source: string): number | null {
  if (node.type === 'code' && node.lang) return null;
  const lines = source.slice(node.position?.start.offset, node.position?.end.offset).split('\n');
  const index = lines.findIndex((line) => /^[\s>]*[|｜]|\|.*\|/.test(line));
  return index < 0 ? null : lineOf(node) + index;
}

export function tablesIn(tree: Root, source: string, report: Report): MarkdownTable[] {
  const tables: MarkdownTable[] = [];
  let heading = '';
  let chapter = '';
  for (const node of tree.children) {
    if (node.type === 'heading') {
      heading = toString(node).trim();
      if (node.depth <= 2) chapter = heading;
    } else if (node.type === 'table') {
      tables.push({ heading, chapter, line: lineOf(node), ...readTable(node, source, report) });
    } else if (node.type !== 'yaml') {
      const line = strayRow(node, source);
      if (line) report(line, say('outline.brokenTable'));
    }
  }
  return tables;
}
