import { existsSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { run } from '../../workflows/apps/cli/program.ts';
import { readFolder } from '../../workflows/station/files/folder.ts';
import { orchard } from '../support/dossiers.ts';
import { workbook } from '../tables/support.ts';
import { filledWorkbook, judged } from './support.ts';

const scratch = mkdtempSync(join(tmpdir(), 'nongjian-forms-'));
afterAll(() => rmSync(scratch, { recursive: true }));

async function nongjian(...args) {
  const said = [];
  const spies = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation((line) => said.push(line)));
  const status = await run([...args, '--lang', 'en']);
  spies.forEach((spy) => spy.mockRestore());
  return { status, said: said.join('\n') };
}

test('new writes the variant’s blank tables, and never over a table', async () => {
  const dir = join(scratch, 'blank');
  expect((await nongjian('new', 'DG23/Z 009—2022', dir, '--variant', '摆盘机')).status).toBe(0);
  const readings = readFileSync(join(dir, '测量记录.csv'), 'utf8');
  expect(readings).toContain('横向偏差,mm');
  expect(readings).not.toContain('播土厚度');
  expect(await judged(readFolder(dir).files)).toMatchObject({ state: 'materials', verdict: null, problems: [] });

  expect(await nongjian('new', 'dg65-z-002-2020', dir, '--xlsx')).toEqual({
    status: 2,
    said: expect.stringContaining('already holds'),
  });
  expect(existsSync(join(dir, 'blank.xlsx'))).toBe(false);
});

test('the workbook that new writes reads with no problem', async () => {
  const dir = join(scratch, 'book');
  await nongjian('new', 'subsoiler-plough-draft', dir, '--xlsx');
  expect(readdirSync(dir)).toEqual(['book.xlsx']);
  expect(await judged(readFolder(dir).files)).toMatchObject({ outline: 'subsoiler-plough-draft', problems: [] });
});

test.each([
  [['no-such-outline'], 'dg65-z-002-2020'],
  [['dg23-z-009-2022', '--variant', '插秧机'], '摆盘播土机'],
  [['dg65-z-002-2020', '--variant', '大型'], 'Leave out --variant'],
])('new %j is a wrong call', async ([outline, ...options], hint) => {
  const { status, said } = await nongjian('new', outline, join(scratch, 'wrong'), ...options);
  expect([status, existsSync(join(scratch, 'wrong'))]).toEqual([2, false]);
  expect(said).toContain(hint);
});

test('import changes a table only when asked, under the name that it has', async () => {
  const [file, dir] = [join(scratch, 'filled.xlsx'), join(scratch, 'imported')];
  const verdict = async () => (await judged(readFolder(dir).files)).verdict;
  const records = orchard().until('综合判定');
  writeFileSync(file, await filledWorkbook(records));
  expect((await nongjian('import', file, dir)).status).toBe(0);
  expect(await verdict()).toBe('pass');
  renameSync(join(dir, 'safety.csv'), join(dir, '安全性检查.csv'));
  expect((await nongjian('import', file, dir)).said).toContain('already match');

  writeFileSync(file, await filledWorkbook(records.set('safety', '5.3.1.1', '不符合')));
  const refused = await nongjian('import', file, dir);
  expect([refused.status, await verdict()]).toEqual([2, 'pass']);
  expect(refused.said).toContain('安全性检查.csv');
  expect((await nongjian('import', file, dir, '--force')).status).toBe(0);
  expect([await verdict(), existsSync(join(dir, 'safety.csv'))]).toEqual(['fail', false]);
});

test('import writes nothing from a workbook that it cannot read in full', async () => {
  const [file, dir] = [join(scratch, 'bad.xlsx'), join(scratch, 'unwritten')];
  writeFileSync(file, workbook({ 申请表: [['项目', '内容']], 安全性检查: [['条款', '结杲']] }));
  const { status, said } = await nongjian('import', file, dir);
  expect([status, existsSync(dir)]).toEqual([1, false]);
  expect(said).toContain('Did you mean 结果?');
  expect((await nongjian('import', join(scratch, 'absent.xlsx'), dir)).status).toBe(2);
});
