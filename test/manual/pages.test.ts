import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { anchorsOf, DOCS, parse, readManual, targetOf } from '../../workflows/apps/manual/pages.ts';
import { listFiles } from '../../workflows/base/disk/index.ts';
import { en } from '../../workflows/base/messages/en/index.ts';
import { zh } from '../../workflows/base/messages/zh/index.ts';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';
import { generatedPages } from './generated.ts';
import { ALL_MARKDOWN, nodesIn, PAGES, read, treeOf } from './support.ts';

const exists = (file: string) => existsSync(join(PACKAGE_ROOT, file));

test.each(ALL_MARKDOWN)('every link and picture of %s leads somewhere', (from) => {
  const broken = nodesIn(from, 'link', 'image', 'definition').filter(({ url }) => {
    const target = targetOf(url, from);
    if (!target) return false;
    if (!exists(target.file)) return true;
    return target.anchor && ![...anchorsOf(treeOf(target.file)).values()].includes(target.anchor);
  });
  expect(broken.map(({ url }) => url)).toEqual([]);
});

test('headings get the anchors that GitHub gives them', () => {
  const headings = ['核验一份 PDF', "The site's `exports`", '换证、变更和注册', '1. 起草', 'A', 'A'];
  expect([...anchorsOf(parse(headings.map((text) => `## ${text}\n`).join(''))).values()]).toEqual([
    ...['核验一份-pdf', 'the-sites-exports', '换证变更和注册', '1-起草', 'a', 'a-1'],
  ]);
});

test('the pages that the program names exist', () => {
  const starters = ['zh', 'en'].map((lang) => read(`workflows/records/outline/starters/${lang}.md`));
  const named = [...starters, ...Object.values(zh), ...Object.values(en)].join('\n').match(/docs\/[\w./-]+\.md/g)!;
  expect(named.filter((file) => !exists(file))).toEqual([]);
});

test('the index lists every page once, and the pages show every picture', () => {
  const { pages, pictures } = readManual();
  expect(pages.map(({ file }) => `docs/${file}`).sort()).toEqual(PAGES.toSorted());
  const kept = listFiles(join(DOCS, 'guides', 'pictures')).map((name) => `guides/pictures/${name}`);
  expect([...pictures].sort()).toEqual(kept.sort());
});

test.each(PAGES)('%s holds nothing that the desk would drop or show as typed', (file) => {
  expect(nodesIn(file, 'html').filter(({ value }) => !value.startsWith('<!--'))).toEqual([]);
  // Stars between a Chinese stop and the next word make no bold type.
  expect(nodesIn(file, 'text').filter(({ value }) => value.includes('**'))).toEqual([]);
});

test('the generated tables are up to date', async () => {
  for (const { file, committed, fresh } of await generatedPages())
    expect(committed, `${file} is stale. Run: npm run manual`).toBe(fresh);
});

test('the manual has fewer than 29,000 words', () => {
  const segmenter = new Intl.Segmenter('zh', { granularity: 'word' });
  const segments = PAGES.flatMap((file) => read(file).split('\n')).flatMap((line) => [...segmenter.segment(line)]);
  expect(segments.filter(({ isWordLike }) => isWordLike).length).toBeLessThan(29_000);
});
