import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { replaceFile } from '../../base/disk/index.ts';
import { asRegister } from '../../station/certificates/register.ts';
import type { Places } from './places.ts';
import type { DossierRow } from './views.ts';

function fileOf({ work }: Places): string {
  return join(work, 'published.json');
}

/** What the public should be told of each certificate. */
export function publicFacts(rows: readonly DossierRow[]): Map<string, string> {
  return new Map(rows.flatMap(({ id, publicFacts: facts }) => (facts === null ? [] : [[id, facts]])));
}

export function notePublished(places: Places, facts: Map<string, string>): void {
  replaceFile(fileOf(places), JSON.stringify([...facts]));
}

function lastPublished(places: Places): Map<string, string> {
  try {
    return new Map(JSON.parse(readFileSync(fileOf(places), 'utf8')) as [string, string][]);
  } catch {
    return new Map();
  }
}

/** The dossiers whose certificate has changed since the desk last published, so that no revocation is forgotten. */
export function unpublished(places: Places, rows: readonly DossierRow[]): string[] {
  const last = lastPublished(places);
  return [...publicFacts(rows)].flatMap(([id, facts]) => (last.get(id) === facts ? [] : id));
}

/** Version 0.3.0 issued no document, so its site holds the only copies of those that the public has. */
export function hasOldSite({ out }: Places): boolean {
  try {
    return asRegister(JSON.parse(readFileSync(join(out, 'register.json'), 'utf8')))?.lacksHistory ?? false;
  } catch {
    return false;
  }
}
