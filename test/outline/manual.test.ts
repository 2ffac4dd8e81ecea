import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { appraise } from '../../workflows/judge/appraisal/appraise.ts';
import { summarise } from '../../workflows/judge/appraisal/summary.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { adviceOn } from '../../workflows/records/outline/advice/advice.ts';
import { Library } from '../../workflows/records/outline/library.ts';
import { loadOutline } from '../../workflows/records/outline/load.ts';
import { starterFor } from '../../workflows/records/outline/starter.ts';
import { AS_OF } from '../support/dossiers.ts';

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const manual = read('docs/guides/outline-author.md');
const [starter, promotion] = (['专项', '推广'] as const).map(
  (kind) => loadOutline(starterFor(kind, read('workflows/records/outline/starters/zh.md')), 'my-outline.md').outline!,
);

test("the manual's first dossier passes under the starter", async () => {
  const files = [...manual.matchAll(/`(\S+\.csv)`\n\n```csv\n([^`]+)/g)].map(([, name, text]) => ({
    name: name!,
    bytes: new TextEncoder().encode(text),
  }));
  const dossier = await readDossier({ id: 'trial', files }, new Library([starter]));
  const { verdict, indicators, problems } = summarise(appraise(dossier, AS_OF), 'en');
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect([verdict, indicators['播种深度合格率']!.value]).toEqual(['pass', '90']);
});

const recipes = [...manual.matchAll(/```markdown\n([^]+?)```/g)].map(({ 1: text, index }) => ({
  title: [
    ...manual
      .slice(0, index)
      .replace(/```[^]+?```/g, '')
      .matchAll(/^### (.+)/gm),
  ].at(-1)![1],
  text: text!,
}));

// Loading a recipe runs its worked examples, whose values the manual states.
test.each(recipes)('the recipe $title can be added to the starter', ({ text }) => {
  const whole = text.startsWith('---') ? text : `---\nformat: 1\nid: recipe\nextends: my-outline\n---\n\n${text}`;
  const { outline, problems } = loadOutline(whole, 'recipe.md', () =>
    text.includes('## 可靠性评价') ? promotion : starter,
  );
  expect([...problems, ...(outline ? adviceOn(outline) : [])]).toEqual([]);
  expect(outline!.source).not.toBe(starter.source);
});
