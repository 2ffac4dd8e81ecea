// The accounts, the sessions and the desk's key lie in one folder, apart from all that is published, committed or backed up.

import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { canonical, holds, sha256 } from '../../../base/disk/index.ts';
import { Refusal, say } from '../../../base/messages/index.ts';
import type { Places } from '../places.ts';

function defaultFolder({ data }: Places): string {
  const given = process.env[process.platform === 'win32' ? 'LOCALAPPDATA' : 'XDG_STATE_HOME'];
  return join(given || join(homedir(), '.local', 'state'), 'nongjian-desk', sha256(data).slice(0, 16));
}

export function refuseAmongRecords({ data, out, to, work }: Places, path: string): void {
  const folders = [data, join(dirname(data), 'outlines'), out, dirname(work), ...(to === null ? [] : [to])];
  const folder = folders.find((each) => holds(each, canonical(path)) || holds(canonical(path), each));
  if (folder) throw new Refusal(say('shared.secretAmongRecords', { path, folder }));
}

export function secretsFolder(places: Places, given: string | undefined): string {
  const dir = canonical(given ?? defaultFolder(places));
  refuseAmongRecords(places, dir);
  return dir;
}

/** Only this computer's user can read the folder, and no git repository that happens to lie around it takes it in. */
export function makeSecretsFolder(dir: string): void {
  mkdirSync(dir, { recursive: true, mode: 0o700 });
  if (!existsSync(join(dir, '.gitignore'))) writeFileSync(join(dir, '.gitignore'), '*\n');
}

/** Gives the path of a file in the folder, made empty and private if it is not there. The folder itself may be older and open. */
export function privateFile(dir: string, name: string): string {
  writeFileSync(join(dir, name), '', { flag: 'a', mode: 0o600 });
  return join(dir, name);
}
