import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AT_DESK } from '../../workflows/base/messages/zh/at-desk.ts';
import { shift, today } from '../../workflows/base/calendar/day.ts';
import { edited, example } from '../outline/examples.ts';
import { orchard, rice } from '../support/dossiers.ts';
import { deskWith } from './support.ts';

const base64 = (text: string) => Buffer.from(text).toString('base64');

test('a dossier that has issued nothing is renumbered, given another outline and removed, and no reading is lost', async () => {
  const other = orchard().until('申请');
  const desk = await deskWith(rice().until('申请'), other);
  const before = String(desk.read('measurements.csv'));
  const version = () => desk.get('version', { key });
  let { key } = desk;
  for (const id of [other.id, other.id.toLowerCase(), '../别处', ''])
    expect((await desk.post('renumber', { version: await version(), id })).status, id).toBeGreaterThan(399);
  ({ key } = (await desk.post('renumber', { version: await version(), id: 'ZX2025-900' })).body);
  expect(readdirSync(join(desk.data, 'appraisals')).sort()).toEqual([other.id, 'ZX2025-900']);

  await desk.post('outline', {
    key,
    version: await version(),
    outline: other.get('application', '大纲'),
    variant: null,
  });
  const after = readFileSync(join(desk.data, key, 'measurements.csv'), 'utf8');
  expect(after).toContain('开沟深度');
  for (const line of before.trim().split(/\r?\n/).slice(1)) expect(after).toContain(line.replace(/,+$/, ''));
  expect((await desk.get('dossier', { key })).outline).toContain('果园');

  expect((await desk.post('remove', { key, version: await version() })).body.confirm).toBe('confirmed');
  await desk.post('remove', { key, version: await version(), confirmed: true });
  expect(existsSync(join(desk.data, key))).toBe(false);
  expect(desk.git('show', `HEAD~:data/${key}/measurements.csv`)).toContain('开沟深度');
});

test('a spreadsheet that puts old values back is asked about before anything commits the loss', async () => {
  const desk = await deskWith(rice().until('申请'));
  const inWps = String(desk.read('application.csv'));
  const draft = await desk.draft('application');
  await desk.post('sheet', { ...draft, rows: [...draft.rows, { from: null, cells: ['商标', '甲'] }] });
  writeFileSync(desk.path('application.csv'), `${inWps}品目,在 WPS 里加的\r\n`);

  expect((await desk.get('dossier')).undone).toEqual(['application']);
  const head = desk.git('rev-parse', 'HEAD');
  for (const answer of [await desk.post('unsaved', { key: undefined }), await desk.log('终止', '2025-06-01')])
    expect(answer.body.confirm).toBe('overOutside');
  expect(desk.git('rev-parse', 'HEAD')).toBe(head);
  await desk.post('unsaved', { overOutside: true });
  expect((await desk.get('dossier')).undone).toEqual([]);
});

test("a dossier's history has its own changes alone, a page at a time", async () => {
  const other = orchard().until('申请');
  const desk = await deskWith(rice().until('申请'), other);
  await desk.post('unsaved', { key: undefined });
  const { commits } = await desk.get('history');
  expect(JSON.stringify(await desk.get('effect', { hash: commits[0].hash }))).not.toContain(other.id);
  await desk.log('终止', '2025-12-01', { key: desk.keys[1] });
  expect((await desk.get('history')).commits).toHaveLength(1);
  expect((await desk.get('history', { skip: 1 })).commits).toEqual([]);
});

test("the station's own outline is refused with an error, and used once it has none", async () => {
  const desk = await deskWith(example('dryer-pass'));
  const put = (text: string, more = {}) =>
    desk.post('file', { shelf: 'outlines', name: '烘干机.md', version: '', bytes: base64(text), ...more });
  expect((await put(edited('dryer', ['min(绝缘电阻)', 'min(绝缘电组)']))).body.message).toContain('绝缘电组');
  expect(JSON.stringify((await desk.get('dossier')).problems)).toContain('本站 › 大纲');
  await put(edited('dryer'));
  expect((await desk.get('dossier')).outline).not.toBe('');
  expect((await put(edited('dryer', ['≥20', '≥96']))).body.confirm).toBe('confirmed');
  for (const name of ['../station.md', 'a/b.md', '大纲.txt'])
    expect((await put(edited('dryer'), { name })).status, name).toBeGreaterThan(399);
  expect(desk.git('log', '-1', '--name-only', '--format=', '-z')).toContain('烘干机.md');
});

test('a list that is added at the desk brings its certificates, with those about to expire', async () => {
  const desk = await deskWith();
  const [issued, until] = [shift(today(), { years: -5, months: 1 }), shift(today(), { months: 1 })];
  const list = `证书编号,生产者,产品名称,产品型号,发证日期,有效期至\nT202200010001,示例名单农机有限公司,旋耕机,1GQN-200,${issued},${until}\n`;
  await desk.post('file', { shelf: 'lists', name: '第1批.csv', version: '', bytes: base64(list) });
  const { files, problems } = await desk.get('shelf', { shelf: 'lists' });
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect((await desk.get('overview')).listed).toMatchObject([{ number: 'T202200010001', isExpiring: true }]);
  await desk.post('remove-file', { shelf: 'lists', ...files[0], confirmed: true });
  expect((await desk.get('overview')).listed).toEqual([]);
});

test('each phrase that the desk words otherwise is in a message', () => {
  const folder = join(import.meta.dirname, '../../workflows/base/messages/zh');
  const names = readdirSync(folder).filter((name) => name !== 'at-desk.ts');
  const catalogue = names.map((name) => readFileSync(join(folder, name), 'utf8')).join('');
  expect(AT_DESK.filter(([phrase]) => !catalogue.includes(phrase))).toEqual([]);
});
