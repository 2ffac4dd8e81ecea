import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Day, today } from '../../base/calendar/day.ts';
import { say } from '../../base/messages/message.ts';
import { Refusal } from '../../base/messages/problem.ts';
import { AS_OF_PATH, type AsOfFile } from '../pages/as-of.ts';
import { errorCode, sha256 } from '../../base/disk/tree.ts';
import { findForeign } from '../build/folder/foreign.ts';
import { readMarker } from '../build/folder/marker.ts';
import type { Manifest } from './manifest.ts';
import { forEachAtOnce } from './queue.ts';

/** The folder that `build` made. */
export interface BuiltSite extends AsOfFile {
  dir: string;
  paths: string[];
  /** What the user put in the folder. It is never sent, since nothing has checked it for personal data. */
  leftOut: string[];
}

function readStamp(dir: string): Partial<AsOfFile> {
  try {
    return { ...JSON.parse(readFileSync(join(dir, AS_OF_PATH), 'utf8')) };
  } catch {
    return {};
  }
}

export function openSite(dir: string): BuiltSite {
  const paths = readMarker(dir);
  const { asOf, scope } = readStamp(dir);
  // A site that does not state its edition may be the internal one.
  if (!paths || !asOf || !scope) throw new Refusal(say('hosting.no-site', { dir }));
  return { dir, paths, asOf, scope, leftOut: findForeign(dir, paths).filter((path) => !path.includes('.git/')) };
}

export async function readSiteFile({ dir }: BuiltSite, path: string): Promise<Uint8Array> {
  try {
    return await readFile(join(dir, path));
  } catch (error) {
    throw errorCode(error) === 'ENOENT' ? new Refusal(say('hosting.file-missing', { dir, path }), 1) : error;
  }
}

/** The SHA-256 of each file, in the order of the paths. */
export async function digestsOf(site: BuiltSite, signal?: AbortSignal): Promise<Map<string, string>> {
  const digests = new Map(site.paths.map((path) => [path, '']));
  await forEachAtOnce(site.paths, async (path) => digests.set(path, sha256(await readSiteFile(site, path))), signal);
  return digests;
}

/** An older site would show a certificate as valid that has since been revoked. Today's is never too old. */
export function refuseOlder(asOf: Day, last: Manifest | null, to: string): void {
  if (last && asOf < last.asOf && asOf < today()) {
    throw new Refusal(say('hosting.older', { asOf, last: last.asOf, to }));
  }
}
