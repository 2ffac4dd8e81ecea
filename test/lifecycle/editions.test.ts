import { expect, test } from 'vitest';
import { loadLibrary } from '../../workflows/records/outline/library.ts';
import { outlineSources } from '../../workflows/station/files/outlines.ts';
import { judge } from '../rules/judge.ts';
import { AS_OF, orchard, rice } from '../support/dossiers.ts';

/** A fictional second edition of the orchard outline from 2025-03-17, which allows less wind. */
const sources = outlineSources(null);
const text = sources
  .find(({ file }) => file.includes('dg65-z-002-2020'))!
  .text.replace(/^id: .*/m, 'id: dg65-z-002-2025')
  .replace(/^number: .*/m, 'number: DG65/Z 002-2025')
  .replace(/^effective: .*/m, 'effective: 2025-03-17\nreplaces: [DG65/Z 002-2020]')
  .replace(/(\| 风速 .*)≤ ?3/, '$1≤2');
const { library, problems } = loadLibrary([...sources, { file: 'dg65-z-002-2025.md', text }]);

const under = (outline: string, applied: string) =>
  judge(
    orchard({ applied }).set('application', '大纲', outline).readings('风速', 2.5).until('性能试验'),
    AS_OF,
    library,
  );

test('two editions load side by side', () => {
  expect(problems).toEqual([]);
});

test('a dossier stays with the edition that it names, after the next takes effect', async () => {
  expect(await under('dg65-z-002-2020', '2025-03-14')).toMatchObject({ stages: { performance: 'pass' }, errors: [] });
  expect(await under('dg65-z-002-2025', '2025-03-17')).toMatchObject({
    stages: { performance: 'incomplete' },
    errors: [],
  });
});

test('applying under one already replaced, or not yet in effect, is an error', async () => {
  expect((await under('dg65-z-002-2020', '2025-03-17')).errors).toEqual(['log.csv:2']);
  expect((await under('dg65-z-002-2025', '2025-03-14')).errors).toEqual(['log.csv:2']);
});

test.each([
  [rice, '2022-05-23', '2022-05-20'],
  [orchard, '2020-12-11', '2020-12-10'],
])('a built-in outline may be used from its first day (%#)', async (build, first, before) => {
  expect(await judge(build({ applied: first }))).toMatchObject({ verdict: 'pass', errors: [] });
  expect(await judge(build({ applied: before }))).toMatchObject({ verdict: null, errors: ['log.csv:2'] });
});

test.each([
  ['DG23/Z 009—2022', 'dg23-z-009-2022'],
  ['dg23/z 009-2022', 'dg23-z-009-2022'],
  ['DG23/Z 009—2020', null],
])('大纲 %s is %s', async (name, outline) => {
  expect(await judge(rice().set('application', '大纲', name))).toMatchObject({ outline, verdict: outline && 'pass' });
});
