import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { writeChange } from '../../workflows/apps/desk/write.ts';
import { phoneJpeg, PRIVATE } from '../documents/images.ts';
import { filledWorkbook } from '../forms/support.ts';
import { scratch } from '../history/repository.ts';
import { rice } from '../support/dossiers.ts';
import { BY, deskWith } from './support.ts';

const UNTIDY = [
  '安全性检查记录;;',
  '条款;结果;说明',
  '"5.3.1" ; 符合 ;"两行\n说明"',
  ';;',
  '',
  '5.3.2;符合;旧的',
  '="5.10";符合;  最后一行',
];

test.each([
  ['gbk', '', '\r\n'],
  ['utf-8', '\ufeff', '\n'],
  ['utf-16le', '\ufeff', '\r\n'],
])('in %s, the rows that were not touched keep their bytes', async (encoding, mark, end) => {
  const desk = await deskWith(rice());
  const file = (lines: string[]) => iconv.encode(mark + lines.join(end), encoding);
  writeFileSync(desk.path('safety.csv'), file(UNTIDY));
  const draft = await desk.draft('safety');
  draft.rows.find(({ cells }) => cells[0] === '5.3.2')!.cells[2] = '新的;“护罩”';
  draft.rows.push({ from: null, cells: ['5.20', '不适用', ''] });

  expect((await desk.post('sheet', draft)).body).toEqual({ warning: null });
  expect(desk.read('safety.csv')).toEqual(
    file([...UNTIDY.with(5, '5.3.2;符合;"新的;“护罩”"'), '"=""5.20""";不适用;', '']),
  );
});

