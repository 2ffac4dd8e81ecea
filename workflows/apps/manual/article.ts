import type { Nodes, Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import rehypeStringify from 'rehype-stringify';
import { remark } from 'remark';
import remarkRehype from 'remark-rehype';
import { BASE, type Manual, type Page, targetOf } from './pages.ts';

// Raw HTML is left out, and with it the comments that mark a generated table.
const toHtml = remark().use(remarkRehype).use(rehypeStringify).freeze();

/** A table with this many columns is given a least width, so that a phone scrolls it and does not squeeze it. */
const WIDE = 4;

/** Gives a page's own content as HTML. */
export function articleHtml(page: Page, { pages, pictures }: Manual): string {
  let heading = page.title;

  function served(node: Nodes): Nodes[] {
    const copy = ('children' in node ? { ...node, children: node.children.flatMap(served) } : node) as Nodes;
    if (node.type === 'heading') {
      heading = toString(node);
      return [{ ...copy, data: { hProperties: { id: page.anchors.get(node) } } } as Nodes];
    }
    if (copy.type === 'link') {
      const target = targetOf(copy.url, page.file);
      if (!target) return [copy];
      const linked = pages.find(({ file }) => file === target.file);
      // A source file or the changelog is not served, so only the words of a link to it stay.
      return linked ? [{ ...copy, url: linked.path + (target.anchor && `#${target.anchor}`) }] : copy.children;
    }
    if (copy.type === 'image') {
      const file = targetOf(copy.url, page.file)?.file ?? '';
      return [pictures.has(file) ? { ...copy, url: BASE + file } : { type: 'text', value: copy.alt ?? '' }];
    }
    if (copy.type === 'code') return [{ ...copy, data: { hProperties: { tabIndex: 0 } } }];
    if (copy.type === 'table') {
      const className = (copy.align?.length ?? 0) >= WIDE ? ['scroll', 'wide'] : ['scroll'];
      const hProperties = { className, role: 'group', tabIndex: 0, ariaLabel: heading };
      return [{ type: 'blockquote', children: [copy], data: { hName: 'div', hProperties } }];
    }
    return [copy];
  }

  return toHtml.stringify(toHtml.runSync(served(page.tree)[0] as Root));
}
