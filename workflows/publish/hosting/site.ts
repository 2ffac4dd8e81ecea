import { readFileSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { type Day, today } from '../../base/calendar/day.ts';
import {
  cacheBeside,
  cachePart,
  canonical,
  errorCode,
  openCache,
  readChecked,
  replaceFile,
  sha256,
  TOO_NEW_MS,
  withChecksum,
} from '../../base/disk/index.ts';
import { Refusal, say } from '../../base/messages/index.ts';
import { findForeign } from '../build/folder/foreign.ts';
import { MARKER, readMarker } from '../build/folder/marker.ts';
import { AS_OF_PATH, type AsOfFile } from '../pages/as-of.ts';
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

/**
 * Gives the SHA-256 of each file, in the order of the paths. A build links its unchanged files into the next site, so the
 * digests are cached by each file's identity, size and time, and gigabytes of documents need not be read again.
 */
export async function digestsOf(
  site: BuiltSite,
  { signal, dryRun }: { signal?: AbortSignal; dryRun?: boolean },
): Promise<Map<string, string>> {
  const cacheFile = cachePart(cacheBeside(site.dir), 'digests', canonical(site.dir));
  const known = new Map<string, string>(JSON.parse(readChecked(cacheFile) ?? '[]'));
  const builtMs = statSync(join(site.dir, MARKER)).mtimeMs;
  const kept: [stamp: string, digest: string][] = [];
  const digests = new Map(site.paths.map((path) => [path, '']));
  const digest = async (path: string): Promise<void> => {
    const {
      ino,
      size,
      mtimeMs = Infinity,
      ctimeMs = Infinity,
    } = statSync(site.dir + sep + path, { throwIfNoEntry: false }) ?? {};
    const [stamp, isSettled] = [`${path} ${ino} ${size} ${mtimeMs}`, mtimeMs < Date.now() - TOO_NEW_MS];
    // The build's own links change a file's other time too, so only a change since the build casts doubt on it.
    const found = (ctimeMs <= builtMs && known.get(stamp)) || sha256(await readSiteFile(site, path));
    digests.set(path, found);
    if (isSettled) kept.push([stamp, found]);
  };
  await forEachAtOnce(site.paths, digest, signal);
  try {
    if (dryRun || kept.length === 0) return digests;
    openCache(dirname(cacheFile));
    replaceFile(cacheFile, withChecksum(JSON.stringify(kept)), { flush: false });
  } catch {
    // The next publish is only slower.
  }
  return digests;
}

/** An older site would show a certificate as valid that has since been revoked. Today's is never too old. */
export function refuseOlder(asOf: Day, last: Manifest | null, to: string): void {
  if (last && asOf < last.asOf && asOf < today()) {
    throw new Refusal(say('hosting.older', { asOf, last: last.asOf, to }));
  }
}
