import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodesOf, parse } from '../../workflows/apps/manual/pages.ts';
import { listFiles } from '../../workflows/base/disk/index.ts';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';

export const read = (file: string) => readFileSync(join(PACKAGE_ROOT, file), 'utf8');

const markdownUnder = (folder: string) =>
  listFiles(join(PACKAGE_ROOT, folder))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `${folder}/${file}`);

/** These are the manual's pages, by their paths from the repository's root. */
export const PAGES = markdownUnder('docs').filter((file) => !file.startsWith('docs/examples/'));

export const ALL_MARKDOWN = [
  ...markdownUnder('docs'),
  ...markdownUnder('workflows/apps/init/files'),
  ...['README.md', 'README.zh-CN.md', 'CONTRIBUTING.md', 'CHANGELOG.md', 'data/README.md'],
];

const trees = new Map();
export const treeOf = (file: string) => trees.get(file) ?? trees.set(file, parse(read(file))).get(file);

export const nodesIn = (file: string, ...types: string[]) =>
  nodesOf(treeOf(file)).filter(({ type }) => types.includes(type));

export const blocksIn = (file: string, lang: string): string[] =>
  nodesIn(file, 'code').flatMap((node) => (node.lang === lang ? node.value : []));
