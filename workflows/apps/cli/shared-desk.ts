// `nongjian desk --shared`, and what only the console of its computer can do.

import { join } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { isFile } from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { printable } from '../../base/text/printable.ts';
import { type PlaceOptions, placesOf } from '../desk/places.ts';
import { Accounts, DATABASE } from '../desk/shared/accounts.ts';
import { likelyHosts, namesFor } from '../desk/shared/address.ts';
import { secretsFolder } from '../desk/shared/secrets.ts';
import { startSharedDesk } from '../desk/shared/server.ts';
import { listen } from './listen.ts';
import type { Translate } from './options.ts';

export interface SharedFlags extends PlaceOptions {
  host?: string;
  port?: number;
  name?: string[];
  cert?: string;
  key?: string;
  accounts?: string;
  idle?: number;
}

/** Everyone has the desk's address in a bookmark, so it never moves to another port by itself. */
const SHARED_PORT = 4443;
const IDLE_MINUTES = 30;

async function chooseHost(secrets: string, t: Translate): Promise<string> {
  const hosts = likelyHosts(secrets);
  if (hosts.length === 1) return hosts[0] as string;
  const unsure = new Refusal(hosts.length > 0 ? say('shared.whichHost', { hosts }) : say('shared.noHost'));
  if (hosts.length === 0 || !process.stdin.isTTY) throw unsure;
  const terminal = createInterface(process.stdin, process.stdout);
  const choices = hosts.map((host, at) => `  ${at + 1}  ${host}`).join('\n');
  const answer = (await terminal.question(t(say('shared.askHost', { choices })))).normalize('NFKC').trim();
  terminal.close();
  return hosts[Number(answer) - 1] ?? hosts.find((host) => host === answer) ?? Promise.reject(unsure);
}

/** Gives the address to open on this computer. */
export async function runSharedDesk(flags: SharedFlags, t: Translate): Promise<string> {
  const { cert, key, port = SHARED_PORT, idle = IDLE_MINUTES } = flags;
  if ((cert === undefined) !== (key === undefined)) throw new Refusal(say('shared.certAndKey'));
  const places = placesOf(flags);
  const secrets = secretsFolder(places, flags.accounts);
  const host = flags.host ?? (await chooseHost(secrets, t));
  const options = { places, secrets, host, port, names: namesFor(host, flags.name ?? []), idleSeconds: 60 * idle };
  const { url, data, viewerPort, fingerprint, token, notices } = await listen(
    () => startSharedDesk({ ...options, ...(cert && key && { pem: { cert, key } }) }),
    { host, port, defaultPort: port },
  );
  const lines = [
    say('shared.running', { data, secrets, url, viewerPort: String(viewerPort) }),
    ...notices,
    ...(fingerprint ? [say('shared.trust', { fingerprint })] : []),
    ...(token ? [say('shared.token', { token })] : []),
  ];
  console.log(lines.map(t).join('\n\n'));
  return url;
}

export async function resetPassword(flags: SharedFlags, name: string, t: Translate): Promise<void> {
  const secrets = secretsFolder(placesOf(flags), flags.accounts);
  if (!isFile(join(secrets, DATABASE))) throw new Refusal(say('shared.noAccounts', { secrets }), 1);
  const accounts = await Accounts.open(secrets, 60 * IDLE_MINUTES);
  try {
    const administrators = accounts.all().filter(({ kind }) => kind === 'administrator');
    const account = accounts.find(name);
    if (account?.kind !== 'administrator')
      throw new Refusal(say('shared.noAdministrator', { name, known: administrators.map((each) => each.name) }), 1);
    const password = await accounts.reset(account, 'console');
    console.log(t(say('shared.reset', { name: printable(account.name), password })));
  } finally {
    accounts.close();
  }
}
