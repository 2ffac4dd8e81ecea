// test/outline/ loads and judges the examples of the outline author's guide. These are the other pages' examples.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { afterAll, expect, test } from 'vitest';
import { run } from '../../workflows/apps/cli/program.ts';
import { judge } from '../outline/examples.ts';
import { extend, seeder, table } from '../outline/starter.ts';
import { blocksIn, PAGES } from './support.ts';

const scratch = mkdtempSync(join(tmpdir(), 'nongjian-manual-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const csv = (page: string) => blocksIn(`docs/${page}.md`, 'csv');

test('every CSV example has a test', () => {
  const counts = PAGES.map((file) => [file, blocksIn(file, 'csv').length]).filter(([, count]) => count);
  expect(Object.fromEntries(counts)).toEqual({
    'docs/guides/administrator.md': 1,
    'docs/guides/outline-author.md': 10,
    'docs/guides/subsidy-office.md': 1,
    'docs/reference/lists.md': 2,
    'docs/reference/records.md': 1,
    'docs/reference/rules.md': 1,
  });
});

/** Adds an example's readings to the seeder, under an outline that sums them. */
function summed(example: string, item: string, unit: string) {
  const { outline } = extend(
    table('性能试验', '测量项目', '条款|项目|单位', `9|${item}|${unit}`) +
      table('性能试验', '指标', '条款|指标|计算|单位|要求', `9|总数|sum(${item})|${unit}|>0`),
  );
  const records = seeder().until('性能试验').set('log', '性能试验', { 日期: '2025-10-20' });
  return judge(records.add('measurements', ...parse(example, { columns: true })), outline.source);
}

test('the run with a void row lasts as long as the rules say', async () => {
  const { indicators } = await summed(csv('reference/rules')[0]!, '作业时间', 'h');
  expect(indicators['总数']).toMatchObject({ value: '12.31', outcome: 'pass' });
});

test('the measurements with a gap load, and lack a reading', async () => {
  const [example] = csv('reference/records');
  const { indicators, problems } = await summed(example!, '开沟深度', 'mm');
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(indicators['总数'].outcome).toBe('incomplete');
  expect((await summed(example!.replace('303,,', '303,301,'), '开沟深度', 'mm')).indicators['总数'].value).toBe('2409');
});

test('a station loads the lists and the calendar, and confirms the purchase', async () => {
  const [granted, changed] = csv('reference/lists');
  const files = {
    'data/station.csv': '项目,内容\n机构名称,示例站\n',
    'data/calendars/2028.csv': csv('guides/administrator')[0],
    'data/lists/first.csv': granted,
    'data/lists/later.csv': changed,
    'purchases.csv': csv('guides/subsidy-office')[0],
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(scratch, name)), { recursive: true });
    writeFileSync(join(scratch, name), text!);
  }
  const [data, out] = [join(scratch, 'data'), join(scratch, 'answers.csv')];
  const options = ['--as-of', '2027-06-01', '--lang', 'zh'];
  try {
    expect(await run(['check', data, ...options])).toBe(0);
    expect(await run(['lookup', join(scratch, 'purchases.csv'), '--data', data, '--out', out, ...options])).toBe(0);
  } finally {
    process.exitCode = undefined;
  }
  expect(readFileSync(out, 'utf8')).toMatch(/当日有证.*2032-03-14/);
});
