import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { placesOf } from '../../workflows/apps/desk/places.ts';
import { type SharedOptions, startSharedDesk } from '../../workflows/apps/desk/shared/server.ts';
import { today } from '../../workflows/base/calendar/day.ts';
import { scratch } from '../history/repository.ts';
import type { Records } from '../support/dossiers.ts';
import { Client } from './client.ts';
import { openAccounts, PEOPLE, writeStation } from './station.ts';

type Who = keyof typeof PEOPLE;

/** A shared desk on loopback, with an account and a signed-in browser for each of these people. It closes when the test ends. */
export async function sharedDesk<Some extends Who>(
  people: Some[],
  dossiers: Records[] = [],
  options: Partial<SharedOptions> = {},
) {
  const root = scratch();
  const [dir, secrets] = [join(root, '鉴定站'), join(root, 'accounts')];
  const places = placesOf({ dir });
  writeStation(places.data, dossiers);
  await openAccounts(
    secrets,
    people.map((who) => PEOPLE[who]),
  );
  const address = { host: '127.0.0.1', port: 0, names: ['127.0.0.1'] } as const;
  const desk = await startSharedDesk({ places, secrets, idleSeconds: 1800, ...address, ...options });
  onTestFinished(() => desk.close());
  const browser = () => new Client(desk.url, secrets);
  const signedIn = async (who: Who) => {
    const client = browser();
    await client.signIn(PEOPLE[who]);
    return client;
  };
  const clients = await Promise.all(people.map(async (who) => [who, await signedIn(who)]));
  const key = `appraisals/${dossiers[0]?.id}`;
  return {
    ...(Object.fromEntries(clients) as Record<Some, Client>),
    ...{ desk, dir, places, secrets, key, browser, signedIn },
    git: (...args: string[]) => execFileSync('git', ['-C', dir, ...args], { encoding: 'utf8' }).trim(),
    async log(client: Client, event: string, more: object = {}) {
      const version = await client.get('version', { key });
      return client.post('event', {
        key,
        version,
        event,
        date: today(),
        handler: '某人',
        note: '',
        confirmed: true,
        ...more,
      });
    },
  };
}

export async function finished(client: Client, task: object) {
  const { body } = await client.post('job', task);
  if (!body.id) throw new Error(body.message);
  for (let job = body; ; job = await client.get('job', { id: body.id })) {
    if (job.result) return job.result;
    await setTimeout(100);
  }
}
