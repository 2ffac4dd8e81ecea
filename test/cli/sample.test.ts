import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../workflows/base/package.ts';

import { nongjian } from './support.ts';

const run = (command) => JSON.parse(nongjian([command, '--json', '--as-of', '2026-12-20', 'data']).stdout);

test("each sample dossier stands where the register's README says", () => {
  const described = readFileSync(join(PACKAGE_ROOT, 'data', 'README.md'), 'utf8')
    .split('\n')
    .filter((line) => /^\| [A-Z]{2}\d/.test(line))
    .map((line) => line.split('|').map((cell) => cell.trim()))
    .map(([, id, , state, stage, certificate]) => [id, [state, stage, certificate]]);
  const judged = run('check').map(({ id, state, stages, certificate }) => {
    const stage = Object.keys(stages).find((each) => ['fail', 'incomplete'].includes(stages[each]));
    return [id, [state, stage ?? '', certificate?.status ?? '']];
  });
  expect(Object.fromEntries(judged)).toEqual(Object.fromEntries(described));
  expect(judged.length).toBeGreaterThanOrEqual(24);
});

test('status lists what is overdue, what is waiting and what may be registered', () => {
  const lists = Object.groupBy(run('status'), ({ list }) => list);
  const ids = (list) => lists[list].map(({ id }) => id).sort();
  expect(ids('overdue')).toEqual(['TG2026-007', 'ZX2026-011']);
  expect(ids('waiting')).toEqual(['TG2026-009', 'ZX2025-002', 'ZX2026-008', 'ZX2026-010', 'ZX2026-012']);
  expect(ids('registrable')).toEqual(['ZX2024-001', 'ZX2024-002']);
});
