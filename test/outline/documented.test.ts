import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FUNCTIONS } from '../../workflows/records/outline/formula/functions.ts';
import { SECTIONS } from '../../workflows/records/outline/sections/index.ts';

const page = readFileSync(new URL('../../docs/outline-language.md', import.meta.url), 'utf8');
const rows = page.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));

test.each(SECTIONS)('the manual gives the columns of $heading', ({ heading, required, optional = [] }) => {
  expect(rows.map((cells) => cells.slice(1, 4))).toContainEqual([heading, required.join(', '), optional.join(', ')]);
});

test('the manual names every function', () => {
  expect([...FUNCTIONS.keys()].filter((name) => !new RegExp(`\`${name}[\`(]`).test(page))).toEqual([]);
});