test('a change made meanwhile, in a spreadsheet or another tab, is never overwritten', async () => {
  const desk = await deskWith(rice().until('申请'));
  const [first, second] = [await desk.draft('application'), await desk.draft('application')];
  const version = await desk.get('version');
  first.rows.push({ from: null, cells: ['商标', '甲'] });
  second.rows.push({ from: null, cells: ['商标', '乙'] });
  const answers = await Promise.all([desk.post('sheet', first), desk.post('sheet', second)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(String(desk.read('application.csv')).match(/商标/g)).toHaveLength(1);

  const third = await desk.draft('application');
  appendFileSync(desk.path('application.csv'), '品目,在 WPS 里加的\n');
  const onDisk = desk.read('application.csv');
  expect((await desk.post('check', third)).status).toBe(409);
  expect((await desk.post('sheet', third)).status).toBe(409);
  expect((await desk.log('终止', '2025-06-01', { version })).status).toBe(409);
  expect(desk.read('application.csv')).toEqual(onDisk);
  expect(await desk.get('unsaved')).toEqual([`${desk.key}/application.csv`]);

  // The spreadsheet's change then gets a commit of its own.
  const fourth = await desk.draft('application');
  await desk.post('sheet', { ...fourth, rows: fourth.rows.slice(0, -1) });
  expect(desk.git('show', `HEAD~:data/${desk.key}/application.csv`)).toContain('在 WPS 里加的');
  expect(desk.git('status', '--porcelain')).toBe('');
  expect(readdirSync(desk.path('')).filter((name) => !name.endsWith('.csv'))).toEqual([]);
});

test('a problem is placed at its cell before anything is written', async () => {
  const desk = await deskWith(rice());
  const before = desk.read('measurements.csv');
  const draft = await desk.draft('measurements');
  const header = draft.rows[0]!.cells;
  draft.rows.splice(1, 0, { from: null, cells: ['秧盘型号', '/', '', '两行\n文字'] });
  const index = draft.rows.findIndex(({ cells }) => cells[0] === '横向偏差');
  draft.rows[index]!.cells[header.indexOf('3')] = '3O2';

  const { lines, problems } = (await desk.post('check', draft)).body;
  expect(lines[index]).toBe(index + 2);
  expect(problems).toContainEqual(
    expect.objectContaining({
      severity: 'error',
      table: 'measurements',
      line: index + 2,
      column: header.indexOf('3') + 1,
    }),
  );
  expect(desk.read('measurements.csv')).toEqual(before);
});

test("a person's text stays text in the file and in the commit", async () => {
  const desk = await deskWith(rice().until('申请'));
  const draft = await desk.draft('application');
  const typed = '=HYPERLINK("x"),<b>';
  draft.rows.push({ from: null, cells: ['商标', typed] });
  await desk.post('sheet', { ...draft, by: '--amend <甲>\n乙', note: '$(date) `id`\n--force' });

  expect(String(desk.read('application.csv'))).toContain('商标,"=""=HYPERLINK(');
  expect((await desk.draft('application')).rows.at(-1)!.cells).toEqual(['商标', typed]);
  expect(desk.git('log', '-1', '--format=%an|%B')).toBe(`--amend 甲乙|${rice().id} 修改申请表：$(date) \`id\` --force`);
});

test('history gives each commit its author and its effect on the verdict', async () => {
  const records = rice().until('综合判定');
  const desk = await deskWith(records, rice({ seed: 2 }));
  const draft = await desk.draft('safety');
  draft.rows[1]!.cells[draft.rows[0]!.cells.indexOf('结果')] = '不符合';
  await desk.post('sheet', draft);

  const { commits } = await desk.get('history');
  expect(commits).toMatchObject([{ author: BY, subject: `${records.id} 修改安全性检查` }, { subject: '开始记录历史' }]);
  const { headlines, sections } = await desk.get('effect', { hash: commits[0].hash });
  expect(headlines).toEqual([`${records.id} 鉴定结论：通过 → 不通过`, `${records.id} 安全性检查：符合 → 不符合`]);
  expect(sections).toHaveLength(1);
  expect((await desk.get('history', { key: desk.keys[1] })).commits).toHaveLength(1);
});

test('an import shows what it would change, and writes a conflict only once it is decided', async () => {
  const records = rice().until('综合判定');
  const desk = await deskWith(records);
  const failing = records.copy().set('safety', records.rows('safety')[0]!.条款!, '不符合');
  const { bytes } = failing.files().find(({ name }) => name === 'safety.csv')!;
  const files = [{ name: '../../safety.csv', bytes: Buffer.from(bytes).toString('base64') }];
  const request = { version: await desk.get('version'), files };

  const { changes } = (await desk.post('compare', request)).body;
  expect(changes).toMatchObject([{ kind: 'conflict', table: '安全性检查' }]);
  expect((await desk.post('import', request)).status).toBe(422);
  const decided = { ...request, decisions: { [changes[0].id]: 'replace' } };
  expect((await desk.post('compare', decided)).body.effect.headlines[0]).toContain('通过 → 不通过');
  expect(await desk.get('version')).toBe(request.version);

  expect((await desk.post('import', decided)).status).toBe(200);
  expect((await desk.get('dossier')).state.text).toBe('不通过');
  expect(desk.git('show', '--name-only', '--format=')).toBe(`data/${desk.key}/safety.csv`);
});

test('a photograph is stored without its location, and named in its row', async () => {
  const desk = await deskWith(rice().until('申请'));
  const add = async (bytes: Buffer) =>
    desk.post('photograph', {
      version: await desk.get('version'),
      material: '正后方照片',
      model: '',
      bytes: bytes.toString('base64'),
    });
  expect((await add(Buffer.from('not a picture'))).status).toBe(422);
  expect(phoneJpeg(6).includes(PRIVATE)).toBe(true);
  expect((await add(phoneJpeg(6))).status).toBe(200);

  const { photographs, problems } = await desk.get('dossier');
  const { path } = photographs.find(({ material }: { material: string }) => material === '正后方照片');
  expect(desk.read(path).includes(PRIVATE)).toBe(false);
  expect(problems).not.toContainEqual(expect.objectContaining({ table: 'materials' }));
});

test('a dossier that is one workbook is read, and can be edited once it is converted', async () => {
  const records = rice().until('综合判定');
  const desk = await deskWith(records);
  const workbook = await filledWorkbook(records);
  for (const { name } of records.files()) rmSync(desk.path(name));
  writeFileSync(desk.path('档案.xlsx'), workbook);
  expect((await desk.get('sheet', { table: 'safety' })).locked).toContain('档案.xlsx');

  await desk.post('convert', { version: await desk.get('version') });
  expect((await desk.get('sheet', { table: 'safety' })).locked).toBe(null);
  expect((await desk.get('dossier')).state.text).toBe('通过');
  expect(desk.read('档案.xlsx.bak').equals(workbook)).toBe(true);
});

test('a change of several files is taken back when one of them cannot be written', () => {
  const dir = scratch();
  const before = { name: 'log.csv', bytes: Buffer.from('before') };
  writeFileSync(join(dir, before.name), before.bytes);
  // A file cannot be written where the change has just put another in the place of its folder.
  const files = [before.name, 'new.csv', 'new.csv/inner.csv'].map((name) => ({
    name,
    bytes: Buffer.from('after'),
  }));
  expect(() => writeChange({ dir, basis: [before], files })).toThrow('desk.cannotWrite');
  expect(readdirSync(dir)).toEqual([before.name]);
  expect(readFileSync(join(dir, before.name), 'utf8')).toBe('before');
});
