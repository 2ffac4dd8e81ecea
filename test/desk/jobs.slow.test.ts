import { cpSync, existsSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { shift, today } from '../../workflows/base/calendar/day.ts';
import { digestsIn } from '../issued/station.ts';
import { rice, subsoiler } from '../support/dossiers.ts';
import { deskWith, send } from './support.ts';

const RECENT = { applied: shift(today(), { days: -200 }) };

test('issuing needs a word for just the documents that wait, and a correction follows it', async () => {
  const records = rice(RECENT);
  const desk = await deskWith(records);
  const [{ unissued }] = (await desk.get('overview')).dossiers;
  expect(unissued).toHaveLength(2);
  expect((await desk.post('job', { kind: 'issue', unissued })).status).toBe(428);
  expect((await desk.post('job', { kind: 'issue', unissued: unissued.slice(1), confirmed: true })).status).toBe(422);
  expect((await desk.post('job', { kind: 'issue', unissued: ['别的文件'], confirmed: true })).status).toBe(409);
  expect(existsSync(join(desk.data, 'issued'))).toBe(false);

  const draft = await desk.draft('measurements');
  await desk.post('job', { kind: 'issue', unissued, confirmed: true });
  // The desk answers while it works, but takes no change.
  expect((await desk.post('sheet', draft)).status).toBe(423);
  expect((await desk.get('job')).result).toBe(null);
  expect((await desk.finished()).result).toMatchObject({ done: true, problems: [] });
  expect(desk.git('status', '--porcelain')).toBe('');

  draft.rows.find(({ cells }) => cells[0] === '横向偏差')!.cells[draft.rows[0]!.cells.indexOf('1')] = '0.77';
  expect((await desk.post('check', draft)).body.problems).toMatchObject([{ severity: 'error', table: 'measurements' }]);
  await desk.post('sheet', draft);
  expect((await desk.get('events', { date: today() })).offers).toContainEqual(
    expect.objectContaining({
      event: '更正报告',
      outcome: expect.objectContaining({ text: expect.stringContaining('通过') }),
    }),
  );
  expect((await desk.log('更正报告', today(), { note: '誊抄有误' })).status).toBe(200);
  expect(await desk.get('dossier')).toMatchObject({ problems: [], unissued: [expect.stringContaining('更正报告')] });
});

test('an error stops publishing until the person goes on, and the outputs are guarded like the data', async () => {
  const [records, broken] = [rice(RECENT), rice({ seed: 2 }).until('申请').readings('企业明示生产率', '2O')];
  const desk = await deskWith(records, broken);
  const publish = async (keepGoing: boolean) => {
    const unissued = (await desk.get('overview')).dossiers.flatMap((row: { unissued: string[] }) => row.unissued);
    await desk.post('job', { kind: 'publish', to: { kind: 'zip' }, unissued, keepGoing, confirmed: true });
    return desk.finished();
  };
  expect((await publish(false)).result).toMatchObject({ done: false, problems: [{ dossier: desk.keys[1] }] });
  expect(existsSync(join(desk.dir, 'public', 'index.html'))).toBe(false);
  expect((await desk.get('overview')).unpublished).toEqual([records.id]);

  const { result, steps } = await publish(true);
  expect(steps).toContain('判定档案并生成文件：2/2');
  expect((await desk.get('overview')).unpublished).toEqual([]);
  expect(JSON.stringify(result.lines)).toContain('没有上次发布的网站可供比较');
  const [zip, site] = result.links.map(({ url }: { url: string }) => new URL(url));
  const packed = unzipSync(new Uint8Array(await (await fetch(zip)).arrayBuffer()));
  expect(Buffer.from(packed['register.json']!)).toEqual(readFileSync(join(desk.dir, 'public', 'register.json')));

  expect([site.hostname, site.port === new URL(desk.origin).port]).toEqual(['127.0.0.1', false]);
  writeFileSync(join(desk.dir, 'private.txt'), 'private');
  symlinkSync(join(desk.dir, 'private.txt'), join(desk.dir, 'public', 'link.txt'));
  const status = async (path: string, headers = {}) => (await send(site.origin, path, headers)).status;
  expect(await status(site.pathname)).toBe(200);
  expect(await status(site.pathname, { host: 'desk.invalid' })).toBe(403);
  expect(await status('/guess/site/')).toBe(401);
  expect(await status(`${site.pathname}..%2fprivate.txt`)).toBe(400);
  expect(await status(`${site.pathname}link.txt`)).toBe(403);

  await desk.log('撤销', today(), { note: '第25条第4项' });
  expect((await desk.get('overview')).unpublished).toEqual([records.id]);
});

test('issuing beside a site of 0.3.0 keeps every document that it held', async () => {
  const desk = await deskWith();
  const old = join(import.meta.dirname, '..', 'upgrade', '0.3.0');
  cpSync(join(old, 'data'), desk.data, { recursive: true });
  cpSync(join(old, 'site'), join(desk.dir, 'public'), { recursive: true });
  const { dossiers, hasOldSite } = await desk.get('overview');
  expect(hasOldSite).toBe(true);
  const unissued = dossiers.flatMap((row: { unissued: string[] }) => row.unissued);
  await desk.post('job', { kind: 'issue', unissued, confirmed: true });
  expect((await desk.finished()).result.done).toBe(true);
  const fixed = Object.values(digestsIn(join(desk.data, 'issued'), /\.pdf$/));
  expect(fixed).toEqual(expect.arrayContaining(Object.values(digestsIn(join(old, 'site'), /\.pdf$/))));
});

test('an urgent revocation issues nothing of a colleague’s, and an old copy takes it back before it publishes', async () => {
  const [mine, colleague] = [rice(RECENT), rice({ ...RECENT, seed: 2 })];
  const desk = await deskWith(mine, colleague);
  const run = async (task: object) => {
    expect((await desk.post('job', { unissued: [], confirmed: true, ...task })).status).toBe(200);
    return (await desk.finished()).result;
  };
  const publish = (more = {}) => run({ kind: 'publish', to: { kind: 'folder' }, ...more });
  const shown = () =>
    JSON.parse(readFileSync(join(desk.dir, 'public/register.json'), 'utf8')).certificates.map(
      ({ appraisal, status }) => `${appraisal} ${status}`,
    );
  await run({ kind: 'issue', unissued: (await desk.get('dossier')).unissued });
  const old = join(desk.dir, '.old');
  cpSync(desk.data, old, { recursive: true });
  await desk.log('撤销', today(), { note: '第25条第4项' });
  expect(await publish()).toMatchObject({ done: true });
  expect(shown()).toEqual([`${mine.id} revoked`]);
  expect((await desk.get('overview')).dossiers.map(({ unissued }) => unissued.length)).toEqual([0, 2]);

  rmSync(desk.data, { recursive: true });
  renameSync(old, desk.data);
  const unasked = await desk.post('job', { kind: 'publish', to: { kind: 'folder' }, unissued: [], confirmed: true });
  expect(unasked).toMatchObject({ status: 428, body: { confirm: 'overOutside' } });
  expect(await publish({ overOutside: true })).toMatchObject({ done: false, goesBack: true });
  expect(shown()).toEqual([`${mine.id} revoked`]);
  expect(await publish({ takeBack: true, keepGoing: true })).toMatchObject({ done: true });
  expect(shown()).toEqual([`${mine.id} revoked`]);
});

test('a certificate under a draft outline is issued only when that is confirmed', async () => {
  const desk = await deskWith(subsoiler(RECENT));
  const task = { kind: 'issue', unissued: (await desk.get('dossier')).unissued, confirmed: true };
  expect(await desk.post('job', task)).toMatchObject({ status: 428, body: { confirm: 'underDraft' } });
  await desk.post('job', { ...task, underDraft: true });
  expect((await desk.finished()).result.done).toBe(true);
});
