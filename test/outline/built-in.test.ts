import path from 'node:path';
import { expect, test } from 'vitest';
import { appraise } from '../../workflows/judge/appraisal/appraise.ts';
import { readDossier } from '../../workflows/records/dossier/read.ts';
import { blankTables } from '../../workflows/records/outline/blank.ts';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { outlineSources } from '../../workflows/station/files/outlines.ts';
import { stringify } from 'csv-stringify/sync';

const sources = outlineSources(null);
const { library, problems } = loadLibrary(sources);

test('every built-in outline loads, is filed under its id, and has worked examples', () => {
  expect(problems).toEqual([]);
  expect(library.outlines.map(({ info }) => `${info.id}.md`)).toEqual(sources.map(({ file }) => path.basename(file)));
  for (const { examples } of library.outlines) expect(examples.length).toBeGreaterThan(2);
});

test.each(
  library.outlines.flatMap((outline) =>
    [null, ...outline.variants].map((variant) => [outline.info.id, variant] as const),
  ),
)('the blank form of %s (%s) reads without complaint, and no stage of it would pass', async (id, variant) => {
  const files = blankTables(library.find(id)!, variant).map(({ table, rows }) => ({
    name: `${table}.csv`,
    bytes: Buffer.from(stringify(rows)),
  }));
  const appraisal = appraise(await readDossier({ id, files }, library), '2026-01-01');
  expect(appraisal.problems).toEqual([]);
  for (const { preview } of appraisal.stages) {
    expect(preview.length).toBeGreaterThan(0);
    expect(preview.filter(({ outcome }) => outcome === 'pass' || outcome === 'fail')).toEqual([]);
  }
});

test("a station's outline with a built-in's id takes its place, with a warning", () => {
  const own = { file: 'own.md', text: `${sources[0]!.text}\n本站的补充说明。\n` };
  const loaded = loadLibrary([sources[0]!, own]);
  expect(loaded.library.outlines.map(({ file }) => file)).toEqual(['own.md']);
  expect(loaded.problems).toMatchObject([{ severity: 'warning', file: 'own.md', line: 3 }]);
  expect(loadLibrary([{ ...sources[0]!, builtIn: false }, own]).problems).toMatchObject([{ severity: 'error' }]);
});

test.each([
  ['a failed example', '≤40', '≤5'],
  ['broken front matter', 'format: 1', 'format: [1'],
])('a station’s copy with %s does not leave its dossiers to the built-in rules', (_, from, to) => {
  const sources = outlineSources(null);
  const copy = { file: 'own.md', text: sources.find(({ file }) => file.includes('dg65')).text.replace(from, to) };
  const { library, problems } = loadLibrary([...sources, copy]);
  expect(problems[0]).toMatchObject({ severity: 'error', file: 'own.md' });
  expect([library.find('dg65-z-002-2020'), library.outlines.length]).toEqual([undefined, 3]);
});
