import { X509Certificate } from 'node:crypto';
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { likelyHosts, namesFor } from '../../workflows/apps/desk/shared/address.ts';
import { makeCertificate } from '../../workflows/apps/desk/shared/own-certificate.ts';
import { covers, ownTls } from '../../workflows/apps/desk/shared/tls.ts';
import { deskOrigin } from '../../workflows/entry/field/hand-over.ts';
import { send } from '../desk/support.ts';
import { nongjian } from '../history/command.ts';
import { scratch } from '../history/repository.ts';
import { Client } from './client.ts';
import { sharedDesk } from './support.ts';

test('it speaks only HTTPS, to its own names and its own page', async () => {
  const { desk, tester, secrets } = await sharedDesk(['tester'], [], { names: ['127.0.0.1', 'desk.example'] });
  const { port } = new URL(desk.url);
  await expect(send(`http://127.0.0.1:${port}`, '/')).rejects.toThrow();
  const statusWith = async (headers: Record<string, string>) =>
    (await tester.send('/api/draft', { name: 'a', text: null }, headers)).status;
  expect(await statusWith({ host: `desk.example:${port}`, origin: `https://desk.example:${port}` })).toBe(200);
  for (const origin of [`https://127.0.0.1:${desk.viewerPort}`, `http://127.0.0.1:${port}`, 'null'])
    expect(await statusWith({ origin })).toBe(403);
  for (const name of ['localhost', 'other.example']) expect(await statusWith({ host: `${name}:${port}` })).toBe(403);

  const authority = new X509Certificate((await new Client(desk.url, secrets).send('/nongjian-desk.crt')).bytes);
  expect([authority.ca, authority.fingerprint.replaceAll(':', '').toLowerCase()]).toEqual([true, desk.fingerprint]);
  for (const name of ['certificate.json', 'accounts.sqlite'])
    expect(statSync(join(secrets, name)).mode & 0o077).toBe(0);
});

test('someone without a session can send only a little', async () => {
  const { browser } = await sharedDesk([]);
  expect((await browser().signIn('甲', 'x'.repeat(20_000))).status).toBe(413);
});

test('its certificate is made once, and again only for another name', async () => {
  const dir = scratch();
  const first = await ownTls(dir, ['192.168.1.20', 'fd00::1:2', 'desk.example']);
  expect(['192.168.1.20', 'fd00::1:2', 'desk.example', '192.168.1.21'].map((name) => covers(first.cert, name))).toEqual(
    [true, true, true, false],
  );
  expect(await ownTls(dir, ['desk.example'])).toMatchObject({ cert: first.cert, notices: [] });
  const interfaces = {
    a: ['10.0.0.5', '192.168.1.20', '127.0.0.1', '203.0.113.9'].map((address) => ({ address })),
  } as never;
  expect([likelyHosts(dir, interfaces), likelyHosts(scratch(), interfaces)]).toEqual([
    ['192.168.1.20'],
    ['10.0.0.5', '192.168.1.20'],
  ]);
  expect((await ownTls(dir, ['192.168.1.21'])).notices).toHaveLength(1);
});

test('it serves with the station’s own certificate', async () => {
  const [dir, own] = [scratch(), await makeCertificate(['127.0.0.1'])];
  const pem = { cert: join(dir, 'a.crt'), key: join(dir, 'a.key') };
  for (const name of ['cert', 'key'] as const) writeFileSync(pem[name], own[name]);
  const { desk } = await sharedDesk([], [], { pem });
  expect(await new Client(desk.url, '', own.authority).get('session')).toMatchObject({ hasOwnCertificate: false });
});

test('the command refuses what would be unsafe or unclear, before it listens', async () => {
  const [dir, other] = [scratch(), scratch()];
  const [own, second] = [await makeCertificate(['desk.example']), await makeCertificate(['desk.example'])];
  for (const [name, text] of Object.entries({ cert: own.cert, key: own.key, second: second.key }))
    writeFileSync(join(other, name), text);
  const shared = ['--shared', '--port', '0', '--host', '127.0.0.1', '--accounts', join(other, 'accounts')];
  const pem = (key: string) => [...shared, '--cert', join(other, 'cert'), '--key', key];
  const calls: [string[], RegExp][] = [
    [['--host', '127.0.0.1'], /only for a shared desk/],
    [[...shared, '--accounts', join(dir, 'data', 'accounts')], /must lie apart/],
    [[...shared, '--accounts', join(dir, 'public', 'accounts')], /must lie apart/],
    [[...shared, '--name', 'https://desk.example'], /no host name/],
    [[...shared, '--cert', 'a.crt'], /together/],
    [pem(join(dir, 'data', 'a.key')), /must lie apart/],
    [pem(join(other, 'cert')), /cannot be read/],
    [pem(join(other, 'second')), /is not the key/],
    [pem(join(other, 'key')), /not for 127.0.0.1, but for DNS:desk.example/],
  ];
  for (const [flags, words] of calls)
    expect(await nongjian('desk', dir, ...flags)).toMatchObject({
      status: 2,
      output: expect.stringMatching(words),
    });
  expect(() => namesFor('0.0.0.0', [])).toThrow();
  expect(namesFor('0.0.0.0', ['Desk.Example'])).toEqual(['desk.example']);
});

test.each([
  ['192.168.1.20：4443', 'https://192.168.1.20:4443'],
  ['https://desk.example/#/list', 'https://desk.example'],
  ['http://192.168.1.20:4380', null],
  ['javascript:alert(1)', null],
])('the field page reads the desk’s address %s as %s', (typed, origin) => {
  expect(deskOrigin(typed)).toBe(origin);
});
