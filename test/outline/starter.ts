import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { render } from '../../workflows/base/messages/render.ts';
import { loadOutline } from '../../workflows/records/outline/load.ts';
import type { Kind } from '../../workflows/records/outline/outline.ts';
import { starterFor } from '../../workflows/records/outline/starter.ts';
import { Records } from '../support/dossiers/records.ts';

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const manual = read('docs/guides/outline-author.md');

export const RECIPES = manual
  .slice(manual.indexOf('## 各种写法'))
  .split(/^### (?=.+\n\n[^|])/m)
  .flatMap((section) =>
    [...section.matchAll(/```markdown\n([^]+?)```/g)].map(([, text], at, all) => ({
      title: all.length > 1 ? `${section.slice(0, 4)} ${at + 1}` : section.split('\n')[0]!,
      text: text!.replace(/^---[^]+?\n---/, ''),
    })),
  );

export const starter = (kind: Kind = '专项', lang = 'zh') =>
  starterFor(kind, read(`workflows/records/outline/starters/${lang}.md`));

/** A table of an outline, with its header as the first row. */
export const table = (chapter: string, heading: string, head: string, ...rows: string[]) =>
  `\n## ${chapter}\n\n### ${heading}\n\n${[head, head.replace(/[^|]+/g, '-'), ...rows].map((row) => `|${row}|\n`).join('')}`;

/** Loads an outline that extends the parent, and takes the parent's id so that the same dossier serves both. */
export function extend(tables: string, parent = starter()) {
  const text = `---\nformat: 1\nid: my-outline\nextends: parent\n---\n${tables}`;
  const { outline, problems } = loadOutline(text, 'child.md', () => loadOutline(parent, 'parent.md').outline!);
  const listed = outline?.overrides?.map(({ message }) => render(message, 'en'));
  return { outline: outline!, listed, errors: problems.map(({ message }) => render(message, 'en')) };
}

const TABLES = 'application log materials specification samples instruments consistency innovation safety measurements';

/** The manual's first dossier, of a seeder with four rows. As a 推广 one, it has a run of 18 hours and no fault. */
export function seeder(kind: Kind = '专项') {
  const records = new Records('trial');
  [...manual.matchAll(/```csv\n([^`]+)/g)].forEach(([, text], index) =>
    Object.assign(records.tables, { [TABLES.split(' ')[index]!]: parse(text!, { columns: true }) }),
  );
  if (kind === '专项') return records;
  records.drop('innovation').drop('application', '创新性评价方式').drop('materials', '创新产品说明材料');
  records.drop('log', '创新性评价').set('log', '性能试验', { 事件: '适用性评价' }).until('适用性评价');
  records.tables.faults = [];
  return records.log('可靠性评价').log('综合判定').measure('作业时间', 'h', 18);
}
