import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../history/repository.ts';
import { nongjian } from './support.ts';

const DRYER = join(import.meta.dirname, '..', 'outline', 'grain-dryer.md');

test('outline check runs the worked examples', () => {
  const { status, stdout } = nongjian(['outline', 'check', DRYER]);
  expect(status).toBe(0);
  expect(stdout).toContain('降水速率 = 0.6 %/h');
});

test('outline check explains a mistake at its line', () => {
  const source = readFileSync(DRYER, 'utf8').replace('mean(热风温度)', 'mean(热风温渡)');
  const line = source.split('\n').findIndex((text) => text.includes('温渡')) + 1;
  const file = join(scratch(), 'own.md');
  writeFileSync(file, source);
  const { status, stdout } = nongjian(['outline', 'check', file]);
  expect(status).toBe(1);
  expect(stdout).toMatch(new RegExp(`own\\.md:${line}.*Did you mean "热风温度"`, 's'));
});

test("a station's outline is listed beside the built-in ones", () => {
  const own = scratch();
  writeFileSync(join(own, 'dryer.md'), readFileSync(DRYER));
  const ids = nongjian(['outline', 'list', '--outlines', own]).stdout.match(/^\S+/gm);
  expect(ids).toEqual(expect.arrayContaining(['example-grain-dryer', 'dg65-z-002-2020']));
});

test('an oversized outline, or a link out of the folder, is told as a problem', () => {
  const own = scratch();
  const list = () => nongjian(['outline', 'list', '--outlines', own]);
  writeFileSync(join(own, 'big.md'), '长'.repeat(400_000));
  expect(list()).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/big\.md:1\s+error: The outline is longer/),
  });
  symlinkSync(dirname(DRYER), join(own, 'link.md'), 'junction');
  expect(list()).toMatchObject({ status: 1, stderr: expect.stringContaining('"link.md" is a link that leads out') });
});
