import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, test } from 'vitest';
import { Guesses } from '../../workflows/apps/desk/shared/guesses.ts';
import { nongjian } from '../history/command.ts';
import { type Client, PASSWORD } from './client.ts';
import { sharedDesk } from './support.ts';

const password = PASSWORD;
const statusOf = async (client: Client) => (await client.ask('heading')).status;

test('the first administrator needs the console’s token, which works once', async () => {
  const { desk, browser } = await sharedDesk([]);
  const first = (client: Client, token: string, name: string, secret = PASSWORD) =>
    client.post('first-administrator', { token, name, secret }).then(({ status }) => status);
  expect(JSON.stringify(await browser().get('session'))).not.toContain(desk.token);
  expect([await first(browser(), '', '甲'), await first(browser(), desk.token!, '甲', '12345678')]).toEqual([422, 422]);
  const rivals = [browser(), browser()];
  const statuses = await Promise.all(rivals.map((each, at) => first(each, desk.token!, `管理${at}`)));
  expect(statuses.toSorted()).toEqual([200, 422]);
  expect(await rivals[statuses.indexOf(200)]!.get('session')).toMatchObject({
    person: { roles: ['administrator'] },
    needsAdministrator: false,
  });
});

test('an account is a person of the staff list, who must first choose a password', async () => {
  const { administrator, browser } = await sharedDesk(['administrator']);
  const open = (name: string, more: object = { password }) =>
    administrator.post('account', { name, kind: 'staff', ...more });
  expect([(await open('实习生')).status, (await open('钱试验', {})).status]).toEqual([422, 428]);
  const { temporary } = (await open('钱 试验')).body;
  expect((await open('钱试验')).status).toBe(422);
  const tester = browser();
  await tester.signIn('钱试验', temporary);
  expect(await statusOf(tester)).toBe(403);
  const { headers } = await tester.post('password', { password: temporary, secret: '我自己的密码 abc' });
  expect(headers['set-cookie'].at(-1)).toMatch(/HttpOnly; Secure; SameSite=Strict/);
  expect((await tester.get('session')).person).toMatchObject({ name: '钱试验', roles: ['检测'] });
  expect((await browser().signIn('钱试验', temporary)).status).toBe(422);
});

test('a session ends with a changed password, a reset, a disabled account and an ended post', async () => {
  const shared = await sharedDesk(['administrator', 'tester', 'reviewer', 'approver', 'intake']);
  const { administrator, tester, reviewer, approver, intake, browser } = shared;
  const [elsewhere, stolen] = [await shared.signedIn('tester'), Object.assign(browser(), { cookie: tester.cookie })];
  await tester.post('password', { password, secret: 'another one' });
  await administrator.post('reset-password', { name: '孙审核', password });
  await administrator.post('disable-account', { name: '李批准', password });
  const statuses = await Promise.all([tester, elsewhere, stolen, reviewer, approver, intake].map(statusOf));
  expect(statuses).toEqual([200, 401, 401, 401, 401, 200]);
  expect((await browser().signIn('李批准')).status).toBe(422);
  expect((await administrator.post('disable-account', { name: '周管理', password })).status).toBe(422);
  writeFileSync(join(shared.places.data, 'staff.csv'), '姓名,岗位,起,止\n赵受理,受理,2020-01-01,2021-01-01\n');
  expect([await statusOf(intake), await statusOf(administrator)]).toEqual([403, 200]);
});

test('a session ends with idleness, however much its page polls', async () => {
  const { tester, reviewer, secrets } = await sharedDesk(['tester', 'reviewer']);
  const database = new DatabaseSync(join(secrets, 'accounts.sqlite'));
  const pulse = (client: Client, isActive: boolean) => client.post('pulse', { tab: 'a', key: '', isActive });
  for (let round = 0; round < 2; round += 1) {
    // Twenty of the thirty minutes pass.
    database.exec(`update session set expiresAt = strftime('%Y-%m-%dT%H:%M:%fZ', expiresAt, '-20 minutes')`);
    await Promise.all([pulse(tester, false), tester.get('overview'), pulse(reviewer, true)]);
  }
  database.close();
  expect([await statusOf(tester), await statusOf(reviewer)]).toEqual([401, 200]);
});

test('the console resets an administrator’s password while the desk runs', async () => {
  const { administrator, browser, dir, secrets } = await sharedDesk(['administrator', 'approver']);
  const reset = (name: string) => nongjian('desk', dir, '--accounts', secrets, '--reset-password', name);
  expect(await reset('李批准')).toMatchObject({ status: 1, output: expect.stringContaining('周管理') });
  const [temporary] = /\w{4}-\w{4}-\w{4}/.exec((await reset('周管理')).output)!;
  expect([await statusOf(administrator), (await browser().signIn('周管理', temporary)).status]).toEqual([401, 200]);
});

test('guesses that are sent at once are slowed, and so is the right password after them', async () => {
  const { browser, approver } = await sharedDesk(['approver', 'tester']);
  const guesses = await Promise.all(Array.from({ length: 7 }, (_, at) => browser().signIn('李批准', `guess ${at}`)));
  expect(guesses.map(({ status }) => status).sort()).toEqual([422, 422, 422, 422, 429, 429, 429]);
  expect([await statusOf(approver), (await browser().signIn('钱试验')).status]).toEqual([200, 200]);
});

test('each wrong guess doubles the wait, up to five minutes, wherever it comes from', async () => {
  const waitsOf = async (tries: number, from: (turn: number) => [name: string, address: string]) => {
    let now = 1e9;
    const [guesses, waits] = [new Guesses(() => now), [] as number[]];
    for (let turn = 0; turn < tries; turn += 1) {
      const start = now;
      while ((await guesses.attempt(...from(turn), async () => null).catch(() => 'wait')) === 'wait') now += 1000;
      waits.push((now - start) / 1000);
    }
    return waits;
  };
  expect(await waitsOf(14, () => ['甲', 'a'])).toEqual([0, 0, 0, 0, 2, 4, 8, 16, 32, 64, 128, 256, 300, 300]);
  expect((await waitsOf(22, (turn) => ['甲', `${turn}`])).slice(-3)).toEqual([0, 2, 4]);
  expect((await waitsOf(22, (turn) => [`${turn}`, 'a'])).slice(-3)).toEqual([0, 2, 4]);
});
