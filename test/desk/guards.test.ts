import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Jobs } from '../../workflows/apps/desk/jobs.ts';
import { placesOf } from '../../workflows/apps/desk/places.ts';
import { routesOf } from '../../workflows/apps/desk/routes.ts';
import { Refusal } from '../../workflows/base/messages/problem.ts';
import { phoneJpeg } from '../documents/images.ts';
import { scratch } from '../history/repository.ts';
import { orchard, rice } from '../support/dossiers.ts';
import { deskWith, send } from './support.ts';

test('it is bound to the loopback address, and answers no other Host or Origin', async () => {
  const { origin, token } = await deskWith();
  // The desk reports the address that its socket is bound to.
  const { hostname, port } = new URL(origin);
  expect(hostname).toBe('127.0.0.1');
  const status = async (headers: object, path = '/api/station') =>
    (await send(origin, path, { ...token, ...headers })).status;

  expect(await status({})).toBe(200);
  expect(await status({ host: `localhost:${port}`, origin: `http://localhost:${port}` })).toBe(200);
  for (const host of [`desk.invalid:${port}`, `127.0.0.1.invalid:${port}`, '127.0.0.1:1', 'localhost']) {
    expect([await status({ host }), await status({ host }, '/')], host).toEqual([403, 403]);
  }
  for (const other of ['http://desk.invalid', 'null', 'http://127.0.0.1:1', `https://127.0.0.1:${port}`])
    expect(await status({ origin: other }), other).toBe(403);
});

test('every request for data needs the token of this run, and the page holds none', async () => {
  const [desk, other] = [await deskWith(rice()), await deskWith()];
  const routes = [...routesOf(placesOf({ dir: desk.dir }), new Jobs('')).keys()];
  expect(routes).toContain('POST sheet');
  for (const [method, name] of routes.map((route) => route.split(' '))) {
    for (const headers of [{}, other.token]) {
      const answer = await send(desk.origin, `/api/${name}`, headers, method === 'POST' ? {} : undefined);
      expect(answer.status, `${method} ${name}`).toBe(401);
    }
  }
  const page = await send(desk.origin, '/');
  expect(page.text).not.toContain(desk.token.authorization.slice('Bearer '.length));
  expect(page.headers['content-security-policy']).toContain("require-trusted-types-for 'script'");
  for (const path of [
    '/data/station.csv',
    '/desk/server.ts',
    '/desk/client/../server.ts',
    '/desk/client/..%2fserver.ts',
  ])
    expect((await send(desk.origin, path)).status, path).toBe(404);
});

test('a key or an id cannot name anything outside the dossiers', async () => {
  const desk = await deskWith(rice());
  const outside = join(desk.dir, 'outside');
  mkdirSync(outside);
  for (const { name, bytes } of orchard().files()) writeFileSync(join(outside, name), bytes);
  mkdirSync(join(desk.data, 'lists'));
  writeFileSync(join(desk.data, 'lists', 'log.csv'), '日期,事件,经办人\n');

  for (const key of [
    '../outside',
    `${desk.key}/../../../outside`,
    outside,
    '..\\outside',
    'C:outside',
    '',
    '.git',
    'a\0',
  ])
    expect((await desk.ask('sheet', { key, table: 'log' })).status, key).toBe(400);
  for (const key of ['lists', 'appraisals']) expect((await desk.ask('dossier', { key })).status, key).toBe(404);
  for (const path of ['../../station.csv', 'log.csv'])
    expect((await desk.ask('photograph', { path })).status).toBe(404);

  const outline = 'dg65-z-002-2020';
  for (const id of ['../../x', 'a/b', 'a\\b', '.git', 'CON', 'x.', 'a:b', rice().id.toLowerCase()])
    expect((await desk.post('dossier', { id, outline, variant: null })).status, id).toBe(422);
  expect(readdirSync(join(desk.data, 'appraisals'))).toEqual([rice().id]);
});

test('no link is read or written through', async () => {
  const desk = await deskWith(rice().until('申请'));
  const outside = scratch();
  for (const { name, bytes } of orchard().set('application', '生产者', '外面的公司').files())
    writeFileSync(join(outside, name), bytes);
  const listing = () => readdirSync(outside).map((name) => [name, readFileSync(join(outside, name))]);
  const before = listing();

  symlinkSync(outside, join(desk.data, 'appraisals', 'linked'));
  expect((await desk.ask('dossier', { key: 'appraisals/linked' })).status).toBe(403);

  symlinkSync(outside, desk.path('photos'));
  const photograph = { material: '正后方照片', model: '', bytes: phoneJpeg().toString('base64') };
  expect((await desk.post('photograph', { ...photograph, version: await desk.get('version') })).status).toBe(403);

  const year = (await desk.get('overview')).today.slice(0, 4);
  symlinkSync(outside, join(desk.data, 'appraisals', year));
  expect((await desk.post('dossier', { id: 'A', outline: 'dg65-z-002-2020', variant: null })).status).toBe(403);

  const draft = await desk.draft('application');
  rmSync(desk.path('application.csv'));
  symlinkSync(join(outside, 'application.csv'), desk.path('application.csv'));
  const shown = [
    await desk.get('overview'),
    await desk.get('dossier'),
    await desk.get('sheet', { table: 'application' }),
  ];
  expect(JSON.stringify(shown)).not.toContain('外面的公司');
  expect((await desk.post('sheet', draft)).status).toBe(422);

  mkdirSync(join(desk.data, 'issued'));
  symlinkSync(outside, join(desk.data, 'issued', 'documents'));
  expect((await desk.post('job', { kind: 'issue', unissued: [], confirmed: true })).status).toBe(403);
  expect(listing()).toEqual(before);
});

test('looking writes nothing into the data, and starts no repository', async () => {
  const desk = await deskWith(rice());
  const before = readdirSync(desk.dir, { recursive: true });
  for (const name of ['overview', 'dossier', 'history', 'unsaved']) expect((await desk.ask(name)).status).toBe(200);
  const after = readdirSync(desk.dir, { recursive: true, encoding: 'utf8' });
  expect(after.filter((path) => !path.startsWith('.nongjian'))).toEqual(before);
});

test('a folder that holds other things does not become a repository', () => {
  const dir = scratch();
  expect(placesOf({ dir }).home).toBe(dir);
  writeFileSync(join(dir, '工资表.xlsx'), '');
  expect(placesOf({ dir }).home).toBe(join(dir, 'data'));
  expect(existsSync(join(dir, 'data'))).toBe(false);
});

test('a file in the place of a folder is refused by name', () => {
  const file = join(scratch(), '记录.xlsx');
  writeFileSync(file, '');
  for (const option of ['dir', 'data', 'out', 'to']) expect(() => placesOf({ [option]: file })).toThrow(Refusal);
});
