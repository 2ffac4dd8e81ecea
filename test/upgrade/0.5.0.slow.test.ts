import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Accounts } from '../../workflows/apps/desk/shared/accounts.ts';
import { nongjian } from '../history/command.ts';
import { scratch } from '../history/repository.ts';
import { digestsIn, Station } from '../issued/station.ts';
import { runClient } from './client-0.5.0.ts';

// Everything in 0.5.0/ was written by nongjian 0.5.0, or is the data that it read. One dossier has a bound review after a 退回 and
// cites its instruments. The other was supervised, revoked and restored. The one account is made up, and opens no real desk.
const OLD = join(import.meta.dirname, '0.5.0');
const oldText = (path: string) => readFileSync(join(OLD, path), 'utf8');

function upgraded() {
  const root = scratch();
  cpSync(OLD, root, { recursive: true });
  return Object.assign(new Station(root), { today: '2026-12-20' });
}

/** The words of a message may change, and its code may not. */
const withoutWords = (json: string) =>
  JSON.parse(json.slice(json.search(/^\[$/m)), (name, value) => (name === 'message' ? undefined : value));

test('a library client written for 0.5.0 gets the answers that it got then', async () => {
  expect(JSON.parse(JSON.stringify(await runClient(OLD)))).toEqual(JSON.parse(oldText('client.json')));
});

test('a register that 0.5.0 issued gives the same answers, exports and ledger', async () => {
  const station = upgraded();
  const files = digestsIn(station.data);
  const { output } = await nongjian('check', '--json', '--as-of', station.today, station.data);
  expect(withoutWords(output)).toMatchObject(withoutWords(oldText('check.json')));
  expect(await station.run('issue')).toMatchObject({ status: 0 });
  expect(digestsIn(station.data)).toEqual(files);
  expect(await station.build()).toMatchObject({ status: 0 });
  expect(station.published('register.json').toString()).toBe(oldText('register.json'));
  expect(station.published('ledger.jsonl').toString()).toBe(oldText('data/issued/ledger.jsonl'));
});

test('an account that 0.5.0 made still signs in', async () => {
  const accounts = await Accounts.open(join(upgraded().root, 'accounts'), 60);
  const account = await accounts.signIn('李批准', 'qiu-shou 2026', { given: '', set: () => undefined });
  accounts.close();
  expect(account).toEqual({ name: '李批准', kind: 'staff', state: 'active' });
});
