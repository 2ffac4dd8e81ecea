// A browser keeps drafts by the desk's port, which may be another after a restart. So the desk keeps a copy of each.

import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf, isFolder, openCache, replaceFile, sha256 } from '../../base/disk/index.ts';
import type { Places } from './places.ts';
import type { Caller } from './caller.ts';

/** At a shared desk each person has drafts of their own. */
function folderOf({ work }: Places, { name }: Caller): string {
  return join(work, name === null ? 'drafts' : `drafts-${sha256(name).slice(0, 16)}`);
}

export function readDrafts(places: Places, caller: Caller): [name: string, text: string][] {
  const dir = folderOf(places, caller);
  return (isFolder(dir) ? entriesOf(dir) : []).flatMap(({ name }) => {
    try {
      return name.endsWith('.json') ? [JSON.parse(readFileSync(join(dir, name), 'utf8')) as [string, string]] : [];
    } catch {
      // The browser has its own copy of a draft that was cut short.
      return [];
    }
  });
}

/** A draft may name people, so only this computer's user can read it. Without a text it is deleted. */
export function writeDraft(
  places: Places,
  { name, text }: { name: string; text: string | null },
  caller: Caller,
): null {
  const file = join(folderOf(places, caller), `${sha256(name)}.json`);
  if (text === null) rmSync(file, { force: true });
  else {
    openCache(places.work);
    mkdirSync(folderOf(places, caller), { recursive: true, mode: 0o700 });
    replaceFile(file, JSON.stringify([name, text]));
  }
  return null;
}
