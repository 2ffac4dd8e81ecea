import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Heading, Nodes, Root } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { PACKAGE_ROOT } from '../../base/package.ts';

export const DOCS = join(PACKAGE_ROOT, 'docs');
export const BASE = '/manual/';
const INDEX = 'README.md';

export interface Page {
  /** The file's path from docs/. */
  file: string;
  /** The path at which it is served. */
  path: string;
  title: string;
  lang: 'zh-CN' | 'en';
  tree: Root;
  anchors: ReadonlyMap<Heading, string>;
}

export interface Manual {
  /** The index comes first, and the others are in its order. */
  pages: Page[];
  /** These are the index's headings, each with the pages that it lists. */
  groups: { title: string; pages: { label: string; page: Page }[] }[];
  /** These are the pictures that the pages show, by their paths from docs/. */
  pictures: ReadonlySet<string>;
}

const parser = remark().use(remarkGfm).freeze();

export function parse(markdown: string): Root {
  return parser.parse(markdown);
}

/** Lists a node and all that it holds, in reading order. */
export function nodesOf(node: Nodes): Nodes[] {
  return [node, ...('children' in node ? node.children.flatMap(nodesOf) : [])];
}

/** Names each heading as GitHub does, so that one link works both there and here. */
export function anchorsOf(tree: Root): Map<Heading, string> {
  const anchors = new Map<Heading, string>();
  const taken = new Set<string>();
  for (const node of nodesOf(tree)) {
    if (node.type !== 'heading') continue;
    const name = toString(node)
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = name;
    for (let repeat = 1; taken.has(anchor); repeat++) anchor = `${name}-${repeat}`;
    taken.add(anchor);
    anchors.set(node, anchor);
  }
  return anchors;
}

/** Follows a link that stands in the file `from`. It gives nothing for a link to another host. */
export function targetOf(url: string, from: string): { file: string; anchor: string } | undefined {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)) return undefined;
  const [path = '', anchor = ''] = url.split('#').map(decodeURIComponent);
  return { file: path ? posix.join(posix.dirname(from), path) : from, anchor };
}

function readPage(file: string): Page {
  const tree = parse(readFileSync(join(DOCS, file), 'utf8'));
  const anchors = anchorsOf(tree);
  const title = toString([...anchors.keys()][0]);
  const path = BASE + (file === INDEX ? '' : file.replace(/\.md$/, ''));
  return { file, path, title, lang: /\p{Script=Han}/u.test(title) ? 'zh-CN' : 'en', tree, anchors };
}

/** The manual is the index, the pages that it lists and the pictures that those show. Nothing else is ever served. */
export function readManual(): Manual {
  const index = readPage(INDEX);
  const groups: Manual['groups'] = [];
  for (const node of nodesOf(index.tree)) {
    if (node.type === 'heading') groups.push({ title: toString(node), pages: [] });
    const file = node.type === 'link' ? targetOf(node.url, INDEX)?.file : undefined;
    if (file && /^[\w-]+\/[\w-]+\.md$/.test(file))
      groups.at(-1)?.pages.push({ label: toString(node), page: readPage(file) });
  }
  const pages = [index, ...groups.flatMap((group) => group.pages.map(({ page }) => page))];
  const pictures = pages
    .flatMap(({ tree, file }) => nodesOf(tree).map((node) => node.type === 'image' && targetOf(node.url, file)))
    .flatMap((target) => (target && /^([\w-]+\/)*[\w-]+\.png$/.test(target.file) ? target.file : []));
  return { pages, groups: groups.filter((group) => group.pages.length > 0), pictures: new Set(pictures) };
}
