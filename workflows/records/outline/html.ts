import type { Nodes, Table } from 'mdast';
import { toString } from 'mdast-util-to-string';
import rehypeStringify from 'rehype-stringify';
import { remark } from 'remark';
import remarkRehype from 'remark-rehype';
import { parseMarkdown } from './markdown.ts';
import type { Outline } from './outline.ts';

const toHtml = remark().use(remarkRehype).use(rehypeStringify).freeze();

/** A station writes its own outlines, so raw HTML stays text, nothing is loaded, and only web links are followed. */
function defused(node: Nodes): Nodes {
  const unsafe =
    ['html', 'image', 'imageReference', 'linkReference'].includes(node.type) ||
    (node.type === 'link' && !/^(https?:\/\/|#)/i.test(node.url));
  if (unsafe) return { type: 'text', value: toString(node) };
  return 'children' in node ? ({ ...node, children: node.children.map(defused) } as Nodes) : node;
}

/** A wide table scrolls inside a labelled region that the keyboard can reach. */
function scrollable(table: Table, label: string, { interpretations }: Outline): Nodes {
  for (const row of table.children) {
    const id = interpretations.find(({ line }) => line === row.position?.start.line)?.id;
    if (id) row.data = { hProperties: { id: `interpretation-${id}` } };
  }
  const hProperties = { className: ['scroll'], role: 'group', tabIndex: 0, ariaLabel: label };
  return { type: 'blockquote', children: [table], data: { hName: 'div', hProperties } };
}

/** The outline's body, without its title. */
export function outlineHtml(outline: Outline): string {
  const tree = parseMarkdown(outline.source);
  let heading = '';
  const children = tree.children
    .filter((node) => node.type !== 'yaml' && !(node.type === 'heading' && node.depth === 1))
    .map(defused)
    .map((node) => {
      if (node.type === 'heading') heading = toString(node);
      return node.type === 'table' ? scrollable(node, heading, outline) : node;
    });
  return toHtml.stringify(toHtml.runSync({ ...tree, children } as typeof tree));
}
